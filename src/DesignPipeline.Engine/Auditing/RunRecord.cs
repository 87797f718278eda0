namespace DesignPipeline.Engine;

/// <summary>A run, with all that it takes to repeat its calculations.</summary>
internal sealed record RunRecord(
    string Created,
    string Version,
    string Command,
    IReadOnlyList<StoredScript> Scripts,
    IReadOnlyList<string> Parameters,
    IReadOnlyList<StoredMethod> Methods,
    IReadOnlyList<StoredGate> Gates,
    IReadOnlyList<Question> Calculations
)
{
    /// <summary>What the script had as its <c>Vessel</c>, each time that it ran. Empty if it took none.</summary>
    public IReadOnlyList<Vessel> PipelineVessels { get; init; } = [];
}

/// <summary>One result that is not what it was. A side is null where there is no value.</summary>
internal sealed record Movement(string Calculation, string Result, object? Recorded, object? Now);

/// <summary>What became of a record's calculations with the plugins loaded now.</summary>
/// <param name="Record">What was replayed.</param>
/// <param name="Compared">The number of recorded results that were worked out again.</param>
/// <param name="Moved">Those that differ.</param>
/// <param name="Gone">The methods that are no longer loaded.</param>
/// <param name="Changed">The methods whose version or plugin file differs, which alone is no failure.</param>
internal sealed record Replay(
    RunRecord Record,
    int Compared,
    IReadOnlyList<Movement> Moved,
    IReadOnlyList<StoredMethod> Gone,
    IReadOnlyList<(StoredMethod Then, StoredMethod Now)> Changed
)
{
    /// <summary>Whether the user named the pipeline, to have it run again.</summary>
    public bool IsRerunAsked { get; init; }

    /// <summary>How that run differs from the record. Null if there was none, or it did not come to its end.</summary>
    public IReadOnlyList<Difference>? Rerun { get; init; }

    public bool ResultsHold => Moved.Count == 0 && Gone.Count == 0;

    public bool Passed => ResultsHold && (!IsRerunAsked || Rerun is []);
}
