namespace DesignPipeline.Engine;

/// <summary>
/// The one value to use, from the methods that have done best on built vessels, with its 90 % interval.
/// </summary>
public sealed class BestEstimate
{
    private readonly Func<double, double> _quantile;

    internal BestEstimate(Func<double, double> quantile, string basis)
    {
        _quantile = quantile;
        Basis = basis;
    }

    /// <summary>The value that the vessel is as likely to be above as below.</summary>
    public double Value => Quantile(0.5);

    /// <summary>The lower end of the 90 % interval.</summary>
    public double Low => Quantile(0.05);

    /// <summary>The upper end of the 90 % interval.</summary>
    public double High => Quantile(0.95);

    /// <summary>
    /// Extrapolated if the vessel is unlike those on record. The interval is then widened, and only a guide.
    /// </summary>
    public Status Status => Doubts.Count > 0 ? Status.Extrapolated : Status.Ok;

    /// <summary>What it rests on, in words.</summary>
    public string Basis { get; }

    /// <summary>Why it has that status, and what else qualifies it.</summary>
    public IReadOnlyList<string> Notes => [.. Doubts, .. Remarks];

    /// <summary>Whether it follows from given values by a definition, so that the interval has no width.</summary>
    public bool IsExact { get; internal init; }

    /// <summary>The notes that make it extrapolated.</summary>
    internal IReadOnlyList<string> Doubts { get; init; } = [];

    internal IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>The methods that went into it.</summary>
    internal IReadOnlyList<Forecast> Forecasts { get; init; } = [];

    /// <summary>The value that the vessel stays under with this probability, which is above 0 and below 1.</summary>
    internal double Quantile(double probability) => _quantile(probability);
}
