using MathNet.Numerics.Statistics;

namespace DesignPipeline.Engine;

/// <summary>The spread of one quantity, over the samples in which it has a value.</summary>
public sealed class SimulatedValue
{
    private readonly double[] _sorted;

    /// <summary>A sample without a value is NaN.</summary>
    internal SimulatedValue(Quantity quantity, double[] samples)
    {
        Quantity = quantity;
        _sorted = Array.FindAll(samples, value => !double.IsNaN(value));
        Array.Sort(_sorted);
        WithoutValue = samples.Length - _sorted.Length;
    }

    /// <summary>What was asked for.</summary>
    public Quantity Quantity { get; }

    /// <summary>The mean, or null if no sample has a value.</summary>
    public double? Mean => _sorted.Length == 0 ? null : ArrayStatistics.Mean(_sorted);

    /// <summary>The standard deviation, or null if fewer than two samples have a value.</summary>
    public double? StandardDeviation => _sorted.Length < 2 ? null : ArrayStatistics.StandardDeviation(_sorted);

    /// <summary>The number of samples in which it has no value.</summary>
    public int WithoutValue { get; }

    /// <summary>The number of samples in which its value is extrapolated.</summary>
    public int Extrapolated { get; internal init; }

    /// <summary>What causes the spread, the greatest cause first.</summary>
    public IReadOnlyList<Driver> Drivers { get; internal init; } = [];

    /// <summary>Why samples have no value or an extrapolated one.</summary>
    internal IReadOnlyList<SampleReason> Reasons { get; init; } = [];

    internal IReadOnlyList<Bin> Histogram => field ??= Bin.Of(_sorted);

    /// <summary>The value that this percentage of the samples stay under, or null if none has a value.</summary>
    /// <exception cref="InputException">It is not from 0 to 100.</exception>
    public double? Percentile(double percent) =>
        percent is not (>= 0 and <= 100)
            ? throw new InputException("a percentile is from 0 to 100, as in Percentile(95).")
        : _sorted.Length == 0 ? null
        : SortedArrayStatistics.QuantileCustom(_sorted, percent / 100, QuantileDefinition.R7);
}
