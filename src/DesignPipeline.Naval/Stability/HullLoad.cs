namespace DesignPipeline.Naval;

/// <summary>What a hull has to carry.</summary>
/// <param name="Volume">The water that it must displace, m³.</param>
/// <param name="Gravity">The centre of gravity, with all liquids frozen.</param>
/// <param name="FreeSurface">The virtual rise of that centre from slack tanks, m.</param>
public readonly record struct HullLoad(double Volume, Vector3D Gravity, double FreeSurface = 0)
{
    /// <summary>
    /// The liquids that shift as they really would. They are part of the weight, and not of the virtual rise.
    /// </summary>
    internal Liquid[]? Liquids { get; init; }

    internal bool IsSameAs(in HullLoad other) =>
        (Volume, Gravity, FreeSurface) == (other.Volume, other.Gravity, other.FreeSurface)
        && (Liquids ?? []).Select(each => each.Contents).SequenceEqual((other.Liquids ?? []).Select(each => each.Contents));

    /// <summary>Whether the liquids shift alike to port and to starboard.</summary>
    internal bool ShiftsAlike(double tolerance)
    {
        HullLoad load = this;
        Vector3D ShiftAt(double heel) => load.At(Attitude.Of(heel, 1)).Gravity - load.Gravity;
        return Liquids is not [_, ..]
            || Array.TrueForAll([2.0, 10, 30, 60], heel =>
                ShiftAt(-heel) is var port && (ShiftAt(heel) - port with { Y = -port.Y }).Length <= tolerance
            );
    }

    /// <summary>The load with each liquid's surface level.</summary>
    /// <param name="attitude">How the hull lies.</param>
    /// <param name="near">The load at an attitude close by, from which each surface is sought.</param>
    internal ShiftedLoad At(in Attitude attitude, in ShiftedLoad near = default)
    {
        var shifted = new ShiftedLoad(Gravity, 0, 0, 0);
        if (Liquids is not [_, ..])
            return shifted;

        var surfaces = new Vector3D[Liquids.Length];
        for (int i = 0; i < Liquids.Length; i++)
        {
            Liquid liquid = Liquids[i];
            Immersion lying = liquid.At(attitude, near.Surfaces?[i]);
            surfaces[i] = lying.Flotation;
            double relativeDensity = liquid.Displaces / liquid.Volume;
            shifted = new(
                shifted.Gravity + (liquid.Displaces / Volume * (lying.Buoyancy - liquid.LevelCentre)),
                shifted.TransverseInertia + (relativeDensity * lying.TransverseInertia),
                shifted.LongitudinalInertia + (relativeDensity * lying.LongitudinalInertia),
                shifted.ProductOfInertia + (relativeDensity * lying.ProductOfInertia)
            );
        }

        return shifted with { Surfaces = surfaces };
    }
}

/// <summary>The liquid in a slack tank.</summary>
/// <param name="Space">The tank.</param>
/// <param name="Volume">The part of that space below the surface, m³.</param>
/// <param name="Displaces">The volume of the water outside that weighs as much, m³.</param>
internal sealed record Liquid(Solid Space, double Volume, double Displaces)
{
    private readonly Immersion _level = Space.Displace(Attitude.Level, Volume);

    public (Solid, double, double) Contents => (Space, Volume, Displaces);

    public Vector3D LevelCentre => _level.Buoyancy;

    public Immersion At(in Attitude attitude, Vector3D? onSurface = null) =>
        Equilibrium.SinkQuickly(Space, Volume, attitude, attitude.Up.Dot(onSurface ?? _level.Flotation));
}

/// <summary>
/// A load's centre at some attitude, and the second moments that its free surfaces take from the waterplane's.
/// </summary>
internal readonly record struct ShiftedLoad(
    Vector3D Gravity,
    double TransverseInertia,
    double LongitudinalInertia,
    double ProductOfInertia
)
{
    /// <summary>The centre of each liquid's surface.</summary>
    public Vector3D[]? Surfaces { get; init; }
}
