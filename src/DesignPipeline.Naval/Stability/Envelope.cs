namespace DesignPipeline.Naval;

/// <summary>All that keeps the water out: the hull, and the deckhouses that have not flooded.</summary>
internal sealed class Envelope
{
    private readonly Solid _hull;
    private readonly Lazy<AboveDeck>? _above;
    private readonly Deckhouse[] _houses;
    private readonly LoadMemory<(Envelope, Immersion)> _upright = new();

    public Envelope(Solid hull, Lazy<AboveDeck>? above = null, params Deckhouse[] houses)
    {
        (_hull, _above, _houses) = (hull, above, houses);
        IEnumerable<Cuboid> apart =
            houses.SelectMany((house, i) => house.Box.Without(houses[..i].Select(other => other.Box)));
        Solid = houses.Length == 0 ? hull : Solid.Enclosed([.. hull.Corners, .. above!.Value.Within(apart)])!;
    }

    public Solid Solid { get; }

    /// <summary>The points of the curves that have been found for it.</summary>
    public LoadMemory<HeelPoint[]> Curves { get; } = new();

    /// <summary>The deckhouses that water can get into.</summary>
    public IEnumerable<Deckhouse> Open => _houses.Where(house => house.Openings.Length > 0);

    public Envelope Without(IEnumerable<Deckhouse> flooded) => new(_hull, _above, [.. _houses.Except(flooded)]);

    /// <summary>What is left of it with the vessel upright, and how it then floats.</summary>
    public (Envelope Envelope, Immersion Water) Upright(HullLoad load) => _upright.Get(load, 0, () => Float(load));

    private (Envelope, Immersion) Float(HullLoad load)
    {
        Immersion water = Equilibrium.Find(Solid, load);
        Deckhouse[] flooded = [.. Open.Where(house => house.Openings.Min(water.Clearance) <= 0)];
        return flooded.Length == 0 ? (this, water) : Without(flooded).Upright(load);
    }
}
