using static DesignPipeline.Quantities;

namespace DesignPipeline;

/// <summary>
/// The most that a quantity can be on any real vessel. It is listed in <see cref="Quantity.Limits"/>, and then holds
/// for every method: a given value above it is bad input, and a computed one fails.
/// </summary>
/// <param name="bound">What bounds it, to follow "is above", such as "what fits into a year".</param>
/// <param name="most">The bound in the quantity's unit, or null if too little is known to tell.</param>
public sealed class PhysicalLimit(string bound, Func<KnownValues, double?> most)
{
    /// <summary>For a weight that is aboard all at once: what the hull could float with its deck at the water.</summary>
    public static PhysicalLimit Afloat { get; } =
        new("the most that this hull could float", known => known.Density * known.GreatestVolume) { IsStandard = true };

    /// <summary>For a part of the displacement, where nothing but the form tells what that is.</summary>
    internal static PhysicalLimit Displaced { get; } =
        new(
            "the most that it displaces at its draught",
            known =>
                known.IsGiven(Displacement) || known[Displacement] is not null
                    ? null
                    : known.Density * known.VolumeAtDraught
        )
        {
            IsStandard = true,
        };

    /// <summary>The other quantity, if that is all that the bound is.</summary>
    internal Quantity? Upper { get; private init; }

    /// <summary>Whether it is made here, so that its words tell which limit it is. An author's may say anything.</summary>
    internal bool IsStandard { get; private init; }

    internal string Bound => bound;

    internal Func<KnownValues, double?> Most => most;

    /// <summary>No more than another quantity in the same unit.</summary>
    public static PhysicalLimit AtMost(Quantity upper) =>
        new(upper.Id, known => known[upper]) { Upper = upper, IsStandard = true };

    // The slack keeps equal values, written in different units, from counting as a breach.
    internal static bool IsAbove(double value, double limit) => value > limit + (1e-9 * Math.Abs(limit));

    /// <summary>How the value breaks the limit, or null if it does not.</summary>
    internal string? Breach(Quantity quantity, double value, KnownValues known) =>
        most(known) is { } limit && IsAbove(value, limit) ? Describe(quantity, value, limit, known) : null;

    /// <summary>A breach in words.</summary>
    internal string Describe(Quantity quantity, double value, double limit, KnownValues known)
    {
        string Amount(Quantity? whose, double number) =>
            Digits.WithUnit(
                whose is not null && known.IsGiven(whose) ? Digits.Input(number) : Digits.Working(number),
                quantity.Unit
            );
        bool fitsInKilograms = quantity.Unit == "t" && value > 3 * limit && value / 1000 <= limit;
        return $"{quantity.Id} ({Amount(quantity, value)}) is above {bound} ({Amount(Upper, limit)})"
            + (fitsInKilograms ? ", which is implausible and may be in kg" : "");
    }
}
