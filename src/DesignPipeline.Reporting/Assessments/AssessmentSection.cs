using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows a rule set's checks and verdict.</summary>
internal static class AssessmentSection
{
    public const string Disclaimer = "This is a design check of the listed rules, not an approval.";

    public static Section Of(Assessment assessment) =>
        new(
            "check",
            Titled(assessment.Rules, assessment.Sheet.Inputs.Resolver.Vessel),
            () => Blocks(assessment),
            () =>
                new Record
                {
                    ["vessel"] = assessment.Sheet.Inputs.Resolver.Vessel.Name,
                    ["rules"] = assessment.Rules,
                    ["edition"] = assessment.Card.Edition,
                    ["verdict"] = assessment.Verdict,
                    ["holds_if"] = assessment.HoldsIf,
                    ["governing"] = assessment.Governing is { } governing ? Data(governing) : null,
                    ["scope"] = assessment.Card.Scope,
                    ["checks"] = assessment.Checks.Select(Data),
                    ["not_covered"] = assessment.Card.NotCovered,
                    ["notes"] = assessment.Notes.Append(Disclaimer),
                }
                    .And(RemedyParts.Data(assessment))
                    .And(WorkingParts.Data(assessment.Sheet)),
            () =>
                assessment.Checks.Select(check =>
                    Data(check)
                        .And(
                            new()
                            {
                                ["rules"] = assessment.Rules,
                                ["overall_verdict"] = assessment.Verdict,
                                ["notes"] = assessment.Notes,
                            }
                        )
                )
        )
        {
            Basis = assessment,
            Reasons = () => Undecided(assessment),
        };

    /// <summary>Why rules were not assessed, and why the whole is neither a pass nor a fail.</summary>
    public static IEnumerable<string> Undecided(Assessment assessment) =>
        assessment.Stop is not null
            ? assessment.Remarks
            :
            [
                .. NoteParts.Reasons(assessment).Where(_ => assessment.RulesWith(Verdict.NotAssessed).Length > 0),
                .. assessment.Verdict is Verdict.Pass or Verdict.Fail ? [] : NoteParts.Caveats(assessment),
            ];

    /// <summary>What stands under every verdict.</summary>
    public static IEnumerable<string> Notes(Assessment assessment) =>
        [
            .. NoteParts.Reasons(assessment),
            .. assessment.Stop is not null ? assessment.Remarks : assessment.Reservation is { } holds ? [holds] : [],
            .. NoteParts.Warnings(assessment),
            .. NoteParts.Defaults(assessment),
            .. Coverage(assessment),
            Disclaimer,
        ];

    /// <summary>The vessels that the rules are for, and the clauses that were left out.</summary>
    public static IEnumerable<string> Coverage(Assessment assessment)
    {
        RuleSetCard card = assessment.Card;
        if (card.Scope is not null)
            yield return $"Scope: {card.Scope}";
        if (card.NotCovered.Count > 0)
            yield return $"Not covered: {string.Join("; ", card.NotCovered)}.";
    }

    public static Paragraph Citation(Assessment assessment) =>
        new($"{assessment.Card.Title}, edition {assessment.Card.Edition}. Source: {assessment.Card.Source}.");

    /// <summary>Each rule where it is worst, and wherever else it fails.</summary>
    public static Grid Summary(Assessment assessment) =>
        Grid(
            assessment,
            [
                .. assessment
                    .Checks.GroupBy(check => check.Rule.Id)
                    .SelectMany(checks =>
                        checks.Where(check => check.Verdict == Verdict.Fail).Prepend(CheckResult.Governing(checks)!).Distinct()
                    ),
            ],
            withConditions: assessment.Checks.Any(check => check.Condition is not null)
        );

    /// <summary>The checks of each condition, then the clauses, inputs and steps.</summary>
    public static IEnumerable<Block> Working(Assessment assessment) =>
        [
            .. assessment
                .Checks.Where(check => check.Condition is not null)
                .GroupBy(check => check.Condition!)
                .SelectMany(checks => (Block[])[new Heading(checks.Key), Grid(assessment, [.. checks], withConditions: false)]),
            new Heading("Rules covered"),
            new Grid(
                [new("Rule"), new("Clause", ColumnKind.Prose), new("What it asks", ColumnKind.Prose)],
                [.. assessment.Card.Rules.Select(rule => (Cell[])[rule.Id, rule.Clause, rule.Title])]
            ),
            .. WorkingParts.Blocks(assessment.Sheet),
        ];

    /// <summary>The loads and the methods behind it, for the end of a report.</summary>
    public static IEnumerable<Block> Background(Assessment assessment) =>
        [
            .. LoadItems.Behind(assessment.Sheet.Inputs.Used(), assessment.Variants.Resolver.Vessel),
            .. MethodAnnex.Behind(assessment.Sheet),
        ];

    private static Record Data(CheckResult check) =>
        new()
        {
            ["rule"] = check.Rule.Id,
            ["condition"] = check.Condition,
            ["required"] = check.Required,
            ["actual"] = check.Actual,
            ["verdict"] = check.Verdict,
            ["margin"] = check.Margin,
            ["limit"] = check.IsUpperLimit switch
            {
                true => "at-most",
                false => "at-least",
                null => null,
            },
            ["unit"] = check.Rule.Unit,
            ["clause"] = check.Rule.Clause,
            ["reason"] = check.Reason,
        };

    private static IEnumerable<Block> Blocks(Assessment assessment) =>
        [
            new Heading($"Verdict: {Word(assessment.Verdict)}"),
            .. assessment.Reservation is { } reservation ? (Block[])[new Paragraph(reservation)] : [],
            .. assessment.Stop is null ? Findings(assessment) : [new Paragraph(assessment.Remarks[0])],
            .. Notes(assessment, NoteParts.Grounds).InShort(() => Notes(assessment, NoteParts.Defaults)),
            .. Working(assessment).At(Level.Detail),
            new InReport(() =>
                [
                    .. SheetDetails.Headlines(assessment),
                    .. assessment.Remedies.Select(remedy => new Headline($"To mend it: {remedy}")),
                    MethodAnnex.Of(assessment.Sheet.Entry),
                    .. Background(assessment),
                ]
            ),
        ];

    private static IEnumerable<Block> Notes(Assessment assessment, Func<Assessment, IEnumerable<string>> assumed) =>
        Listed(
            "Notes",
            [
                .. NoteParts.Reasons(assessment),
                .. NoteParts.Warnings(assessment),
                .. assumed(assessment),
                .. Coverage(assessment),
                Citation(assessment).Text,
                Disclaimer,
            ]
        );

    private static IEnumerable<Block> Findings(Assessment assessment) =>
        [
            .. assessment is { Verdict: Verdict.Pass or Verdict.Fail, Governing: { } check }
                ? (Block[])[new Paragraph(Governing(check))]
                : [],
            .. Listed("What would mend it", RemedyParts.Lines(assessment)),
            new InReport(() => CardCharts.Of(assessment.Sheet)),
            .. assessment.Checks.Any(each => each.Condition is not null)
                ? (Block[])[new Heading("Each rule in its worst condition")]
                : [],
            Summary(assessment),
        ];

    private static string Governing(CheckResult check) =>
        $"{(check.Verdict == Verdict.Fail ? "Furthest from" : "Nearest to")} its limit: {check.Rule.Id} ({check.Rule.Title})"
        + (check.Condition is null ? "." : $", in {check.Condition}.");

    private static Grid Grid(Assessment assessment, CheckResult[] checks, bool withConditions) =>
        new(
            [
                new("Rule"),
                .. withConditions ? (Column[])[new("Condition", ColumnKind.Prose)] : [],
                Column.Number("Required"),
                Column.Number("Actual"),
                Column.Number("Margin"),
                new("Unit"),
                new("Verdict"),
            ],
            [
                .. checks.Select(check =>
                    (Cell[])
                        [
                            check.Rule.Id,
                            .. withConditions ? (Cell[])[check.Condition ?? NoValue] : [],
                            Cell.Of(
                                check.Required,
                                check.IsUpperLimit switch
                                {
                                    true => "≤ ",
                                    false => "≥ ",
                                    null => "",
                                } + Number(check.Required)
                            ),
                            Figure(check.Actual).From((assessment, check)),
                            Figure(check.Margin),
                            check.Rule.Unit,
                            CellOf(check.Verdict),
                        ]
                ),
            ]
        );
}
