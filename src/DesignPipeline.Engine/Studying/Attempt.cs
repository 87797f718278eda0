namespace DesignPipeline.Engine;

/// <summary>One design of a search, worked out and held against its bounds and rule sets.</summary>
internal sealed class Attempt
{
    private readonly List<(string Reason, string Detail)> _objections = [];
    private readonly List<PluginFault> _faults = [];

    public Attempt(int[] positions, Resolver resolver, SearchRequest request, RuleSetEntry[] rules)
    {
        Positions = positions;
        Score = Judge(resolver, request, rules);
    }

    /// <summary>Which value it has on each axis.</summary>
    public int[] Positions { get; }

    public Score Score { get; }

    public Design? Kept { get; private set; }

    public IReadOnlyList<(string Reason, string Detail)> Objections => _objections;

    public IReadOnlyList<PluginFault> Faults => _faults;

    private static double Share(double miss, double limit) => Math.Abs(miss) / (limit == 0 ? 1 : Math.Abs(limit));

    // The limits come first, and a design that breaks one is not checked further, since rule sets cost the most.
    private Score Judge(Resolver resolver, SearchRequest request, RuleSetEntry[] rules)
    {
        if (resolver.Impossibility is { } impossibility)
        {
            Object("impossible", impossibility);
            return new(Standing.HasNoValue);
        }

        if ((BrokenBounds(resolver, request.Bounds) ?? BrokenRules(resolver, rules)) is { } rejected)
            return rejected;

        double?[] values = Array.ConvertAll(request.Goals, goal => Needed(goal.Quantity, resolver).Value);
        if (_objections.Count > 0)
            return new(Standing.HasNoValue);

        FoundValue[] cells = Array.ConvertAll(request.Columns, column => Find(column, resolver));
        if (request.IsWary && Array.Find(cells, cell => cell.Status == Status.Failed) is { } failed)
        {
            Object($"{failed.Quantity.Id} has no value", failed.Notes[0]);
            return new(Standing.HasNoValue);
        }

        bool Decides(Quantity quantity) =>
            request.Goals.Any(goal => goal.Quantity.Equals(quantity))
            || request.Bounds.Any(bound => bound.Quantity.Equals(quantity));
        bool isInDoubt =
            request.IsWary && cells.Any(cell => cell.Status == Status.Extrapolated && Decides(cell.Quantity));
        var score = new Score(
            isInDoubt ? Standing.KeptInDoubt : Standing.Kept,
            request.Goal.Cost(values[0]!.Value),
            request.SecondGoal?.Cost(values[1]!.Value) ?? 0
        );
        Kept = new(resolver.Vessel, values[0]!.Value, cells) { Positions = Positions, Score = score };
        return score;
    }

    private Score? BrokenBounds(Resolver resolver, IReadOnlyList<Bound> bounds)
    {
        (Standing standing, double missed) = (Standing.BreaksBounds, 0);
        foreach ((Quantity quantity, double limit, bool isUpper) in bounds)
        {
            FoundValue found = Needed(quantity, resolver);
            if (found.Value is not { } value)
            {
                standing = Standing.HasNoValue;
            }
            else if (isUpper ? value > limit : value < limit)
            {
                missed += Share(value - limit, limit);
                Object(
                    $"{quantity.Id} is {(isUpper ? "above" : "below")} {Digits.Input(limit)}",
                    Digits.WithUnit(Digits.Working(value), quantity.Unit)
                        + (found.Status == Status.Extrapolated ? ", which is extrapolated" : "")
                );
            }
        }

        return _objections.Count == 0 ? null : new(standing, missed);
    }

    private Score? BrokenRules(Resolver resolver, RuleSetEntry[] ruleSets)
    {
        var variants = new Variants(resolver);
        double missed = 0;
        foreach (RuleSetEntry rules in ruleSets)
        {
            var assessment = new Assessment(rules, variants);
            if (assessment.Fault is { } fault)
                _faults.Add(new(rules, fault));
            if (assessment.Passed)
                continue;

            ObjectTo(assessment);

            // A check without a verdict tells nothing of how near a pass is, and counts as wholly missed.
            missed += assessment
                .Checks.Where(check => check.Verdict is Verdict.Fail or Verdict.NotAssessed)
                .Select(check => check is { Margin: < 0 and var miss, Required: { } limit } ? Share(miss, limit) : 1)
                .DefaultIfEmpty(assessment.Checks.Count)
                .Sum();
        }

        return _objections.Count == 0 ? null : new(Standing.BreaksRules, missed);
    }

    private FoundValue Find(Quantity quantity, Resolver resolver)
    {
        var found = new FoundValue(quantity, resolver);
        _faults.AddRange(PluginFault.Of(found.Input?.Sheet, found.Input?.Outcome));
        return found;
    }

    private FoundValue Needed(Quantity quantity, Resolver resolver)
    {
        FoundValue found = Find(quantity, resolver);
        if (found.Value is null)
            Object($"{quantity.Id} has no value", found.Notes[0]);
        return found;
    }

    private void ObjectTo(Assessment assessment)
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
        if (assessment.Verdict == Verdict.NotAssessed && Searcher.FirstBreach(assessment.Sheet.Inputs.Used()) is { } breach)
        {
            Object($"{assessment.Rules} {finding}", $"A pass cannot rest on an extrapolated value. {breach}");
            return;
        }

        if (causes.Length == 0)
            Object($"{assessment.Rules} {finding}", assessment.Notes[0]);

        foreach (CheckResult check in causes)
        {
            string figures =
                $"{Digits.Working(check.Actual ?? 0)} against "
                    + $"{Digits.WithUnit(Digits.Working(check.Required ?? 0), check.Rule.Unit)}";
            Object(
                $"{assessment.Rules}: {check.Rule.Id} {finding}",
                check.Reason ?? (check.Condition is null ? figures : $"{figures}, {check.Condition}")
            );
        }
    }

    private void Object(string reason, string detail)
    {
        if (!_objections.Exists(objection => objection.Reason == reason))
            _objections.Add((reason, detail));
    }
}
