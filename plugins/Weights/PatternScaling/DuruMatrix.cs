namespace DesignPipeline.Weights;

/// <summary>The first-order form of Duru's laws: the partial derivatives at the pattern, times the differences from it.</summary>
internal sealed partial class DuruMatrix : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        // A running sum, since a list of terms is not compiled ahead of time and would slow every comparison.
        Term? ofGroups = null;
        Term Scale(ScalingLaw law)
        {
            Term change = Change(sheet, law);
            ofGroups = ofGroups is { } sum ? sum + change : change;
            return sheet[law.Weight.OfPattern] + change;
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
                    // Boxed here, since LINQ over numbers is not compiled ahead of time and would slow the start.
                    .Select(law =>
                        (object?[])
                            [law.Weight.Id, .. Columns.Select(column => (object)Derivative(sheet, law, column.Particular))]
                    )
            )
        );
        if (!sheet.CanGive(Deadweight))
            return;

        Term deadweightChange = sheet.Step(
            "dDWT",
            Change(sheet, ScalingLaw.OfDisplacement) - ofGroups!.Value,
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

    public MethodCard Card { get; } =
        new("duru-matrix", "Duru: weight groups from a similar vessel, by linear corrections")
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
            Examples = Examples,
        };

    private static readonly TextField Group = new("group", "Weight");

    private static readonly Slope[] Columns =
    [
        new(LengthPerpendiculars, "by_length", "∂W/∂L", "t/m"),
        new(Breadth, "by_breadth", "∂W/∂B", "t/m"),
        new(Draught, "by_draught", "∂W/∂T", "t/m"),
        new(BlockCoefficient, "by_block_coefficient", "∂W/∂Cb", "t"),
        new(Depth, "by_depth", "∂W/∂D", "t/m"),
        new(Speed, "by_speed", "∂W/∂V", "t/kn"),
    ];

    private static readonly TableField Derivatives = new(
        "weight_derivatives",
        "Partial derivatives at the pattern",
        [Group, .. Columns.Select(each => each.Column)]
    );

    private sealed class Slope(Quantity particular, string id, string name, string unit)
    {
        public Quantity Particular => particular;

        public Quantity Column { get; } = new(id, name, name, unit, Domain.Any);
    }
}
