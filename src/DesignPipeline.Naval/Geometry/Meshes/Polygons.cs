namespace DesignPipeline.Naval;

/// <summary>Cuts faces into triangles, so that the result does not depend on which corner is listed first.</summary>
internal sealed class Polygons(Mesh mesh)
{
    private const long MostTests = 200_000_000;
    private const int Divisions = 8;
    private const int MostDivided = 2000;

    private long _tests;

    public static Mesh Triangulate(IEnumerable<Vector3D[]> faces, Action<string> notice)
    {
        var mesh = new Mesh();
        var polygons = new Polygons(mesh);
        var warped = new List<(Vector3D[] Ring, double Warp)>();
        foreach (Vector3D[] face in faces)
        {
            if (face.Length == 3)
            {
                mesh.Add(face[0], face[1], face[2]);
                continue;
            }

            Vector3D[] ring = [.. face.Where((point, i) => point != face[(i + 1) % face.Length])];
            if (ring.Length < 3)
                continue;

            double warp = Warp(ring);
            if (ring.Length > 3 && warp > 1e-9 * (ring[2] - ring[0]).Length && IsSeenFromCentre(ring))
                warped.Add((ring, warp));
            else
                polygons.AddFlat(ring);
        }

        if (warped.Count > 0)
            polygons.AddWarped(warped, notice);
        return mesh;
    }

    /// <summary>The normal, with twice the area as its length.</summary>
    public static Vector3D Normal(IReadOnlyList<Vector3D> ring)
    {
        Vector3D sum = default;
        for (int i = 2; i < ring.Count; i++)
            sum += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return sum;
    }

    /// <summary>How far the corners stray from their mean plane.</summary>
    public static double Warp(IReadOnlyList<Vector3D> ring)
    {
        Vector3D normal = Normal(ring),
            centre = Centre(ring);
        return ring.Max(point => Math.Abs((point - centre).Dot(normal))) / normal.Length;
    }

    public static Vector3D Centre(IReadOnlyList<Vector3D> ring) => ring.Aggregate((a, b) => a + b) / ring.Count;

    /// <summary>Clips ears, since a fan over a polygon that is not convex would count some area twice.</summary>
    public void AddFlat(IReadOnlyList<Vector3D> corners)
    {
        int first = Enumerable.Range(0, corners.Count).MinBy(i => (corners[i].X, corners[i].Y, corners[i].Z));
        List<Vector3D> ring = [.. corners.Skip(first), .. corners.Take(first)];
        ring = [.. ring.Where((point, i) => point != ring[(i + 1) % ring.Count])];
        if (ring.Count < 3)
            return;

        Vector3D normal = Normal(ring);
        double Turn(Vector3D from, Vector3D to, Vector3D point) => (to - from).Cross(point - from).Dot(normal);

        for (int at = 1, tried = 0; ring.Count > 3; at %= ring.Count)
        {
            if ((_tests += ring.Count) > MostTests)
                throw new ShapeException("its faces have too many corners to be divided. Export it as triangles.");

            Vector3D a = ring[(at + ring.Count - 1) % ring.Count],
                b = ring[at],
                c = ring[(at + 1) % ring.Count];
            bool isEar =
                Turn(a, b, c) > 0
                && !ring.Exists(p =>
                    p != a && p != b && p != c && Turn(a, b, p) >= 0 && Turn(b, c, p) >= 0 && Turn(c, a, p) >= 0
                );
            if (!isEar && ++tried <= ring.Count)
            {
                at++;
                continue;
            }

            mesh.Add(a, b, c);
            ring.RemoveAt(at);
            if (isEar)
                tried = 0;
        }

        mesh.Add(ring[0], ring[1], ring[2]);
    }

    /// <summary>A fan about the centre. For four corners it encloses just what the ruled surface does.</summary>
    public void AddFan(IReadOnlyList<Vector3D> ring)
    {
        Vector3D centre = Centre(ring);
        for (int i = 0; i < ring.Count; i++)
            mesh.Add(centre, ring[i], ring[(i + 1) % ring.Count]);
    }

    private static bool IsSeenFromCentre(Vector3D[] ring)
    {
        Vector3D normal = Normal(ring),
            centre = Centre(ring);
        return ring.Select((point, i) => (point - centre).Cross(ring[(i + 1) % ring.Length] - centre))
            .All(turn => turn.Dot(normal) > 0);
    }

    // A fan is right for the whole face but not for the part under water, so large twisted ones are divided first.
    private void AddWarped(List<(Vector3D[] Ring, double Warp)> faces, Action<string> notice)
    {
        (Vector3D low, Vector3D high) = Vector3D.Bounds(faces.SelectMany(face => face.Ring).Concat(mesh.Points));
        double noticeable = 2e-4 * (high - low).Length;
        int count = faces.Count(face => face.Warp > noticeable);
        var points = new Dictionary<(int, int), int[]>();
        foreach ((Vector3D[] ring, double warp) in faces)
        {
            if (ring.Length == 4 && warp > noticeable && count <= MostDivided)
                AddRuled(ring, points);
            else
                AddFan(ring);
        }

        int[]? PointsOn(Triangle triangle, int edge) => points.GetValueOrDefault((triangle[edge], triangle[edge + 1]));
        if (points.Count > 0)
            Seams.Split(mesh, edge => PointsOn(mesh.Triangles[edge / 3], edge));
        if (count > 0)
            notice($"faces that are not flat were taken as twisted evenly between their edges: {count}.");
    }

    private void AddRuled(Vector3D[] quad, Dictionary<(int, int), int[]> pointsOnEdges)
    {
        // The same to the last bit from either end, so that neighbours agree.
        static Vector3D Between(Vector3D a, Vector3D b, int step) =>
            step == 0 ? a
            : step == Divisions ? b
            : (((Divisions - step) * a) + (step * b)) / Divisions;
        Vector3D At(int i, int j) => Between(Between(quad[0], quad[1], i), Between(quad[3], quad[2], i), j);

        for (int i = 0; i < Divisions; i++)
        {
            for (int j = 0; j < Divisions; j++)
                AddFan([At(i, j), At(i + 1, j), At(i + 1, j + 1), At(i, j + 1)]);
        }

        foreach ((Vector3D a, Vector3D b) in quad.Zip([.. quad[1..], quad[0]]))
        {
            int[] inner = [.. Enumerable.Range(1, Divisions - 1).Select(step => mesh.IndexOf(Between(a, b, step)))];
            pointsOnEdges[(mesh.IndexOf(a), mesh.IndexOf(b))] = inner;
            pointsOnEdges[(mesh.IndexOf(b), mesh.IndexOf(a))] = [.. Enumerable.Reverse(inner)];
        }
    }
}
