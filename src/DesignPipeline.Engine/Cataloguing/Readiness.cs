namespace DesignPipeline.Engine;

/// <summary>Whether a vessel can run a method or rule set. It is tried, since some decline as they work.</summary>
/// <param name="Entry">The method or rule set.</param>
/// <param name="Status">A method's status. For a rule set, ok if any rule can be judged, whatever the verdict.</param>
/// <param name="Reasons">Why it gives nothing, or why it gives only some of its results.</param>
internal sealed record Readiness(Entry Entry, Status Status, IReadOnlyList<string> Reasons)
{
    public bool CanRun => Status is Status.Ok or Status.Extrapolated;

    /// <summary>The inputs that it lacks for any result at all.</summary>
    public IReadOnlyList<string> Needs { get; private init; } = [];

    /// <summary>The further inputs that some of its results lack.</summary>
    public IReadOnlyList<string> AlsoNeeds { get; private init; } = [];

    /// <summary>The checks behind a rule set's reasons.</summary>
    public IReadOnlyList<CheckResult> Unassessed { get; private init; } = [];

    public static Readiness Of(Entry entry, Resolver resolver)
    {
        if (entry is RuleSetEntry rules)
        {
            var assessment = new Assessment(rules, resolver);
            string[] open = assessment.RulesWith(Verdict.NotAssessed);
            return Of(rules, assessment).WithNeeds(assessment.Sheet, i => open.Contains(rules.Card.Rules[i].Id));
        }

        Sheet sheet = MethodRunner.Run((MethodEntry)entry, resolver);
        return Of(new Calculation(sheet)).WithNeeds(sheet, i => sheet.Outputs[i].Outcome.Status == Status.MissingInput);
    }

    private Readiness WithNeeds(Sheet sheet, Func<int, bool> isUnmet)
    {
        string[][] wanted =
        [
            .. sheet.Plan.Demands.Where((_, i) => isUnmet(i)).Select(each => Explanation.Wanted(sheet, each).ToArray()),
        ];
        string[] all = [.. wanted.SelectMany(each => each).Distinct()],
            always = CanRun ? [] : Array.FindAll(all, need => Array.TrueForAll(wanted, each => each.Contains(need)));
        return this with { Needs = always, AlsoNeeds = [.. all.Except(always)] };
    }

    private static Readiness Of(Calculation calculation)
    {
        Sheet sheet = calculation.Sheet;
        IEnumerable<string> reasons = Enumerable
            .Range(0, sheet.Outputs.Length)
            .Where(i => !sheet.Outputs[i].Outcome.HasValue)
            .OrderBy(i => sheet.Outputs[i].Outcome.Status != calculation.Status)
            .GroupBy(i => Explanation.Of(sheet, i)[0])
            .Select(alike =>
                sheet.Outputs[alike.First()].Outcome.Status == Status.NotApplicable
                && calculation.Status != Status.NotApplicable
                    ? $"No {Names.List(alike.Select(i => sheet.Plan.Outputs[i].Id), "or")}: {alike.Key}"
                    : alike.Key
            );
        return new(sheet.Entry, calculation.Status, [.. reasons]);
    }

    private static Readiness Of(RuleSetEntry rules, Assessment assessment)
    {
        if (assessment.Verdict == Verdict.NotApplicable)
            return new(rules, Status.NotApplicable, [assessment.WhyNotApplicable]);
        if (assessment.Stop is { } stop)
            return new(rules, stop.Status, assessment.Remarks);

        CheckResult[] open = [.. assessment.Checks.Where(check => check.Verdict == Verdict.NotAssessed)];
        IEnumerable<string> reasons = open.Select(check => check.Reason ?? $"{check.Rule.Id} is not assessed.");
        bool isJudged = assessment.Checks.Any(check => check.Verdict is Verdict.Pass or Verdict.Fail);
        return new(rules, isJudged ? Status.Ok : Status.MissingInput, [.. reasons.Distinct()]) { Unassessed = open };
    }
}
