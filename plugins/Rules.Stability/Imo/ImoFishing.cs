namespace DesignPipeline.Rules;

/// <summary>The righting-lever criteria for a fishing vessel, in each loading condition.</summary>
internal sealed class ImoFishing : IRuleSet
{
    public void Check(Worksheet sheet, Checklist checks)
    {
        if (FishingCriteria.ReadLeastGm(sheet) is not { } leastGm)
            return;

        Criterion.Check(
            sheet,
            checks,
            [.. FishingCriteria.OnCurve, FishingCriteria.InitialGm with { Least = leastGm }]
        );
        CodeScope.NoteIfSmaller(sheet);
    }

    public RuleSetCard Card { get; } =
        new("imo-fishing", "IMO intact stability criteria for fishing vessels")
        {
            Version = 2,
            Source = IntactStabilityCode.At("Part A 2.2 and Part B 2.1.3"),
            Edition = "2008",
            Scope = CodeScope.Statement,
            Needs = StabilityCondition.Needs,
            Optional = [LengthOverall],
            Parameters = [FishingCriteria.LeastGm],
            Rules = [.. FishingCriteria.OnCurve.Append(FishingCriteria.InitialGm).Select(criterion => criterion.Rule)],
            NotCovered =
            [
                "the weather criterion (A 2.3 and B 2.1.4, see imo-weather)",
                "precautions against capsizing (B 2.1.2)",
                "the simplified GM (B 2.1.5, see imo-simplified-gm)",
                "fish hatches left open",
                "water on deck",
                "heel from fishing gear",
                "which tanks are slack (B 3.1)",
                "whether the listed conditions are those required (B 3.4.1.6), with ice (B 6.3), and the worst",
                "national additions",
                "damage stability",
            ],
            Charts =
            [
                GzCurve.Chart(
                    heels: [(25, "peak from 25°"), (30, "areas to 30°"), (40, "areas to 40°")],
                    arms: [(0.20, "0.20 m at 30° or more")]
                ),
            ],
            Remarks =
            [
                "With a complete superstructure, or from 70 m, the authority may lower required_gm, but never "
                    + "below 0.15 m.",
                "A booklet's points are read both as a fair curve and as straight lines. If the verdicts "
                    + "differ, the check is not assessed.",
            ],
        };
}
