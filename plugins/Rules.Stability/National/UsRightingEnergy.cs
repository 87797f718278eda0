namespace DesignPipeline.Rules;

/// <summary>46 CFR 28.570: the criteria of paragraph (a), or those of (c) in their place.</summary>
internal static class UsRightingEnergy
{
    private const string Instead = "28.570(c), 170.173(c)";
    private const double MetreDegree = Math.PI / 180;

    private static readonly Criterion[] Usual =
    [
        Criterion.InitialGm("gm", "28.570(a)(1)", least: 0.35),
        Criterion.GreatestArm("gz-30", "28.570(a)(2)", from: 30, least: 0.20),
        Criterion.HeelOfGreatestArm("angle-of-max-gz", "28.570(a)(3)", least: 25),
        Criterion.Area("area-0-40", "28.570(a)(4)", from: 0, to: 40, least: 0.090),
        Criterion.Area("area-0-30", "28.570(a)(5)", from: 0, to: 30, least: 0.055),
        Criterion.Area("area-30-40", "28.570(a)(6)", from: 30, to: 40, least: 0.030),
        Criterion.Range("range-of-stability", "28.570(a)(7)", least: 60),
    ];

    private static readonly Criterion OtherPeak = Criterion.HeelOfGreatestArm(
        "alt-angle-of-max-gz",
        Instead,
        least: 15
    );
    private static readonly Criterion ToPeak = new(
        "alt-area-to-max-gz",
        Instead,
        "Area to the greatest GZ",
        "m rad",
        0,
        curve => curve.Area(0, CommonRules.PeakOf(curve))
    );
    private static readonly Criterion[] Other =
    [
        Criterion.Range("alt-range-of-stability", Instead, least: 50),
        Criterion.InitialGm("alt-gm", Instead, least: 0.15),
        Criterion.Area("alt-area-0-40", Instead, from: 0, to: 40, least: 5.15 * MetreDegree),
        Criterion.Area("alt-area-30-40", Instead, from: 30, to: 40, least: 1.72 * MetreDegree),
    ];

    public static IEnumerable<Rule> Rules => Usual.Concat([.. Other, OtherPeak, ToPeak]).Select(each => each.Rule);

    /// <summary>Whether a condition meets the section in a way that is not in doubt.</summary>
    public static bool IsMet(StabilityCondition condition) =>
        Survey.Meets(condition, Usual) is true || (MeetsOther(condition) is true && PeakOf(condition) <= 30);

    public static void Check(Survey survey, Checklist checks)
    {
        bool isOtherUsed = false,
            isUsualUsed = false;
        foreach (StabilityCondition condition in survey.Conditions)
        {
            bool? other = Survey.Meets(condition, Usual) is true ? false : MeetsOther(condition);
            if (other is true)
            {
                isOtherUsed = true;
                foreach (Criterion criterion in Other.Append(ToPeakOf(condition)))
                    criterion.Check(checks, condition);

                // 170.173(a) opens this route only up to a peak at 30°, and 28.570(c) does not repeat that.
                double peak = PeakOf(condition);
                Reading[] limited = peak > 30 ? [Reading.AtMost("170.173(a) limits this route", peak, 30)] : [];
                survey.Hold(condition, OtherPeak, "28.570(c) stands alone", limited);
                continue;
            }

            isUsualUsed = true;
            Reading[] open = other is null ? [Reading.Waived("a fuller curve meets 28.570(c)")] : [];
            foreach (Criterion criterion in Usual)
                survey.Hold(condition, criterion, "28.570(a) applies", open);
        }

        if (isUsualUsed && !isOtherUsed)
        {
            survey.Waive(
                "28.570(c) is shown only where it passes a condition that (a) does not.",
                Rules.Skip(Usual.Length)
            );
        }

        if (isOtherUsed && !isUsualUsed)
            survey.Waive("28.570(c) is used in its place.", Rules.Take(Usual.Length));
    }

    private static bool? MeetsOther(StabilityCondition condition) =>
        Survey.Meets(condition, [.. Other, OtherPeak, ToPeakOf(condition)]);

    private static Criterion ToPeakOf(StabilityCondition condition) =>
        ToPeak with
        {
            Least = (3.15 + (0.057 * (30 - PeakOf(condition)))) * MetreDegree,
        };

    private static double PeakOf(StabilityCondition condition) => CommonRules.PeakOf(condition.Curve);
}
