namespace DesignPipeline.Engine;

/// <summary>What a <see cref="Search"/> found.</summary>
public sealed class SearchResult
{
    internal SearchResult(
        SearchRequest request,
        int tried,
        IReadOnlyList<Design> ranked,
        IReadOnlyList<Rejection> rejections
    ) => (Request, Tried, Ranked, Rejections) = (request, tried, ranked, rejections);

    /// <summary>The number of designs in the grid.</summary>
    public int Tried { get; }

    /// <summary>The designs that were kept, the best first. Equals keep the order of the grid.</summary>
    public IReadOnlyList<Design> Ranked { get; }

    /// <summary>
    /// Why the others were not, the commonest reason first. A design counts under each rule that it does not pass.
    /// </summary>
    public IReadOnlyList<Rejection> Rejections { get; }

    /// <summary>
    /// Why the first design may not be the best: it is extrapolated, on the edge of the grid, or one of equals.
    /// </summary>
    public IReadOnlyList<string> Warnings => field ??= [.. SearchWarnings.Of(Request, Ranked)];

    internal SearchRequest Request { get; }

    /// <summary>The best design's figures, with all that they rest on.</summary>
    internal IReadOnlyList<FoundValue> Best { get; init; } = [];

    /// <summary>What qualifies the figures of the best design.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>A design that a search kept.</summary>
public sealed class Design
{
    internal Design(Vessel vessel, double value, (double? Value, Status Status)[] cells) =>
        (Vessel, Value, Cells) = (vessel, value, cells);

    /// <summary>The vessel, with the varied quantities given.</summary>
    public Vessel Vessel { get; }

    /// <summary>Its value of the quantity that it is ranked by.</summary>
    public double Value { get; }

    /// <summary>Extrapolated if any figure that is ranked, limited or shown is; otherwise ok.</summary>
    public Status Status => Cells.Any(cell => cell.Status == Status.Extrapolated) ? Status.Extrapolated : Status.Ok;

    /// <summary>One for each of the request's columns.</summary>
    internal (double? Value, Status Status)[] Cells { get; }
}

/// <summary>One reason for which a search rejected designs.</summary>
public sealed class Rejection
{
    internal Rejection(string reason, int count, string example) => (Reason, Count, Example) = (reason, count, example);

    /// <summary>The rule or limit, and what became of it.</summary>
    public string Reason { get; }

    /// <summary>The number of designs.</summary>
    public int Count { get; }

    /// <summary>The first of them, with its figures.</summary>
    public string Example { get; }
}
