using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>
/// Sets out one figure: its working, the origin of each input, and the working of the methods behind those.
/// </summary>
internal static class FigureWorking
{
    /// <summary><paramref name="basis"/> is a <see cref="Cell.Basis"/>.</summary>
    public static IEnumerable<Block> Of(object basis) =>
        basis switch
        {
            MethodResult result => Of(MethodAnnex.Worked(result.Sheet), result.Notes),
            Calculation calculation => Of(calculation.Sheet, calculation.Notes),
            FoundValue { Input.Sheet: { } sheet } found => Of(MethodAnnex.Worked(sheet), found.Notes),
            FoundValue { Input: { } input } => [new Paragraph(Origin(input))],
            Assessment assessment => Of(assessment.Sheet, assessment.Notes),
            (Assessment assessment, CheckResult check) => [Clause(check), .. Of(assessment)],
            KgLimit limit =>
            [
                new Paragraph("The highest KG is found by trial. This is the check at that KG."),
                AssessmentSection.Summary(limit.Result),
                .. Of(limit.Result),
            ],
            _ => [],
        };

    private static string Origin(Input input) =>
        $"{input.Field.Id} is {Explanation.OriginOf(input)}{(input.Datum.Place is { } place ? $" at {place}" : "")}.";

    private static Paragraph Clause(CheckResult check) =>
        new(
            $"{check.Rule.Title} ({check.Rule.Clause}){(check.Condition is null ? "" : $", in {check.Condition}")}: "
                + $"{Number(check.Actual)} against {(check.IsUpperLimit == true ? "at most" : "at least")} "
                + $"{Digits.WithUnit(Number(check.Required), check.Rule.Unit)}."
        );

    private static IEnumerable<Block> StepsFirst(Sheet sheet) =>
        WorkingParts.OwnBlocks(sheet).OrderBy(block => block is not Working);

    private static IEnumerable<Block> Of(Sheet sheet, IEnumerable<string> notes) =>
        [
            new Paragraph($"{sheet.Plan.Card.Title} ({sheet.Entry.Id}). Source: {sheet.Plan.Card.Source}."),
            .. StepsFirst(sheet),
            .. Listed("Notes", notes),
            .. Explanation
                .WithSources(sheet.Inputs.Used())
                .Where(input => input is { Field.OnPattern: null, Sheet.Entry: MethodEntry { Method: not Definition } })
                .Reverse()
                .GroupBy(input => input.Sheet!.Entry)
                .SelectMany(supplied =>
                    StepsFirst(MethodAnnex.Worked(supplied.First().Sheet!))
                        .Prepend(
                            new Heading($"{Names.List(supplied.Select(each => each.Field.Id))}, from {supplied.Key.Id}")
                        )
                ),
        ];
}
