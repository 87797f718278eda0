namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>The column that says when a load is aboard: one of <see cref="LoadKinds"/>.</summary>
    public static Choice LoadKind { get; } =
        new("kind", "Kind", [LoadKinds.Lightship, LoadKinds.Fixed, LoadKinds.Consumable, LoadKinds.Catch]);

    /// <summary>Everything that the vessel carries, each at its fullest.</summary>
    public static TableField Loads { get; } =
        new(
            "loads",
            "Full loads",
            [LoadingColumns.Name, LoadKind, LoadingColumns.Weight, LoadingColumns.Lcg, LoadingColumns.Vcg],
            [LoadingColumns.FreeSurfaceMoment, LoadingColumns.Tcg, LoadingColumns.Aft, LoadingColumns.Fore]
        );

    /// <summary>Fishing gear weight, t.</summary>
    public static Quantity FishingGearWeight { get; } =
        new("fishing_gear_weight", "Fishing gear weight", "W_gear", "t", Domain.NonNegative);

    /// <summary>Fish in a full hold, t.</summary>
    public static Quantity FishWeight { get; } = new("fish_weight", "Fish in a full hold", "W_fish", "t");

    /// <summary>Tonnes of ice for each tonne of fish.</summary>
    public static Quantity IceRatio { get; } =
        new("ice_ratio", "Ice for each tonne of fish", "k_ice", "", Domain.NonNegative);

    /// <summary>Volume of the fish hold, m³.</summary>
    public static Quantity HoldVolume { get; } =
        new("hold_volume", "Volume of the fish hold", "V_fh", "m³")
        {
            Limits =
            [
                new("the most that the whole hull could hold", known => known.GreatestVolume),
                new("the volume of the whole hull", known => known.Hull is { } hull ? VolumeOf(hull) : null),
            ],
        };

    private static double? VolumeOf(HullMesh hull)
    {
        try
        {
            return Solid.Of(hull).Volume;
        }
        catch (NoAnswerException)
        {
            // The methods that use the hull say what is wrong with it.
            return null;
        }
    }
}

/// <summary>The options of <see cref="NavalQuantities.LoadKind"/>.</summary>
public static class LoadKinds
{
    /// <summary>The empty vessel.</summary>
    public const string Lightship = "lightship";

    /// <summary>What stays aboard for the whole trip, such as crew and gear.</summary>
    public const string Fixed = "fixed";

    /// <summary>What is used up, such as fuel and water.</summary>
    public const string Consumable = "consumable";

    /// <summary>The fish.</summary>
    public const string Catch = "catch";
}
