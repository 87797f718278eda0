using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>What the user said about how to read a fleet table. All of it is optional.</summary>
internal sealed record FleetOptions(string Path)
{
    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public DecimalMarks? DecimalMark { get; init; }

    /// <summary>Each as ID=HEADER.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The user's files of words.</summary>
    public IReadOnlyList<StoredWords> Words { get; init; } = [];

    /// <summary>The headers of the columns to copy into the output.</summary>
    public IReadOnlyList<string> Carried { get; init; } = [];

    /// <summary>The estimates, the pattern, and the values for rows that lack them.</summary>
    public Vessel Common { get; init; } = new();
}
