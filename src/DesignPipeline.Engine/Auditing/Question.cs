namespace DesignPipeline.Engine;

internal enum QuestionKind
{
    Calc,
    Compare,
    Check,
    Find,
    Search,
    Fleet,
    Calibrate,
    Verify,
    Simulate,
    Limit,
}

/// <summary>
/// One thing that a run asked of the engine, in ids and data alone. This and the records below are the record file, key for
/// key: a property may be added with a default, but never renamed or removed.
/// </summary>
/// <param name="Kind">What was asked.</param>
/// <param name="Vessel">Of which vessel; for a table, what serves where a row has no value.</param>
/// <param name="Methods">The methods or rule sets.</param>
/// <param name="Quantities">What was compared or found. For a search, the goal and then what is shown.</param>
internal sealed record Question(
    QuestionKind Kind,
    Vessel Vessel,
    IReadOnlyList<string> Methods,
    IReadOnlyList<string> Quantities
)
{
    public string? Reference { get; init; }

    public StoredCalibration? Calibration { get; init; }

    public StoredSearch? Search { get; init; }

    public StoredSimulation? Simulation { get; init; }

    /// <summary>The coefficients that a calibration was to fit, or their method.</summary>
    public IReadOnlyList<string>? Fit { get; init; }

    public StoredTable? Table { get; init; }

    /// <summary>Each number, status and verdict that came out, by name.</summary>
    public required Results Results { get; init; }
}

internal sealed record StoredSearch(IReadOnlyList<StoredAxis> Axes, IReadOnlyList<StoredBound> Bounds, bool Maximise)
{
    public StoredGoal? SecondGoal { get; init; }

    /// <summary>The most that the optimiser could try. Null for a whole grid.</summary>
    public int? Designs { get; init; }

    public int? Seed { get; init; }

    public int? CutShortAfter { get; init; }
}

internal sealed record StoredGoal(string Quantity, bool Maximise);

internal sealed record StoredAxis(string Quantity, double[] Values)
{
    /// <summary>Whether the values are the two ends of a range.</summary>
    public bool IsRange { get; init; }

    /// <summary>Set if it is a choice that varies.</summary>
    public string[]? Options { get; init; }
}

internal sealed record StoredBound(string Quantity, double Limit, bool IsUpper);

/// <summary>A fleet table, byte for byte, and how it was to be read.</summary>
internal sealed record StoredTable(
    string File,
    byte[] Content,
    IReadOnlyList<string> Columns,
    string? Sheet = null,
    string? Encoding = null,
    bool? DecimalComma = null,
    IReadOnlyList<StoredWords>? Words = null,
    IReadOnlyList<string>? Carried = null
);

/// <summary>A method or rule set that the run used, the file that it was loaded from, and that file's package.</summary>
internal sealed record StoredMethod(string Id, int Version, string Plugin, string? PluginSha256 = null, string? Package = null);

internal sealed record StoredScript(string File, string Sha256);

internal sealed record StoredGate(string Gate, bool Passed);
