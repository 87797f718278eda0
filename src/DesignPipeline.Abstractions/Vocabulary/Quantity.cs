using System.Runtime.CompilerServices;

namespace DesignPipeline;

/// <summary>A number with a meaning and a unit.</summary>
public sealed class Quantity : Field
{
    // Far beyond any vessel or price, yet near enough to 1 that a typing slip cannot overflow a sound formula.
    private const double Largest = 1e15;
    private const double Smallest = 1e-15;

    /// <summary>Declares a quantity. A plugin's own quantities join the vocabulary through the cards that use them.</summary>
    /// <param name="id">The snake_case id.</param>
    /// <param name="name">The name in words.</param>
    /// <param name="symbol">How formulas show it, such as <c>L_oa</c>.</param>
    /// <param name="unit">The unit that values are held in, such as <c>m</c>; empty for a pure number.</param>
    /// <param name="domain">The values that are physically possible.</param>
    public Quantity(string id, string name, string symbol, string unit, Domain domain = Domain.Positive)
        : base(id, name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(symbol);
        ArgumentNullException.ThrowIfNull(unit);
        Symbol = symbol;
        Unit = unit;
        Domain = domain;
        Limits = unit == "t" && id.EndsWith("_weight", StringComparison.Ordinal) ? [PhysicalLimit.Afloat] : [];
    }

    /// <summary>How formulas show it.</summary>
    public string Symbol { get; }

    /// <summary>The unit that values are held in; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>The values that are physically possible. Others are refused as inputs and fail as outputs.</summary>
    public Domain Domain { get; }

    /// <summary>
    /// What it cannot exceed on any vessel. Unless set, a quantity in tonnes whose id ends in <c>_weight</c> has
    /// <see cref="PhysicalLimit.Afloat"/>, and any other has none.
    /// </summary>
    public IReadOnlyList<PhysicalLimit> Limits { get; init; }

    /// <summary>
    /// Whether it is a fraction that people read in percent, as a rate of return is. Only tables of results show it so:
    /// formulas, files, JSON and CSV keep the fraction.
    /// </summary>
    public bool IsPercentage { get; init; }

    /// <summary>The same quantity on the pattern vessel, with the id <c>pattern.</c> and this one's.</summary>
    public Quantity OfPattern =>
        field ??= new(PatternPrefix + Id, $"{Name} of the pattern", Symbol + "₀", Unit, Domain) { OnPattern = this };

    /// <summary>The value that every method takes unless one is given.</summary>
    internal double? Standard { get; init; }

    internal override string Shape => Unit.Length == 0 ? "a pure number" : $"a number in {Unit}";

    /// <summary>Why the quantity cannot have <paramref name="value"/>, or null if it can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal string? Refuse(double value) =>
        value >= Smallest && value <= (Domain is Domain.Coefficient or Domain.Fraction ? 1 : Largest)
            ? null
            : RefuseUnusual(value);

    private string? RefuseUnusual(double value) =>
        Domain switch
        {
            _ when !double.IsFinite(value) => "must be a finite number",
            Domain.Positive when value <= 0 => "must be above zero",
            Domain.NonNegative when value < 0 => "must be zero or more",
            Domain.Coefficient when value is <= 0 or > 1 => "must be above 0 and at most 1",
            Domain.Fraction when value is < 0 or > 1 => "must be a fraction from 0 to 1 (3 % is 0.03)",
            Domain.Positive or Domain.Coefficient when value < Smallest => "must be at least 1e-15",
            _ when Math.Abs(value) > Largest => "must be at most 1e15 in size",
            _ => null,
        };
}

/// <summary>The values that a quantity can physically have.</summary>
public enum Domain
{
    /// <summary>Above zero, as a length is.</summary>
    Positive,

    /// <summary>Zero or more, as ballast is.</summary>
    NonNegative,

    /// <summary>Above zero and at most one, as a form coefficient is.</summary>
    Coefficient,

    /// <summary>From zero to one, as a margin or a tax rate is.</summary>
    Fraction,

    /// <summary>Any finite number, as a position is.</summary>
    Any,
}
