namespace DesignPipeline.Naval;

/// <summary>Closes a hull that has no deck. Any other hole has no one meaning, and is refused.</summary>
internal static class DeckCover
{
    public static void Close(Mesh mesh, Topology topology, Action<string> notice)
    {
        List<int[]> rims = Rims(topology) ?? throw Hole(topology.OpenEdges.Select(topology.From), mesh);
        (Vector3D low, Vector3D high) = mesh.Bounds;
        Vector3D size = high - low;
        foreach (int[] rim in rims)
        {
            (Vector3D from, Vector3D to) = Vector3D.Bounds(rim.Select(vertex => mesh.Points[vertex]));
            Vector3D span = to - from;

            // Half of a deck, which one missing triangle of a box makes, spans as much as a whole one.
            double area =
                rim.Select(
                        (vertex, i) =>
                            (mesh.Points[vertex] - from).Cross(mesh.Points[rim[(i + 1) % rim.Length]] - from).Z
                    )
                    .Sum() / 2;
            bool isDeck =
                span.X > 0.8 * size.X
                && span.Y > 0.6 * size.Y
                && from.Z > low.Z + (0.4 * size.Z)
                && to.Z > high.Z - (0.05 * size.Z)
                && Math.Abs(area) > 0.3 * span.X * span.Y;
            if (!isDeck)
                throw Hole(rim, mesh);
        }

        if (rims.Count > 1)
            throw Hole(rims[1], mesh);

        Cover(mesh, rims[0]);
        notice(
            "it has no deck, and was closed straight across at its upper edge. Stability past deck-edge immersion depends on that."
        );
    }

    private static ShapeException Hole(IEnumerable<int> vertices, Mesh mesh)
    {
        (Vector3D from, Vector3D to) = Vector3D.Bounds(vertices.Select(vertex => mesh.Points[vertex]));
        return new ShapeException(
            $"it is not closed: there is a hole or a loose sheet from {ShapeException.Where(from)} to {ShapeException.Where(to)}. "
                + "Close it in the program that made it. Only a missing deck or a missing half is repaired."
        );
    }

    /// <summary>The loops of open edges; null if they touch each other.</summary>
    private static List<int[]>? Rims(Topology topology)
    {
        var next = new Dictionary<int, int>();
        if (!topology.OpenEdges.All(edge => next.TryAdd(topology.From(edge), topology.To(edge))))
            return null;

        var rims = new List<int[]>();
        foreach (int start in next.Keys.ToArray())
        {
            var rim = new List<int>();
            for (int vertex = start; next.Remove(vertex, out int following); vertex = following)
                rim.Add(vertex);
            if (rim.Count > 0)
                rims.Add([.. rim]);
        }

        return rims;
    }

    // Works forward along both sides at once, so that each triangle spans the ship and the deck follows the sheer.
    private static void Cover(Mesh mesh, int[] rim)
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
