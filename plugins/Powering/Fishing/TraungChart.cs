namespace DesignPipeline.Powering;

/// <summary>The thrust coefficient at rest against the pitch ratio, for several blade areas on one chart.</summary>
internal sealed class TraungChart : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term blades = sheet[BladeCount];
        if (!double.IsInteger(blades.Value))
        {
            sheet.Fail("blade_count must be a whole number.");
            return;
        }

        sheet.Give(
            AtRest,
            new Table(
                AtRest,
                from area in AreaPercents
                let series = OpenWater.BSeries(blades.Value, area / 100.0)
                from tenths in Enumerable.Range(5, 10)
                select (object?[])[$"B{blades}-{area}", tenths / 10.0, series.Kt(0, tenths / 10.0)]
            )
        );
    }

    public MethodCard Card { get; } =
        new("traung-chart", "Traung: chart of a propeller's thrust coefficient at rest")
        {
            Source = Traung.Report.At("Figure 2"),
            Needs = [BladeCount],
            Ranges = [new(BladeCount, 2, 7)],
            Gives = [AtRest],
            Charts = [new("Thrust coefficient at rest", AtRest, PitchRatio, Coefficient) { LineFor = Name }],
            Remarks =
            [
                "His figure is lost in the copy that was read, and the text prints none of its values. The curves are "
                    + "from the polynomials of the same series, and the choice of blade areas is ours.",
                "B3-50 has three blades and 50 % blade area. The thrust is K_T ρ n² D⁴. "
                    + "For any other propeller, traung gives bollard_thrust.",
            ],
        };

    private static readonly int[] AreaPercents = [35, 50, 65, 80];

    private static readonly Quantity Coefficient = new("thrust_coefficient", "Thrust coefficient", "K_T", "");
    private static readonly TableField AtRest = new(
        "thrust_at_rest",
        "Thrust coefficient at rest",
        [Name, PitchRatio, Coefficient]
    );
}
