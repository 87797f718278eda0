namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>Gross tonnage, a pure number. It is neither a weight nor the older register tons.</summary>
    public static Quantity GrossTonnage { get; } =
        new("gross_tonnage", "Gross tonnage", "GT", "") { Aliases = ["GT", "tonnage_gt"] };

    /// <summary>The volume of all enclosed spaces above the hull: superstructures, deckhouses and hatches, m³.</summary>
    public static Quantity SuperstructureVolume { get; } =
        new("superstructure_volume", "Volume enclosed above the hull", "V_s", "m³", Domain.NonNegative);
}
