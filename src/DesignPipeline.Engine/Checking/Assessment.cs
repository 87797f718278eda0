namespace DesignPipeline.Engine;

/// <summary>One rule set held against one vessel.</summary>
public sealed class Assessment
{
    private readonly RuleSetEntry _entry;

    /// <summary>Put into words only when they are read, which in a search or a simulation is seldom.</summary>
    private readonly IEnumerable<string> _notes;

    internal Assessment(RuleSetEntry entry, Resolver resolver)
        : this(entry, new Variants(resolver)) { }

    internal Assessment(RuleSetEntry entry, Variants vessel)
        : this(entry, vessel, withVariants: true) { }

    private Assessment(RuleSetEntry entry, Variants vessel, bool withVariants)
    {
        (_entry, Variants) = (entry, vessel);
        Sheet = new Sheet(entry, vessel.Resolver, Resolver.FinalStage);
        Card = entry.Card;
        var checklist = new RecordedChecklist(Sheet, Card.Rules);
        Outcome? stop = Stop = Sheet.Inputs.Obstacle(Sheet.Plan.Common) ?? Run(entry, checklist);
        Fault = Card
            .Rules.Select(checklist.Obstacle)
            .Prepend(stop)
            .FirstOrDefault(outcome => outcome is { IsFault: true })
            ?.Reason;

        if (stop is not null)
        {
            // Checks entered before a rule set gave up are dropped: a partial list could read as a pass.
            Verdict = stop.Status == Status.NotApplicable ? Verdict.NotApplicable : Verdict.NotAssessed;
            Checks = [.. Card.Rules.Select(rule => new CheckResult(rule, null, Verdict))];
            _notes = [Explanation.Why(Sheet, Sheet.Plan.Common, stop)];
            return;
        }

        Provisos = Foundations.Provisos(Sheet, vessel.Replaced);
        List<CheckResult> checks = [.. checklist.Complete()];
        IEnumerable<string> notes = Sheet
            .Remarks.Select(remark => remark.Text)
            .Concat(Sheet.Plan.Demands.SelectMany(demand => Explanation.Assumptions(Sheet, demand)));
        bool doubtful =
            Sheet.Remarks.Any(remark => remark.Status != Status.Ok)
            || Foundations.AreExtrapolated(Sheet.Inputs.Used())
            || Foundations.AreExtrapolated(vessel.Replaced);

        foreach (Proviso.Variant variant in withVariants ? Provisos.OfType<Proviso.Variant>() : [])
        {
            var other = new Assessment(entry, vessel.With(variant.Choice, variant.Option), withVariants: false);
            notes = Merge(checks, other, variant.Label).Concat(notes);
            doubtful |= other.Verdict == Verdict.NotAssessed;
            Fault ??= other.Fault;
        }

        Checks = checks;
        Verdict = Array.Find(CheckResult.Gravest, verdict => checks.Exists(check => check.Verdict == verdict));
        if (Verdict == Verdict.Pass && doubtful)
        {
            Verdict = Verdict.NotAssessed;
            notes = notes.Prepend(
                "Every check is met, but a pass cannot rest on an extrapolated value or an unchecked range."
            );
        }

        _notes = notes.Distinct();
    }

    /// <summary>The rule set's id.</summary>
    public string Rules => Card.Id;

    /// <summary>The finding on the whole.</summary>
    public Verdict Verdict { get; }

    /// <summary>Whether the verdict is a pass.</summary>
    public bool Passed => Verdict == Verdict.Pass;

    /// <summary>At least one for each rule on the card.</summary>
    public IReadOnlyList<CheckResult> Checks { get; }

    /// <summary>What the verdict rests on besides given values, or why there is none.</summary>
    public IReadOnlyList<string> Notes => field ??= Reservation is { } reservation ? [reservation, .. Remarks] : Remarks;

    /// <summary>
    /// What must be so for a pass to hold, such as "nothing floods below 40 degrees". It is empty if the pass is
    /// outright, and for any other verdict.
    /// </summary>
    public IReadOnlyList<string> HoldsIf => field ??= Passed ? Reservations.Of((this, Passes)) : [];

    /// <summary>
    /// The check that decides: of those with the gravest verdict, the one whose margin is the least share of its limit.
    /// Null if the rules were not run, or none applies.
    /// </summary>
    public CheckResult? Governing =>
        Stop is null ? CheckResult.Governing(Checks.Where(check => check.Verdict != Verdict.NotApplicable)) : null;

    /// <summary>
    /// The changes of which any one would mend a failure. It is empty if none was found, and for any other verdict. The
    /// rules are run many times over when this is first read.
    /// </summary>
    public IReadOnlyList<Remedy> Remedies => Mending.Remedies;

    internal static Func<Assessment, bool> Passes { get; } = assessment => assessment.Passed;

    internal Mending Mending
    {
        get
        {
            lock (Variants.Gate)
                return field ??= Verdict == Verdict.Fail ? Mending.Of(this) : Mending.None;
        }
    }

    /// <summary><see cref="Notes"/> without the <see cref="Reservation"/>.</summary>
    internal IReadOnlyList<string> Remarks => field ??= [.. _notes];

    internal string WhyNotApplicable =>
        Stop is null ? string.Join(' ', Checks.Select(check => check.Reason).Distinct()) : Remarks[0];

    internal Variants Variants { get; }

    internal IReadOnlyList<Proviso> Provisos { get; } = [];

    /// <summary><see cref="HoldsIf"/> as a sentence, or null.</summary>
    internal string? Reservation => HoldsIf.Count == 0 ? null : $"It holds {Reservations.Clause(HoldsIf)}.";

    internal RuleSetCard Card { get; }

    internal Sheet Sheet { get; }

    /// <summary>Why the rule set did not run to its end, if it did not.</summary>
    internal Outcome? Stop { get; }

    internal string? Fault { get; }

    /// <summary>The same rules on a changed vessel.</summary>
    internal Assessment On(Variants changed) => new(_entry, changed);

    /// <summary>The ids of the rules that have that verdict in some condition.</summary>
    internal string[] RulesWith(Verdict verdict) =>
        [.. Checks.Where(check => check.Verdict == verdict).Select(check => check.Rule.Id).Distinct()];

    /// <summary>Takes the worse of each pair of checks, and says which came from the variant.</summary>
    private static IEnumerable<string> Merge(List<CheckResult> checks, Assessment other, string label)
    {
        var worse = new List<CheckResult>();
        foreach (var alike in other.Checks.GroupBy(check => (check.Rule.Id, check.Condition)))
        {
            int at = -1;
            foreach (CheckResult check in alike)
            {
                at = checks.FindIndex(at + 1, each => (each.Rule.Id, each.Condition) == alike.Key);
                if (at < 0)
                {
                    at = checks.Count;
                    checks.Add(check);
                }
                else if (!check.IsWorseThan(checks[at]))
                {
                    continue;
                }

                worse.Add(checks[at] = check);
            }
        }

        IEnumerable<string> named = worse
            .GroupBy(check => check.Condition, check => check.Rule.Id)
            .Select(rules => Names.List(rules.Distinct()) + (rules.Key is null ? "" : $" in {rules.Key}"));
        return other.Stop is not null ? [$"When {label}: {other.Remarks[0]}"]
            : worse.Count > 0 ? [$"Worse when {label}, and shown so: {string.Join("; ", named)}."]
            : [];
    }

    private Outcome? Run(RuleSetEntry entry, RecordedChecklist checklist)
    {
        try
        {
            RangeCheck.Apply(Sheet);
            string[] breaches =
            [
                .. Sheet.Remarks.Where(remark => remark.Status == Status.Extrapolated).Select(remark => remark.Text),
            ];
            if (breaches.Length > 0)
                return new Outcome(Status.NotApplicable, string.Join(' ', breaches));

            CallWatch.Check(entry, Sheet, checklist);
            return Sheet.Declined
                ?? (Foundations.HullContradiction(Sheet) is { } contradiction ? Outcome.Failed(contradiction) : null);
        }
        catch (Exception exception)
        {
            return Outcome.Threw(exception);
        }
    }
}
