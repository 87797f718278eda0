namespace DesignPipeline.Engine;

/// <summary>
/// The highest KG that one rule set allows at one displacement: after the correction for free surfaces, with the weight on
/// the centreline.
/// </summary>
public sealed class KgLimit
{
    private readonly LeastChange _found;

    internal KgLimit(TrialLoading loading, LeastChange found)
    {
        (_found, Displacement, Draught) = (found, loading.Displacement, loading.Draught);
        Assessment result = found.Result;
        KgOfOtherRules = found.StepLess is null ? null : TrialLoading.KgOf(found.Amount);
        Failing = result.RulesWith(Verdict.Fail);
        NotAssessed = result.Stop is null ? result.RulesWith(Verdict.NotAssessed) : [];
        Kg = Failing.Count == 0 ? KgOfOtherRules : null;
        Verdict = Kg is null && result.Passed ? Verdict.NotAssessed : result.Verdict;
        Governing = found.Governing;
        Trim = loading.TrimOf(Governing?.Condition);
    }

    /// <summary>The rule set's id.</summary>
    public string Rules => _found.Result.Rules;

    /// <summary>In tonnes.</summary>
    public double Displacement { get; }

    /// <summary>At level trim, m.</summary>
    public double Draught { get; }

    /// <summary>The limit in metres above the baseline, rounded down to a millimetre. Null if there is none: see <see cref="Reason"/>.</summary>
    public double? Kg { get; }

    /// <summary>A pass only if there is a limit and every rule is met at it.</summary>
    public Verdict Verdict { get; }

    /// <summary>The id of the rule that a higher KG would not meet, or null.</summary>
    public string? GoverningRule => Governing?.Rule.Id;

    /// <summary>The ids of the rules that could not be assessed, and so could lower the limit.</summary>
    public IReadOnlyList<string> NotAssessed { get; }

    /// <summary>What must be so for the limit to hold.</summary>
    public IReadOnlyList<string> HoldsIf => field ??= Jointly([this]);

    /// <summary>Why there is no limit, or null if there is one.</summary>
    public string? Reason =>
        Kg is not null ? null
        : Result.Stop is not null ? Result.Notes[0]
        : Failing.Count > 0 ? $"No KG was found that meets {Names.List(Failing)}."
        : "No rule that could be assessed limits the KG.";

    /// <summary>The limit as it would be without the rules that no KG meets.</summary>
    internal double? KgOfOtherRules { get; }

    internal IReadOnlyList<string> Failing { get; }

    /// <summary>The check that a millimetre more would lose.</summary>
    internal CheckResult? Governing { get; }

    /// <summary>The trim at which it is lost, in degrees bow down, if that is known.</summary>
    internal double? Trim { get; }

    /// <summary>How the rule set broke at the limit or just above it, if it did.</summary>
    internal string? Fault => Result.Fault ?? _found.StepLess?.Fault;

    /// <summary>The assessment at the limit.</summary>
    internal Assessment Result => _found.Result;

    /// <summary>What must be so for all the limits to hold.</summary>
    internal static string[] Jointly(IEnumerable<KgLimit> limits) =>
        Reservations.Of(
            [
                .. limits
                    .Where(limit => limit.KgOfOtherRules is not null)
                    .Select(limit => (limit.Result, (Func<Assessment, bool>)limit._found.IsMatchedBy)),
            ]
        );
}
