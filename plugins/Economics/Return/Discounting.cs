using MathNet.Numerics.RootFinding;

namespace DesignPipeline.Economics;

/// <summary>Measures of a series of yearly cash flows, the first of which is now.</summary>
internal static class Discounting
{
    public const double LowestRate = -0.99,
        HighestRate = 10_000;

    public static double PresentValue(IReadOnlyList<double> flows, double rate) =>
        flows.Reverse().Aggregate((later, flow) => flow + (later / (1 + rate)));

    /// <summary>Every rate at which the present value changes sign.</summary>
    public static double[] Rates(IReadOnlyList<double> flows)
    {
        const int Steps = 1000;
        double[] rates =
        [
            .. Enumerable
                .Range(0, Steps + 1)
                .Select(i =>
                    ((1 + LowestRate) * Math.Pow((1 + HighestRate) / (1 + LowestRate), (double)i / Steps)) - 1
                ),
        ];
        bool[] gains = Array.ConvertAll(rates, rate => PresentValue(flows, rate) > 0);
        double Sign(double rate) => PresentValue(flows, rate) / PresentValue([.. flows.Select(Math.Abs)], rate);
        return
        [
            .. Enumerable
                .Range(0, Steps)
                .Where(i => gains[i] != gains[i + 1])
                .Select(i => Brent.FindRoot(Sign, rates[i], rates[i + 1], 1e-11, 200)),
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
