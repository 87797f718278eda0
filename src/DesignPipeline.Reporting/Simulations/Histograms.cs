using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Draws the spread of a simulated quantity. Neither form shows the far tails.</summary>
internal static class Histograms
{
    private const string Heights = "▁▂▃▄▅▆▇█";

    public static string InOneLine(SimulatedValue value)
    {
        Bin[] bins = Bars(value);
        return bins.Length < 2
            ? Wording.NoValue
            : string.Concat(
                bins.Select(bin => Heights[(Heights.Length - 1) * bin.Count / bins.Max(each => each.Count)])
            );
    }

    public static IEnumerable<Block> Plot(SimulatedValue value, SimulationResult result)
    {
        Bin[] bins = Bars(value);
        if (bins.Length < 2)
            yield break;

        double X(double? figure) => value.Quantity.Shown(figure)!.Value;
        IEnumerable<Point> outline = bins.SelectMany(bin =>
            100.0 * bin.Count / result.Samples is var share
                ? new Point[] { new(X(bin.From), 0), new(X(bin.From), share), new(X(bin.To), share), new(X(bin.To), 0) }
                : []
        );
        yield return new Plot(
            $"{value.Quantity.Name} in {result.Samples - value.WithoutValue} of {result.Samples} samples",
            CardCharts.AxisTitle(value.Quantity.Name, value.Quantity.ShownUnit()),
            "Share of the samples (%)",
            [new Line("samples", [.. outline], LineKind.Area)]
        )
        {
            XMarks =
            [
                (X(value.Percentile(5)), "5 %"),
                (X(value.Percentile(50)), "median"),
                (X(value.Percentile(95)), "95 %"),
                .. result
                    .Request.Gates.Where(gate => gate.Quantity.Equals(value.Quantity))
                    .Where(gate => gate.Limit >= bins[0].From && gate.Limit <= bins[^1].To)
                    .Select(gate => (X(gate.Limit), "gate")),
            ],
        };
    }

    private static Bin[] Bars(SimulatedValue value) => [.. value.Histogram.Where(bin => !bin.IsTail)];
}
