using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows several rule sets' verdicts on one vessel.</summary>
internal static class RuleComparisonSection
{
    private const int MostReasons = 3;

    private const string LeftToDetails = "Each rule set also has a scope, defaults and clauses that are not covered.";

    private const string FlagIsUnknown =
        "Which of these rule sets bind the vessel depends on its flag, which is not known here.";

    public static Section Of(RuleComparison comparison)
    {
        Section[] parts = [.. comparison.Results.Select(AssessmentSection.Of)];
        return new(
            "checks",
            Titled(comparison.IsOfApplicable ? "Applicable rule sets" : "Rule sets", comparison.Vessel),
            () => Blocks(comparison),
            () =>
                new()
                {
                    ["vessel"] = comparison.Vessel.Name,
                    ["verdict"] = comparison.Verdict,
                    ["holds_if"] = comparison.HoldsIf,
                    ["results"] = parts.Select(part => part.Data()),
                    ["left_out"] = comparison.LeftOut.Select(each =>
                        LeftOut(each.Rules, WhyLeftOut(each)).And(new() { ["verdict"] = each.Verdict })
                    ),
                },
            () => parts.SelectMany(part => part.Rows())
        )
        {
            Reasons = () =>
                Grouped(
                    comparison.Results.SelectMany(each =>
                        AssessmentSection.Undecided(each).Select(why => (each.Rules, why))
                    ),
                    subjectCount: 0
                ),
        };
    }

    public static Record LeftOut(string rules, string reason) => new() { ["rules"] = rules, ["reason"] = reason };

    /// <summary>As in "2 fail, 1 not-assessed and 3 pass".</summary>
    public static string Tally(RuleComparison comparison) =>
        comparison.Results.Count == 0
            ? comparison.Unchecked.Count == 0 ? "no rule set applies" : "no rule set could be checked"
            : Names.List(
                comparison
                    .Results.CountBy(result => result.Verdict)
                    .OrderBy(count => Array.IndexOf(CheckResult.Gravest, count.Key))
                    .Select(count => $"{Count(count.Value)} {Word(count.Key)}")
            );

    private static IEnumerable<Block> Blocks(RuleComparison comparison)
    {
        IReadOnlyList<Assessment> results = comparison.Results;
        IEnumerable<string> Each(Func<Assessment, IEnumerable<string>> notes) =>
            Grouped(results.SelectMany(each => notes(each).Select(note => (each.Rules, note))), results.Count);
        IEnumerable<Block> Details() =>
            results.Where(each => each.Stop is null).SelectMany(each =>
                (Block[])
                    [
                        new Heading($"{each.Rules}: {Word(each.Verdict)}"),
                        AssessmentSection.Citation(each),
                        AssessmentSection.Summary(each),
                        .. Listed(
                            null,
                            [
                                .. NoteParts.Reasons(each),
                                .. NoteParts.Warnings(each).Except(NoteParts.Caveats(each)),
                                .. NoteParts.Grounds(each),
                                .. AssessmentSection.Coverage(each),
                            ]
                        ),
                    ]
            );

        return
        [
            new Heading($"Verdict: {Word(comparison.Verdict)} ({Tally(comparison)})"),
            .. Unchecked(comparison).Select(text => new Paragraph(text)),
            new InReport(() => results.Select(each => CardCharts.Of(each.Sheet)).FirstOrDefault(Enumerable.Any) ?? []),
            .. results.Count == 0 ? [] : (Block[])[Table(results)],
            .. Listed("What the passes take for granted", Each(each => each.Reservation is { } reservation ? [reservation] : [])),
            .. Listed("What would mend each failure", Each(RemedyParts.Lines)),
            .. Listed("Not assessed", Each(Unassessed)),
            .. Listed(
                "Left out, as not applicable",
                Grouped(
                    comparison.LeftOut.Except(comparison.Unchecked).Select(each => (each.Rules, WhyLeftOut(each))),
                    0
                )
            ),
            .. Listed(
                "Notes",
                [
                    .. Each(NoteParts.Caveats),
                    .. comparison.IsOfApplicable ? (string[])[FlagIsUnknown] : [],
                    AssessmentSection.Disclaimer,
                ]
            ),
            .. Details().InShort(() => [new Paragraph(LeftToDetails)]),
            new InReport(() =>
                [
                    new Headline($"Verdict {Word(comparison.Verdict)}: {Tally(comparison)}.", CellOf(comparison.Verdict).Tone),
                    .. Unchecked(comparison).Select(text => new Headline(text, Tone.Doubtful)),
                    .. results.SelectMany(each => SheetDetails.Headlines(each, each.Rules)),
                    .. results.SelectMany(Background),
                ]
            ),
        ];
    }

    private static string WhyLeftOut(Assessment assessment) =>
        assessment.Verdict == Verdict.NotApplicable
            ? assessment.WhyNotApplicable
            : string.Join(' ', Unassessed(assessment));

    private static IEnumerable<string> Unchecked(RuleComparison comparison) =>
        comparison.Unchecked.Count == 0
            ? []
            :
            [
                $"The verdict leaves out {Names.List(comparison.Unchecked.Select(each => each.Rules))}, for lack of "
                    + "anything to check. Check one by name to see what it needs.",
            ];

    private static IEnumerable<Block> Background(Assessment assessment) =>
        [
            MethodAnnex.Of(assessment.Sheet.Entry),
            new Annex((assessment.Sheet.Entry, assessment.Variants), assessment.Rules, () =>
                [
                    new Heading(Titled("Every check", assessment.Variants.Resolver.Vessel)),
                    .. CardCharts.Of(assessment.Sheet),
                    .. AssessmentSection.Working(assessment),
                ]
            ),
            .. AssessmentSection.Background(assessment),
        ];

    private static IEnumerable<string> Unassessed(Assessment assessment)
    {
        if (assessment.Stop is not null)
            return assessment.Verdict == Verdict.NotAssessed ? assessment.Notes : [];

        string[] reasons =
        [
            .. NoteParts.Reasons(assessment.Checks.Where(check => check.Verdict == Verdict.NotAssessed), ruleCount: 0),
        ];
        return reasons.Length <= MostReasons
            ? reasons
            : [$"{Names.List(assessment.RulesWith(Verdict.NotAssessed))}. 'designpipe check {assessment.Rules}' says what each lacks."];
    }

    private static Grid Table(IEnumerable<Assessment> results) =>
        new(
            [new("Rule set"), new("Verdict"), new("Governing rule"), new("Condition", ColumnKind.Prose), Column.Number("Margin"), new("Unit")],
            [
                .. results.Select(result =>
                    (Cell[])
                        [
                            result.Rules,
                            CellOf(result.Verdict) with { Text = Word(result.Verdict) + (result.HoldsIf.Count == 0 ? "" : ", if") },
                            result.Governing?.Rule.Id ?? NoValue,
                            result.Governing?.Condition ?? NoValue,
                            Figure(result.Governing?.Margin).From((result, result.Governing)),
                            result.Governing is { Margin: not null } check ? check.Rule.Unit : "",
                        ]
                ),
            ]
        );
}
