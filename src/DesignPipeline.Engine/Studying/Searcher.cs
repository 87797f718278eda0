namespace DesignPipeline.Engine;

/// <summary>Tries every design of a grid, on all cores. The answer does not depend on how the threads ran.</summary>
internal sealed class Searcher
{
    public const int MostDesigns = 100_000;

    private readonly Catalogue _catalogue;
    private readonly SearchRequest _request;
    private readonly RuleSetEntry[] _rules;
    private readonly Quantity[] _columns;
    private readonly SupplyPlan _plan;
    private readonly int _count;

    public Searcher(Catalogue catalogue, SearchRequest request)
    {
        (_catalogue, _request, _columns) = (catalogue, request, request.Columns);
        _rules = [.. request.Rules.Select(catalogue.GetRuleSet).Distinct()];
        double count = request.Axes.Aggregate(1.0, (product, axis) => product * axis.Values.Length);
        if (
            request.Axes.Count == 0
            || count is 0 or > MostDesigns
            || request.Axes.Any(axis => axis.Values.Length > Sweep.MostPoints)
        )
        {
            throw new InputException(
                $"a search takes 1 to {MostDesigns} designs, and at most {Sweep.MostPoints} values of one quantity. "
                    + "Change what it varies."
            );
        }

        if (request.Axes.CountBy(axis => axis.Quantity).FirstOrDefault(each => each.Value > 1).Key is { } twice)
            throw new InputException($"the search varies {twice.Id} twice. Keep one.");
        if (request.Bounds.FirstOrDefault(bound => !double.IsFinite(bound.Limit)) is { } open)
            throw new InputException($"the limit on {open.Quantity.Id} must be a finite number.");

        // An impossible value is refused now, and not from one of the threads.
        foreach (Axis axis in request.Axes)
            Array.ForEach(axis.Values, value => request.Vessel.With(axis.Quantity, value));
        _count = (int)count;
        _plan = new SupplyPlan(catalogue, VesselAt(0));
    }

    public IReadOnlyList<RuleSetEntry> Rules => _rules;

    /// <summary>The first fault of each plugin that had one in <see cref="Run"/>.</summary>
    public IReadOnlyList<PluginFault> Faults { get; private set; } = [];

    /// <summary>
    /// <paramref name="progress"/> is told the designs done and their total, by one thread at a time.
    /// </summary>
    public SearchResult Run(Action<int, int> progress)
    {
        var trials = new Attempt[_count];
        var turn = new Lock();
        int done = 0;
        Parallel.For(0, _count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
        {
            trials[i] = Try(VesselAt(i));
            lock (turn)
                progress(++done, _count);
        });

        Faults = [.. trials.SelectMany(trial => trial.Faults).DistinctBy(fault => fault.Entry)];
        Design[] ranked =
        [
            .. trials
                .Select(trial => trial.Kept)
                .OfType<Design>()
                .OrderBy(design => _request.IsMaximised ? -design.Value : design.Value),
        ];
        Rejection[] rejections =
        [
            .. trials
                .SelectMany(
                    (trial, i) =>
                        trial.Objections.Select(objection => (objection.Reason, objection.Detail, Position: i))
                )
                .GroupBy(each => each.Reason)
                .Select(alike => new Rejection(
                    alike.Key,
                    alike.Count(),
                    $"{Describe(VesselAt(alike.First().Position))}: {alike.First().Detail}"
                ))
                .OrderByDescending(rejection => rejection.Count),
        ];
        FoundValue[] best =
            ranked.Length > 0 && Resolve(ranked[0].Vessel) is var resolver
                ? [.. _columns.Select(column => new FoundValue(column, resolver))]
                : [];
        return new(_request, _count, ranked, rejections) { Best = best, Notes = best.Length > 0 ? Caveats(best) : [] };
    }

    /// <summary>The sheets that the first design is judged on.</summary>
    public IEnumerable<Sheet?> Sample()
    {
        Resolver resolver = Resolve(VesselAt(0));
        foreach (RuleSetEntry rules in _rules)
            yield return new Assessment(rules, resolver).Sheet;
        foreach (Quantity column in _columns)
            yield return new FoundValue(column, resolver).Input?.Sheet;
    }

    private Resolver Resolve(Vessel vessel) => new(_catalogue, vessel, _plan, recording: false);

    private Vessel VesselAt(int position)
    {
        Vessel vessel = _request.Vessel;
        int stride = _count;
        foreach (Axis axis in _request.Axes)
        {
            vessel = vessel.With(
                axis.Quantity,
                axis.Values[position / (stride /= axis.Values.Length) % axis.Values.Length]
            );
        }

        return vessel;
    }

    private string Describe(Vessel vessel) =>
        string.Join(", ", _request.Axes.Select(axis => $"{axis.Quantity.Id} {Digits.Input(vessel[axis.Quantity])}"));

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

    // The limits come first, and a design that breaks one is not checked further, since rule sets cost the most.
    private Attempt Try(Vessel vessel)
    {
        Resolver resolver = Resolve(vessel);
        var outcome = new Attempt();
        FoundValue Find(Quantity quantity)
        {
            var found = new FoundValue(quantity, resolver);
            outcome.Faults.AddRange(PluginFault.Of(found.Input?.Sheet, found.Input?.Outcome));
            return found;
        }

        double? Needed(Quantity quantity)
        {
            FoundValue found = Find(quantity);
            if (found.Value is null)
                outcome.Object($"{quantity.Id} has no value", found.Notes[0]);
            return found.Value;
        }

        if (resolver.Impossibility is { } impossibility)
            return outcome.Object("impossible", impossibility);

        foreach ((Quantity quantity, double limit, bool isUpper) in _request.Bounds)
        {
            if (Needed(quantity) is { } value && (isUpper ? value > limit : value < limit))
            {
                outcome.Object(
                    $"{quantity.Id} is {(isUpper ? "above" : "below")} {Digits.Input(limit)}",
                    Digits.WithUnit(Digits.Working(value), quantity.Unit)
                        + (Find(quantity).Status == Status.Extrapolated ? ", which is extrapolated" : "")
                );
            }
        }

        if (outcome.Objections.Count > 0)
            return outcome;

        foreach (RuleSetEntry rules in _rules)
        {
            var assessment = new Assessment(rules, resolver);
            if (assessment.Fault is { } fault)
                outcome.Faults.Add(new(rules, fault));
            if (!assessment.Passed)
                ObjectTo(assessment, outcome);
        }

        if (outcome.Objections.Count == 0 && Needed(_request.Goal) is { } goal)
            outcome.Kept = new(vessel, goal, [.. _columns.Select(Find).Select(found => (found.Value, found.Status))]);
        return outcome;
    }

    private static void ObjectTo(Assessment assessment, Attempt outcome)
    {
        CheckResult[] causes =
        [
            .. assessment.Checks.Where(check =>
                check.Verdict == assessment.Verdict && (check.Actual is not null || check.Reason is not null)
            ),
        ];
        string finding = assessment.Verdict switch
        {
            Verdict.Fail => "fails",
            Verdict.NotApplicable => "does not apply",
            _ => "is not assessed",
        };

        // One extrapolated input withholds every check, and is one reason, not as many as there are rules.
        if (assessment.Verdict == Verdict.NotAssessed && FirstBreach(assessment.Sheet.Inputs.Used()) is { } breach)
        {
            outcome.Object($"{assessment.Rules} {finding}", $"A pass cannot rest on an extrapolated value. {breach}");
            return;
        }

        if (causes.Length == 0)
            outcome.Object($"{assessment.Rules} {finding}", assessment.Notes[0]);

        foreach (CheckResult check in causes)
        {
            string figures =
                $"{Digits.Working(check.Actual ?? 0)} against "
                    + $"{Digits.WithUnit(Digits.Working(check.Required ?? 0), check.Rule.Unit)}";
            outcome.Object(
                $"{assessment.Rules}: {check.Rule.Id} {finding}",
                check.Reason ?? (check.Condition is null ? figures : $"{figures}, {check.Condition}")
            );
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

    private sealed class Attempt
    {
        public Design? Kept { get; set; }

        public List<(string Reason, string Detail)> Objections { get; } = [];

        public List<PluginFault> Faults { get; } = [];

        public Attempt Object(string reason, string detail)
        {
            if (!Objections.Exists(objection => objection.Reason == reason))
                Objections.Add((reason, detail));
            return this;
        }
    }
}
