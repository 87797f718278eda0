namespace DesignPipeline.Rules;

/// <summary>Canada's full stability assessment, which is the IMO Code's, with its bulwarks and freeing ports.</summary>
internal sealed class CanadaFvsr : IRuleSet
{
    private static readonly Choice Full = new(
        "full_assessment",
        "Bulk fish, a wide live well or an anti-roll tank calls for Canada's full assessment",
        ["yes", "no"]
    );

    private static readonly Criterion[] OnCurve =
    [
        .. TorremolinosClauses.AreasAndArm("3.50, IS Code A 2.2.1", "3.50, IS Code A 2.2.2"),
        Criterion.HeelOfGreatestArm("angle-of-max-gz", "3.50, IS Code A 2.2.3", least: 25),
        Criterion.InitialGm("gm", "3.50, IS Code B 2.1.3", least: 0.35),
    ];
    private static readonly WeatherCriterion Weather = new("3.50, IS Code A 2.3");
    private static readonly Rule Ice = Survey.InEachCondition("icing", "3.50, IS Code B 6.3", "Ice aboard", "t");
    private static readonly Rule Bulwark = new("bulwark-height", "28(1)", "Height of the bulwark", "m");
    private static readonly Rule Ports = new("freeing-ports", "29.1", "Freeing ports on each side", "m²");

    private static Rule[] Assessment => [.. OnCurve.Select(criterion => criterion.Rule), .. Weather.Rules];

    public void Check(Worksheet sheet, Checklist checks)
    {
        var survey = new Survey(sheet, checks);
        Term length = sheet[LengthOverall];
        bool isFull = length > 18 || survey.Says(Full, "yes");
        if (length <= 9 && !isFull)
        {
            sheet.NotApplicable(
                "Up to 9 m the rules call for TP 1332 or recommended practices, which are not covered."
            );
            return;
        }

        if (!isFull)
            survey.MayBeWaived("a simplified assessment is enough (see full_assessment)", Assessment);
        if (length < 24)
        {
            survey.MayBeWaived("the weather criterion is only for 24 m and over", Weather.Rules);
            sheet.Note("The rules do not say whether the weather criterion applies under 24 m.");
        }

        survey.AddIce(Ice, _ => new(OnDecks: 30, OnEachSide: 7.5));
        if (survey.Says(IcingZone, "newfoundland"))
            sheet.Note("Off Newfoundland more than twice the Code's ice may be expected, and may be asked for.");
        survey.Hold(OnCurve);
        Weather.Check(survey);

        survey.EachWell(Bulwark, well => checks.AtLeast(Bulwark, well.Height, 0.760, well.Name));
        if (sheet.Has(GrossTonnage) && sheet[GrossTonnage] <= 15)
        {
            survey.Waive("It is for vessels over 15 gross tonnage.", Ports);
            return;
        }

        survey.FreeingPorts(
            Ports,
            well =>
            {
                double l = Math.Min(well.Length, 0.7 * length.Value);
                return (l <= 20 ? 0.7 + (0.035 * l) : 0.07 * l) + Survey.PortsForHeight(well.Length, well.Height);
            }
        );
    }

    public RuleSetCard Card { get; } =
        new("canada-fvsr", "Canada's full stability assessment for fishing vessels up to 24.4 m")
        {
            Source = new Source("Canada", 2023, "Fishing Vessel Safety Regulations, C.R.C., c. 1486").At(
                "sections 3.48, 3.50, 28 and 29.1"
            ),
            Edition = "as amended to 20 December 2023",
            Scope =
                "New Canadian fishing vessels over 9 m and up to 24.4 m, of at most 150 gross tonnage. Up to 18 m a "
                + "simplified assessment may be enough.",
            Needs = [LengthOverall],
            Ranges = [new(LengthOverall, 0, 24.4), new(GrossTonnage, 0, 150)],
            Optional = [.. Survey.Inputs, .. WeatherCriterion.Inputs, GrossTonnage, Full],
            Parameters = WeatherCriterion.Parameters,
            Rules = [.. Assessment, Ice, Bulwark, Ports],
            Charts = [GzCurve.Chart()],
            NotCovered =
            [
                "whether the listed conditions are the Code's, and which tanks are slack",
                "vessels up to 9 m (3.45 to 3.47)",
                "the simplified assessment (3.49)",
                "activities that the Code does not cover, such as lifting (3.50(2))",
                "the inclining test, booklets and records (3.51 onwards)",
                "rails, and the relief where a bulwark would hinder fishing (28(1))",
                "29.1(4)-(8)",
                "damage stability",
            ],
            Remarks =
            [
                "The length overall stands for the hull length.",
                "Give 'full_assessment: yes' if 3.48(2) calls for it: fish in bulk or a live well wider than a third "
                    + "of the breadth, or an anti-roll tank. Otherwise a vessel up to 18 m can pass it, but not fail.",
            ],
        };
}
