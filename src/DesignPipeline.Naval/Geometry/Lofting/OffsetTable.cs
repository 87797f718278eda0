namespace DesignPipeline.Naval;

/// <summary>Offsets in metres, in rising order of x and z.</summary>
/// <param name="X">The stations.</param>
/// <param name="Z">The waterlines.</param>
/// <param name="HalfBreadths">By station, then waterline.</param>
/// <param name="Deck">For each station.</param>
internal sealed record OffsetTable(
    double[] X,
    double[] Z,
    double[][] HalfBreadths,
    (double HalfBreadth, double Height)[] Deck
)
{
    // Flat panels lose volume as the square of their size. At these counts the loss is about 0.05 %.
    public const int PanelsAlong = 56;
    private const int PanelsUp = 28;

    public Mesh Skin()
    {
        FairCurve Along(Func<int, double> atStation) => new(X, [.. Enumerable.Range(0, X.Length).Select(atStation)]);

        // Above a station's deck there is no offset, but the waterline has to run on towards the stations that reach
        // higher.
        FairCurve[] waterlines =
        [
            .. Z.Select((z, j) => Along(i => z >= Deck[i].Height ? Deck[i].HalfBreadth : HalfBreadths[i][j])),
        ];
        FairCurve deckBreadth = Along(i => Deck[i].HalfBreadth),
            sheer = Along(i => Deck[i].Height);

        double highest = Deck.Max(deck => deck.Height);
        double[] levels = [.. Divided([.. Z.Where(z => z < highest), highest], PanelsUp)];
        return Loft.Skin([.. Divided(X, PanelsAlong).Select(Section)], pointsCorrespond: true);

        Vector3D[] Section(double x)
        {
            double deck = Math.Min(sheer[x], highest);
            int below = Math.Max(1, Z.Count(z => z < deck - (1e-9 * (highest - Z[0]))));
            var frame = new FairCurve(
                [.. Z[..below], deck],
                [.. waterlines[..below].Select(waterline => waterline[x]), deckBreadth[x]]
            );
            return Loft.ToCentreline([
                .. levels.Select(z => Math.Min(z, deck)).Select(z => new Vector3D(x, Math.Max(0, frame[z]), z)),
            ]);
        }
    }

    /// <summary>The knots, with enough points between them to make that many panels.</summary>
    public static IEnumerable<double> Divided(double[] knots, int panels)
    {
        int each = (panels + knots.Length - 2) / (knots.Length - 1);
        return knots
            .Zip(knots[1..])
            .SelectMany(gap => Enumerable.Range(0, each).Select(i => gap.First + ((gap.Second - gap.First) * i / each)))
            .Append(knots[^1]);
    }
}
