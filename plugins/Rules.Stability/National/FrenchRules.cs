namespace DesignPipeline.Rules;

/// <summary>What France's divisions 226 and 227 share.</summary>
internal static class FrenchRules
{
    private const string Wide = "211-2.03, 9";

    private static readonly Criterion WidePeak = Criterion.HeelOfGreatestArm("wide-angle-of-max-gz", Wide, least: 15);
    private static readonly Criterion WideArea = new(
        "wide-area",
        Wide,
        "Area to the greatest GZ or 30°",
        "m rad",
        0.055,
        curve => curve.Area(0, Math.Min(30, CommonRules.PeakOf(curve)))
    );

    public const string Edition = "1987, as amended to 24 December 2014 (later amendments were not checked)";

    public static Source Order { get; } = new("France", 1987, "Order of 23 November 1987 on the safety of ships");

    public static IEnumerable<Rule> WideHullRules => [WidePeak.Rule, WideArea.Rule];

    /// <summary>Half of 0.03 S √h, which is for both sides together.</summary>
    public static double? PortsOnEachSide(Well well) => 0.03 * well.DeckArea * Math.Sqrt(well.Height) / 2;

    /// <summary>
    /// Holds each condition to the heel of the greatest GZ, or else to the rule for wide hulls. The text does not say
    /// whether that rule also replaces <paramref name="perhapsReplaced"/>.
    /// </summary>
    public static void CheckPeak(Worksheet sheet, Survey survey, Criterion peak, params Criterion[] perhapsReplaced)
    {
        bool? isWide = sheet.Has(Breadth) && sheet.Has(Depth) ? sheet[Breadth] / sheet[Depth] >= 2.5 - 1e-9 : null;
        bool isUsed = false;
        foreach (StabilityCondition condition in survey.Conditions)
        {
            double m = Math.Min(30, CommonRules.PeakOf(condition.Curve));
            Criterion[] wide = [WidePeak, WideArea with { Least = 0.055 + (0.001 * (30 - m)) }];
            bool? relief = isWide & Survey.Meets(condition, wide);
            Reading[] Relief(string label) => relief is false ? [] : [Reading.Waived(label)];

            if (relief is true && Survey.Meets(condition, peak) is not true)
            {
                isUsed = true;
                Array.ForEach(wide, criterion => survey.Hold(condition, criterion, "it applies"));
                survey.Enter(peak.Rule, condition.Name, Reading.Waived("the rule for wide hulls is met, as it is"));
            }
            else
            {
                survey.Hold(condition, peak, "it applies", Relief("breadth is 2.5 depths or more and item 9 is met"));
            }

            foreach (Criterion criterion in perhapsReplaced)
                survey.Hold(condition, criterion, "it applies", Relief("the rule for wide hulls replaces it"));
        }

        if (!isUsed)
            survey.Waive("It is for B/D of 2.5 or more, where the greatest GZ comes too early.", WideHullRules);
    }
}
