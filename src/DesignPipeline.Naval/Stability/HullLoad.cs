namespace DesignPipeline.Naval;

/// <summary>What a hull has to carry.</summary>
/// <param name="Volume">The water that it must displace, m³.</param>
/// <param name="Gravity">The centre of gravity, with all liquids frozen.</param>
/// <param name="FreeSurface">The virtual rise of that centre from slack tanks, m.</param>
public readonly record struct HullLoad(double Volume, Vector3D Gravity, double FreeSurface = 0);
