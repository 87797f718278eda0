using static DesignPipeline.Quantities;

namespace DesignPipeline;

/// <summary>The shared quantities that are sums of others, by the <see cref="Definition"/>s.</summary>
internal static class Groups
{
    /// <summary>What adds up to the quantity on a hull of that material. Empty if it is no sum.</summary>
    public static Quantity[] Of(Quantity total, string? material)
    {
        Quantity structure = material is null or Material.Steel ? SteelWeight : MaterialCase.Steel.General;
        return total.Equals(Lightship) ? [structure, OutfitWeight, MachineryWeight, SolidBallast, WeightMargin]
            : total.Equals(OutfitWeight) ? [EquipmentWeight, AccommodationWeight]
            : [];
    }
}
