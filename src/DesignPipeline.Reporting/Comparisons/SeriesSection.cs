using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows a comparison along a sweep or over several vessels: one row for each, one column for each method.</summary>
internal static class SeriesSection
{
    public static Section Of(ComparisonSeries series)
    {
        Comparison first = series.Comparisons[0];
        Quantity? swept = series.Swept;
        Record Point(Comparison comparison) =>
            swept is null ? [] : new() { ["swept"] = swept.Id, ["at"] = comparison.Vessel[swept] };

        return new(
            swept is null ? "series" : "sweep",
            swept is null
                ? $"{first.Quantity.Name} by vessel"
                : Titled($"{first.Quantity.Name} against {swept.InSentence()}", first.Vessel),
            () => Blocks(series),
            () =>
                new()
                {
                    ["quantity"] = first.Quantity.Id,
                    ["unit"] = first.Quantity.Unit,
                    ["swept"] = swept?.Id,
                    ["points"] = series.Comparisons.Select(comparison =>
                        Point(comparison).And(ComparisonSection.Data(comparison))
                    ),
                    ["methods"] = first.Results.Select(result => new Record
                    {
                        ["method"] = result.Method,
                        ["mean_absolute_deviation_percent"] = series.MeanAbsoluteDeviationPercent(result.Method),
                    }),
                },
            () =>
                series.Comparisons.SelectMany(comparison =>
                    ComparisonSection.Rows(comparison).Select(row => Point(comparison).And(row))
                )
        )
        {
            Subject = series,
            Reasons = () => NoteDigest.Reasons(Noted(series)),
        };
    }

    private static IEnumerable<Block> Blocks(ComparisonSeries series)
    {
        IReadOnlyList<Comparison> points = series.Comparisons;
        Quantity quantity = points[0].Quantity;
        string[] methods = [.. points[0].Results.Select(result => result.Method)];
        string[] labels = Labels(series);
        Column key = series.Swept is { } varied ? Column.Number(varied.Label()) : new("Vessel");
        Column[] columns = [.. methods.Select(method => Column.Number(method))];
        Func<double?, string> number = quantity.Aligned(
            points.SelectMany(point => point.Results).Select(result => result.Value)
        );
        string[] references = [.. points.Select(point => ComparisonSection.NameOf(point.Reference)).Distinct()];

        string unit = quantity.ShownUnit() is [_, ..] shown ? $"In {shown}. " : "",
            reference = Names.List(references, "or"),
            held = series.Swept is null ? "" : " All other given values are held.";
        bool hasDeviations = points.Any(point => point.Reference.Kind != ReferenceKind.Median);
        string[] errors =
        [
            .. from method in methods
            let mean = series.MeanAbsoluteDeviationPercent(method)
            where hasDeviations && mean is not null
            select $"{method} {Digits.Fixed(mean.Value, 1)} %",
        ];
        yield return new Paragraph($"{unit}The reference is {reference}.{held}")
        {
            Level = errors.Length == 0 ? Level.Usual : Level.Detail,
            Digest = () =>
                [new Paragraph($"{unit}Mean absolute deviation from {reference}: {string.Join(", ", errors)}.{held}")],
        };
        yield return new Grid(
            [key, Column.Number("Reference"), .. columns],
            [
                .. points.Select(
                    (point, i) =>
                        (Cell[])
                            [
                                labels[i],
                                Cell.Of(quantity.Shown(point.Reference.Value), number(point.Reference.Value)),
                                .. point.Results.Select(each =>
                                    Marked(each.Status, number(each.Value), quantity.Shown(each.Value)).From(each)
                                ),
                            ]
                ),
            ]
        );

        yield return new InReport(() => SeriesDetails.Of(series, labels));
        if (hasDeviations)
        {
            Cell[] means =
            [
                "Mean absolute",
                .. methods.Select(method =>
                    series.MeanAbsoluteDeviationPercent(method) is { } mean
                        ? Cell.Of(mean, Digits.Fixed(mean, 1) + " ")
                        : NoValue
                ),
            ];
            yield return new Heading("Deviation from the reference (%)") { Level = Level.Detail };
            yield return new Grid(
                [key, .. columns],
                [
                    .. points.Select(
                        (point, i) =>
                            (Cell[])
                                [
                                    labels[i],
                                    .. point.Results.Select(each =>
                                        Marked(each.Status, Deviation(each.DeviationPercent), each.DeviationPercent)
                                    ),
                                ]
                    ),
                    means,
                ]
            )
            {
                Level = Level.Detail,
            };
        }

        IEnumerable<string> notes = Unmoved(series).Concat(Notes(points, labels, methods.Length));
        foreach (Block block in Listed(null, notes).InShort(() => Listed(null, Digest(series, labels))))
            yield return block;
    }

    private static string[] Labels(ComparisonSeries series) =>
        [
            .. series.Comparisons.Select(
                (point, i) =>
                    series.Swept is { } swept ? Digits.Input(swept.Shown(point.Vessel[swept])!.Value)
                    : point.Vessel.Name.Length > 0 ? point.Vessel.Name
                    : $"vessel {i + 1}"
            ),
        ];

    private static IEnumerable<NotedResult> Noted(ComparisonSeries series) =>
        series
            .Comparisons.Zip(Labels(series))
            .SelectMany(point => point.First.Results.Select(result => NotedResult.Of(result, $"at {point.Second}")));

    private static IEnumerable<string> Digest(ComparisonSeries series, string[] labels) =>
        [
            .. Unmoved(series),
            .. Notes(series.Comparisons, labels, 0, ofMethods: false),
            .. NoteDigest.Of([.. Noted(series)]),
        ];

    private static IEnumerable<string> Unmoved(ComparisonSeries series)
    {
        if (series.Swept is not { } swept)
            return [];

        IEnumerable<(string, string)> unmoved = series
            .Comparisons[0]
            .Results.Where(result => result.Value is not null && !result.Inputs.Any(input => input.Field.Equals(swept)))
            .Select(result => (result.Method, $"The result does not use {swept.Id}, and so stays the same."));
        return Grouped(unmoved, series.Comparisons[0].Results.Count);
    }

    // Notes quote numbers that differ from row to row. Each is given once, for the first row that has one like it.
    private static IEnumerable<string> Notes(
        IReadOnlyList<Comparison> points,
        string[] labels,
        int methodCount,
        bool ofMethods = true
    )
    {
        if (points.Any(point => point.Results.Any(result => result.Status == Status.Extrapolated)))
            yield return "A value marked * is extrapolated.";

        IEnumerable<(string, string)> notes = points
            .SelectMany(
                (point, row) =>
                    point
                        .Results.Where(_ => ofMethods)
                        .SelectMany(result =>
                            result.Notes.Select(note => (Subject: result.Method, Note: note, Row: row))
                        )
                        .Concat(
                            (point.Reference.Kind == ReferenceKind.Median ? point.Notes : point.ReferenceNotes).Select(
                                note => (Subject: "Reference", Note: note, Row: row)
                            )
                        )
            )
            .GroupBy(each => (each.Subject, WithoutNumbers(each.Note)))
            .Select(alike => (alike.Key.Subject, Describe([.. alike.Select(each => (each.Note, each.Row))])));
        foreach (string note in Grouped(notes, methodCount))
            yield return note;

        string Describe((string Note, int Row)[] alike)
        {
            int rows = alike.DistinctBy(each => each.Row).Count();
            if (rows == points.Count && alike.All(each => each.Note == alike[0].Note))
                return alike[0].Note;

            string others =
                rows == 1 ? ""
                : rows == points.Count ? "; likewise in every row"
                : $"; likewise in {rows - 1} more";
            return $"{alike[0].Note} (At {labels[alike[0].Row]}{others}.)";
        }
    }
}
