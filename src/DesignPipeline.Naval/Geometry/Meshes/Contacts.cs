namespace DesignPipeline.Naval;

/// <summary>Joins closed parts into one hull, without the faces by which they touch, which no water wets.</summary>
internal static class Contacts
{
    private const long MostSteps = 100_000_000;

    /// <summary>
    /// The parts as one closed mesh, with the area that was in contact. If the contact cannot be cut out cleanly, the
    /// mesh still has those faces, and their place is given.
    /// </summary>
    public static (Mesh Mesh, double Area, Vector3D? Uncut) Join(IReadOnlyList<Mesh> parts)
    {
        var whole = new Mesh();
        var owners = new List<int>();
        foreach ((int index, Mesh part) in parts.Index())
        {
            whole.Add(part);
            owners.AddRange(Enumerable.Repeat(index, part.Triangles.Count));
        }

        (Vector3D low, Vector3D high) = whole.Bounds;
        double tolerance = 1e-5 * (high - low).Length;
        long steps = 0;
        ILookup<int, int> facing = Facing(whole, owners, tolerance, ref steps).ToLookup(pair => pair.A, pair => pair.B);

        var cut = new Mesh();
        Vector3D? place = null;
        foreach ((int index, Triangle triangle) in whole.Triangles.Index())
        {
            List<Vector3D[]> pieces = [whole.Corners(triangle)];
            foreach (Vector3D[] other in facing[index].Select(each => whole.Corners(whole.Triangles[each])))
            {
                place ??= whole.Centre(triangle);
                Spend(ref steps, 50L * pieces.Count);
                pieces = [.. pieces.SelectMany(piece => Outside(piece, other, tolerance))];
            }

            foreach (Vector3D[] piece in pieces)
            {
                for (int i = 2; i < piece.Length; i++)
                    cut.Add(piece[0], piece[i - 1], piece[i]);
            }
        }

        double area = (Area(whole) - Area(cut)) / 2;
        if (area <= tolerance * (high - low).Length / 100)
            return (whole, 0, null);

        for (int round = 0; round < 4 && !IsClosed(cut); round++)
        {
            Seams.Weld(cut, new Topology(cut), tolerance);
            cut.Triangles.RemoveAll(triangle => !triangle.HasThreeVertices);
            Seams.SplitAtJunctions(cut, new Topology(cut), tolerance);
        }

        return IsClosed(cut) ? (cut, area, null) : (whole, area, place);
    }

    public static string Notice(double area) =>
        FormattableString.Invariant($"its parts touch over {area:0.###} m², which does not count as wetted.");

    private static double Area(Mesh mesh) => mesh.Triangles.Sum(triangle => mesh.Normal(triangle).Length) / 2;

    private static void Spend(ref long steps, long more)
    {
        if ((steps += more) > MostSteps)
            throw new ShapeException("too many faces of its parts lie close together. Unite them into one solid.");
    }

    /// <summary>Whether each edge is run along as often one way as the other.</summary>
    private static bool IsClosed(Mesh mesh)
    {
        (int From, int To)[] edges =
        [
            .. mesh.Triangles.SelectMany(each => new[] { (each.A, each.B), (each.B, each.C), (each.C, each.A) }),
        ];
        return edges.Order().SequenceEqual(edges.Select(edge => (edge.To, edge.From)).Order());
    }

    /// <summary>
    /// The triangles of different parts that lie back to back in one plane, each pair both ways round.
    /// </summary>
    private static List<(int A, int B)> Facing(Mesh mesh, List<int> owners, double tolerance, ref long steps)
    {
        (int Index, (Vector3D Low, Vector3D High) Box, Vector3D Normal)[] faces =
        [
            .. mesh
                .Triangles.Select((each, i) => (i, Box: Vector3D.Bounds(mesh.Corners(each)), Unit(mesh.Normal(each))))
                .OrderBy(face => face.Box.Low.X),
        ];
        var pairs = new List<(int, int)>();
        var reaching = new Dictionary<int, List<int>>();
        foreach ((int position, (int index, (Vector3D low, Vector3D high), Vector3D normal)) in faces.Index())
        {
            Vector3D corner = mesh.Points[mesh.Triangles[index].A];
            foreach (List<int> earlier in reaching.Where(part => part.Key != owners[index]).Select(part => part.Value))
            {
                Spend(ref steps, earlier.Count);
                earlier.RemoveAll(other => faces[other].Box.High.X < low.X - tolerance);
                foreach (int each in earlier)
                {
                    (int other, (Vector3D from, Vector3D to), Vector3D otherNormal) = faces[each];
                    if (
                        normal.Dot(otherNormal) < -0.9999
                        && Math.Max(from.Y - high.Y, low.Y - to.Y) <= tolerance
                        && Math.Max(from.Z - high.Z, low.Z - to.Z) <= tolerance
                        && mesh.Corners(mesh.Triangles[other]).All(p => Math.Abs((p - corner).Dot(normal)) <= tolerance)
                    )
                    {
                        pairs.AddRange((index, other), (other, index));
                    }
                }
            }

            reaching.TryAdd(owners[index], []);
            reaching[owners[index]].Add(position);
        }

        return pairs;
    }

    private static Vector3D Unit(Vector3D vector) => vector / vector.Length;

    /// <summary>What is left of a convex polygon outside a triangle in its plane, as convex polygons.</summary>
    private static List<Vector3D[]> Outside(Vector3D[] polygon, Vector3D[] triangle, double tolerance)
    {
        Vector3D normal = Polygons.Normal(triangle);
        var outside = new List<Vector3D[]>();
        Vector3D[] inside = polygon;
        for (int i = 0; i < 3; i++)
        {
            Vector3D corner = triangle[i],
                outward = Unit((triangle[(i + 1) % 3] - corner).Cross(normal));
            if (Beyond(inside, corner, outward, tolerance) is { Length: > 2 } part)
                outside.Add(part);
            inside = Beyond(inside, corner, -1 * outward, tolerance);
            if (inside.Length < 3)
                return [polygon];
        }

        return outside;
    }

    private static Vector3D[] Beyond(Vector3D[] polygon, Vector3D origin, Vector3D direction, double tolerance)
    {
        double[] heights =
        [
            .. polygon.Select(point => (point - origin).Dot(direction)).Select(h => Math.Abs(h) <= tolerance ? 0 : h),
        ];
        var kept = new List<Vector3D>();
        for (int i = 0, count = heights.Max() > 0 ? polygon.Length : 0; i < count; i++)
        {
            int j = (i + 1) % count;
            if (heights[i] >= 0)
                kept.Add(polygon[i]);
            if (heights[i] * heights[j] < 0)
                kept.Add(polygon[i] + (heights[i] / (heights[i] - heights[j]) * (polygon[j] - polygon[i])));
        }

        return [.. kept];
    }
}
