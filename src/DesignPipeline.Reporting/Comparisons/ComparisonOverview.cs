using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows several comparisons in one table: a row for each method, a column for each quantity.</summary>
internal static class ComparisonOverview
{
    /// <summary>Of three or more quantities of one vessel in a row, all but the first share one table.</summary>
    public static IEnumerable<Section> Gather(Section[] sections)
    {
        for (int i = 0; i < sections.Length; i++)
        {
            yield return sections[i];
            var seen = new HashSet<Quantity>();
            Vessel? vessel = Plain(sections[i])?.Vessel;
            Comparison[] run =
            [
                .. sections[i..]
                    .Select(Plain)
                    .TakeWhile(each => each is not null && each.Vessel == vessel && seen.Add(each.Quantity))
                    .OfType<Comparison>(),
            ];
            if (run is not [_, .. { Length: > 1 } rest])
                continue;

            i += rest.Length;
            yield return sections[i] with
            {
                Title = Titled(Names.List(rest.Select(each => each.Quantity.Name)), vessel!),
                Blocks = () => Blocks(rest),
            };
        }
    }

    // A title that the pipeline chose, or a calibration, would be lost in the shared table.
    private static Comparison? Plain(Section section) =>
        section.Subject is Comparison { Calibration: null } comparison
        && section.Title == Titled(comparison.Quantity.Name, comparison.Vessel)
            ? comparison
            : null;

    private static IEnumerable<Block> Blocks(Comparison[] comparisons)
    {
        Func<double?, string>[] numbers =
        [
            .. comparisons.Select(each => each.Quantity.Aligned(each.Results.Select(result => result.Value))),
        ];

        // One cell holds both, so that a table shown in parts never separates a value from its deviation.
        static string WithDeviation(string value, double? percent) =>
            value + (percent is null ? "" : $"({Deviation(percent)} %)").PadLeft("_(+100.0 %)".Length);
        Cell CellFor(int column, string method)
        {
            if (comparisons[column].Results.FirstOrDefault(each => each.Method == method) is not { } result)
                return "";

            Cell cell = Marked(result.Status, Reading.Thousands(numbers[column](result.Value)));
            return result.Value is null ? cell : cell with { Text = WithDeviation(cell.Text, result.DeviationPercent) };
        }

        Cell ReferenceFor(int column) =>
            WithDeviation(Reading.Thousands(numbers[column](comparisons[column].Reference.Value)) + " ", null);
        IEnumerable<int> columns = Enumerable.Range(0, comparisons.Length);
        string[] references = [.. comparisons.Select(each => ComparisonSection.NameOf(each.Reference))];
        bool isOneKind = references.Distinct().Count() == 1;
        NotedResult[] results =
        [
            .. comparisons.SelectMany(each =>
                each.Results.Select(result => NotedResult.Of(result, each.Quantity.Name))
            ),
        ];
        bool hasStars = results.Any(result => result.Outcome.Status == Status.Extrapolated);
        return
        [
            .. comparisons.SelectMany(BestParts.Digest),
            new Grid(
                [
                    new(hasStars ? "Method (* extrapolated)" : "Method"),
                    .. comparisons.Select(each => Column.Number(each.Quantity.Label())),
                ],
                [
                    [
                        isOneKind ? $"Against {references[0]}" : "Reference",
                        .. columns.Select(ReferenceFor),
                    ],
                    .. results
                        .Select(result => result.Method)
                        .Distinct()
                        .Order(StringComparer.Ordinal)
                        .Select(method => (Cell[])[method, .. columns.Select(i => CellFor(i, method))]),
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
                        comparisons.Length
                    ),
                    .. NoteDigest.Of(results),
                ]
            ),
        ];
    }
}
