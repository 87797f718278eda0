namespace DesignPipeline.Engine;

/// <summary>One rule held against the vessel, in one loading condition if the rule has them.</summary>
public sealed class CheckResult
{
    internal CheckResult(Rule rule, string? condition, Verdict verdict)
    {
        Rule = rule;
        Condition = condition;
        Verdict = verdict;
    }

    /// <summary>The rule, with its clause and unit.</summary>
    public Rule Rule { get; }

    /// <summary>The loading condition, or null.</summary>
    public string? Condition { get; }

    /// <summary>The finding.</summary>
    public Verdict Verdict { get; }

    /// <summary>The limit, or null if it is not known.</summary>
    public double? Required { get; internal init; }

    /// <summary>The vessel's value, or null if it is not known.</summary>
    public double? Actual { get; internal init; }

    /// <summary>How far the vessel is on the safe side of the limit, in the rule's unit. Negative if it fails.</summary>
    public double? Margin => IsUpperLimit == true ? Required - Actual : Actual - Required;

    /// <summary>Why it was not assessed or does not apply.</summary>
    public string? Reason { get; internal init; }

    internal bool? IsUpperLimit { get; init; }

    /// <summary>The verdicts from the worst to the one that says least.</summary>
    internal static Verdict[] Gravest { get; } =
    [Verdict.Fail, Verdict.NotAssessed, Verdict.Pass, Verdict.NotApplicable];

    /// <summary>Whether nothing is wanting in its figures, though a pass may have been withheld for what they rest on.</summary>
    internal bool IsMet => Verdict is Verdict.Pass or Verdict.NotApplicable || (Verdict != Verdict.Fail && Margin is not null);

    /// <summary>Of the checks with the gravest verdict, the one whose margin is the least share of its limit.</summary>
    internal static CheckResult? Governing(IEnumerable<CheckResult> checks) =>
        checks.MinBy(check =>
            (
                Array.IndexOf(Gravest, check.Verdict),
                (check.Margin / Math.Max(Math.Abs(check.Required ?? 0), 1e-9)) ?? double.MinValue
            )
        );

    internal bool IsSameCheckAs(CheckResult other) => (Rule.Id, Condition) == (other.Rule.Id, other.Condition);

    internal bool IsWorseThan(CheckResult other) =>
        Verdict == other.Verdict
            ? Margin < other.Margin - 1e-9
            : Array.IndexOf(Gravest, Verdict) < Array.IndexOf(Gravest, other.Verdict);

    /// <summary>The same figures with no finding.</summary>
    internal CheckResult Withheld(string reason) =>
        new(Rule, Condition, Verdict.NotAssessed)
        {
            Required = Required,
            Actual = Actual,
            IsUpperLimit = IsUpperLimit,
            Reason = reason,
        };
}
