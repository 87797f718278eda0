using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace DesignPipeline.Engine;

/// <summary>How much of a result's spread one uncertain input, or one method's error, accounts for.</summary>
public sealed class Driver
{
    private const int FewestSamples = 20;

    private Driver(string input) => Input = input;

    /// <summary>The input's id, or "error of" and a method's id.</summary>
    public string Input { get; }

    /// <summary>The share of the result's variance that would go if this alone were known, from 0 to 1.</summary>
    public double Share { get; private init; }

    /// <summary>The rank correlation: above zero if the result rises with it.</summary>
    public double Correlation { get; private init; }

    /// <summary>Whether the share is more than the luck of the draw would give once in a thousand times.</summary>
    internal bool IsClear { get; private init; }

    /// <summary>A sample without a value is NaN. A result that does not vary has no drivers.</summary>
    internal static Driver[] Of(double[] samples, IEnumerable<string> sources, int seed)
    {
        int[] numbers = [.. Enumerable.Range(0, samples.Length).Where(i => !double.IsNaN(samples[i]))];
        double[] values = Array.ConvertAll(numbers, i => samples[i]);
        if (values.Length < FewestSamples || !(values.StandardDeviation() > 1e-9 * Math.Abs(values.Mean())))
            return [];

        double[] ranks = values.Ranks();
        return
        [
            .. sources
                .Select(name =>
                {
                    var draws = new Draws(seed, name);
                    return Of(name, numbers.Select(i => draws[i]), values, ranks);
                })
                .OrderByDescending(driver => driver.Share)
                .ThenByDescending(driver => Math.Abs(driver.Correlation)),
        ];
    }

    // An analysis of variance over slices of the input, which also sees an effect that rises and then falls.
    private static Driver Of(string name, IEnumerable<double> draws, double[] values, double[] ranks)
    {
        int slices = (int)Math.Round(Math.Cbrt(values.Length));
        var sums = new (int Count, double Sum)[slices];
        double mean = values.Mean(),
            variance = values.Variance();
        foreach ((double draw, double value) in draws.Zip(values))
        {
            ref (int Count, double Sum) slice = ref sums[Math.Min(slices - 1, (int)(draw * slices))];
            slice = (slice.Count + 1, slice.Sum + value - mean);
        }

        int filled = sums.Count(slice => slice.Count > 0);
        double between = sums.Sum(slice => slice.Count == 0 ? 0 : slice.Sum * slice.Sum / slice.Count),
            within = ((variance * (values.Length - 1)) - between) / (values.Length - filled);
        return new(name)
        {
            Share = Math.Clamp(1 - (within / variance), 0, 1),
            Correlation = MathNet.Numerics.Statistics.Correlation.Pearson(draws, ranks),
            IsClear = filled > 1 && between > within * ChiSquared.InvCDF(filled - 1, 0.999),
        };
    }
}
