namespace DesignPipeline;

/// <summary>
/// How well one output of a method predicted built vessels. Count every prediction, those that a physical limit rules
/// out too. For a formula fitted to these vessels, predict each from a fit that leaves it out.
/// </summary>
/// <param name="quantity">The output that was tried.</param>
/// <param name="evidence">The vessels that it was tried on.</param>
public sealed class TrackRecord(Quantity quantity, Evidence evidence)
{
    /// <summary>The output that was tried.</summary>
    public Quantity Quantity => quantity;

    /// <summary>The vessels that it was tried on.</summary>
    public Evidence Evidence => evidence;

    /// <summary>The number of designs, at least 3. Sister ships count as one.</summary>
    public required int Count { get; init; }

    /// <summary>The mean of 100 (method - actual) / actual.</summary>
    public required double BiasPercent { get; init; }

    /// <summary>The mean of the same without its sign.</summary>
    public required double MapePercent { get; init; }

    /// <summary>
    /// The mean of ln(method / actual). The best estimate divides the method's value by e to this power.
    /// </summary>
    public required double LogBias { get; init; }

    /// <summary>The standard deviation of ln(method / actual), on vessels that the formula was not fitted to.</summary>
    public required double LogScatter { get; init; }

    /// <summary>
    /// Whether the bias and mean error are on the very vessels that the formula was fitted to, and so flatter it.
    /// </summary>
    public bool IsInSample { get; init; }
}
