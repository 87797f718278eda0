namespace DesignPipeline.Engine;

/// <summary>The checklist that rule sets are handed.</summary>
internal sealed class RecordedChecklist(Sheet sheet, IReadOnlyList<Rule> rules) : Checklist
{
    // A value exactly on its limit passes, though the two may have been rounded differently on the way.
    private const double Slack = 1e-12;

    private readonly List<CheckResult> _entered = [];
    private readonly Dictionary<Demand, bool> _extrapolated = [];

    // Found beforehand, because reading a parameter puts its default in the place of a failed input.
    private readonly Dictionary<Demand, Outcome?> _obstacles = sheet
        .Plan.Demands.Distinct()
        .ToDictionary(demand => demand, sheet.Inputs.Obstacle);

    public override bool CanAssess(Rule rule) => Obstacle(rule) is null;

    public override void AtLeast(Rule rule, Term actual, Term required, string? condition = null) =>
        Hold(rule, actual, required, condition, isUpperLimit: false);

    public override void AtLeast(Rule rule, Quantity actual, Term required)
    {
        if (sheet.Has(actual))
            AtLeast(rule, sheet.In(actual, rule.Unit), required);
        else
            NotAssessed(rule, $"Give {actual.Id}.", required);
    }

    public override void AtMost(Rule rule, Term actual, Term required, string? condition = null) =>
        Hold(rule, actual, required, condition, isUpperLimit: true);

    public override void NotAssessed(Rule rule, string reason, Term? required = null, string? condition = null) =>
        Enter(
            new(rule, condition, Verdict.NotAssessed)
            {
                Reason = reason,
                Required = required is { } limit ? Recorded(rule, "required", limit, condition) : null,
            }
        );

    public override void NotApplicable(Rule rule, string reason, string? condition = null) =>
        Enter(new(rule, condition, Verdict.NotApplicable) { Reason = reason });

    public Outcome? Obstacle(Rule rule) => _obstacles[DemandOf(rule)];

    /// <summary>The entries in the order made, then every rule that got none.</summary>
    public IReadOnlyList<CheckResult> Complete() =>
        [
            .. _entered.Select(Vetted),
            .. rules
                .Where(rule => !_entered.Exists(check => check.Rule.Id == rule.Id))
                .Select(rule => new CheckResult(rule, null, Verdict.NotAssessed)
                {
                    Reason = Obstacle(rule) is { } obstacle
                        ? Explanation.Why(sheet, DemandOf(rule), obstacle)
                        : "The rule set made no entry for it.",
                }),
        ];

    // A rule set need not have asked CanAssess, and may have gone on with a default in place of a failed input.
    private CheckResult Vetted(CheckResult check) =>
        check.Verdict != Verdict.Pass ? check
        : Obstacle(check.Rule) is { Status: Status.Failed, Reason: { } failure } ? check.Withheld(failure)
        : IsExtrapolated(DemandOf(check.Rule))
            ? check.Withheld("It is met, but a pass cannot rest on an extrapolated value.")
        : check;

    // Walking all that a rule rests on takes longer than checking it, and it is checked in every condition.
    private bool IsExtrapolated(Demand demand) =>
        _extrapolated.TryGetValue(demand, out bool known)
            ? known
            : _extrapolated[demand] = Foundations.AreExtrapolated(sheet.Inputs.Used(demand));

    private void Hold(Rule rule, Term actual, Term required, string? condition, bool isUpperLimit)
    {
        double limit = Recorded(rule, "required", required, condition);
        double value = Recorded(rule, "actual", actual, condition);
        bool met = (isUpperLimit ? limit - value : value - limit) >= -Slack * Math.Abs(limit);
        Enter(
            new(rule, condition, met ? Verdict.Pass : Verdict.Fail)
            {
                Required = limit,
                Actual = value,
                IsUpperLimit = isUpperLimit,
            }
        );
    }

    private double Recorded(Rule rule, string side, Term term, string? condition)
    {
        if (!double.IsFinite(term.Value))
        {
            throw new SheetMisuseException(
                $"It gave {term} as the {side} value of {rule.Id}, which is not a finite number."
            );
        }

        if (term.Expression is Expression.Operation)
            sheet.Step(condition is null ? $"{rule.Id}, {side}" : $"{rule.Id}, {condition}, {side}", term, rule.Unit);
        return term.Value;
    }

    private void Enter(CheckResult check)
    {
        _ = DemandOf(check.Rule);
        _entered.Add(check);
    }

    private Demand DemandOf(Rule rule)
    {
        for (int i = 0; i < rules.Count; i++)
        {
            if (rules[i].Id == rule.Id)
                return sheet.Plan.Demands[i];
        }

        throw new SheetMisuseException($"It checked {rule.Id}, which its card does not list. Add it to Rules.");
    }
}
