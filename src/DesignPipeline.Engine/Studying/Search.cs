namespace DesignPipeline.Engine;

/// <summary>A grid of designs to try. Immutable: each call gives a new search, and the last one runs it.</summary>
public sealed class Search
{
    private readonly Func<SearchRequest, SearchResult> _run;
    private readonly SearchRequest _request;

    internal Search(SearchRequest request, Func<SearchRequest, SearchResult> run) => (_request, _run) = (request, run);

    /// <summary>Varies a quantity in equal steps, in its own unit.</summary>
    public Search Vary(Quantity quantity, double from, double to, double step) =>
        Vary(quantity, Sweep.Steps(from, to, step));

    /// <summary>Varies a quantity through a list of values, in its own unit.</summary>
    public Search Vary(Quantity quantity, IEnumerable<double> values) =>
        new(_request with { Axes = [.. _request.Axes, new(quantity, [.. values.Take(Sweep.MostPoints + 1)])] }, _run);

    /// <summary>Keeps only the designs whose verdict is a pass in each of these rule sets.</summary>
    public Search Passing(params IEnumerable<string> rules) =>
        new(_request with { Rules = [.. _request.Rules, .. rules] }, _run);

    /// <summary>Keeps only the designs that have this much of a quantity, or more.</summary>
    public Search AtLeast(Quantity quantity, double least) =>
        new(_request with { Bounds = [.. _request.Bounds, new(quantity, least, IsUpper: false)] }, _run);

    /// <summary>Keeps only the designs that have this much of a quantity, or less.</summary>
    public Search AtMost(Quantity quantity, double most) =>
        new(_request with { Bounds = [.. _request.Bounds, new(quantity, most, IsUpper: true)] }, _run);

    /// <summary>Adds quantities to the table of the designs that are kept.</summary>
    public Search Showing(params IEnumerable<Quantity> quantities) =>
        new(_request with { Shown = [.. _request.Shown, .. quantities] }, _run);

    /// <summary>Runs the search, and ranks the designs with the greatest value first.</summary>
    public SearchResult Maximise(Quantity quantity) => Run(quantity, isMaximised: true);

    /// <summary>Runs the search, and ranks the designs with the least value first.</summary>
    public SearchResult Minimise(Quantity quantity) => Run(quantity, isMaximised: false);

    private SearchResult Run(Quantity goal, bool isMaximised) =>
        _request.Vessel.Has(goal) && !_request.Axes.Any(axis => axis.Quantity.Equals(goal))
            ? throw new InputException(
                $"{goal.Id} is given, so it cannot vary and no design is better than another. "
                    + "Take it out of the vessel, in its file or with Without(...), and name a method for "
                    + "it in 'using'."
            )
            : _run(_request with { Goal = goal, IsMaximised = isMaximised });
}
