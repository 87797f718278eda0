namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    internal static Quantity XFrom { get; } = Distance("x_from", "x from", "x_1");

    internal static Quantity XTo { get; } = Distance("x_to", "x to", "x_2");

    /// <summary>The two ends of a box along x, y and z in turn.</summary>
    internal static Quantity[] BoxColumns { get; } =
    [
        XFrom,
        XTo,
        Distance("y_from", "y from", "y_1"),
        Distance("y_to", "y to", "y_2"),
        Distance("z_from", "z from", "z_1"),
        Distance("z_to", "z to", "z_2"),
    ];

    internal static Quantity ContentDensity { get; } = new("density", "Density", "ρ", "t/m³");

    internal static Quantity Permeability { get; } = new("permeability", "Permeability", "μ", "", Domain.Fraction);

    internal static Choice CargoShifts { get; } =
        new("shifts", "Shifts like a liquid", ["yes", "no"]);

    /// <summary>The column that says when a tank or hold is filled: one of <see cref="LoadKinds"/>, or empty.</summary>
    public static Choice CompartmentKind { get; } =
        new("kind", "Kind", [LoadKinds.Consumable, LoadKinds.Catch, LoadKinds.Fixed, "empty"]);

    /// <summary>Boxes that the hull clips, for liquids. Read it with <see cref="Arrangement"/>.</summary>
    public static TableField Tanks { get; } =
        new("tanks", "Tanks", [Name, .. BoxColumns], [ContentDensity, Permeability, CompartmentKind]);

    /// <summary>Boxes that the hull clips, for cargo. Read it with <see cref="Arrangement"/>.</summary>
    public static TableField Holds { get; } =
        new("holds", "Holds", [Name, .. BoxColumns], [ContentDensity, Permeability, CompartmentKind, CargoShifts]);

    /// <summary>
    /// <see cref="Quantities.Conditions"/> as the user wrote them, where an item may be only a tank and a fill. A method
    /// completes them into that table, so that no reader of it can miss a weight.
    /// </summary>
    public static TableField TankConditions { get; } =
        new(
            "tank_conditions",
            "Loading conditions that fill tanks",
            [Name],
            [
                .. Conditions
                    .Columns.Skip(1)
                    .Select(column => column.Equals(Items) ? new TableField(Items.Id, Items.Name, [], Items.Columns) : column),
            ]
        );

    /// <summary>Watertight boxes on the deck, forecastles too, which add buoyancy.</summary>
    public static TableField Deckhouses { get; } = new("deckhouses", "Watertight deckhouses", [Name, .. BoxColumns]);

    internal static Quantity BulwarkHeight { get; } = new("height", "Height above the deck edge", "h", "m");

    internal static Quantity PortArea { get; } =
        new("freeing_port_area", "Freeing ports on each side", "A_p", "m²", Domain.NonNegative);

    /// <summary>A row for each stretch of deck between bulwarks. Read it with <see cref="Well.ReadAll"/>.</summary>
    public static TableField Bulwarks { get; } =
        new("bulwarks", "Bulwarks", [Name, XFrom, XTo, BulwarkHeight], [PortArea]);

    internal static Choice GearKind { get; } =
        new("kind", "Kind", [GearKinds.Lift, GearKinds.Trawl, GearKinds.Seine, GearKinds.Hauler]);

    internal static Quantity GearPull { get; } = new("pull", "Greatest pull", "F", "t");

    internal static Quantity GearAngle { get; } = new("angle", "Angle below the horizontal", "α", "deg", Domain.NonNegative);

    /// <summary>What pulls on the vessel, and where. Read it with <see cref="GearItem.ReadAll"/>.</summary>
    public static TableField FishingGear { get; } =
        new(
            "gear",
            "Lifting and fishing gear",
            [Name, GearKind, GearPull, Distance("x", "x", "x"), Distance("y", "y", "y"), Distance("z", "z", "z")],
            [GearAngle]
        );
}

/// <summary>The kinds of <see cref="GearItem"/>.</summary>
public static class GearKinds
{
    /// <summary>A derrick, crane or gantry with a hanging load.</summary>
    public const string Lift = "lift";

    /// <summary>The block of a towed trawl or dredge.</summary>
    public const string Trawl = "trawl";

    /// <summary>A power block or purse davit.</summary>
    public const string Seine = "seine";

    /// <summary>A hauler for nets, lines or pots.</summary>
    public const string Hauler = "hauler";
}
