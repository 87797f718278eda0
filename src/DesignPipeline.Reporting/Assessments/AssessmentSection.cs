using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows a rule set's checks and verdict.</summary>
internal static class AssessmentSection
{
    private const string Disclaimer = "This is a design check of the listed rules, not an approval.";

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
                    ["scope"] = assessment.Card.Scope,
                    ["checks"] = assessment.Checks.Select(Data),
                    ["not_covered"] = assessment.Card.NotCovered,
                    ["notes"] = assessment.Notes.Append(Disclaimer),
                }.And(WorkingParts.Data(assessment.Sheet)),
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
        );

    /// <summary>What stands under every verdict.</summary>
    public static IEnumerable<string> Notes(Assessment assessment)
    {
        RuleSetCard card = assessment.Card;
        IEnumerable<(string, string)> reasons = assessment
            .Checks.Where(check => check.Reason is not null)
            .Select(check => (check.Rule.Id, check.Reason!));
        return
        [
            .. Grouped(reasons, card.Rules.Count),
            .. assessment.Notes,
            .. card.Scope is null ? [] : (string[])[$"Scope: {card.Scope}"],
            $"Covered: {string.Join("; ", card.Rules.GroupBy(rule => rule.Clause, rule => rule.Id).Select(clause => $"{clause.Key} ({string.Join(", ", clause)})"))}.",
            .. card.NotCovered.Count == 0 ? [] : (string[])[$"Not covered: {string.Join("; ", card.NotCovered)}."],
            Disclaimer,
        ];
    }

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

    private static IEnumerable<Block> Blocks(Assessment assessment)
    {
        RuleSetCard card = assessment.Card;
        return
        [
            new Paragraph($"{card.Title}, edition {card.Edition}. Source: {card.Source}."),
            .. WorkingParts.Blocks(assessment.Sheet),
            new InReport(() =>
                [
                    .. SheetDetails.Headlines(assessment),
                    .. CardCharts.Of(assessment.Sheet),
                    MethodAnnex.Of(assessment.Sheet.Entry),
                    .. MethodAnnex.Behind(assessment.Sheet),
                ]
            ),
            .. assessment
                .Checks.GroupBy(check => check.Condition)
                .SelectMany(checks =>
                    checks.Key is null ? [Grid(checks)] : (Block[])[new Heading(checks.Key), Grid(checks)]
                ),
            new Heading($"Verdict: {Word(assessment.Verdict)}"),
            .. assessment.Reservation is { } reservation ? (Block[])[new Paragraph(reservation)] : [],
            .. Listed(null, Notes(assessment).Where(note => note != assessment.Reservation)),
        ];
    }

    private static Grid Grid(IEnumerable<CheckResult> checks) =>
        new(
            [
                new("Rule"),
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
                            Cell.Of(
                                check.Required,
                                check.IsUpperLimit switch
                                {
                                    true => "≤ ",
                                    false => "≥ ",
                                    null => "",
                                } + Number(check.Required)
                            ),
                            Figure(check.Actual),
                            Figure(check.Margin),
                            check.Rule.Unit,
                            CellOf(check.Verdict),
                        ]
                ),
            ]
        );
}
