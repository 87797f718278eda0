namespace DesignPipeline.Engine;

/// <summary>Whether a vessel can run a method or rule set. It is tried, since some decline as they work.</summary>
/// <param name="Entry">The method or rule set.</param>
/// <param name="Status">A method's status. For a rule set, ok if any rule can be judged, whatever the verdict.</param>
/// <param name="Reasons">Why it gives nothing, or why it gives only some of its results.</param>
internal sealed record Readiness(Entry Entry, Status Status, IReadOnlyList<string> Reasons)
{
    public bool CanRun => Status is Status.Ok or Status.Extrapolated;

    /// <summary>If it lacks a table that nobody types in, such as GZ curves: what that is worked out from.</summary>
    public IReadOnlyList<string> Sources { get; private init; } = [];

    public static Readiness Of(Entry entry, Resolver resolver)
    {
        if (entry is RuleSetEntry rules)
        {
            var assessment = new Assessment(rules, resolver);
            return Of(rules, assessment).Traced(assessment.Sheet);
        }

        Sheet sheet = MethodRunner.Run((MethodEntry)entry, resolver);
        return Of(new Calculation(sheet)).Traced(sheet);
    }

    private Readiness Traced(Sheet sheet)
    {
        if (Status != Status.MissingInput || sheet.Inputs.LacksAllAlternatives)
            return this;

        Resolver resolver = sheet.Inputs.Resolver;
        var seen = new HashSet<Field>();
        MethodEntry? Maker(Field field) =>
            field is TableField && !Quantities.All.Contains(field)
                ? resolver.Catalogue.Derivations.FirstOrDefault(method => method.Gives(field))
                : null;
        IEnumerable<Field> Roots(Field field) =>
            !seen.Add(field) ? []
            : Maker(field) is not { } maker ? [field]
            : maker
                .Plan.Demands[maker.Plan.OutputIndex(field)]
                .Required.Select(position => maker.Plan.Inputs[position])
                .Where(need => need is not Quantity { Standard: not null } && !resolver.Plan.Supplies(need))
                .SelectMany(Roots);

        // A table that the plan supplies is missing because its method declined, and the reasons say why.
        Field[] missing =
        [
            .. sheet.Plan.Demands.Take(1).SelectMany(sheet.Inputs.Missing).Select(i => sheet.Plan.Inputs[i]),
        ];
        return missing.Any(field => Maker(field) is not null) && !missing.Any(resolver.Plan.Supplies)
            ? this with { Sources = [.. missing.SelectMany(Roots).Select(field => field.Id)] }
            : this;
    }

    private static Readiness Of(Calculation calculation)
    {
        Sheet sheet = calculation.Sheet;
        IEnumerable<string> reasons = Enumerable
            .Range(0, sheet.Outputs.Length)
            .Where(i => !sheet.Outputs[i].Outcome.HasValue)
            .OrderBy(i => sheet.Outputs[i].Outcome.Status != calculation.Status)
            .SelectMany(i => Explanation.Of(sheet, i));
        return new(sheet.Entry, calculation.Status, [.. reasons.Distinct()]);
    }

    private static Readiness Of(RuleSetEntry rules, Assessment assessment)
    {
        if (assessment.Verdict == Verdict.NotApplicable)
            return new(rules, Status.NotApplicable, [assessment.WhyNotApplicable]);
        if (assessment.Stop is { } stop)
            return new(rules, stop.Status, assessment.Remarks);

        IEnumerable<string> reasons = assessment
            .Checks.Where(check => check.Verdict == Verdict.NotAssessed)
            .Select(check => check.Reason ?? $"{check.Rule.Id} is not assessed.");
        bool isJudged = assessment.Checks.Any(check => check.Verdict is Verdict.Pass or Verdict.Fail);
        return new(rules, isJudged ? Status.Ok : Status.MissingInput, [.. reasons.Distinct()]);
    }
}
