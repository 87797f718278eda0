namespace DesignPipeline.Naval;

/// <summary>Closes the cracks and gaps that rounding and separately meshed surfaces leave.</summary>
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

    /// <summary>
    /// Joins open vertices across a gap, the nearest first. None moves by half the length of its own open edges, which
    /// keeps them in order along the seam however fine the mesh is.
    /// </summary>
    public static void WeldAcrossGaps(Mesh mesh, Topology topology, double gap)
    {
        var reach = new Dictionary<int, double>();
        foreach (int edge in topology.OpenEdges)
        {
            double half = 0.45 * (mesh.Points[topology.To(edge)] - mesh.Points[topology.From(edge)]).Length;
            foreach (int vertex in (int[])[topology.From(edge), topology.To(edge)])
                reach[vertex] = Math.Min(half, reach.GetValueOrDefault(vertex, gap));
        }

        int[] open = [.. reach.Keys.OrderBy(vertex => mesh.Points[vertex].X)];
        var pairs = new List<(double Distance, int A, int B)>();
        long comparisons = 0;
        for (int i = 0; i < open.Length && comparisons < MostComparisons && pairs.Count < 20L * open.Length; i++)
        {
            (Vector3D point, double most) = (mesh.Points[open[i]], reach[open[i]]);
            for (int j = i + 1; j < open.Length && mesh.Points[open[j]].X <= point.X + most; j++, comparisons++)
            {
                double distance = (mesh.Points[open[j]] - point).Length;
                if (distance <= most && distance <= reach[open[j]])
                    pairs.Add((distance, open[i], open[j]));
            }
        }

        var joined = new Dictionary<int, int>();
        int Kept(int vertex)
        {
            while (joined.TryGetValue(vertex, out int next))
                vertex = next;
            return vertex;
        }

        foreach ((_, int a, int b) in pairs.Order())
        {
            if (Kept(a) != Kept(b) && (mesh.Points[Kept(a)] - mesh.Points[Kept(b)]).Length <= gap)
                joined[Kept(b)] = Kept(a);
        }

        mesh.Triangles =
        [
            .. mesh
                .Triangles.Select(each => new Triangle(Kept(each.A), Kept(each.B), Kept(each.C)))
                .Where(each => each.HasThreeVertices),
        ];
    }

    /// <summary>
    /// Splits open edges at the open vertices that lie on them, or within <paramref name="gap"/> of them if that is
    /// given. A vertex then goes to its nearest edge only. Returns how many edges were split.
    /// </summary>
    public static int SplitAtJunctions(Mesh mesh, Topology topology, double tolerance, double? gap = null)
    {
        double reach = gap ?? tolerance;
        int[] open = [.. OpenVertices(topology).OrderBy(vertex => mesh.Points[vertex].X)];
        List<double> xs = [.. open.Select(vertex => mesh.Points[vertex].X)];
        var found = new List<(int Edge, double Along, double Off, int Vertex)>();
        long comparisons = 0;
        foreach (int edge in topology.OpenEdges.TakeWhile(_ => comparisons + (100L * found.Count) < MostComparisons))
        {
            Vector3D a = mesh.Points[topology.From(edge)],
                b = mesh.Points[topology.To(edge)];
            double length = (b - a).Length;
            Vector3D along = (b - a) / length;
            int first = xs.BinarySearch(Math.Min(a.X, b.X) - (2 * reach));
            for (
                int i = first < 0 ? ~first : first;
                i < open.Length && xs[i] <= Math.Max(a.X, b.X) + reach;
                i++, comparisons++
            )
            {
                Vector3D offset = mesh.Points[open[i]] - a;
                double distance = offset.Dot(along);
                if (
                    distance > tolerance
                    && distance < length - tolerance
                    && offset.Cross(along).Length is var off
                    && off <= reach
                    && open[i] != mesh.Triangles[edge / 3][edge + 2]
                )
                {
                    found.Add((edge, distance, off, open[i]));
                }
            }
        }

        if (gap is not null)
            found = [.. found.OrderBy(each => each.Off).DistinctBy(each => each.Vertex)];
        Dictionary<int, int[]> splits = found
            .OrderBy(each => each.Along)
            .GroupBy(each => each.Edge, each => each.Vertex)
            .ToDictionary(edge => edge.Key, edge => edge.ToArray());
        if (splits.Count > 0)
            Split(mesh, splits.GetValueOrDefault);
        return splits.Count;
    }

    /// <summary>Puts vertices into edges, which are numbered as in <see cref="Topology"/>.</summary>
    public static void Split(Mesh mesh, Func<int, int[]?> verticesOn)
    {
        var triangles = new List<Triangle>(mesh.Triangles.Count);
        var ring = new List<int>();
        for (int i = 0; i < mesh.Triangles.Count; i++)
        {
            Triangle triangle = mesh.Triangles[i];
            ring.Clear();
            for (int edge = 3 * i; edge < (3 * i) + 3; edge++)
            {
                ring.Add(triangle[edge]);
                ring.AddRange(verticesOn(edge) ?? []);
            }

            if (ring.Count == 3)
            {
                triangles.Add(triangle);
                continue;
            }

            int centre = mesh.IndexOf(mesh.Centre(triangle));
            for (int j = 0; j < ring.Count; j++)
                triangles.Add(new(centre, ring[j], ring[(j + 1) % ring.Count]));
        }

        mesh.Triangles = triangles;
    }

    private static IEnumerable<int> OpenVertices(Topology topology) =>
        topology.OpenEdges.SelectMany(edge => new[] { topology.From(edge), topology.To(edge) }).Distinct();
}
