namespace DesignPipeline.Rules;

/// <summary>
/// The clauses of the Torremolinos rules that national rules repeat, with the EU's additions to them.
/// </summary>
internal static class TorremolinosClauses
{
    private static readonly Choice CatchHatches = new(
        "catch_hatches",
        "Hatches for the catch",
        ["exposed", "sheltered"]
    );

    /// <summary>What a card must list as optional for the beam trawler's factor and the heights.</summary>
    public static IReadOnlyList<Field> Inputs =>
        [RuleLength, BeamTrawler, EnginePower, CatchHatches, BowHeight, LeastFreeboard, BlockCoefficient];

    /// <summary>
    /// The three areas and the arm at 30° or more, which are the limits that a beam trawler must exceed.
    /// </summary>
    /// <param name="areas">Where the rules state the areas.</param>
    /// <param name="arm">Where they state the arm.</param>
    /// <param name="countsOpenHatches">Whether hatches that stand open while fishing end the areas.</param>
    public static IReadOnlyList<Criterion> AreasAndArm(string areas, string arm, bool countsOpenHatches = false) =>
        [
            .. new[]
            {
                Criterion.Area("area-0-30", areas, from: 0, to: 30, least: 0.055),
                Criterion.Area("area-0-40", areas, from: 0, to: 40, least: 0.090),
                Criterion.Area("area-30-40", areas, from: 30, to: 40, least: 0.030),
            }.Select(area => area with { CountsOpenHatches = countsOpenHatches }),
            Criterion.GreatestArm("gz-30", arm, from: 30, least: 0.20),
        ];

    /// <summary>The least heel at which water may get in.</summary>
    public static Criterion ClearOfWater(string id, string clause, double least) =>
        new(
            id,
            clause,
            "Heel up to which openings stay clear",
            "deg",
            least,
            curve => new(curve.End, CouldRise: !curve.Floods)
        );

    /// <summary>
    /// What a beam trawler's areas and arm are multiplied by: 1.2, and more above the standard power.
    /// </summary>
    public static Term BeamTrawlerFactor(Worksheet sheet)
    {
        Term length = sheet[LengthOverall];
        Term c = sheet.Step("c", Min(0.7, Max(0.6, 0.6 + 0.05 * (length - 35))));
        Term standard = sheet.Step("N_0", c * Pow(length, 2), "kW");
        return sheet.Step("f_beam", 1.2 * Max(1, sheet[EnginePower] / standard));
    }

    /// <summary>
    /// Holds the bow height of a vessel of 24 m or more, by the method for hatches that are exposed or
    /// sheltered, or by both if the vessel does not give <c>catch_hatches</c>.
    /// </summary>
    public static void CheckBowHeight(Survey survey, Rule rule)
    {
        Worksheet sheet = survey.Sheet;
        Term l = sheet[RuleLength];
        var readings = new List<(Reading Reading, string? Condition)>();
        void Method(string hatches, Term least, Func<LoadedVessel, double> measure)
        {
            if (survey.LeastHeight(rule, BowHeight, measure, least) is { } found)
                readings.Add((Reading.AtLeast($"catch_hatches is {hatches}", found.Height, least), found.Condition));
        }

        if (!survey.Says(CatchHatches, "sheltered"))
        {
            Term least = sheet.Step("H_1", l < 110 ? 0.117 * l * (1 - l / 220) : 5.991 * (1 + l / 1484), "m");
            Method("exposed", least, vessel => survey.BowHeightOf(vessel, 0.07 * l.Value, bulwark: 0.15 * l.Value));
        }

        if (!survey.Says(CatchHatches, "exposed"))
        {
            // The least block coefficient that counts asks for the highest bow, so it serves for an unknown one.
            Term cb = sheet.Has(BlockCoefficient) ? Max(0.68, sheet[BlockCoefficient]) : 0.68;
            Term least = sheet.Step("H_2", Max(2000, 56 * l * (1 - l / 500) * 1.36 / (cb + 0.68)) / 1000, "m");
            Method("sheltered", least, vessel => survey.BowHeightOf(vessel, 0.07 * l.Value));
        }

        if (readings.Count > 0)
            survey.Enter(rule, readings[0].Condition, [.. readings.Select(each => each.Reading)]);
    }
}
