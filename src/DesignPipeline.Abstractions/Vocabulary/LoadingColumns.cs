namespace DesignPipeline;

/// <summary>
/// The columns of <see cref="Quantities.Conditions"/> and of the tables within it. x is the hull's own, positive forward;
/// y is to port from the centreline; z is up from the baseline.
/// </summary>
public static class LoadingColumns
{
    /// <summary>The name of a condition or an item.</summary>
    public static TextField Name { get; } = new("name", "Name");

    /// <summary>An item's weight, t.</summary>
    public static Quantity Weight { get; } = new("weight", "Weight", "w", "t", Domain.NonNegative);

    /// <summary>An item's longitudinal centre of gravity, m.</summary>
    public static Quantity Lcg { get; } = new("lcg", "LCG", "LCG", "m", Domain.Any);

    /// <summary>An item's transverse centre of gravity, m. Optional: on the centreline unless given.</summary>
    public static Quantity Tcg { get; } = new("tcg", "TCG", "TCG", "m", Domain.Any);

    /// <summary>The vertical centre of gravity of an item, or of a booklet's condition, m.</summary>
    public static Quantity Vcg { get; } = new("vcg", "VCG", "VCG", "m", Domain.Any) { Aliases = ["KG"] };

    /// <summary>A slack tank's free-surface moment, t m. Optional.</summary>
    public static Quantity FreeSurfaceMoment { get; } =
        new("free_surface_moment", "Free-surface moment", "FSM", "t m", Domain.NonNegative) { Aliases = ["FSM"] };

    /// <summary>Where an item's weight starts along the hull, m. Optional: only longitudinal strength needs it.</summary>
    public static Quantity Aft { get; } = new("aft", "Aft end", "x_a", "m", Domain.Any);

    /// <summary>Where an item's weight ends along the hull, m. Optional.</summary>
    public static Quantity Fore { get; } = new("fore", "Fore end", "x_f", "m", Domain.Any);

    /// <summary>The tank or hold that an item is in. Optional: a method always finds its weight and centres filled in.</summary>
    public static TextField TankName { get; } = new("tank", "Tank");

    /// <summary>The share of that tank's capacity that the item takes up, from 0 to 1.</summary>
    public static Quantity TankFill { get; } = new("fill", "Fill", "f", "", Domain.Any);

    /// <summary>The weights that make up a condition.</summary>
    public static TableField Items { get; } =
        new("items", "Items", [Name, Weight, Lcg, Vcg], [FreeSurfaceMoment, Tcg, Aft, Fore, TankName, TankFill]);

    /// <summary>Whether to add the allowance for ice to a condition, or whether a booklet's figures include it: yes or no.</summary>
    public static Choice Icing { get; } =
        new("icing", "Icing", ["yes", "no"]) { Synonyms = [("true", "yes"), ("false", "no")] };

    /// <summary>The heel at which openings reach the water, degrees.</summary>
    public static Quantity FloodingAngle { get; } = new("flooding_angle", "Flooding", "φ_f", "deg", Domain.NonNegative);

    /// <summary>The heel at which the deck edge reaches the water, degrees.</summary>
    public static Quantity DeckEdgeAngle { get; } =
        new("deck_edge_angle", "Deck edge", "φ_d", "deg", Domain.NonNegative);

    /// <summary>The metacentric height, corrected for free surfaces, m.</summary>
    public static Quantity Gm { get; } = new("gm", "GM", "GM", "m", Domain.Any);

    /// <summary>The angle of heel, degrees.</summary>
    public static Quantity Heel { get; } = new("heel", "Heel", "φ", "deg", Domain.Any);

    /// <summary>The righting arm, corrected for free surfaces, m.</summary>
    public static Quantity Gz { get; } = new("gz", "GZ", "GZ", "m", Domain.Any);

    /// <summary>A stability booklet's curve, which takes the place of a hull.</summary>
    public static TableField BookletCurve { get; } = new("gz", "Righting arms", [Heel, Gz]);

    /// <summary>The whole side area above the water, m².</summary>
    public static Quantity WindageArea { get; } = new("windage_area", "Windage", "A", "m²");

    /// <summary>The height of the centre of that area above the centre of the side area under water, m.</summary>
    public static Quantity WindageLever { get; } = new("windage_lever", "Wind lever", "Z", "m");
}
