namespace DesignPipeline.Engine;

/// <summary>
/// Answers the questions of one run, for the built-in commands and scripts alike, and shows each answer to the
/// <see cref="Observer"/>. It is cheap to make: a further run takes a new one on the same catalogue. Thread-safe.
/// </summary>
internal sealed class Workbench(Catalogue catalogue, RunLog log)
{
    public Catalogue Catalogue => catalogue;

    public RunLog Log => log;

    public RunObserver Observer { get; } = new(log);

    public bool HasComputed => Observer.HasComputed;

    /// <summary>Told of each vessel that a question is asked of, on any thread.</summary>
    public Action<Vessel>? OnVessel { get; set; }

    public Calculation Calculate(string method, Vessel vessel)
    {
        Sheet sheet = MethodRunner.Run(catalogue.GetMethod(method), Validate(vessel, recording: true));
        var calculation = new Calculation(sheet);
        Observer.Observe(Answer.Of(calculation, vessel));
        return calculation;
    }

    public Comparison Compare(
        Vessel vessel,
        Quantity quantity,
        string? reference = null,
        IEnumerable<string>? methods = null,
        Calibration? calibration = null
    )
    {
        var request = new ComparisonRequest(catalogue, quantity, reference, methods, vessel);
        Comparison comparison = Compare(request, Validate(vessel), calibration);
        if (comparison.Reference is { Value: null, Kind: not ReferenceKind.Median })
            log.Add(Severity.BadInput, comparison.ReferenceNotes[0]);
        return comparison;
    }

    public ComparisonSeries Compare(
        IEnumerable<Vessel> vessels,
        Quantity quantity,
        string? reference,
        IEnumerable<string>? methods
    )
    {
        Vessel[] all = [.. vessels];
        var request = new ComparisonRequest(catalogue, quantity, reference, methods, all);
        Comparison[] comparisons = [.. all.Select(vessel => Compare(request, Validate(vessel)))];
        return comparisons.Length > 0
            ? new ComparisonSeries(comparisons, swept: null)
            : throw new InputException("the list of vessels to compare is empty.");
    }

    /// <summary>Compares along a sweep. An impossible point gets failed results instead of ending the run.</summary>
    public ComparisonSeries Compare(
        Vessel start,
        IReadOnlyList<Vessel> points,
        Quantity swept,
        Quantity quantity,
        string reference,
        IEnumerable<string>? methods
    )
    {
        var request = new ComparisonRequest(catalogue, quantity, reference, methods, start);
        Validate(start);
        SupplyPlan plan = catalogue.Plans.For(points[0]);
        Resolver[] resolvers = [.. points.Select(point => new Resolver(catalogue, point, plan, recording: false))];

        string[] before = [.. Consistency.Notices(new Resolver(catalogue, start))];
        (double Value, string? Notice)[] strained =
        [
            .. resolvers
                .Select(each =>
                    (
                        each.Vessel[swept],
                        each.Impossibility ?? Consistency.Notices(each).Except(before).FirstOrDefault()
                    )
                )
                .Where(point => point.Item2 is not null),
        ];
        if (strained.Length > 0)
        {
            log.Add(
                Severity.Notice,
                $"the sweep of {swept.Id} contradicts other given values at {strained.Length} of its {points.Count} points. "
                    + $"At {Digits.WithUnit(Digits.Input(strained[0].Value), swept.Unit)}: {strained[0].Notice}"
            );
        }

        return new ComparisonSeries([.. resolvers.Select(resolver => Compare(request, resolver))], swept);
    }

    public Assessment Check(string rules, Vessel vessel)
    {
        var assessment = new Assessment(catalogue.GetRuleSet(rules), Validate(vessel, recording: true));
        Observer.Observe(Answer.Of(assessment, vessel));
        return assessment;
    }

    /// <summary>A record holds it as a check of each rule set, those that were left out too.</summary>
    public RuleComparison Check(RuleSelection rules, Vessel vessel)
    {
        var comparison = new RuleComparison(rules, Validate(vessel, recording: true));
        foreach (Assessment assessment in comparison.All)
            Observer.Observe(Answer.Of(assessment, vessel));
        return comparison;
    }

    public KgLimits FindKgLimits(RuleSelection rules, Vessel vessel)
    {
        var limits = new KgLimits(rules, Validate(vessel));
        Observer.Observe(Answer.Of(limits));
        return limits;
    }

    /// <summary>The limit at the vessel's own draught.</summary>
    public KgLimit FindHighestKg(string rules, Vessel vessel) =>
        FindKgLimits(new([catalogue.GetRuleSet(rules)], IsApplicable: false), KgLimits.AtDesignDraught(Validate(vessel))).Limits[0];

    /// <summary>Each quantity as each vessel supplies it. The vessels are worked on in parallel.</summary>
    public Tabulation Tabulate(IEnumerable<Quantity> quantities, IEnumerable<Vessel> vessels)
    {
        Quantity[] wanted = [.. quantities];
        Resolver[] resolvers = [.. vessels.Select(vessel => Validate(vessel))];
        return wanted.Length == 0 || resolvers.Length == 0
            ? throw new InputException("a table needs at least one quantity and one vessel.")
            : new([.. resolvers.Select(each => each.Vessel)], Find(wanted, resolvers));
    }

    public FoundValue[][] Find(Quantity[] quantities, IReadOnlyList<Resolver> resolvers)
    {
        FoundValue[][] found =
        [
            .. resolvers
                .AsParallel()
                .AsOrdered()
                .Select(each => Array.ConvertAll(quantities, quantity => new FoundValue(quantity, each))),
        ];
        foreach ((Resolver resolver, FoundValue[] values) in resolvers.Zip(found))
            Observer.Observe(Answer.Of(values, resolver.Vessel));
        return found;
    }

    public SearchResult Search(SearchRequest request, Action<int, int> progress, CancellationToken stop = default)
    {
        var searcher = new Searcher(catalogue, request);
        Validate(request.Vessel);
        SearchResult result = searcher.Run(progress, stop);
        if (result.IsCutShort)
            log.Add(Severity.NotPassed, "a search was cut short, and gives only its best designs so far.");
        Observer.Observe(Answer.Of(result, searcher));
        return result;
    }

    public SimulationResult Simulate(SimulationRequest request, Action<int, int> progress)
    {
        var simulator = new Simulator(catalogue, request);
        Validate(request.Vessel);
        SimulationResult result = simulator.Run(progress);
        Observer.Observe(Answer.Of(result));
        return result;
    }

    public IReadOnlyList<Finding> Verify(IEnumerable<Entry> entries) => [.. entries.SelectMany(Verify)];

    /// <summary>Compares on a vessel as it is. If it is impossible, every result fails.</summary>
    public Comparison Compare(ComparisonRequest request, Resolver resolver, Calibration? calibration = null)
    {
        var comparison = new Comparison(request, resolver) { Calibration = calibration };
        if (calibration is not null)
            comparison.Calibrated = Predictor.Predict(calibration, comparison, resolver);
        Observer.Observe(Answer.Of(comparison, request, resolver.Vessel));
        return comparison;
    }

    /// <summary>Refuses an impossible vessel, and gives notice of its contradictions.</summary>
    public Resolver Validate(Vessel vessel, bool recording = false)
    {
        if (Consistency.Breach(vessel) is var (problem, place))
            throw new InputException(problem, place);

        OnVessel?.Invoke(vessel);
        var resolver = new Resolver(catalogue, vessel, recording);
        foreach (string notice in Consistency.Notices(resolver))
            log.Add(Severity.Notice, notice);
        return resolver;
    }

    private Finding[] Verify(Entry entry)
    {
        var faults = new List<string>();
        Finding[] findings = [.. Verifier.Verify(entry, catalogue, faults.Add)];
        if (findings.Length > 0 || faults.Count > 0)
            Observer.Observe(Answer.Of(findings, entry, faults));
        return findings;
    }
}
