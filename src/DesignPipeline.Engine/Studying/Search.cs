namespace DesignPipeline.Engine;

/// <summary>
/// The designs to try: a whole grid, or what an optimiser picks if anything varies over a range. Immutable: each call
/// gives a new search, and the last one runs it.
/// </summary>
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
        With(new(quantity, [.. values.Take(Sweep.MostPoints + 1)]));

    /// <summary>Lets the optimiser vary a quantity anywhere in a range, in its own unit.</summary>
    public Search Vary(Quantity quantity, double from, double to) => With(Axis.Between(quantity, from, to));

    /// <summary>Varies a choice through some of its options.</summary>
    public Search Vary(Choice choice, IEnumerable<string> options) =>
        With(Axis.Of(choice, [.. options.Take(Sweep.MostPoints + 1)]));

    /// <summary>Has the optimiser pick the designs, even from a grid.</summary>
    /// <param name="designs">How many it may try. Without this call, 200 for each thing varied and each goal.</param>
    /// <param name="seed">The same seed gives the same designs.</param>
    public Search Trying(int designs, int seed = SearchRequest.UsualSeed) =>
        new(_request with { Designs = designs, Seed = seed }, _run);

    /// <summary>Adds a second goal, of which more is better. See <see cref="SearchResult.Front"/>.</summary>
    public Search AlsoMaximising(Quantity quantity) => Also(new(quantity, IsMaximised: true));

    /// <summary>Adds a second goal, of which less is better. See <see cref="SearchResult.Front"/>.</summary>
    public Search AlsoMinimising(Quantity quantity) => Also(new(quantity, IsMaximised: false));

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
    public SearchResult Maximise(Quantity quantity) => Run(new(quantity, IsMaximised: true));

    /// <summary>Runs the search, and ranks the designs with the least value first.</summary>
    public SearchResult Minimise(Quantity quantity) => Run(new(quantity, IsMaximised: false));

    private Search With(Axis axis) => new(_request with { Axes = [.. _request.Axes, axis] }, _run);

    private Search Also(Goal goal) =>
        _request.SecondGoal is null
            ? new(_request with { SecondGoal = goal }, _run)
            : throw new InputException("a search takes at most two goals. Limit the third with AtLeast or AtMost.");

    private SearchResult Run(Goal first)
    {
        SearchRequest request = _request with { Goal = first };
        bool IsFixed(Quantity goal) => request.Vessel.Has(goal) && !request.Axes.Any(axis => axis.Field.Equals(goal));
        return request.Goals.Select(goal => goal.Quantity).FirstOrDefault(IsFixed) is { } given
            ? throw new InputException(
                $"{given.Id} is given, so it cannot vary and no design is better than another. "
                    + "Take it out of the vessel, in its file or with Without(...), and name a method for "
                    + "it in 'using'."
            )
            : _run(request);
    }
}
