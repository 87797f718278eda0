namespace DesignPipeline.Naval;

/// <summary>The lines that planes cut on a hull, and its sharp edges, each as a run of points.</summary>
internal static class Contours
{
    // The cosine of 30 degrees. The facets of a round bilge meet at less.
    private const double Sharp = 0.866;

    /// <summary>The closed loops where the coordinate along a unit axis has a value.</summary>
    public static List<Vector3D[]> Cut(Solid solid, Vector3D axis, double at)
    {
        // Always from the lower end, so that the two triangles on an edge get the very same point.
        Vector3D Crossing(Vector3D a, Vector3D b) =>
            a.Dot(axis) >= at ? Crossing(b, a)
            : b.Dot(axis) == at ? b
            : a + ((at - a.Dot(axis)) / (b - a).Dot(axis) * (b - a));

        var pieces = new List<(Vector3D, Vector3D)>();
        ReadOnlySpan<Vector3D> corners = solid.Corners;
        for (int i = 0; i < corners.Length; i += 3)
        {
            (Vector3D a, Vector3D b, Vector3D c) = (corners[i], corners[i + 1], corners[i + 2]);
            if (a.Dot(axis) < at == b.Dot(axis) < at && a.Dot(axis) < at == c.Dot(axis) < at)
                continue;

            while (b.Dot(axis) < at != c.Dot(axis) < at)
                (a, b, c) = (b, c, a);
            pieces.Add((Crossing(a, b), Crossing(a, c)));
        }

        return Chain(pieces, 1e-6 * solid.Size);
    }

    /// <summary>Where faces meet at more than 30 degrees: sheer, chine, keel and transom.</summary>
    public static List<Vector3D[]> Edges(Solid solid)
    {
        var open = new Dictionary<(Vector3D, Vector3D), Vector3D>();
        var sharp = new List<(Vector3D, Vector3D)>();
        ReadOnlySpan<Vector3D> corners = solid.Corners;
        for (int i = 0; i < corners.Length; i += 3)
        {
            Vector3D normal = (corners[i + 1] - corners[i]).Cross(corners[i + 2] - corners[i]);
            for (int edge = 0; edge < 3; edge++)
            {
                (Vector3D from, Vector3D to) = (corners[i + edge], corners[i + ((edge + 1) % 3)]);
                if (!open.Remove((to, from), out Vector3D other))
                    open[(from, to)] = normal;
                else if (normal.Dot(other) < Sharp * normal.Length * other.Length)
                    sharp.Add((from, to));
            }
        }

        return Chain(sharp, 1e-6 * solid.Size);
    }

    private static List<Vector3D[]> Chain(List<(Vector3D From, Vector3D To)> pieces, double tolerance)
    {
        pieces.RemoveAll(piece => piece.From == piece.To);
        ILookup<Vector3D, int> meeting = pieces
            .SelectMany((piece, i) => new[] { (Point: piece.From, Piece: i), (Point: piece.To, Piece: i) })
            .ToLookup(end => end.Point, end => end.Piece);
        bool[] isUsed = new bool[pieces.Count];
        void Extend(List<Vector3D> run)
        {
            while (meeting[run[^1]].FirstOrDefault(i => !isUsed[i], -1) is >= 0 and var next)
            {
                isUsed[next] = true;
                run.Add(pieces[next].From == run[^1] ? pieces[next].To : pieces[next].From);
            }
        }

        var runs = new List<Vector3D[]>();
        for (int i = 0; i < pieces.Count; i++)
        {
            if (isUsed[i])
                continue;

            List<Vector3D> run = [pieces[i].From];
            Extend(run);
            run.Reverse();
            Extend(run);
            runs.Add(Thinned(run, tolerance));
        }

        return runs;
    }

    /// <summary>Without the points that add nothing to its shape (Douglas and Peucker, 1973).</summary>
    private static Vector3D[] Thinned(List<Vector3D> run, double tolerance)
    {
        var kept = new SortedSet<int> { 0, run.Count - 1 };
        var spans = new Stack<(int First, int Last)>([(0, run.Count - 1)]);
        while (spans.TryPop(out (int First, int Last) span))
        {
            Vector3D start = run[span.First],
                chord = run[span.Last] - start;
            (int farthest, double most) = (-1, tolerance);
            for (int i = span.First + 1; i < span.Last; i++)
            {
                Vector3D to = run[i] - start;
                double along = chord == default ? 0 : Math.Clamp(to.Dot(chord) / chord.Dot(chord), 0, 1),
                    off = (to - (along * chord)).Length;
                (farthest, most) = off > most ? (i, off) : (farthest, most);
            }

            if (farthest < 0)
                continue;

            kept.Add(farthest);
            spans.Push((span.First, farthest));
            spans.Push((farthest, span.Last));
        }

        return [.. kept.Select(i => run[i])];
    }
}
