namespace DesignPipeline.Weights;

/// <summary>The first-order form of Duru's laws: the partial derivatives at the pattern, times the differences from it.</summary>
internal sealed class DuruMatrix : IMethod
{
    private const string Unrounded = "Worked without rounding, the paper's own matrices give 0.03 t less deadweight.";

    private static readonly TextField Group = new("group", "Weight");

    private static readonly (Quantity Particular, Quantity Column)[] Columns =
    [
        (LengthPerpendiculars, Slope("by_length", "∂W/∂L", "t/m")),
        (Breadth, Slope("by_breadth", "∂W/∂B", "t/m")),
        (Draught, Slope("by_draught", "∂W/∂T", "t/m")),
        (BlockCoefficient, Slope("by_block_coefficient", "∂W/∂Cb", "t")),
        (Depth, Slope("by_depth", "∂W/∂D", "t/m")),
        (Speed, Slope("by_speed", "∂W/∂V", "t/kn")),
    ];

    private static readonly TableField Derivatives = new(
        "weight_derivatives",
        "Partial derivatives at the pattern",
        [Group, .. Columns.Select(each => each.Column)]
    );

    public MethodCard Card { get; } =
        new("duru-matrix", "Duru: a pattern vessel's groups, to first order")
        {
            Source = Sources.Duru.At("eq. 8 to 20"),
            Needs = PatternMethod.Needs,
            Optional = PatternMethod.Optional,
            Materials = [Material.Steel],
            Ranges = PatternMethod.Ranges,
            Gives =
            [
                .. PatternMethod.Groups,
                new(Derivatives) { Needs = [Displacement.OfPattern], BuildsOn = PatternMethod.LightshipGroups },
                new(Deadweight)
                {
                    Needs = [Deadweight.OfPattern, .. PatternMethod.LightshipOptions],
                    BuildsOn = [Derivatives],
                },
                new(Lightship)
                {
                    Needs = [Displacement],
                    BuildsOn = [Deadweight],
                    Includes = "displacement less deadweight",
                },
            ],
            Remarks =
            [
                "The paper's own example is outside its 15 % limit: breadth +15.3 %, depth +27.5 %.",
                "The column of Table 3 headed 'partial differentiation' holds the figures of duru-ratio.",
            ],
            Examples =
            [
                new(
                    "Section 2.1",
                    DuruExample.NewVessel,
                    [
                        Printed(SteelWeight, LengthPerpendiculars, 10.26m)
                            .MisprintOf(3.21m, "73.9 / 23 is 3.21; 10.26 is the slope with B."),
                        Printed(SteelWeight, Breadth, 10.26m),
                        Printed(SteelWeight, Draught, 25.93m),
                        Printed(SteelWeight, BlockCoefficient, 171.46m),
                        Printed(EquipmentWeight, LengthPerpendiculars, 1.13m),
                        Printed(EquipmentWeight, Breadth, 3.61m),
                        Printed(EquipmentWeight, Depth, 7.45m),
                        Printed(MachineryWeight, LengthPerpendiculars, 1.39m)
                            .MisprintOf(1.32m, "2 × 45.5 / (3 × 23) is 1.32."),
                        Printed(MachineryWeight, Breadth, 4.21m),
                        Printed(MachineryWeight, Draught, 10.64m),
                        Printed(MachineryWeight, BlockCoefficient, 70.38m),
                        Printed(AccommodationWeight, LengthPerpendiculars, 0.72m),
                        Printed(AccommodationWeight, Breadth, 2.31m),
                        Printed(WeightMargin, LengthPerpendiculars, 0.27m),
                        Printed(WeightMargin, Draught, 2.20m),
                        Printed(WeightMargin, Breadth, 0.79m).MisprintOf(0.87m, "6.26 / 7.20 is 0.87."),
                        Printed(WeightMargin, BlockCoefficient, 13.14m).MisprintOf(14.52m, "6.26 / 0.431 is 14.52."),
                        Printed(Displacement, LengthPerpendiculars, 9.84m),
                        Printed(Displacement, Breadth, 31.43m),
                        Printed(Displacement, BlockCoefficient, 524.97m),
                        new Figure("dDWT", 52.74m).RoundingOf(52.71m, Unrounded),
                        new Figure(Deadweight, 97.74m).RoundingOf(97.71m, Unrounded),
                        new Figure(Lightship, 240.26m).RoundingOf(240.29m, Unrounded),
                    ]
                ),
            ],
        };

    public void Calculate(Worksheet sheet)
    {
        var changes = new List<Term>();
        Term Scale(ScalingLaw law)
        {
            changes.Add(Change(sheet, law));
            return sheet[law.Weight.OfPattern] + changes[^1];
        }

        if (!PatternMethod.GiveGroups(sheet, Scale) || !sheet.CanGive(Derivatives))
            return;

        sheet.Give(
            Derivatives,
            new Table(
                Derivatives,
                PatternMethod
                    .GroupsInUse(sheet)
                    .Append(ScalingLaw.OfDisplacement)
                    .Select(law =>
                        (object?[])
                            [law.Weight.Id, .. Columns.Select(column => Derivative(sheet, law, column.Particular))]
                    )
            )
        );
        if (!sheet.CanGive(Deadweight))
            return;

        Term deadweightChange = sheet.Step(
            "dDWT",
            Change(sheet, ScalingLaw.OfDisplacement) - changes.Sum(change => change),
            "t"
        );
        Term deadweight = sheet.Give(Deadweight, sheet[Deadweight.OfPattern] + deadweightChange);
        if (!sheet.CanGive(Lightship))
            return;

        Term lightship = sheet.Give(Lightship, sheet[Displacement] - deadweight),
            groups = SumOfGroups(sheet);
        if (Abs(groups - lightship) >= 0.005)
        {
            sheet.Note(
                $"Its groups add up to {groups} t, not {lightship} t: they balance the linearised displacement, not the actual one.",
                Lightship
            );
        }

        PatternMethod.NoteIncompletePattern(sheet);
    }

    private static Term Change(Worksheet sheet, ScalingLaw law) =>
        sheet.Step(
            "d" + law.Weight.Symbol,
            law.Particulars.Sum(x => Derivative(sheet, law, x) * (sheet[x] - sheet[x.OfPattern])),
            "t"
        );

    // For W proportional to x^p, the slope at the pattern is p W / x.
    private static Term Derivative(Worksheet sheet, ScalingLaw law, Quantity x)
    {
        double power = law.PowerOf(x);
        Term weight = sheet[law.Weight.OfPattern];
        return (power == 1 ? weight : power * weight) / sheet[x.OfPattern];
    }

    private static Term SumOfGroups(Worksheet sheet) =>
        PatternMethod.GroupsInUse(sheet).Sum(law => sheet.Result(law.Weight));

    private static Quantity Slope(string id, string name, string unit) => new(id, name, name, unit, Domain.Any);

    private static Figure Printed(Quantity weight, Quantity particular, decimal printed) =>
        new($"∂{weight.Symbol}/∂{particular.Symbol}", printed, sheet =>
            sheet.Result(Derivatives).Rows.Single(row => row.Read(Group) == weight.Id)[
                Columns.Single(each => each.Particular == particular).Column
            ]
        );
}
