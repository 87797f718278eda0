namespace DesignPipeline.Engine;

/// <summary>
/// Tries every design of a grid, or those that <see cref="Evolution"/> asks for, on all cores. The answer does not
/// depend on how the threads ran. For one run.
/// </summary>
internal sealed class Searcher
{
    public const int MostDesigns = 100_000;

    private readonly Catalogue _catalogue;
    private readonly SearchRequest _request;
    private readonly RuleSetEntry[] _rules;
    private readonly int _count;
    private readonly List<Attempt> _attempts = [];
    private bool _isCutShort;

    public Searcher(Catalogue catalogue, SearchRequest request)
    {
        (_catalogue, _request) = (catalogue, request);
        _rules = [.. request.Rules.Select(catalogue.GetRuleSet).Distinct()];
        double count = request.Budget ?? request.Axes.Aggregate(1.0, (product, axis) => product * axis.Values.Length);
        if (
            request.Axes.Count == 0
            || count is < 1 or > MostDesigns
            || request.Axes.Any(axis => axis is { IsRange: false, Values.Length: 0 or > Sweep.MostPoints })
        )
        {
            throw new InputException(
                $"a search takes 1 to {MostDesigns} designs, and at most {Sweep.MostPoints} values of one quantity. "
                    + "Change what it varies."
            );
        }

        if (request.Axes.CountBy(axis => axis.Field).FirstOrDefault(each => each.Value > 1).Key is { } twice)
            throw new InputException($"the search varies {twice.Id} twice. Keep one.");
        if (request.Bounds.FirstOrDefault(bound => !double.IsFinite(bound.Limit)) is { } open)
            throw new InputException($"the limit on {open.Quantity.Id} must be a finite number.");
        if (request.Goal.Quantity.Equals(request.SecondGoal?.Quantity))
            throw new InputException($"both goals of the search are {request.Goal.Quantity.Id}. Change one.");

        // An impossible value or an unknown method is refused now, and not from one of the threads.
        foreach (Axis axis in request.Axes)
        {
            for (int position = 0; position < axis.Values.Length; position++)
                axis.Put(request.Vessel, position);
        }

        _count = (int)count;
        Resolve(OnGrid(0));
    }

    public IReadOnlyList<RuleSetEntry> Rules => _rules;

    /// <summary>The first fault of each plugin that had one in <see cref="Run"/>.</summary>
    public IReadOnlyList<PluginFault> Faults =>
        [.. _attempts.SelectMany(attempt => attempt.Faults).DistinctBy(fault => fault.Entry)];

    /// <param name="progress">Is told the designs done and their total, by one thread at a time.</param>
    /// <param name="stop">Ends the search with the designs that have been begun.</param>
    public SearchResult Run(Action<int, int> progress, CancellationToken stop)
    {
        Score[] Judge(IReadOnlyList<int[]> designs) => Try(designs, progress, stop);
        if (_request.Budget is { } budget)
            new Evolution(_request, Judge).Run(budget);
        else
            Judge([.. Enumerable.Range(0, _count).Select(OnGrid)]);

        Design[] ranked = [.. _attempts.Select(each => each.Kept).OfType<Design>().OrderBy(each => each.Score.Order)];
        Rejection[] rejections =
        [
            .. _attempts
                .SelectMany(attempt => attempt.Objections.Select(each => (each.Reason, each.Detail, attempt.Positions)))
                .GroupBy(each => each.Reason)
                .Select(alike => new Rejection(
                    alike.Key,
                    alike.Count(),
                    $"{Describe(alike.First().Positions)}: {alike.First().Detail}"
                ))
                .OrderByDescending(rejection => rejection.Count),
        ];
        FoundValue[] best =
            ranked.Length > 0 && Resolve(ranked[0].Positions) is var resolver
                ? [.. _request.Columns.Select(column => new FoundValue(column, resolver))]
                : [];
        return new(_request with { CutShortAfter = _isCutShort ? _attempts.Count : null }, ranked, rejections)
        {
            Planned = _count,
            History = [.. _attempts.Select(attempt => attempt.Score)],
            Best = best,
            Notes = best.Length > 0 ? Caveats(best) : [],
        };
    }

    /// <summary>The sheets that the first design with each set of choices is judged on.</summary>
    public IEnumerable<Sheet?> Sample()
    {
        string Choices(Attempt attempt) =>
            string.Join(' ', attempt.Positions.Where((_, i) => _request.Axes[i].Options is not null));
        foreach (Resolver resolver in _attempts.DistinctBy(Choices).Select(attempt => Resolve(attempt.Positions)))
        {
            foreach (RuleSetEntry rules in _rules)
                yield return new Assessment(rules, resolver).Sheet;
            foreach (Quantity column in _request.Columns)
                yield return new FoundValue(column, resolver).Input?.Sheet;
        }
    }

    /// <summary>Where the extrapolation starts that some of the inputs rest on.</summary>
    public static string? FirstBreach(IEnumerable<Input> inputs) =>
        Explanation.WithSources(inputs).FirstOrDefault(input => input.Outcome.Status == Status.Extrapolated)
            is { Sheet: { } sheet }
            ? FirstBreach(sheet.Adopted)
                ?? sheet
                    .Remarks.Where(remark => remark.Status == Status.Extrapolated)
                    .Select(remark => $"From {sheet.Entry.Id}: {remark.Text}")
                    .FirstOrDefault()
            : null;

    // The threads take the designs in order and finish what they take, so a record of how many were tried says which.
    private Score[] Try(IReadOnlyList<int[]> designs, Action<int, int> progress, CancellationToken stop)
    {
        var attempts = new Attempt?[Math.Clamp((_request.CutShortAfter ?? _count) - _attempts.Count, 0, designs.Count)];
        var turn = new Lock();
        int taken = -1,
            done = _attempts.Count;
        Parallel.For(0, Environment.ProcessorCount, _ =>
        {
            // Each design takes over what the last has worked out for their pattern.
            Resolver? last = null;
            while (!stop.IsCancellationRequested && Interlocked.Increment(ref taken) is var i && i < attempts.Length)
            {
                last = last?.For(VesselAt(designs[i])) ?? Resolve(designs[i]);
                attempts[i] = new(designs[i], last, _request, _rules);
                lock (turn)
                    progress(++done, _count);
            }
        });

        Attempt[] made = [.. attempts.OfType<Attempt>()];
        _attempts.AddRange(made);
        _isCutShort |= made.Length < designs.Count;
        return Array.ConvertAll(made, attempt => attempt.Score);
    }

    /// <summary>The last axis runs fastest.</summary>
    private int[] OnGrid(int number)
    {
        int[] positions = new int[_request.Axes.Count];
        for (int i = positions.Length - 1; i >= 0; i--)
            (number, positions[i]) = Math.DivRem(number, _request.Axes[i].Values.Length);
        return positions;
    }

    private Resolver Resolve(int[] positions) => new(_catalogue, VesselAt(positions));

    private Vessel VesselAt(int[] positions)
    {
        Vessel vessel = _request.Vessel;
        foreach ((Axis axis, int position) in _request.Axes.Zip(positions))
            vessel = axis.Put(vessel, position);
        return vessel;
    }

    private string Describe(int[] positions) =>
        string.Join(", ", _request.Axes.Zip(positions, (axis, position) => $"{axis.Field.Id} {axis.Text(position)}"));

    private string[] Caveats(FoundValue[] values)
    {
        Resolver resolver = values[0].Resolver;
        return
        [
            .. values
                .SelectMany(found => found.Caveats)
                .Concat(_rules.SelectMany(rules => Caveats(new Assessment(rules, resolver))))
                .Concat(Consistency.Notices(resolver))
                .Distinct(),
        ];
    }

    private static IEnumerable<string> Caveats(Assessment assessment) =>
        assessment
            .HoldsIf.Select(condition => $"The pass holds if {condition}.")
            .Concat(assessment.Sheet.Remarks.Select(remark => remark.Text))
            .Select(text => $"From {assessment.Rules}: {text}")
            .Concat(assessment.Sheet.Inputs.Used().SelectMany(Explanation.Caveats));
}
