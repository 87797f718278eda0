namespace DesignPipeline;

/// <summary>
/// A quantity for one hull material that, on such a hull, is the same as a quantity for any material.
/// </summary>
/// <param name="Particular">The quantity for the one material.</param>
/// <param name="Material">That material.</param>
/// <param name="General">The quantity for any material.</param>
internal sealed record MaterialCase(Quantity Particular, string Material, Quantity General)
{
    // Plugins take the general quantity from Naval, which the contract cannot see. Fields are equal by their ids.
    public static MaterialCase Steel { get; } =
        new(
            Quantities.SteelWeight,
            DesignPipeline.Material.Steel,
            new("structure_weight", "Structure weight", "W_struct", "t") { Limits = Quantities.SteelWeight.Limits }
        );

    /// <summary>The case that the quantity is either side of, or null.</summary>
    public static MaterialCase? Of(Quantity quantity) =>
        quantity.Equals(Steel.Particular) || quantity.Equals(Steel.General) ? Steel : null;

    /// <summary>The other name for the quantity on a hull of that material, or null if it has none there.</summary>
    public static Quantity? Counterpart(Quantity quantity, string? material) =>
        Of(quantity) is not { } known ? null
        // A figure for the one material tells what the hull is made of. A general figure does not.
        : quantity.Equals(known.General) ? (material is null || material == known.Material ? known.Particular : null)
        : material == known.Material ? known.General
        : null;
}
