namespace DesignPipeline.Naval;

/// <summary>Plane cuts through a hull.</summary>
internal static class Slices
{
    private const int Stations = 40;

    /// <summary>The area of the section at x, below z.</summary>
    public static double AreaBelow(Solid solid, double x, double z) =>
        Segments(solid, x)
            .Sum(segment =>
            {
                (Vector3D from, Vector3D to) = segment;
                double start = Math.Min(from.Z, z),
                    end = Math.Min(to.Z, z);
                return start == end
                    ? 0
                    : (end - start) * (from.Y + ((to.Y - from.Y) * (((start + end) / 2) - from.Z) / (to.Z - from.Z)));
            });

    /// <summary>The greatest x at which the waterline at z is that far off the centreline, or further.</summary>
    public static double ForemostAt(Solid solid, double z, double halfBreadth)
    {
        double foremost = solid.Low.X,
            centre = (solid.Low.Y + solid.High.Y) / 2;
        foreach ((Vector3D from, Vector3D to) in Segments(solid.Corners, new(0, 0, 1), z))
        {
            double a = from.Y - centre - halfBreadth,
                b = to.Y - centre - halfBreadth;
            if (a >= 0)
                foremost = Math.Max(foremost, from.X);
            if (a >= 0 != b >= 0)
                foremost = Math.Max(foremost, from.X + (a / (a - b) * (to.X - from.X)));
        }

        return foremost;
    }

    /// <summary>At each of 41 stations, the outermost points of any surface within 45 degrees of facing up.</summary>
    public static Vector3D[] DeckEdge(Solid solid) =>
        [
            .. Enumerable
                .Range(0, Stations + 1)
                .Select(i => double.Lerp(solid.Low.X, solid.High.X, Math.Clamp((double)i / Stations, 1e-6, 1 - 1e-6)))
                .SelectMany(x => OutermostDeck(solid, x))
                .Where(point => point.Z >= solid.LowestDeck),
        ];

    /// <summary>The edge of the deck at x, to port and to starboard, or nothing if there is no deck.</summary>
    public static Vector3D[] DeckEdgeAt(Solid solid, double x) =>
        OutermostDeck(solid, x) is var edge && Array.TrueForAll(edge, point => point.Z >= solid.LowestDeck) ? edge : [];

    /// <summary>The highest point of the section at x.</summary>
    public static double TopAt(Solid solid, double x) => Segments(solid, x).Max(segment => segment.From.Z);

    /// <summary>The height below which a surface that faces up is the top of a bulb or a skeg, and no deck.</summary>
    public static double LowestDeck(Solid solid) =>
        OutermostDeck(solid, double.Lerp(solid.Low.X, solid.High.X, 0.5)) is [var port, var starboard]
            ? solid.Low.Z + (0.6 * (Math.Min(port.Z, starboard.Z) - solid.Low.Z))
            : solid.Low.Z;

    private static Vector3D[] OutermostDeck(Solid solid, double x)
    {
        List<(Vector3D From, Vector3D To)> deck = Segments(solid.UpwardCorners, new(1, 0, 0), x)
            .FindAll(each => each.From.Y - each.To.Y > Math.Abs(each.From.Z - each.To.Z) + (1e-9 * solid.Size));
        return deck.Count == 0 ? [] : [deck.MaxBy(each => each.From.Y).From, deck.MinBy(each => each.To.Y).To];
    }

    /// <summary>The outline at x, running up the port side.</summary>
    private static List<(Vector3D From, Vector3D To)> Segments(Solid solid, double x) =>
        Segments(solid.Corners, new(1, 0, 0), x);

    private static List<(Vector3D From, Vector3D To)> Segments(ReadOnlySpan<Vector3D> corners, Vector3D axis, double at)
    {
        var segments = new List<(Vector3D, Vector3D)>();
        for (int i = 0; i < corners.Length; i += 3)
        {
            bool isBefore = corners[i].Dot(axis) < at;
            if (isBefore == corners[i + 1].Dot(axis) < at && isBefore == corners[i + 2].Dot(axis) < at)
                continue;

            (Vector3D from, Vector3D to) = (default, default);
            for (int edge = 0; edge < 3; edge++)
            {
                Vector3D a = corners[i + edge],
                    b = corners[i + ((edge + 1) % 3)];
                double atA = a.Dot(axis),
                    atB = b.Dot(axis);
                if (atA < at == atB < at)
                    continue;
                Vector3D crossing = a + ((at - atA) / (atB - atA) * (b - a));
                (from, to) = atA < at ? (from, crossing) : (crossing, to);
            }

            segments.Add((from, to));
        }

        return segments;
    }
}
