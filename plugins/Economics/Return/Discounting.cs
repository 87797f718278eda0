using MathNet.Numerics.RootFinding;

namespace DesignPipeline.Economics;

/// <summary>Measures of a series of yearly cash flows, the first of which is now.</summary>
internal static class Discounting
{
    public const double LowestRate = -0.99,
        HighestRate = 10_000;

    private const int Steps = 1000;

    private static readonly double[] TrialRates =
    [
        .. Enumerable
            .Range(0, Steps + 1)
            .Select(i => ((1 + LowestRate) * Math.Pow((1 + HighestRate) / (1 + LowestRate), (double)i / Steps)) - 1),
    ];

    public static double PresentValue(ReadOnlySpan<double> flows, double rate)
    {
        double value = flows[^1];
        for (int year = flows.Length - 2; year >= 0; year--)
            value = flows[year] + (value / (1 + rate));
        return value;
    }

    /// <summary>Every rate at which the present value changes sign.</summary>
    public static double[] Rates(double[] flows)
    {
        double[] sizes = Array.ConvertAll(flows, Math.Abs);
        bool[] gains = Array.ConvertAll(TrialRates, rate => PresentValue(flows, rate) > 0);
        double Sign(double rate) => PresentValue(flows, rate) / PresentValue(sizes, rate);
        return
        [
            .. Enumerable
                .Range(0, Steps)
                .Where(i => gains[i] != gains[i + 1])
                .Select(i => Brent.FindRoot(Sign, TrialRates[i], TrialRates[i + 1], 1e-11, 200)),
        ];
    }

    /// <summary>
    /// When the running total turns positive for good, with each year's flow spread over that year. Null if it ends
    /// negative.
    /// </summary>
    public static double? Payback(IReadOnlyList<double> flows)
    {
        double total = 0;
        double? paid = null;
        for (int year = 0; year < flows.Count; year++)
        {
            total += flows[year];
            paid = total < 0 ? null : paid ?? year - (total / flows[year]);
        }

        return paid;
    }
}
