namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>The lightship's longitudinal centre of gravity, in the hull's own x, m.</summary>
    public static Quantity LightshipLcg { get; } =
        new("lightship_lcg", "LCG of the lightship", "LCG_light", "m", Domain.Any);

    /// <summary>The lightship's centre of gravity above the baseline, m.</summary>
    public static Quantity LightshipVcg { get; } =
        new("lightship_vcg", "VCG of the lightship", "KG_light", "m", Domain.Any);
}
