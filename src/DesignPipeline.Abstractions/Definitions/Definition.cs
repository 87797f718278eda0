using static DesignPipeline.Quantities;

namespace DesignPipeline;

/// <summary>A relation that holds by the meaning of the shared quantities, so that it can fill a gap exactly.</summary>
internal sealed class Definition : IMethod
{
    private static readonly Source Vocabulary = new("DesignPipeline", null, "Definitions of the shared quantities");

    // Form coefficients refer to the waterline length, or to the length between perpendiculars on a vessel without one.
    private static readonly Field[] FormLengths = [LengthWaterline, LengthPerpendiculars];

    private readonly Quantity _gives;
    private readonly Func<Worksheet, Term> _formula;

    private static readonly Quantity Structure = MaterialCase.Steel.General;

    private Definition(
        string id,
        Quantity gives,
        Field[] needs,
        Func<Worksheet, Term> formula,
        Field[]? oneOf = null,
        string? material = null
    )
    {
        _gives = gives;
        _formula = formula;
        Card = new(id, gives.Name)
        {
            Source = Vocabulary,
            Role = MethodRole.Derivation,
            Needs = needs,
            NeedsOneOf = oneOf ?? [],
            Materials = material is null ? [] : [material],
            Gives = [gives],
        };
    }

    public static IReadOnlyList<Definition> All { get; } =
    [
        new(
            "displacement-from-form",
            Displacement,
            [Breadth, Draught, BlockCoefficient, WaterDensity],
            s => s[WaterDensity] * FormLength(s) * s[Breadth] * s[Draught] * s[BlockCoefficient],
            FormLengths
        ),
        new("displacement-from-weights", Displacement, [Lightship, Deadweight], s => s[Lightship] + s[Deadweight]),
        new("block-from-form", BlockCoefficient, [PrismaticCoefficient, MidshipCoefficient], s =>
            s[PrismaticCoefficient] * s[MidshipCoefficient]
        ),
        new(
            "block-from-displacement",
            BlockCoefficient,
            [Displacement, Breadth, Draught, WaterDensity],
            s => s[Displacement] / (s[WaterDensity] * FormLength(s) * s[Breadth] * s[Draught]),
            FormLengths
        ),
        new("prismatic-from-form", PrismaticCoefficient, [BlockCoefficient, MidshipCoefficient], s =>
            s[BlockCoefficient] / s[MidshipCoefficient]
        ),
        new("midship-from-form", MidshipCoefficient, [BlockCoefficient, PrismaticCoefficient], s =>
            s[BlockCoefficient] / s[PrismaticCoefficient]
        ),
        new("outfit-from-parts", OutfitWeight, [EquipmentWeight, AccommodationWeight], s =>
            s[EquipmentWeight] + s[AccommodationWeight]
        ),
        new("equipment-from-outfit", EquipmentWeight, [OutfitWeight, AccommodationWeight], s =>
            s[OutfitWeight] - s[AccommodationWeight]
        ),
        new("accommodation-from-outfit", AccommodationWeight, [OutfitWeight, EquipmentWeight], s =>
            s[OutfitWeight] - s[EquipmentWeight]
        ),
        new(
            "lightship-from-groups",
            Lightship,
            [SteelWeight, SolidBallast, OutfitWeight, MachineryWeight, WeightMargin],
            s => s[SteelWeight] + s[SolidBallast] + s[OutfitWeight] + s[MachineryWeight] + s[WeightMargin]
        ),
        new(
            "lightship-from-structure",
            Lightship,
            [Structure, SolidBallast, OutfitWeight, MachineryWeight, WeightMargin],
            s => s[Structure] + s[SolidBallast] + s[OutfitWeight] + s[MachineryWeight] + s[WeightMargin]
        ),
        new("lightship-from-displacement", Lightship, [Displacement, Deadweight], s => s[Displacement] - s[Deadweight]),
        new("deadweight-from-displacement", Deadweight, [Displacement, Lightship], s => s[Displacement] - s[Lightship]),
        new("structure-from-steel", Structure, [SteelWeight], s => s[SteelWeight], material: Material.Steel),
        new(
            "steel-from-structure",
            SteelWeight,
            [Structure, HullMaterial],
            s => s[Structure],
            material: Material.Steel
        ),
    ];

    public MethodCard Card { get; }

    public void Calculate(Worksheet sheet) => sheet.Give(_gives, _formula(sheet));

    private static Term FormLength(Worksheet sheet) =>
        sheet[sheet.Has(LengthWaterline) ? LengthWaterline : LengthPerpendiculars];
}
