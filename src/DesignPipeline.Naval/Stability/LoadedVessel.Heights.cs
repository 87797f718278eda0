namespace DesignPipeline.Naval;

public sealed partial class LoadedVessel
{
    /// <summary>x of the aft end of the deck.</summary>
    public double Stern => DeckEdge.Min(point => point.X);

    /// <summary>x of the fore end of the deck.</summary>
    public double Stem => DeckEdge.Max(point => point.X);

    /// <summary>x of the fore end of the waterline, on an even keel.</summary>
    public double ForwardPerpendicular => EvenKeel.Ends.Fore;

    /// <summary>x of the middle of the waterline, on an even keel.</summary>
    public double Amidships => (EvenKeel.Ends.Aft + EvenKeel.Ends.Fore) / 2;

    /// <summary>The least height of the deck edge above the water, at the vessel's own list and trim, m.</summary>
    public double LeastFreeboard => DeckEdge.Min(AtRest.Clearance);

    /// <summary>The same for the top of the bulwarks. Null if there are none.</summary>
    public double? BulwarkTopHeight =>
        _basis.Arrangement.Wells.SelectMany(well => well.Top).Min(top => (double?)AtRest.Clearance(top));

    private IReadOnlyList<Vector3D> DeckEdge =>
        Hull.DeckEdge.Count > 0 ? Hull.DeckEdge : throw new NoAnswerException("the hull has no deck to measure to.");

    private Immersion AtRest =>
        field ??= Afloat.RestAngle() switch
        {
            null => throw new NoAnswerException("it capsizes, and so has no freeboard."),
            < 0 and var heel => Afloat.Opposite.At(-heel),
            var heel => Afloat.At(heel.Value),
        };

    /// <summary>
    /// The height of the deck edge above the water at x, on the lower side, at the vessel's own list and trim, m.
    /// </summary>
    public double FreeboardAt(double x) => DeckEdgeAt(x).Min(AtRest.Clearance);

    /// <summary>The height of the exposed deck's edge above a waterline, m. Bulwarks do not count.</summary>
    /// <param name="water"><see cref="Upright"/> or <see cref="EvenKeel"/>.</param>
    /// <param name="x">Where to measure, such as at the <see cref="Stem"/>.</param>
    /// <param name="forecastleLength">
    /// How far aft of x a forecastle must run to count, m. It is a deckhouse from side to side with no opening of its
    /// own, or a raised deck that ends in a step.
    /// </param>
    public double BowHeight(Immersion water, double x, double forecastleLength)
    {
        double aft = Math.Max(x - forecastleLength, Stern),
            margin = 1e-4 * Hull.Size;
        Vector3D[] edge = DeckEdgeAt(x),
            run = [.. edge, .. DeckEdgeAt(aft), .. DeckEdge.Where(point => point.X > aft && point.X < x)];
        double deck = Math.Min(edge.Min(point => point.Z), BelowAnyStep(aft, Math.Min(x, Stem)));
        double top = _basis
            .Arrangement.Houses.Where(house => house.Openings.Length == 0)
            .Where(house => Array.TrueForAll(run, point => house.Box.Contains(point, margin)))
            .Select(house => house.Box.High.Z)
            .Append(deck)
            .Max();
        return edge.Min(point => water.Clearance(point with { Z = top }));
    }

    /// <summary>
    /// The height of the deck at the foot of the aftmost break between two x, or infinity if it has none.
    /// </summary>
    private double BelowAnyStep(double aft, double fore)
    {
        const int Stations = 20;
        double[] heights =
        [
            .. Enumerable.Range(0, Stations + 1).Select(i => DeckEdgeAt(double.Lerp(aft, fore, (double)i / Stations))
                .Min(point => point.Z)),
        ];

        // No sheer rises at 45 degrees.
        return heights
            .Zip(heights.Skip(1))
            .Where(pair => fore > aft && pair.Second - pair.First > (fore - aft) / Stations)
            .Select(pair => pair.First)
            .FirstOrDefault(double.PositiveInfinity);
    }

    private Vector3D[] DeckEdgeAt(double x) =>
        Slices.DeckEdgeAt(Hull, Math.Clamp(x, Stern, Stem)) is [_, _] edge
            ? edge
            : throw new NoAnswerException($"the hull has no deck at x = {(Term)x} m.");
}
