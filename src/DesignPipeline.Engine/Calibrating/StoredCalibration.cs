namespace DesignPipeline.Engine;

/// <summary>
/// All that a calibration found. These records are the calibration file, key for key: a property may be added with a
/// default, but never renamed or removed.
/// </summary>
internal sealed record StoredCalibration(
    string Quantity,
    string Unit,
    CalibrationSample Data,
    IReadOnlyList<MethodScore> Methods,
    IReadOnlyList<PowerFit> Fits,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>Vessels on which the methods are run again, to see that they still give the same. Older files have none.</summary>
    public IReadOnlyList<ProbeVessel> Probes { get; init; } = [];
}

/// <summary>The numbers and choices of a vessel by id, and those of its pattern.</summary>
internal sealed record ProbeVessel(
    IReadOnlyDictionary<string, double> Numbers,
    IReadOnlyDictionary<string, string> Choices,
    IReadOnlyList<string> Using,
    ProbeVessel? Pattern = null
);

/// <summary>What a method was when it was calibrated: a digest of its code, and its result on each probe.</summary>
internal sealed record MethodFingerprint(string Code, IReadOnlyList<double?> Results);

/// <summary>The vessels that it was made from. <paramref name="Materials"/> is empty if none was known.</summary>
internal sealed record CalibrationSample(
    string File,
    string Sha256,
    int Rows,
    IReadOnlyList<string> Using,
    IReadOnlyList<string> Materials,
    IReadOnlyList<DataRange> Ranges
)
{
    /// <summary>The rows with sister ships counted once. Older files did not look for them.</summary>
    public int? Designs { get; init; }
}

internal sealed record DataRange(string Quantity, double Least, double Most);

/// <summary>How one method did as published, and its yard factor if there were enough vessels for one.</summary>
internal sealed record MethodScore(
    string Method,
    int Version,
    int Count,
    int Extrapolated,
    double? BiasPercent,
    double? MapePercent,
    double? RmsPercent,
    Fitted? Factor
)
{
    public MethodFingerprint? Fingerprint { get; init; }

    public int? Designs { get; init; }
}

/// <summary>A power of the product of <paramref name="Variables"/>.</summary>
internal sealed record PowerFit(string Name, IReadOnlyList<string> Variables, Fitted Fit)
{
    /// <summary>If set, a variable was not measured. The fit is kept only so that a record which holds it replays.</summary>
    public bool SetAside { get; init; }
}

/// <summary>
/// A model, its mean absolute error on designs left out one at a time, and the inputs that it has seen.
/// </summary>
internal sealed record Fitted(LogModel Model, double LeaveOneOutPercent, IReadOnlyList<DataRange> Ranges)
{
    /// <summary>
    /// The number of vessels behind the model's designs. Null in older files, where each was a design.
    /// </summary>
    public int? Vessels { get; init; }
}
