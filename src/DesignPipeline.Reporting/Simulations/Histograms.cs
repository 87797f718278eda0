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

        IEnumerable<Point> outline = bins.SelectMany(bin =>
            100.0 * bin.Count / result.Samples is var share
                ? new Point[] { new(bin.From, 0), new(bin.From, share), new(bin.To, share), new(bin.To, 0) }
                : []
        );
        yield return new Plot(
            $"{value.Quantity.Name} in {result.Samples - value.WithoutValue} of {result.Samples} samples",
            CardCharts.AxisTitle(value.Quantity.Name, value.Quantity.Unit),
            "Share of the samples (%)",
            [new Line("samples", [.. outline], LineKind.Area)]
        )
        {
            XMarks =
            [
                (value.Percentile(5)!.Value, "5 %"),
                (value.Percentile(50)!.Value, "median"),
                (value.Percentile(95)!.Value, "95 %"),
                .. result
                    .Request.Gates.Where(gate => gate.Quantity.Equals(value.Quantity))
                    .Where(gate => gate.Limit >= bins[0].From && gate.Limit <= bins[^1].To)
                    .Select(gate => (gate.Limit, "gate")),
            ],
        };
    }

    private static Bin[] Bars(SimulatedValue value) => [.. value.Histogram.Where(bin => !bin.IsTail)];
}
