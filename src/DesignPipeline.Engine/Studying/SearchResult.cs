namespace DesignPipeline.Engine;

/// <summary>What a <see cref="Search"/> found.</summary>
public sealed class SearchResult
{
    internal SearchResult(SearchRequest request, IReadOnlyList<Design> ranked, IReadOnlyList<Rejection> rejections) =>
        (Request, Ranked, Rejections) = (request, ranked, rejections);

    /// <summary>The number of designs that were tried.</summary>
    public int Tried => History.Count;

    /// <summary>Whether Ctrl+C ended the search, so that these are only the best designs so far.</summary>
    public bool IsCutShort => Request.CutShortAfter is not null;

    /// <summary>
    /// The designs that were kept, the best first. Equals keep the order in which they were tried. With the optimiser
    /// or two goals, those with an extrapolated goal or bound come after all the others.
    /// </summary>
    public IReadOnlyList<Design> Ranked { get; }

    /// <summary>
    /// The Pareto front: the designs that no other matches in one goal and beats in the other, in the order of
    /// <see cref="Ranked"/>. With one goal, it is the best design alone.
    /// </summary>
    public IReadOnlyList<Design> Front => field ??= Score.Front(Ranked, design => design.Score);

    /// <summary>
    /// Why the others were not, the commonest reason first. A design counts under each rule that it does not pass.
    /// </summary>
    public IReadOnlyList<Rejection> Rejections { get; }

    /// <summary>
    /// Why the first design may not be the best: the search was cut short or had not settled, or the design is
    /// extrapolated, at the end of what was varied, or one of equals.
    /// </summary>
    public IReadOnlyList<string> Warnings => field ??= [.. SearchWarnings.Of(this)];

    internal SearchRequest Request { get; }

    /// <summary>The designs in the grid, or the most that the optimiser could try.</summary>
    internal int Planned { get; init; }

    /// <summary>Every design, in the order tried.</summary>
    internal IReadOnlyList<Score> History { get; init; } = [];

    /// <summary>The best design's figures, with all that they rest on.</summary>
    internal IReadOnlyList<FoundValue> Best { get; init; } = [];

    /// <summary>What qualifies the figures of the best design.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>A design that a search kept.</summary>
public sealed class Design
{
    private readonly Quantity[] _columns;

    internal Design(Vessel vessel, double value, FoundValue[] cells)
    {
        (Vessel, Value) = (vessel, value);
        _columns = Array.ConvertAll(cells, cell => cell.Quantity);
        Cells = Array.ConvertAll(cells, cell => (cell.Value, cell.Status));
    }

    /// <summary>The vessel, with the varied quantities given.</summary>
    public Vessel Vessel { get; }

    /// <summary>Its value of the quantity that it is ranked by.</summary>
    public double Value { get; }

    /// <summary>Extrapolated if any figure that is ranked, limited or shown is; otherwise ok.</summary>
    public Status Status => Cells.Any(cell => cell.Status == Status.Extrapolated) ? Status.Extrapolated : Status.Ok;

    /// <summary>One for each of the request's columns.</summary>
    internal (double? Value, Status Status)[] Cells { get; }

    /// <summary>Which value it has on each axis.</summary>
    internal int[] Positions { get; init; } = [];

    internal Score Score { get; init; }

    /// <summary>Its value of a quantity that is varied, ranked, limited or shown; null if it has none.</summary>
    /// <exception cref="InputException">The search did not work that quantity out.</exception>
    public double? this[Quantity quantity] =>
        Array.IndexOf(_columns, quantity) is >= 0 and var column
            ? Cells[column].Value
            : throw new InputException($"the search did not work out {quantity.Id}. Add it with Showing(...).");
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
