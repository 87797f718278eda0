namespace DesignPipeline.Rules;

/// <summary>
/// What a clause gives when it is read in one way. Hand every reading to <see cref="Survey.Enter"/>. Each label
/// completes "If", as in "the arm ends where the bulwark top immerses".
/// </summary>
internal sealed class Reading
{
    private readonly string _label;

    private Reading(string label, Term actual, Term required, int sense) =>
        (_label, Actual, Required, Sense) = (label, actual, required, sense);

    internal Term Actual { get; }

    internal Term Required { get; }

    /// <summary>1 for a lower limit, -1 for an upper one, and 0 where the clause asks nothing.</summary>
    internal int Sense { get; }

    internal double Margin => Sense * (Actual.Value - Required.Value);

    // The same allowance for rounding as the checklist makes.
    internal bool IsMet => Margin >= -1e-12 * Math.Abs(Required.Value);

    /// <summary>A reading that is met if <paramref name="actual"/> is <paramref name="required"/> or more.</summary>
    public static Reading AtLeast(string label, Term actual, Term required) => new(label, actual, required, 1);

    /// <summary>A reading that is met if <paramref name="actual"/> is <paramref name="required"/> or less.</summary>
    public static Reading AtMost(string label, Term actual, Term required) => new(label, actual, required, -1);

    /// <summary>A reading in which the clause asks nothing of this vessel.</summary>
    public static Reading Waived(string label) => new(label, 0, 0, 0);

    internal string Sentence(string unit) =>
        Sense == 0
            ? $"If {_label}, it does not apply."
            : $"If {_label}, it {(IsMet ? "passes" : "fails")} with {Actual} against "
                + $"{(Sense > 0 ? "at least" : "at most")} {$"{Required} {unit}".TrimEnd()}.";
}
