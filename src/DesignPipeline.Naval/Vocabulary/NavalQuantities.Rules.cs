namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>
    /// The length L of most rules, m: 96 % of the waterline at 85 % of the least moulded depth, or from the stem to the
    /// rudder stock on that waterline if that is greater.
    /// </summary>
    public static Quantity RuleLength { get; } =
        new("rule_length", "Length as the rules define it", "L", "m")
        {
            Limits = [PhysicalLimit.AtMost(LengthOverall)],
        };

    /// <summary>The metacentric height of the light ship, m.</summary>
    public static Quantity LightshipGm { get; } =
        new("lightship_gm", "GM of the light ship", "GM_light", "m", Domain.Any);

    /// <summary>The least height of the deck edge above the water in any condition, m.</summary>
    public static Quantity LeastFreeboard { get; } =
        new("least_freeboard", "Least freeboard in any condition", "f_min", "m", Domain.Any);

    /// <summary>The height of the exposed deck at the bow above the deepest waterline, m.</summary>
    public static Quantity BowHeight { get; } =
        new("bow_height", "Bow height above the deepest waterline", "H_bow", "m");

    /// <summary>
    /// Where it fishes: sheltered (fjords), coastal, offshore, or protected (rivers, harbours and lakes).
    /// </summary>
    public static Choice FishingWaters { get; } =
        new("fishing_waters", "Where it fishes", ["sheltered", "coastal", "offshore", "protected"]);

    /// <summary>How much ice is expected: none, moderate, severe, iceland or newfoundland.</summary>
    public static Choice IcingZone { get; } =
        new("icing_zone", "Zone for ice accretion", ["none", "moderate", "severe", "iceland", "newfoundland"]);

    /// <summary>Whether it trawls from outrigger booms: yes or no.</summary>
    public static Choice BeamTrawler { get; } = new("beam_trawler", "Trawls from outrigger booms", ["yes", "no"]);
}
