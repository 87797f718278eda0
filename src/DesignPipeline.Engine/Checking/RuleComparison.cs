namespace DesignPipeline.Engine;

/// <summary>Several rule sets held against one vessel.</summary>
public sealed class RuleComparison
{
    internal RuleComparison(RuleSelection selection, Resolver resolver)
    {
        var variants = new Variants(resolver);
        Vessel = resolver.Vessel;
        IsOfApplicable = selection.IsApplicable;
        All = [.. selection.Entries.Select(entry => new Assessment(entry, variants))];
        LeftOut = [.. All.Where(each => IsOfApplicable && each.Verdict == Verdict.NotApplicable)];
        Results = [.. All.Except(LeftOut)];
        Verdict = CheckResult.Gravest.FirstOrDefault(
            verdict => Results.Any(result => result.Verdict == verdict),
            Verdict.NotApplicable
        );
    }

    /// <summary>The gravest of their verdicts. It is a pass only if one passes, and each of the rest passes or does not apply.</summary>
    public Verdict Verdict { get; }

    /// <summary>Whether the verdict is a pass.</summary>
    public bool Passed => Verdict == Verdict.Pass;

    /// <summary>One for each rule set that was named, or that applies.</summary>
    public IReadOnlyList<Assessment> Results { get; }

    /// <summary>The rule sets that <c>applicable</c> left out. The notes of each say why.</summary>
    public IReadOnlyList<Assessment> LeftOut { get; }

    /// <summary>What must be so for the pass of the whole to hold. It is empty for any other verdict.</summary>
    public IReadOnlyList<string> HoldsIf =>
        field ??= Passed
            ? Reservations.Of([.. Results.Where(each => each.Passed).Select(each => (each, Assessment.Passes))])
            : [];

    internal IReadOnlyList<Assessment> All { get; }

    internal Vessel Vessel { get; }

    internal bool IsOfApplicable { get; }
}
