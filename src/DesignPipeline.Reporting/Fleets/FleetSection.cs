using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Sums up a run over a fleet table.</summary>
internal static class FleetSection
{
    private static readonly Status[] Statuses = Enum.GetValues<Status>();

    public static Section Of(FleetSummary fleet) =>
        new(
            "fleet",
            $"{fleet.Quantity.Name} of {Many(fleet.Rows)} vessels",
            () => Blocks(fleet),
            () =>
                new()
                {
                    ["quantity"] = fleet.Quantity.Id,
                    ["unit"] = fleet.Quantity.Unit,
                    ["rows"] = fleet.Rows,
                    ["rows_with_value"] = fleet.RowsWithValue,
                    ["rows_with_problem"] = fleet.RowsWithProblem,
                    ["table"] = ReadingParts.Data(fleet.Reading!),
                    ["methods"] = fleet.Methods.Select(tally =>
                        Counts(tally)
                            .And(
                                new()
                                {
                                    ["lacking"] = Lacking(tally)
                                        .Aggregate(new Record(), (all, each) =>
                                            all.And(new() { [each.Key.Id] = each.Value })
                                        ),
                                }
                            )
                    ),
                    ["length_classes"] = fleet.Classes.Select(each => new Record
                    {
                        ["from"] = each.From,
                        ["below"] = each.Below,
                        ["vessels"] = each.Vessels,
                        ["compared"] = each.Compared,
                        ["median_spread_percent"] = each.SpreadPercent(0.5),
                        ["spread_90_percent"] = each.SpreadPercent(0.9),
                    }),
                    ["notes"] = Notes(fleet),
                },
            () => fleet.Methods.Select(tally => Counts(tally).And(new() { ["lacking"] = LackingInWords(tally) }))
        );

    private static string Many(long count) => Reading.Thousands(Count(count));

    private static Record Counts(MethodTally tally) =>
        Statuses
            .Aggregate(new Record { ["method"] = tally.Method }, (all, status) =>
                all.And(new() { [Word(status).Replace('-', '_')] = tally.Count(status) })
            )
            .And(new() { ["on_estimates"] = tally.OnEstimates });

    private static IEnumerable<KeyValuePair<Field, long>> Lacking(MethodTally tally) =>
        tally.Lacking.OrderByDescending(each => each.Value).ThenBy(each => each.Key.Id, StringComparer.Ordinal);

    private static string LackingInWords(MethodTally tally) =>
        string.Join(
            "; ",
            Lacking(tally)
                .GroupBy(
                    each => each.Value,
                    each => each.Key.OnPattern is null ? each.Key.Id : "a pattern vessel's values"
                )
                .Select(alike => $"{Many(alike.Key)} lack {Names.List(alike.Distinct())}")
        );

    private static IEnumerable<Block> Blocks(FleetSummary fleet)
    {
        LengthClass[] classes = [.. fleet.Classes.Where(each => each.Vessels > 0)];
        string summary =
            $"{Many(fleet.RowsWithValue)} of {Many(fleet.Rows)} vessels got a value"
            + (fleet.RowsWithProblem == 0 ? ". " : $", and {Many(fleet.RowsWithProblem)} have a problem. ")
            + (
                fleet.Output is { } output
                    ? $"Every row is in {output}."
                    : "--output FILE.csv or FILE.xlsx writes every row."
            );
        return
        [
            new Paragraph(summary) { Level = Level.Finding },
            new InReport(() =>
                [
                    new Headline(summary, fleet.RowsWithProblem > 0 ? Tone.Doubtful : Tone.Plain),
                    .. fleet.Methods.Select(tally => MethodAnnex.Of(tally.Entry)),
                ]
            ),
            .. fleet.Output is null ? FirstRows(fleet) : [],
            new Heading("Vessels by method and status") { Level = Level.Finding },
            new Grid(
                [new("Method"), .. Statuses.Select(status => Column.Number(Word(status)))],
                [
                    .. fleet.Methods.Select(tally =>
                        (Cell[])[tally.Method, .. Statuses.Select(status => new Cell(Count(tally.Count(status))))]
                    ),
                ]
            )
            {
                Level = Level.Finding,
            },
            .. Listed(
                null,
                Grouped(
                    fleet
                        .Methods.Where(tally => tally.Lacking.Count > 0)
                        .Select(tally => (tally.Method, LackingInWords(tally) + ".")),
                    fleet.Methods.Count
                )
            ),
            .. classes.Length == 0
                ? []
                : (Block[])
                    [
                        new Heading("Spread between methods: (highest - lowest) / median"),
                        new Grid(
                            [
                                new("Length (m)"),
                                Column.Number("Vessels"),
                                Column.Number("With 2+ values"),
                                Column.Number("Median", "%"),
                                Column.Number("9 in 10 within", "%"),
                            ],
                            [
                                .. classes.Select(each =>
                                    (Cell[])
                                        [
                                            each.From == 0 ? $"under {Number(each.Below)}"
                                            : double.IsFinite(each.Below)
                                                ? $"{Number(each.From)} to {Number(each.Below)}"
                                            : $"{Number(each.From)} and over",
                                            Count(each.Vessels),
                                            Count(each.Compared),
                                            Number(each.SpreadPercent(0.5)),
                                            Number(each.SpreadPercent(0.9)),
                                        ]
                                ),
                            ]
                        ),
                    ],
            .. Listed(null, Notes(fleet)),
            .. Listed(
                    $"Rows with a problem: {Many(fleet.RowsWithProblem)}"
                        + (fleet.RowsWithProblem > FleetSummary.ProblemsShown ? ", of which the first are" : ""),
                    fleet.FirstProblems.Select(line =>
                        $"Row {line.Row}{(line.Name.Length > 0 ? $" ({Names.Shorten(line.Name)})" : "")}: "
                        + line.Problem
                    )
                )
                .At(Level.Finding),
            .. ReadingParts.Blocks(fleet.Reading!),
        ];
    }

    private static IEnumerable<Block> FirstRows(FleetSummary fleet)
    {
        int[] shown =
        [
            .. Enumerable
                .Range(0, fleet.Methods.Count)
                .Where(i => fleet.FirstRows.Exists(line => line.Results[i].HasValue)),
        ];
        if (shown.Length == 0)
            return [];

        Func<double?, string> number = Aligned(fleet.FirstRows.Select(line => line.Median));
        return
        [
            new Heading(
                Digits.WithUnit(
                    $"{(fleet.Rows > fleet.FirstRows.Count ? $"The first {fleet.FirstRows.Count} vessels" : "Each vessel")} (* extrapolated)",
                    fleet.Quantity.Unit.Length == 0 ? "" : $"in {fleet.Quantity.Unit}"
                )
            ),
            new Grid(
                [new("Vessel"), .. shown.Select(i => Column.Number(fleet.Methods[i].Method)), Column.Number("median")],
                [
                    .. fleet.FirstRows.Select(line =>
                        (Cell[])
                            [
                                Names.Shorten(line.Name.Length > 0 ? line.Name : $"row {line.Row}"),
                                .. shown.Select(i =>
                                    Marked(line.Results[i].Status, number(line.Results[i].Value), line.Results[i].Value)
                                ),
                                Cell.Of(line.Median, number(line.Median)),
                            ]
                    ),
                ]
            ),
        ];
    }

    private static IEnumerable<string> Notes(FleetSummary fleet)
    {
        if (fleet.WithoutOverallLength > 0)
        {
            bool lacked = fleet.Methods.Any(tally => tally.Lacking.ContainsKey(Quantities.LengthOverall));
            yield return $"{Many(fleet.WithoutOverallLength)} vessels have a length that is not the overall one, "
                + "and are classed by it."
                + (
                    lacked
                        ? " They get no value from a method that needs the overall length, unless you add --using any-length."
                        : ""
                );
        }

        if (fleet.MetalAsSteel > 0)
        {
            yield return $"{Many(fleet.MetalAsSteel)} hulls are listed as metal and were taken as steel. "
                + "Some may be aluminium.";
        }

        if (fleet.ValuedWithoutMaterial > 0 && fleet.Methods.Any(tally => tally.Demand.Materials is not null))
        {
            yield return $"{Many(fleet.ValuedWithoutMaterial)} vessels with a value have no known hull_material. "
                + "A method's value holds only for its own material.";
        }

        MethodTally[] used = [.. fleet.Methods.Where(tally => tally.WithValue > 0)];
        if (MedianMakeUp.RepeatedSources(used.Select(tally => tally.Card)) is { } repeats)
            yield return repeats;
        if (used.Length > 1 && used.Any(tally => tally.Count(Status.Extrapolated) > 0))
            yield return "A row's median includes its extrapolated values.";
        foreach (
            string note in Grouped(
                used.SelectMany(tally => Qualifications(fleet, tally).Select(text => (tally.Method, text))),
                0
            )
        )
        {
            yield return note;
        }
    }

    private static IEnumerable<string> Qualifications(FleetSummary fleet, MethodTally tally)
    {
        if (tally.OnEstimates > 0)
            yield return $"{Many(tally.OnEstimates)} values rest on estimates ({string.Join(", ", fleet.Estimates)}).";
        foreach (string note in Explanation.Unpublished(tally.Card))
            yield return note;
        foreach (Parameter parameter in tally.Defaults)
            yield return $"Unless given, {parameter.Quantity.Id} is the default: {parameter.Basis}.";
    }
}
