namespace DesignPipeline.Naval;

/// <summary>One side of a transverse section: (y, z) from the centreline at the keel round to the centreline at the deck.</summary>
internal sealed record HalfSection(double X, IReadOnlyList<(double Y, double Z)> Points)
{
    public Vector3D this[int i] => new(X, Points[i].Y, Points[i].Z);
}

/// <summary>Skins half-sections into a closed, symmetrical mesh.</summary>
internal static class Loft
{
    /// <summary>Joins sections that are in order of x. With <paramref name="pointsCorrespond"/>, each point joins its like on the next.</summary>
    public static Mesh Skin(IReadOnlyList<HalfSection> sections, bool pointsCorrespond)
    {
        var mesh = new Mesh();

        // Where the breadth is zero there is no hull, and so no wetted area.
        void Add(Vector3D a, Vector3D b, Vector3D c)
        {
            if (a != b && b != c && c != a && a.Y + b.Y + c.Y > 0)
                mesh.Add(a, b, c);
        }

        foreach ((HalfSection aft, HalfSection fore) in sections.Zip(sections.Skip(1)))
        {
            (int i, int j) = (0, 0);
            foreach (bool onAft in pointsCorrespond ? Alternating(aft.Points.Count) : ShortestRungs(aft, fore))
            {
                Add(aft[i], onAft ? aft[i + 1] : fore[j + 1], fore[j]);
                (i, j) = onAft ? (i + 1, j) : (i, j + 1);
            }
        }

        mesh.Mirror();
        foreach ((HalfSection end, bool isBow) in new[] { (sections[0], false), (sections[^1], true) })
        {
            for (int i = 1; i < end.Points.Count; i++)
            {
                Vector3D low = end[i - 1],
                    high = end[i],
                    lowImage = low with { Y = 0 - low.Y },
                    highImage = high with { Y = 0 - high.Y };
                foreach (
                    (Vector3D a, Vector3D b, Vector3D c) in new[] { (lowImage, low, high), (lowImage, high, highImage) }
                )
                {
                    if (a != b && b != c && c != a)
                        mesh.Add(a, isBow ? b : c, isBow ? c : b);
                }
            }
        }

        return mesh;
    }

    // The diagonals alternate, since the errors of a twisted panel cut one way and the other are opposite.
    private static IEnumerable<bool> Alternating(int points) =>
        Enumerable.Range(0, points - 1).SelectMany(i => new[] { i % 2 == 0, i % 2 != 0 });

    /// <summary>The order in which to advance along two sections so that the edges between them are shortest in the body plan.</summary>
    private static Stack<bool> ShortestRungs(HalfSection aft, HalfSection fore)
    {
        (int n, int m) = (aft.Points.Count, fore.Points.Count);
        double[,] cost = new double[n, m];
        bool CameOnAft(int i, int j) => j == 0 || (i > 0 && cost[i - 1, j] <= cost[i, j - 1]);
        for (int i = 0; i < n; i++)
        {
            for (int j = i == 0 ? 1 : 0; j < m; j++)
            {
                cost[i, j] =
                    ((aft[i] - fore[j]) with { X = 0 }).Length + (CameOnAft(i, j) ? cost[i - 1, j] : cost[i, j - 1]);
            }
        }

        var moves = new Stack<bool>();
        for ((int i, int j) = (n - 1, m - 1); i + j > 0; (i, j) = moves.Peek() ? (i - 1, j) : (i, j - 1))
            moves.Push(CameOnAft(i, j));
        return moves;
    }
}
