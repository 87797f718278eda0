namespace DesignPipeline.Rules;

/// <summary>The criteria that imo-fishing checks and limiting-kg solves for.</summary>
internal static class FishingCriteria
{
    public static IReadOnlyList<Criterion> OnCurve { get; } =
    [
        .. TorremolinosClauses.AreasAndArm("Part A 2.2.1", "Part A 2.2.2"),
        Criterion.HeelOfGreatestArm("angle-of-max-gz", "Part A 2.2.3", least: 25),
    ];

    public static Criterion InitialGm { get; } = Criterion.InitialGm("gm", "Part B 2.1.3", least: 0.35);

    public static Parameter LeastGm { get; } =
        new(
            new("required_gm", "Least GM allowed", "GM_min", "m"),
            InitialGm.Least.Value,
            "for a single-deck fishing vessel"
        );

    /// <summary>The least GM, or null after failing the sheet if it is set below what any authority may allow.</summary>
    public static Term? ReadLeastGm(Worksheet sheet)
    {
        if (sheet[LeastGm.Quantity] >= 0.15)
            return sheet[LeastGm.Quantity];

        sheet.Fail("required_gm may not be lowered below 0.15 m.");
        return null;
    }
}
