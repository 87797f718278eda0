namespace DesignPipeline.Naval;

/// <summary>
/// Closes a missing deck, an open transom and slits. Any other hole has no one meaning, and is refused.
/// </summary>
internal sealed class Covers(Mesh mesh, Action<string> notice)
{
    private readonly (Vector3D Low, Vector3D High) _bounds = mesh.Bounds;

    private Vector3D Size => _bounds.High - _bounds.Low;

    private double AftBody => _bounds.Low.X + (0.25 * Size.X);

    /// <summary>Closes every hole. One that is narrower on average than <paramref name="gap"/> is a slit.</summary>
    public void Close(Topology topology, double gap)
    {
        bool hasDeck = false;
        foreach (int[] whole in Rims(topology))
        {
            Vector3D[] points = PointsOf(whole);
            if (IsSlit(points, gap))
            {
                new Polygons(mesh).AddFlat([.. Enumerable.Reverse(points)]);
                continue;
            }

            if (Array.TrueForAll(points, point => point.X < AftBody) && CoverTransom(whole))
                continue;

            int[] rim = SplitOffTransom(whole) is var (transom, rest) && CoverTransom(transom) ? rest : whole;
            if (hasDeck || !IsDeck(PointsOf(rim)))
                throw Hole(PointsOf(rim));

            hasDeck = true;
            CoverDeck(rim);
            notice(
                "it has no deck, and was closed straight across at its upper edge. "
                    + "Stability past deck-edge immersion depends on that."
            );
        }
    }

    private static ShapeException Hole(Vector3D[] points)
    {
        (Vector3D from, Vector3D to) = Vector3D.Bounds(points);
        return new(
            $"it is not closed: there is a hole or a loose sheet from {ShapeException.Where(from)} to "
                + $"{ShapeException.Where(to)}, lowest at {ShapeException.Where(points.MinBy(point => point.Z))}. "
                + "Close it in the program that made it. "
                + "Only small gaps and a missing deck, transom or half are repaired."
        )
        {
            IsHole = true,
        };
    }

    // Areas are added without their signs, or the two sides of a loose, bent sheet could cancel.
    private static bool IsSlit(Vector3D[] rim, double gap)
    {
        if (rim.Length > 200)
            return false;

        var patch = new Mesh();
        new Polygons(patch).AddFlat(rim);
        double perimeter = rim.Select((point, i) => (rim[(i + 1) % rim.Length] - point).Length).Sum();
        return patch.Triangles.Sum(triangle => patch.Normal(triangle).Length) < gap * perimeter;
    }

    private Vector3D[] PointsOf(int[] rim) => [.. rim.Select(vertex => mesh.Points[vertex])];

    // Half of a deck, which one missing triangle of a box makes, spans as much as a whole one.
    private bool IsDeck(Vector3D[] rim)
    {
        (Vector3D from, Vector3D to) = Vector3D.Bounds(rim);
        Vector3D span = to - from;
        return span.X > 0.8 * Size.X
            && span.Y > 0.6 * Size.Y
            && from.Z > _bounds.Low.Z + (0.4 * Size.Z)
            && to.Z > _bounds.High.Z - (0.05 * Size.Z)
            && Math.Abs(Polygons.Normal(rim).Z) > 0.6 * span.X * span.Y;
    }

    /// <summary>
    /// Cuts a rim across from one quarter to the other, where it turns from rising to running forward.
    /// </summary>
    private (int[] Transom, int[] Deck)? SplitOffTransom(int[] rim)
    {
        Vector3D At(int i) => mesh.Points[rim[(i + rim.Length) % rim.Length]];
        int foot = Enumerable.Range(0, rim.Length).MinBy(i => (At(i).X >= AftBody, At(i).Z));
        int Quarter(int way) =>
            Enumerable
                .Range(0, rim.Length)
                .Select(step => foot + (way * step))
                .TakeWhile(i => At(i).X < AftBody)
                .DefaultIfEmpty(foot)
                .MaxBy(i => At(i).Z - (0.5 * At(i).X));
        (int from, int to) = (Quarter(-1), Quarter(1));
        int[] Run(int first, int last) =>
            [.. Enumerable.Range(first, last - first + 1).Select(i => rim[(i + rim.Length) % rim.Length])];
        return to - from < rim.Length - 1 && Math.Min(At(from).Z, At(to).Z) > At(foot).Z + (0.02 * Size.Z)
            ? (Run(from, to), Run(to, from + rim.Length))
            : null;
    }

    private bool CoverTransom(int[] rim)
    {
        Vector3D[] points = PointsOf(rim);
        (Vector3D from, Vector3D to) = Vector3D.Bounds(points);
        Vector3D normal = Polygons.Normal(points);
        double width = to.Y - from.Y;
        if (
            !(Math.Abs(normal.X) > 0.4 * normal.Length && Polygons.Warp(points) < 0.1 * width)
            || from.X > _bounds.Low.X + (0.05 * Size.X)
            || Math.Abs(from.Y + to.Y - _bounds.Low.Y - _bounds.High.Y) > 0.02 * Size.Y
        )
        {
            return false;
        }

        new Polygons(mesh).AddFlat([.. Enumerable.Reverse(points)]);
        notice(
            $"its aft end is open from {ShapeException.Where(from)} to {ShapeException.Where(to)}, "
                + "and was closed with a flat transom."
        );
        return true;
    }

    /// <summary>The loops of open edges. Where two touch at a vertex, each is a loop of its own.</summary>
    private List<int[]> Rims(Topology topology)
    {
        Dictionary<int, Stack<int>> next = topology
            .OpenEdges.GroupBy(topology.From, topology.To)
            .ToDictionary(edges => edges.Key, edges => new Stack<int>(edges));
        var rims = new List<int[]>();
        foreach (int start in next.Keys)
        {
            List<int> path = [start];
            var positions = new Dictionary<int, int> { [start] = 0 };
            while (next.GetValueOrDefault(path[^1]) is { Count: > 0 } ways)
            {
                int vertex = ways.Pop();
                if (positions.TryAdd(vertex, path.Count))
                {
                    path.Add(vertex);
                    continue;
                }

                int from = positions[vertex];
                rims.Add([.. path[from..]]);
                path[(from + 1)..].ForEach(passed => positions.Remove(passed));
                path.RemoveRange(from + 1, path.Count - from - 1);
            }

            if (path.Count > 1)
                throw Hole(PointsOf([.. path]));
        }

        return rims.Find(rim => rim.Length < 3) is { } stray ? throw Hole(PointsOf(stray)) : rims;
    }

    // Works forward along both sides at once, so that each triangle spans the ship and the deck follows the sheer.
    private void CoverDeck(int[] rim)
    {
        int aftmost = Enumerable.Range(0, rim.Length).MinBy(i => mesh.Points[rim[i]].X);
        int At(int i) => rim[(aftmost + i) % rim.Length];
        for (int one = 1, other = rim.Length; other - one > 1;)
        {
            bool advanceOne = mesh.Points[At(one + 1)].X <= mesh.Points[At(other - 1)].X;
            mesh.Triangles.Add(advanceOne ? new(At(one), At(other), At(++one)) : new(At(one), At(other), At(--other)));
        }
    }
}
