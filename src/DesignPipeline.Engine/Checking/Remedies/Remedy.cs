namespace DesignPipeline.Engine;

/// <summary>What a remedy changes.</summary>
public enum RemedyKind
{
    /// <summary>The centre of gravity is lowered in every condition, by an amount in metres.</summary>
    Kg,

    /// <summary>Solid ballast is added at the keel in every condition, by an amount in tonnes.</summary>
    Ballast,

    /// <summary>Some openings are raised. The amount is the greatest rise, in metres.</summary>
    Openings,

    /// <summary>Each stated flooding angle is raised to at least the amount, in degrees.</summary>
    FloodingAngle,
}

/// <summary>The least change of one kind that mends every failure of a rule set. The rules were run with it.</summary>
public sealed class Remedy
{
    private readonly LeastChange _found;
    private readonly Alteration _alteration;

    internal Remedy(LeastChange found, Alteration alteration) => (_found, _alteration) = (found, alteration);

    /// <summary>What is changed.</summary>
    public RemedyKind Kind => _alteration.Kind;

    /// <summary>How much, in the unit of its <see cref="Kind"/>.</summary>
    public double Amount => _alteration.Amount;

    /// <summary>The changed vessel.</summary>
    public Vessel Vessel => _found.Result.Variants.Resolver.Vessel;

    /// <summary>The verdict with it: a pass, or not assessed if some rule still cannot be.</summary>
    public Verdict Verdict => _found.Result.Verdict;

    /// <summary>What must be so for it to mend the failures.</summary>
    public IReadOnlyList<string> HoldsIf => field ??= Reservations.Of((_found.Result, _found.IsMatchedBy));

    internal Alteration Alteration => _alteration;

    /// <summary>What comes of it, as in "It then passes if nothing floods below 40 degrees."</summary>
    internal string Outcome =>
        (Verdict == Verdict.Pass ? "It then passes" : "Nothing then fails")
        + (HoldsIf.Count == 0 ? "" : $" {Reservations.Clause(HoldsIf)}")
        + (
            Verdict == Verdict.Pass ? "."
            : _found.Result.RulesWith(Verdict.NotAssessed) is [_, ..] open ? $". Still not assessed: {Names.List(open)}."
            : ", but the verdict is not-assessed."
        );

    /// <summary>The change and what comes of it, in words.</summary>
    public override string ToString() => $"{_alteration.Instruction} {Outcome}";
}

/// <summary>An amount of one kind of change.</summary>
/// <param name="Kind">What is changed.</param>
/// <param name="Amount">How much.</param>
/// <param name="Unit">The unit of the amount.</param>
/// <param name="Instruction">A sentence that says what to do.</param>
internal sealed record Alteration(RemedyKind Kind, double Amount, string Unit, string Instruction)
{
    /// <summary>The KG of each condition, or the height of each opening that moves.</summary>
    public IReadOnlyList<(string Name, double From, double To)> Heights { get; init; } = [];

    /// <summary>Where ballast goes.</summary>
    public (double X, double Z)? Place { get; init; }
}
