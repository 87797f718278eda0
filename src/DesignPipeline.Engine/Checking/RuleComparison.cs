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
        Unchecked = [.. All.Where(each => IsOfApplicable && IsUndescribed(each))];
        LeftOut = [.. All.Where(each => IsOfApplicable && each.Verdict == Verdict.NotApplicable).Concat(Unchecked)];
        Results = [.. All.Except(LeftOut)];
        Verdict = CheckResult.Gravest.FirstOrDefault(
            verdict => Results.Any(result => result.Verdict == verdict),
            Unchecked.Count > 0 ? Verdict.NotAssessed : Verdict.NotApplicable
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
            ?
            [
                .. Reservations.Of([.. Results.Where(each => each.Passed).Select(each => (each, Assessment.Passes))]),
                .. Unchecked.Select(each => $"it meets {each.Rules}, which was not checked"),
            ]
            : [];

    /// <summary>Those of <see cref="LeftOut"/> that may well apply, but have nothing to check.</summary>
    internal IReadOnlyList<Assessment> Unchecked { get; }

    internal IReadOnlyList<Assessment> All { get; }

    internal Vessel Vessel { get; }

    internal bool IsOfApplicable { get; }

    // A fault, or a figure that could be held against its limit, keeps a rule set in.
    private static bool IsUndescribed(Assessment result) =>
        result is { Card.IsSupplementary: true, Verdict: Verdict.NotAssessed, Fault: null }
        && result.Stop is null or { Status: Status.MissingInput }
        && result.Checks.All(check =>
            check.Verdict is Verdict.NotAssessed or Verdict.NotApplicable && check.Actual is null
        );
}
