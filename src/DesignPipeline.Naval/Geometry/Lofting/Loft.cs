namespace DesignPipeline.Naval;

/// <summary>Skins a row of sections, in order of x, into a closed mesh.</summary>
internal static class Loft
{
    /// <summary>
    /// A symmetrical hull. Each section is its port side, from the centreline at the keel round to the centreline at
    /// the deck. With <paramref name="pointsCorrespond"/>, each point joins its like on the next.
    /// </summary>
    public static Mesh Skin(IReadOnlyList<Vector3D[]> sections, bool pointsCorrespond)
    {
        var mesh = new Mesh();
        foreach ((Vector3D[] aft, Vector3D[] fore) in sections.Zip(sections.Skip(1)))
            AddStrip(mesh, aft, fore, pointsCorrespond ? Alternating(aft.Length) : ShortestRungs(aft, fore));

        // Where the breadth is zero there is no hull, and so no wetted area.
        mesh.Triangles.RemoveAll(triangle => mesh.Centre(triangle).Y <= 0);
        mesh.Mirror();
        foreach ((Vector3D[] end, bool isBow) in new[] { (sections[0], false), (sections[^1], true) })
        {
            foreach ((Vector3D low, Vector3D high) in end.Zip(end.Skip(1)))
            {
                Vector3D lowImage = low with { Y = 0 - low.Y },
                    highImage = high with { Y = 0 - high.Y };
                Add(mesh, lowImage, isBow ? low : high, isBow ? high : low);
                Add(mesh, lowImage, isBow ? high : highImage, isBow ? highImage : high);
            }
        }

        return mesh;
    }

    /// <summary>A body of any shape. Each section is a loop that runs up its port side and down the other.</summary>
    public static Mesh SkinLoops(IReadOnlyList<Vector3D[]> loops)
    {
        var mesh = new Mesh();
        (Vector3D[] Up, Vector3D[] Down)[] sides = [.. loops.Select(Sides)];
        foreach (var (aft, fore) in sides.Zip(sides.Skip(1)))
        {
            AddStrip(mesh, aft.Up, fore.Up, ShortestRungs(aft.Up, fore.Up));
            AddStrip(mesh, aft.Down, fore.Down, ShortestRungs(aft.Down, fore.Down));
        }

        var ends = new Polygons(mesh);
        foreach ((var end, bool isBow) in new[] { (sides[0], false), (sides[^1], true) })
        {
            Vector3D[] ring = [.. end.Up[1..], .. end.Down[1..]];
            if (ring.Length > 2)
                ends.AddFlat(isBow ? ring : [.. Enumerable.Reverse(ring)]);
        }

        mesh.Triangles.RemoveAll(triangle => !triangle.HasThreeVertices);
        return mesh;
    }

    /// <summary>
    /// A loop cut at the bottom and top of its middle, which are then what joins one loop to the next.
    /// </summary>
    private static (Vector3D[] Up, Vector3D[] Down) Sides(Vector3D[] loop)
    {
        double middle = (loop.Min(point => point.Y) + loop.Max(point => point.Y)) / 2;
        var ring = new List<Vector3D>();
        foreach ((Vector3D a, Vector3D b) in loop.Zip([.. loop[1..], loop[0]]))
        {
            ring.Add(a);
            if ((a.Y - middle) * (b.Y - middle) < 0)
                ring.Add((a + ((middle - a.Y) / (b.Y - a.Y) * (b - a))) with { Y = middle });
        }

        int bottom = ring.IndexOf(ring.MinBy(point => (Math.Abs(point.Y - middle), point.Z)));
        ring = [.. ring[bottom..], .. ring[..bottom], ring[bottom]];
        int top = ring.IndexOf(ring.MinBy(point => (Math.Abs(point.Y - middle), -point.Z)));
        return ([.. ring[..(top + 1)]], [.. ring[top..]]);
    }

    private static void Add(Mesh mesh, Vector3D a, Vector3D b, Vector3D c)
    {
        if (a != b && b != c && c != a)
            mesh.Add(a, b, c);
    }

    private static void AddStrip(Mesh mesh, Vector3D[] aft, Vector3D[] fore, IEnumerable<(int Aft, int Fore)> steps)
    {
        (int i, int j) = (0, 0);
        foreach ((int onAft, int onFore) in steps)
        {
            (Vector3D a, Vector3D b, Vector3D c, Vector3D d) = (aft[i], aft[i + onAft], fore[j + onFore], fore[j]);
            (i, j) = (i + onAft, j + onFore);

            // Either diagonal of a twisted panel would add or lose volume. A fan about its centre does neither.
            if (a != b && c != d && Math.Abs((b - a).Cross(c - d).Dot(d - a)) > 1e-9 * Math.Pow((c - a).Length, 3))
            {
                new Polygons(mesh).AddFan([a, b, c, d]);
                continue;
            }

            Add(mesh, a, b, d);
            Add(mesh, b, c, d);
        }
    }

    // The diagonals alternate, since the errors of a twisted panel cut one way and the other are opposite.
    private static IEnumerable<(int, int)> Alternating(int points) =>
        Enumerable.Range(0, 2 * (points - 1)).Select(step => step % 4 is 0 or 3 ? (1, 0) : (0, 1));

    /// <summary>The steps along two sections that make the edges between them shortest in the body plan.</summary>
    private static Stack<(int Aft, int Fore)> ShortestRungs(Vector3D[] aft, Vector3D[] fore)
    {
        (int n, int m) = (aft.Length, fore.Length);
        double[,] cost = new double[n, m];
        (int, int) StepTo(int i, int j) =>
            j == 0 ? (1, 0)
            : i == 0 ? (0, 1)
            : cost[i - 1, j - 1] <= Math.Min(cost[i - 1, j], cost[i, j - 1]) ? (1, 1)
            : cost[i - 1, j] <= cost[i, j - 1] ? (1, 0)
            : (0, 1);
        for (int i = 0; i < n; i++)
        {
            for (int j = i == 0 ? 1 : 0; j < m; j++)
            {
                (int onAft, int onFore) = StepTo(i, j);
                cost[i, j] = ((aft[i] - fore[j]) with { X = 0 }).Length + cost[i - onAft, j - onFore];
            }
        }

        var steps = new Stack<(int Aft, int Fore)>();
        for ((int i, int j) = (n - 1, m - 1); i + j > 0; (i, j) = (i - steps.Peek().Aft, j - steps.Peek().Fore))
            steps.Push(StepTo(i, j));
        return steps;
    }

    /// <summary>A port side that is closed by level lines to the centreline at both its ends.</summary>
    public static Vector3D[] ToCentreline(IReadOnlyList<Vector3D> side) =>
        [side[0] with { Y = 0 }, .. side, side[^1] with { Y = 0 }];
}
