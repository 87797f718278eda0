namespace DesignPipeline.Naval;

/// <summary>
/// The quantities and tables that plugins share, beyond the main particulars in <see cref="Quantities"/>. Import it
/// with <c>using static</c>.
/// </summary>
public static partial class NavalQuantities
{
    // The parts of this class are set up in no fixed order, so a field is built only from those in its own file.

    /// <summary>Breadth on the waterline, m.</summary>
    public static Quantity BreadthWaterline { get; } =
        new("breadth_waterline", "Breadth on the waterline", "B_wl", "m");

    /// <summary>Volume of displacement, m³.</summary>
    public static Quantity DisplacementVolume { get; } =
        new("displacement_volume", "Volume of displacement", "∇", "m³");

    /// <summary>Wetted surface area, m².</summary>
    public static Quantity WettedArea { get; } = new("wetted_area", "Wetted surface area", "S", "m²");

    /// <summary>Half angle of entrance, degrees.</summary>
    public static Quantity EntranceHalfAngle { get; } =
        new("entrance_half_angle", "Half angle of entrance", "i_E", "deg");

    /// <summary>x of the centre of buoyancy, m.</summary>
    public static Quantity Lcb { get; } = Distance("lcb", "Longitudinal centre of buoyancy", "LCB");

    /// <summary>x of the middle of the waterline, m.</summary>
    public static Quantity WaterlineCentre { get; } =
        Distance("waterline_centre", "x of the middle of the waterline", "x_m");

    /// <summary>A column for a position along the hull, positive forward, m.</summary>
    public static Quantity PointX { get; } = Distance("x", "x", "x");

    /// <summary>A column for a position to port of the centreline, m.</summary>
    public static Quantity PointY { get; } = Distance("y", "y", "y");

    /// <summary>A column for a height above the baseline, m.</summary>
    public static Quantity PointZ { get; } = Distance("z", "z", "z");

    /// <summary>The column that says whether an opening can quickly be closed weathertight: yes or no.</summary>
    public static Choice ClosesQuickly { get; } = new("closes_quickly", "Closes quickly", ["yes", "no"]);

    /// <summary>The column for the deckhouse that an opening floods, if the water gets no further.</summary>
    internal static TextField OpensInto { get; } = new("deckhouse", "Floods only this deckhouse");

    /// <summary>Where water can get in. Read it with <see cref="Flooding"/>.</summary>
    public static TableField Openings { get; } =
        new("openings", "Openings that may be open at sea", [PointX, PointY, PointZ], [Name, ClosesQuickly, OpensInto]);

    /// <summary>A column for an area seen from the side, m².</summary>
    public static Quantity SideArea { get; } = new("side_area", "Side area", "A_s", "m²", Domain.NonNegative);

    /// <summary>A column for an area seen from above, m².</summary>
    public static Quantity TopArea { get; } = new("top_area", "Top area", "A_t", "m²", Domain.NonNegative);

    /// <summary>A column for the height of that area above the baseline, m.</summary>
    public static Quantity TopHeight { get; } = Distance("top_height", "Top height", "z_t");

    /// <summary>What stands above the hull and catches wind and ice, without buoyancy. x and z are the centre of its side area.</summary>
    public static TableField Superstructure { get; } =
        new("superstructure", "Superstructure", [SideArea, PointX, PointZ], [Name, TopArea, TopHeight]);

    private static Quantity Distance(string id, string name, string symbol) => new(id, name, symbol, "m", Domain.Any);
}
