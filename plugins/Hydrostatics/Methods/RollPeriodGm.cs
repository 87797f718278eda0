namespace DesignPipeline.Hydrostatics;

/// <summary>GM from a timed roll.</summary>
internal sealed class RollPeriodGm : IMethod
{
    private static readonly Quantity RollPeriod = new(
        "roll_period",
        "Time of one full roll, there and back",
        "T_r",
        "s"
    );
    private static readonly Quantity RollFactor = new("roll_factor", "Rolling coefficient", "f", "");

    public void Calculate(Worksheet sheet)
    {
        Term f = sheet[RollFactor];
        sheet.Give(Gm, Pow(f * sheet[Breadth] / sheet[RollPeriod], 2));
        sheet.Note($"f scatters by about 0.05, which is {(Term)Math.Round(2 * 100 * 0.05 / f.Value)} % in GM.");
    }

    public MethodCard Card { get; } =
        new("roll-period-gm", "GM from the rolling period")
        {
            Source = new Source("IMO", 1993, "Resolution A.749(18), Code on Intact Stability").QuotedBy(
                IntactStabilityCode.SecondHandFrom!
            ),
            Needs = [Breadth, RollPeriod],
            Optional = [LengthOverall],
            Parameters = [new(RollFactor, 0.80, "for a deep-sea fishing boat, from one source only")],
            Ranges = [new(LengthOverall, 0, 70)],
            Gives = [Gm],
            Remarks =
            [
                "Other values of f: 0.88 empty or in ballast; 0.78, 0.75 and 0.73 loaded, with liquids 20, 10 and 5 % of the load; "
                    + "0.95 for a double-boom shrimper; 0.60 with a live-fish well.",
            ],
        };
}
