namespace DesignPipeline.Powering;

/// <summary>A relation that holds by definition, and so fills its gap unasked.</summary>
internal abstract class Relation(
    string id,
    string title,
    Quantity gives,
    Field[] needs,
    Func<Worksheet, Term> formula,
    params Parameter[] parameters
) : IMethod
{
    public MethodCard Card { get; } =
        new(id, title)
        {
            Source = FirstPrinciples("A definition"),
            Role = MethodRole.Derivation,
            ComparedOnlyWith = needs[0],
            Needs = needs,
            Parameters = parameters,
            Gives = [gives],
        };

    public void Calculate(Worksheet sheet) => sheet.Give(gives, formula(sheet));
}

internal sealed class DisplacementFromVolume()
    : Relation(
        "displacement-from-volume",
        "Displacement from the displaced volume",
        Displacement,
        [DisplacementVolume, WaterDensity],
        sheet => sheet[WaterDensity] * sheet[DisplacementVolume]
    );

internal sealed class PowerFromResistance()
    : Relation(
        "power-from-resistance",
        "Effective power from resistance and speed",
        EffectivePower,
        [Resistance, Speed],
        sheet => sheet[Resistance] * sheet.In(Speed, "m/s")
    );

internal sealed class GearedSpeed()
    : Relation(
        "geared-speed",
        "Propeller speed from engine speed and gear ratio",
        PropellerSpeed,
        [GearRatio, EngineSpeed],
        sheet => sheet[EngineSpeed] / sheet[GearRatio]
    )
{
    public static Quantity GearRatio { get; } = new("gear_ratio", "Engine speed over propeller speed", "i", "");
}

internal sealed class LcbInPercent()
    : Relation(
        "lcb-in-percent",
        "Centre of buoyancy (LCB) as a percentage of the waterline length",
        LcbPercent,
        [Lcb, LengthWaterline],
        sheet => 100 * (sheet[Lcb] - sheet[WaterlineCentre]) / sheet[LengthWaterline],
        new Parameter(
            WaterlineCentre,
            sheet => sheet[Lcb] > sheet[LengthWaterline] / 4 ? sheet[LengthWaterline] / 2 : 0,
            "lcb is taken as measured from the middle of the waterline, or from its aft end if over a quarter "
                + "of its length"
        )
    );
