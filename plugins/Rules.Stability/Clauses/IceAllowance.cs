namespace DesignPipeline.Rules;

/// <summary>The ice that a rule set asks for.</summary>
/// <param name="OnDecks">On exposed decks, kg/m².</param>
/// <param name="OnEachSide">On the projected area of each side, kg/m².</param>
internal sealed record IceAllowance(double OnDecks, double OnEachSide)
{
    /// <summary>Whether the fronts of superstructures and deckhouses carry as much as the decks.</summary>
    public bool CoversFronts { get; init; }

    /// <summary>What rails and rigging multiply by: the deck's area, the side's area, and the side's moment.</summary>
    public (double Deck, double Side, double SideMoment) Rigging { get; init; } = (1, 1.05, 1.10);

    /// <summary>What <c>icing: yes</c> puts on a condition.</summary>
    internal static IceAllowance OfTheCode { get; } = new(30, 7.5);

    /// <summary>The ice, with its weight in tonnes in the place of the area. Moments are about the baseline.</summary>
    internal Patch On(Exposure exposure, Patch fronts)
    {
        (Patch deck, Patch side) = (exposure.Deck + fronts, exposure.Side);
        double flat = Rigging.Deck * OnDecks / 1000,
            upright = 2 * OnEachSide / 1000;
        return new Patch(flat * deck.Area, flat * deck.Moment)
            + new Patch(
                upright * Rigging.Side * side.Area,
                upright * new Vector3D(Rigging.Side * side.Moment.X, 0, Rigging.SideMoment * side.Moment.Z)
            );
    }
}
