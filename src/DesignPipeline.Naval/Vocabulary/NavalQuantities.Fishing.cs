namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>How the fish is kept in the hold: one of <see cref="Stowages"/>.</summary>
    public static Choice Stowage { get; } =
        new(
            "stowage",
            "How the fish is stowed",
            [
                Stowages.Bulk,
                Stowages.Shelves,
                Stowages.Boxes,
                Stowages.FrozenTuna,
                Stowages.RefrigeratedSeaWater,
                Stowages.FrozenCartons,
            ]
        );

    /// <summary>The days of one trip, from port to port.</summary>
    public static Quantity DaysAtSea { get; } = new("days_at_sea", "Days of one trip", "n_d", "days");
}

/// <summary>The options of <see cref="NavalQuantities.Stowage"/>.</summary>
public static class Stowages
{
    /// <summary>On ice, in bulk.</summary>
    public const string Bulk = "bulk";

    /// <summary>On ice, on shelves.</summary>
    public const string Shelves = "shelves";

    /// <summary>On ice, in boxes.</summary>
    public const string Boxes = "boxes";

    /// <summary>Whole tuna, frozen, in bulk.</summary>
    public const string FrozenTuna = "frozen-tuna";

    /// <summary>In tanks of sea water that a plant keeps cold.</summary>
    public const string RefrigeratedSeaWater = "refrigerated-sea-water";

    /// <summary>Frozen, in cartons or blocks.</summary>
    public const string FrozenCartons = "frozen-cartons";

    /// <summary>Whether a plant keeps the fish cold, so that no ice is carried.</summary>
    public static bool IsRefrigerated(string stowage) => stowage is FrozenTuna or RefrigeratedSeaWater or FrozenCartons;
}
