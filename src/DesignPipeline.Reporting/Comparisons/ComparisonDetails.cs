using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>What a report adds to a comparison: how far the methods differ, and why.</summary>
internal static class ComparisonDetails
{
    // A convention of ours, which the headline states.
    private const double OutlierPercent = 25;

    public static IEnumerable<Block> Headlines(Comparison comparison, string summary)
    {
        MethodResult[] valued = [.. comparison.Results.Where(result => result.Value is not null)];
        Func<double?, string> number = comparison.Quantity.Aligned(valued.Select(each => each.Value));
        string Amount(MethodResult result) =>
            $"{result.Method} ({Digits.WithUnit(number(result.Value), comparison.Quantity.ShownUnit())})";
        string[] outliers =
        [
            .. valued
                .Where(result =>
                    valued.Length > 2 && Math.Abs(100 * ((result.Value / comparison.Median) - 1) ?? 0) > OutlierPercent
                )
                .Select(Amount),
        ];
        if (summary.Length > 0)
            yield return new Headline(summary);
        double[] deviations = [.. valued.Select(result => result.DeviationPercent).OfType<double>()];
        if (deviations.Length > 1 && (deviations.Min() > 0 || deviations.Max() < 0))
        {
            yield return new Headline(
                $"Every estimate is on one side of the reference: {Deviation(deviations.Min())} to {Deviation(deviations.Max())} %.",
                Tone.Doubtful
            );
        }

        if (valued.Length > 2)
        {
            yield return outliers.Length == 0
                ? new Headline($"No outliers: every method is within {OutlierPercent} % of the median.")
                : new Headline(
                    $"Outliers, more than {OutlierPercent} % from the median: {Names.List(outliers)}.",
                    Tone.Doubtful
                );
        }

        foreach (Headline headline in Statuses(comparison.Results))
            yield return headline;
    }

    /// <summary>A line for each status but ok, with the methods that have it.</summary>
    public static IEnumerable<Headline> Statuses(IEnumerable<MethodResult> results, string where = "") =>
        results
            .Where(result => result.Status != Status.Ok)
            .GroupBy(result => result.Status, result => result.Method)
            .OrderByDescending(group => group.Key == Status.Failed)
            .Select(group => new Headline(
                $"Status {Word(group.Key)}{where}: {Names.List(group.Distinct())}.",
                CellOf(group.Key).Tone
            ));

    public static IEnumerable<Block> Chart(Comparison comparison)
    {
        MethodResult[] shown =
        [
            .. comparison
                .Results.Where(result => result.DeviationPercent is not null)
                .OrderByDescending(result => result.DeviationPercent),
        ];
        if (shown.Length < 2)
            return [];

        string stars = shown.Any(result => result.Status == Status.Extrapolated)
            ? " A method marked * is extrapolated."
            : "";
        return
        [
            new Bars(
                $"Deviation of each method from {ComparisonSection.NameOf(comparison.Reference)}.{stars}",
                "Deviation (%)",
                [.. shown.Select(result => result.Method + (result.Status == Status.Extrapolated ? "*" : ""))],
                [("", [.. shown.Select(result => result.DeviationPercent)])]
            ),
        ];
    }

    public static IEnumerable<Block> Reasons(Comparison comparison)
    {
        MethodResult[] valued = [.. comparison.Results.Where(result => result.Value is not null)];
        Column[] methods = [.. valued.Select(result => Column.Number(result.Method))];
        if (valued.Length > 1)
        {
            yield return new Heading("Each method against each other (%)");
            yield return new Paragraph("Each cell is the row's result less the column's, in percent of the column's.");
            yield return new Grid(
                [new("Method"), .. methods],
                [
                    .. valued.Select(row =>
                        (Cell[])
                            [
                                row.Method,
                                .. valued.Select(column =>
                                    row == column || column.Value == 0
                                        ? ""
                                        : Percent(100 * (row.Value - column.Value) / column.Value)
                                ),
                            ]
                    ),
                ]
            );
        }

        if (valued.Length > 0)
        {
            yield return new Heading("What each result includes");
            yield return new Grid(
                [new("Method"), new("Includes", ColumnKind.Prose)],
                [.. valued.Select(result => (Cell[])[result.Method, result.Includes ?? "not stated"])]
            );
            foreach (Block block in Ranges(valued))
                yield return block;
        }

        if (valued.Length > 0 && Elasticity.Of(valued, comparison.Quantity) is { Length: > 0 } rows)
        {
            yield return new Heading("Change in each result for 1 % more of each input (%)");
            yield return new Paragraph(
                "All other given values are held. A dash means that the result does not use the input, or has no value after the change."
            );
            yield return new Grid(
                [new("Input"), .. methods],
                [
                    .. rows.Select(row =>
                        (Cell[])
                            [
                                row.Input.Id,
                                .. row.Percents.Select(percent =>
                                    Cell.Of(percent, percent is { } value ? Digits.Fixed(value, 2) : NoValue)
                                ),
                            ]
                    ),
                ]
            );
        }

        foreach (MethodResult result in comparison.Results)
            yield return result.Value is null ? MethodAnnex.Of(result.Sheet.Entry) : MethodAnnex.Of(result.Sheet);
        foreach (Block block in BestParts.Annexes(comparison))
            yield return block;
        foreach (Block block in MethodAnnex.Behind(valued.SelectMany(result => result.Inputs), comparison.Vessel))
            yield return block;
    }

    private static IEnumerable<Block> Ranges(MethodResult[] valued)
    {
        Cell[][] rows =
        [
            .. from result in valued
            from reading in MethodAnnex.Worked(result.Sheet).Readings!
            select (Cell[])
                [
                    result.Method,
                    reading.Range.Name,
                    Figure(reading.Value),
                    reading.Range.Basis is null ? reading.Range.Span : $"{reading.Range.Span} (ours)",
                    Position(reading.Range, reading.Value),
                ],
        ];
        string[] unbounded =
        [
            .. valued
                .Where(result => result.Sheet.Plan.Ranges.All(range => range.Basis is not null))
                .Select(result => result.Method),
        ];
        yield return new Heading("Where the vessel sits in each range");
        if (rows.Length > 0)
        {
            yield return new Grid(
                [new("Method"), new("Limit on"), Column.Number("Vessel"), new("Range"), new("Position")],
                rows
            );
        }

        if (unbounded.Length > 0)
            yield return new Paragraph($"No range is published for {Names.List(unbounded)}.");
    }

    private static Cell Position(ValidRange range, double value) =>
        !range.Contains(value) ? new Cell(value < range.Least ? "below" : "above", Tone.Doubtful)
        : range.Most - range.Least is > 0 and < double.PositiveInfinity and var width
            ? $"inside, {Digits.Fixed(100 * (value - range.Least) / width, 0)} % of the way up"
        : "inside";
}
