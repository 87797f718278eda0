using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>What a report adds to a sweep, or to a comparison over several vessels.</summary>
internal static class SeriesDetails
{
    private const int MostPoints = 500;

    public static IEnumerable<Block> Of(ComparisonSeries series, string[] labels)
    {
        IReadOnlyList<Comparison> points = series.Comparisons;
        Quantity quantity = points[0].Quantity;
        IGrouping<string, (Comparison Point, MethodResult Result, int Row)>[] methods =
        [
            .. points
                .SelectMany((point, row) => point.Results.Select(result => (Point: point, Result: result, Row: row)))
                .GroupBy(each => each.Result.Method),
        ];
        double[] values =
        [
            .. points.SelectMany(point => point.Results).Select(result => result.Value).OfType<double>(),
        ];
        if (values.Length > 0)
        {
            yield return new Headline(
                $"{points.Count} cases, with estimates from {Reading.Thousands(Number(quantity.Shown(values.Min())))} "
                    + $"to {quantity.Amount(values.Max())}."
            );
        }

        string[] errors =
        [
            .. from method in methods
            let mean = series.MeanAbsoluteDeviationPercent(method.Key)
            where mean is not null && method.Key != points[0].Reference.Method && methods.Length > 1
            orderby mean
            let count = method.Count(each => each.Result.DeviationPercent is not null)
            select $"{method.Key} {Digits.Fixed(mean.Value, 1)} %{(count < points.Count ? $" (in {count} cases only)" : "")}",
        ];
        if (errors.Length > 0)
        {
            yield return new Headline(
                $"Mean absolute deviation from {ComparisonSection.NameOf(points[0].Reference)}: {string.Join(", ", errors)}."
            );
        }

        foreach (
            Headline headline in ComparisonDetails.Statuses(
                points.SelectMany(point => point.Results),
                " in one case or more"
            )
        )
        {
            yield return headline;
        }

        Line[] Lines(Func<Comparison, double?> x, LineKind kind) =>
            [
                .. methods
                    .Select(method => new Line(
                        method.Key,
                        [
                            .. method
                                .Where(each => x(each.Point) is not null)
                                .Select(each => new Point(
                                    x(each.Point)!.Value,
                                    quantity.Shown(each.Result.Value),
                                    each.Result.Status == Status.Extrapolated
                                ))
                                .OrderBy(point => point.X),
                        ],
                        kind
                    ))
                    .Where(line => line.Points.Any(point => point.Y is not null)),
            ];

        if (series.Swept is { } swept && values.Length > 0)
        {
            yield return new Plot(
                $"{quantity.Name} against {swept.InSentence()}."
                    + (values.Length < points.Sum(point => point.Results.Count) ? " A gap has no value." : ""),
                CardCharts.AxisTitle(swept.Name, swept.ShownUnit()),
                CardCharts.AxisTitle(quantity.Name, quantity.ShownUnit()),
                Lines(point => swept.Shown(point.Vessel[swept]), LineKind.Curve)
            );
        }
        else if (
            Lines(
                point => point.Reference.Kind == ReferenceKind.Given ? quantity.Shown(point.Reference.Value) : null,
                LineKind.Scatter
            ) is
            { Length: > 0 } lines
        )
        {
            yield return AgainstActual(quantity, lines, "Given");
        }

        // One case for each method shows how all are worked.
        foreach (var method in methods)
        {
            var valued = method.Where(each => each.Result.Value is not null).ToArray();
            yield return valued.Length == 0 ? MethodAnnex.Of(method.First().Result.Sheet.Entry)
            : valued[valued.Length / 2] is var (_, result, row) && series.Swept is { } varied
                ? MethodAnnex.Of(result.Sheet, $"at {varied.Id} {Digits.WithUnit(labels[row], varied.ShownUnit())}")
            : MethodAnnex.Of(valued[valued.Length / 2].Result.Sheet);
        }
    }

    /// <summary>Each line's x is the actual value, and its y the prediction.</summary>
    public static Plot AgainstActual(Quantity quantity, IReadOnlyList<Line> lines, string actual)
    {
        double[] xs = [.. lines.SelectMany(line => line.Points).Select(point => point.X)];
        int stride = 1 + (lines.Max(line => line.Points.Count) / MostPoints);
        return new(
            $"{quantity.Name}, predicted against {actual.ToLowerInvariant()}. Above the line is an overestimate.{(stride > 1 ? $" One vessel in {stride} is drawn." : "")}",
            CardCharts.AxisTitle(actual, quantity.ShownUnit()),
            CardCharts.AxisTitle("Predicted", quantity.ShownUnit()),
            [
                new(
                    "equal",
                    [new(0.95 * xs.Min(), 0.95 * xs.Min()), new(1.05 * xs.Max(), 1.05 * xs.Max())],
                    LineKind.Reference
                ),
                .. lines.Select(line => line with { Points = [.. line.Points.Where((_, i) => i % stride == 0)] }),
            ]
        );
    }
}
