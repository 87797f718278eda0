using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows several comparisons in one table, with a row for each method and a column for each quantity.</summary>
internal static class ComparisonOverview
{
    /// <summary>A section for each comparison. A terminal shows the one table in their place.</summary>
    public static IEnumerable<Section> Of(IReadOnlyList<Comparison> comparisons)
    {
        if (comparisons.Count == 0)
            throw new InputException("the list of results to set side by side is empty.");

        // Comparisons of different vessels, or of one quantity twice, could not be told apart in that table.
        Section[] sections = [.. comparisons.Select(ComparisonSection.Of)];
        if (
            comparisons.DistinctBy(each => each.Quantity).Count() < Math.Max(2, comparisons.Count)
            || comparisons.Any(each => each.Vessel != comparisons[0].Vessel || each.Calibration is not null)
        )
        {
            return sections;
        }

        Section overview = sections[0] with
        {
            Title = Titled(Names.List(comparisons.Select(each => each.Quantity.Name)), comparisons[0].Vessel),
            Blocks = () => Blocks(comparisons),
        };
        return sections.Select(section => section with { Overview = overview });
    }

    private static IEnumerable<Block> Blocks(IReadOnlyList<Comparison> comparisons)
    {
        Func<double?, string>[] numbers =
        [
            .. comparisons.Select(each => each.Quantity.Aligned(each.Results.Select(result => result.Value))),
        ];
        Cell[] Cells(int column, string method) =>
            comparisons[column].Results.FirstOrDefault(result => result.Method == method) is { } result
                ?
                [
                    Marked(result.Status, numbers[column](result.Value)),
                    result.DeviationPercent is { } percent ? $"{Deviation(percent)} %" : "",
                ]
                : ["", ""];
        IEnumerable<int> columns = Enumerable.Range(0, comparisons.Count);
        string[] references = [.. comparisons.Select(each => ComparisonSection.NameOf(each.Reference))];
        bool isOneKind = references.Distinct().Count() == 1;
        NotedResult[] results =
        [
            .. comparisons.SelectMany(each => each.Results.Select(result => NotedResult.Of(result, each.Quantity.Name))),
        ];
        bool hasStars = results.Any(result => result.Outcome.Status == Status.Extrapolated);
        return
        [
            .. comparisons.SelectMany(BestParts.Digest),
            new Grid(
                [
                    new(hasStars ? "Method (* extrapolated)" : "Method"),
                    .. comparisons.SelectMany(each => (Column[])[Column.Number(each.Quantity.Label()), Column.Number("")]),
                ],
                [
                    [
                        isOneKind ? $"Against {references[0]}" : "Reference",
                        .. columns.SelectMany(i => (Cell[])[numbers[i](comparisons[i].Reference.Value) + " ", ""]),
                    ],
                    .. results
                        .Select(result => result.Method)
                        .Distinct()
                        .Order(StringComparer.Ordinal)
                        .Select(method => (Cell[])[method, .. columns.SelectMany(i => Cells(i, method))]),
                ]
            ),
            .. Listed(
                null,
                [
                    .. isOneKind ? [] : (string[])[$"The references are, in turn, {Names.List(references)}."],
                    .. Grouped(
                        comparisons.SelectMany(each =>
                            ComparisonSection.NotesOnReference(each).Select(note => (each.Quantity.Name, note))
                        ),
                        comparisons.Count
                    ),
                    .. NoteDigest.Of(results),
                ]
            ),
        ];
    }
}
