using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows several calculations, or several checks, with a column for each and without their working.</summary>
internal static class SideBySideSection
{
    public static Section Of(IReadOnlyList<Calculation> calculations)
    {
        string[] names = NamesOf([.. calculations.Select(each => each.Sheet)]);
        Cell CellFor(Calculation calculation, Quantity output) =>
            calculation.Sheet.Plan.OutputIndex(output) is >= 0 and var position
                ? Marked(
                    calculation.Sheet.Outputs[position].Outcome.Status,
                    Number(output.Shown(calculation[output])),
                    output.Shown(calculation[output])
                ).From(calculation)
                : NoValue;
        IEnumerable<NotedResult> Noted(Calculation calculation, int i) =>
            calculation.Sheet.Outputs.Select((_, output) => new NotedResult(names[i], calculation.Sheet, output));

        return Combined([.. calculations.Select(CalculationSection.Of)], calculations.Select(each => each.Method), () =>
            [
                new Grid(
                    [new("Result"), new("Unit"), .. names.Select(name => Column.Number(name))],
                    [
                        .. calculations
                            .SelectMany(each => each.Sheet.Plan.Outputs)
                            .OfType<Quantity>()
                            .Distinct()
                            .Select(output =>
                                (Cell[])
                                    [
                                        output.Name,
                                        output.ShownUnit(),
                                        .. calculations.Select(each => CellFor(each, output)),
                                    ]
                            ),
                    ]
                ),
                new InReport(() =>
                    calculations.SelectMany(
                        (each, i) =>
                            (Block[])
                                [
                                    .. SheetDetails.Headlines(each, names[i]),
                                    MethodAnnex.Of(each.Sheet),
                                    .. MethodAnnex.Behind(each.Sheet),
                                ]
                    )
                ),
                .. Listed(
                    null,
                    Grouped(
                        calculations.SelectMany((each, i) => each.Notes.Select(note => (names[i], note))),
                        names.Length
                    )
                ).InShort(() => Listed(null, NoteDigest.Of([.. calculations.SelectMany(Noted)]))),
            ]
        );
    }

    public static Section Of(IReadOnlyList<Assessment> assessments)
    {
        string[] names = NamesOf([.. assessments.Select(each => each.Sheet)]);
        Rule[] rules =
        [
            .. assessments.SelectMany(each => each.Checks).Select(check => check.Rule).DistinctBy(rule => rule.Id),
        ];
        Cell[] RowOf(Rule rule)
        {
            CheckResult?[] worst =
            [
                .. assessments.Select(each => Worst(each.Checks.Where(check => check.Rule.Id == rule.Id))),
            ];
            string[] limits =
            [
                .. worst.Select(check => check?.Required).OfType<double>().Select(limit => Number(limit)).Distinct(),
            ];
            Cell CellFor(CheckResult? check) =>
                check is null
                    ? NoValue
                    : CellOf(check.Verdict) with
                    {
                        Text =
                            Word(check.Verdict)
                            + (check.Actual is null ? "" : $": {Number(check.Actual)}")
                            + (
                                limits.Length > 1 && check.Required is not null
                                    ? $", limit {Number(check.Required)}"
                                    : ""
                            ),
                    };
            return
            [
                rule.Id,
                limits is [var limit] ? Digits.WithUnit(limit, rule.Unit) : rule.Unit,
                .. worst.Select(CellFor),
            ];
        }

        return Combined([.. assessments.Select(AssessmentSection.Of)], assessments.Select(each => each.Rules), () =>
            [
                .. assessments.Any(each => each.Checks.Any(check => check.Condition is not null))
                    ? (Block[])[new Paragraph("Each rule is shown in its worst condition.")]
                    : [],
                new Grid(
                    [new("Rule"), new("Limit"), .. names.Select(name => new Column(name))],
                    [.. rules.Select(RowOf), ["Verdict", "", .. assessments.Select(VerdictOf)]]
                ),
                new InReport(() =>
                    assessments.SelectMany(
                        (each, i) =>
                            (Block[])
                                [
                                    .. SheetDetails.Headlines(each, names[i]),
                                    .. CardCharts
                                        .Of(each.Sheet)
                                        .Select(plot => plot with { Title = $"{plot.Title}: {names[i]}" }),
                                    MethodAnnex.Of(each.Sheet),
                                    .. MethodAnnex.Behind(each.Sheet),
                                ]
                    )
                ),
                .. Listed(
                    null,
                    Grouped(
                        assessments.SelectMany(
                            (each, i) => AssessmentSection.Notes(each).Select(note => (names[i], note))
                        ),
                        names.Length
                    )
                ),
            ]
        );
    }

    private static Cell VerdictOf(Assessment assessment) =>
        CellOf(assessment.Verdict) with
        {
            Text = Word(assessment.Verdict) + (assessment.HoldsIf.Count == 0 ? "" : ", on conditions"),
        };

    private static CheckResult? Worst(IEnumerable<CheckResult> checks) =>
        checks
            .OrderBy(check =>
                Array.IndexOf(CheckResult.Gravest, check.Verdict)
            )
            .ThenBy(check => check.Margin)
            .FirstOrDefault();

    private static Section Combined(Section[] parts, IEnumerable<string> ids, Func<IEnumerable<Block>> blocks) =>
        parts.Length == 0
            ? throw new InputException("the list of results to set side by side is empty.")
            : new(
                "side-by-side",
                $"{Names.List(ids.Distinct())}, side by side",
                blocks,
                () =>
                    new() { ["results"] = parts.Select(part => new Record { ["kind"] = part.Kind }.And(part.Data())) },
                () =>
                    parts.SelectMany(part => part.Rows().Select(row => new Record { ["result"] = part.Title }.And(row)))
            )
            {
                Reasons = () =>
                    Grouped(parts.SelectMany(part => part.Reasons().Select(why => (part.Title, why))), parts.Length),
            };

    /// <summary>The vessels' names if they differ, else the methods', else both with a number.</summary>
    private static string[] NamesOf(Sheet[] sheets) =>
        new Func<Sheet, int, string>[]
        {
            (sheet, _) => sheet.Inputs.Resolver.Vessel.Name,
            (sheet, _) => sheet.Entry.Id,
            (sheet, i) => $"{i + 1}: {sheet.Entry.Id}",
        }
            .Select(name => sheets.Select(name).ToArray())
            .First(names => names.Distinct().Count(name => name.Length > 0) == sheets.Length);
}
