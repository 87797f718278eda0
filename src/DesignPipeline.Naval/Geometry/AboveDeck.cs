namespace DesignPipeline.Naval;

/// <summary>The open space straight above a hull's deck, from which deckhouses and wells are cut.</summary>
internal sealed class AboveDeck
{
    private readonly Vector3D[] _corners;
    private readonly double _ceiling;
    private readonly double _tolerance;

    public AboveDeck(Solid hull)
    {
        (_ceiling, _tolerance) = (hull.High.Z + hull.Size, 1e-9 * hull.Size);
        double lowest = hull.LowestDeck;
        Face[] high = [.. hull.Corners.ToArray().Chunk(3).Select(each => new Face(each))
            .Where(face => face.High.Z >= lowest)];
        Face[] decks =
            Array.FindAll(high, face => face.Normal.Z > Math.Abs(face.Normal.Y) + (1e-9 * face.Normal.Length));
        double floor = decks.Select(deck => deck.Low.Z).DefaultIfEmpty().Min();
        Face[] overhangs =
            Array.FindAll(high, face => face.Normal.Z < -1e-9 * face.Normal.Length && face.High.Z > floor);

        var corners = new List<Vector3D>();
        var outline = new List<(Vector3D From, Vector3D To)>();
        foreach (List<Vector3D> polygon in decks.SelectMany(deck => Uncovered(deck, overhangs)))
        {
            for (int i = 2; i < polygon.Count; i++)
                corners.AddRange(polygon[0], polygon[i], polygon[i - 1]);
            outline.AddRange(polygon.Select((point, i) => (point, polygon[(i + 1) % polygon.Count])));
        }

        // An edge that two polygons share needs no wall.
        Vector3D Raised(Vector3D point) => point with { Z = _ceiling };
        HashSet<(Vector3D, Vector3D)> edges = [.. outline];
        foreach ((Vector3D a, Vector3D b) in outline.Where(edge => !edges.Contains((edge.To, edge.From))))
            corners.AddRange(a, b, Raised(b), a, Raised(b), Raised(a), Raised(outline[0].From), Raised(a), Raised(b));
        _corners = [.. corners];
    }

    /// <summary>The closed surface of the part of it that is within some boxes, which must not overlap.</summary>
    public Vector3D[] Within(IEnumerable<Cuboid> boxes) => [.. boxes.SelectMany(box => Clipping.Within(_corners, box))];

    /// <summary>The area of the deck under some boxes, which must not overlap as seen from above, m².</summary>
    public double AreaUnder(IEnumerable<Cuboid> boxes) =>
        Solid.Enclosed(Within(boxes.Select(box => box.Plan)))?.Immerse(Attitude.Level, _ceiling - 1e-3)
            .WaterplaneArea ?? 0;

    /// <summary>What is left of a deck's triangle, in convex parts, where no more of the hull stands over it.</summary>
    private List<List<Vector3D>> Uncovered(Face deck, Face[] overhangs)
    {
        List<List<Vector3D>> parts = [[.. deck.Corners]];
        foreach (Face over in overhangs)
        {
            if (
                over.High.Z > deck.Low.Z + _tolerance
                && (over.Low.X < deck.High.X && over.High.X > deck.Low.X)
                && (over.Low.Y < deck.High.Y && over.High.Y > deck.Low.Y)
            )
            {
                parts = [.. parts.SelectMany(part => Beside(part, over))];
            }
        }

        return parts;
    }

    private List<List<Vector3D>> Beside(List<Vector3D> polygon, Face over)
    {
        List<List<Vector3D>> beside = [];
        List<Vector3D> under = polygon;
        for (int i = 0; i < 3; i++)
        {
            // It faces down, so from above its corners run clockwise and its inside is to the right.
            Vector3D from = over.Corners[i],
                along = over.Corners[(i + 1) % 3] - from;
            double Left(Vector3D point) => along.Cross(point - from).Z;
            beside.Add(Clipping.Where(under, point => -Left(point)));
            under = Clipping.Where(under, Left);
        }

        bool isCovered =
            under.Exists(point => (point - over.Corners[0]).Dot(over.Normal) > 1e3 * _tolerance * over.Normal.Length);
        return isCovered ? beside.FindAll(part => part.Count >= 3) : [polygon];
    }

    private sealed class Face
    {
        public Face(Vector3D[] corners)
        {
            (Corners, Normal) = (corners, (corners[1] - corners[0]).Cross(corners[2] - corners[0]));
            (Low, High) = Vector3D.Bounds(corners);
        }

        public Vector3D[] Corners { get; }

        public Vector3D Normal { get; }

        public Vector3D Low { get; }

        public Vector3D High { get; }
    }
}
