namespace DesignPipeline.Naval;

/// <summary>
/// Sea water in a vessel's wells. It spills over the bulwarks, but not through freeing ports. Its moment is taken
/// about the dry vessel's G. For one thread.
/// </summary>
public sealed class DeckWater
{
    private readonly Heeling _afloat;
    private readonly Vector3D _gravity;
    private readonly double _displaced;

    internal DeckWater(Well[] wells, Heeling afloat, Vector3D gravity, double displaced)
    {
        (_afloat, _gravity, _displaced) = (afloat, gravity, displaced);
        double[] immersions = [.. wells.Select(well => afloat.ImmersionAngle(well.Top) ?? 90)],
            left = [.. wells.Zip(immersions, (well, heel) => well.Brimful(AttitudeAt(heel)).Volume)];
        TopImmersion = immersions.Max();
        Arm = ArmOf(attitude => wells.Select(well => well.Brimful(attitude)));
        Remnant = ArmOf(attitude =>
            wells
                .Zip(left)
                .Where(each => each.Second > 1e-6 * each.First.Space!.Volume)
                .Select(each =>
                    each.First.Brimful(attitude) is var full && full.Volume <= each.Second
                        ? full
                        : each.First.Space!.Displace(attitude, each.Second)
                )
        );
    }

    /// <summary>The arm with every well full to the lowest point of its bulwark's top, at each heel.</summary>
    public HeelingArm Arm { get; }

    /// <summary>The heel by which the top of every bulwark has reached the sea, or 90 degrees.</summary>
    public double TopImmersion { get; }

    /// <summary>The arm if no well ever holds more than is left in it when its bulwark's top reaches the sea.</summary>
    public HeelingArm Remnant { get; }

    /// <summary>The arm and that heel.</summary>
    public void Deconstruct(out HeelingArm arm, out double topImmersion) => (arm, topImmersion) = (Arm, TopImmersion);

    private double Side => _afloat.IsToStarboard ? 1 : -1;

    private Attitude AttitudeAt(double heel) => Attitude.Of(Side * heel, _afloat.TrimNear(heel));

    private HeelingArm ArmOf(Func<Attitude, IEnumerable<Immersion>> waters) =>
        new(heel =>
            waters(AttitudeAt(heel))
                .Where(water => water.Volume > 1e-9)
                .Sum(water => Side * water.Volume * (_gravity - water.Buoyancy).Dot(water.Attitude.Port)) / _displaced
        );
}
