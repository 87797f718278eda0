namespace DesignPipeline.Naval;

/// <summary>Closes the cracks that rounding and separately meshed surfaces leave. It moves no point by more than the tolerance.</summary>
internal static class Seams
{
    private const long MostComparisons = 200_000_000;

    /// <summary>Joins open vertices that lie together. Returns how many were joined to another.</summary>
    public static int Weld(Mesh mesh, Topology topology, double tolerance)
    {
        var cells = new Dictionary<(long, long, long), int>();
        var joined = new Dictionary<int, int>();
        foreach (int vertex in OpenVertices(topology))
        {
            Vector3D point = mesh.Points[vertex];
            (long x, long y, long z) = (
                (long)Math.Floor(point.X / tolerance),
                (long)Math.Floor(point.Y / tolerance),
                (long)Math.Floor(point.Z / tolerance)
            );
            int near = cells.GetValueOrDefault((x, y, z), -1);
            for (int i = 0; i < 27 && near < 0; i++)
            {
                if (
                    cells.TryGetValue((x + (i % 3) - 1, y + (i / 3 % 3) - 1, z + (i / 9) - 1), out int other)
                    && (mesh.Points[other] - point).Length <= tolerance
                )
                {
                    near = other;
                }
            }

            if (near < 0)
                cells[(x, y, z)] = vertex;
            else
                joined[vertex] = near;
        }

        int Kept(int vertex) => joined.GetValueOrDefault(vertex, vertex);
        if (joined.Count > 0)
            mesh.Triangles = [.. mesh.Triangles.Select(each => new Triangle(Kept(each.A), Kept(each.B), Kept(each.C)))];
        return joined.Count;
    }

    /// <summary>Splits each open edge at the open vertices that lie on it. Returns how many edges were split.</summary>
    public static int SplitAtJunctions(Mesh mesh, Topology topology, double tolerance)
    {
        int[] open = [.. OpenVertices(topology).OrderBy(vertex => mesh.Points[vertex].X)];
        List<double> xs = [.. open.Select(vertex => mesh.Points[vertex].X)];
        var splits = new Dictionary<int, int[]>();
        long comparisons = 0;
        foreach (int edge in topology.OpenEdges.TakeWhile(_ => comparisons < MostComparisons))
        {
            Vector3D a = mesh.Points[topology.From(edge)],
                b = mesh.Points[topology.To(edge)],
                along = (b - a) / (b - a).Length;
            int first = xs.BinarySearch(Math.Min(a.X, b.X) - (2 * tolerance));
            var found = new List<(double Distance, int Vertex)>();
            for (
                int i = first < 0 ? ~first : first;
                i < open.Length && xs[i] <= Math.Max(a.X, b.X) + tolerance;
                i++, comparisons++
            )
            {
                Vector3D offset = mesh.Points[open[i]] - a;
                double distance = offset.Dot(along);
                if (
                    distance > tolerance
                    && distance < (b - a).Length - tolerance
                    && offset.Cross(along).Length <= tolerance
                    && open[i] != mesh.Triangles[edge / 3][edge + 2]
                )
                {
                    found.Add((distance, open[i]));
                }
            }

            if (found.Count > 0)
                splits[edge] = [.. found.Order().Select(each => each.Vertex)];
        }

        if (splits.Count == 0)
            return 0;

        mesh.Triangles =
        [
            .. mesh.Triangles.SelectMany(
                (triangle, i) =>
                {
                    int[] ring =
                    [
                        .. Enumerable
                            .Range(3 * i, 3)
                            .SelectMany(edge => splits.GetValueOrDefault(edge, []).Prepend(triangle[edge])),
                    ];
                    if (ring.Length == 3)
                        return [triangle];

                    int centre = mesh.IndexOf(mesh.Centre(triangle));
                    return ring.Select((vertex, j) => new Triangle(centre, vertex, ring[(j + 1) % ring.Length]));
                }
            ),
        ];
        return splits.Count;
    }

    private static IEnumerable<int> OpenVertices(Topology topology) =>
        topology.OpenEdges.SelectMany(edge => new[] { topology.From(edge), topology.To(edge) }).Distinct();
}
