namespace DesignPipeline.Naval;

/// <summary>Finds what lies within a hull, and parts that run into each other.</summary>
internal sealed class Interior(Mesh mesh, double tolerance)
{
    private const long MostTests = 500_000_000;
    private const int MostSamples = 200;

    // Skewed, so that no ray runs along an edge of a tidy mesh. The last two point upward.
    private static readonly Vector3D[] Rays =
    [
        new(1, 0.013, -0.007),
        new(-1, -0.017, -0.011),
        new(0.019, 1, -0.005),
        new(-0.023, -1, -0.003),
        new(0.029, 0.031, -1),
        new(0.61, 0.67, -0.41),
        new(-0.59, 0.71, -0.37),
        new(0.53, -0.73, -0.43),
        new(-0.47, -0.79, -0.39),
        new(0.037, -0.041, 1),
        new(-0.31, 0.43, 0.83),
    ];

    private long _tests;

    /// <summary>
    /// Whether a sheet is hidden from outside, as a bulkhead is. Without a deck, being seen from above does not count.
    /// </summary>
    public bool IsHidden(Triangle[] sheet, bool hasDeck)
    {
        // Near each of its extremes, where a sheet that pierces the shell would show.
        IEnumerable<Vector3D> samples = Rays.Select(ray =>
            {
                Triangle outermost = sheet.MaxBy(triangle => mesh.Corners(triangle).Max(ray.Dot));
                return (0.9 * mesh.Corners(outermost).MaxBy(ray.Dot)) + (0.1 * mesh.Centre(outermost));
            })
            .Distinct();
        return !samples.Any(point =>
            Rays.Take(hasDeck ? Rays.Length : Rays.Length - 2)
                .Any(ray => Hits(mesh.Triangles, point, ray, double.MaxValue, -1e-9) == 0)
        );
    }

    /// <summary>
    /// Whether closed part <paramref name="inner"/> lies wholly within <paramref name="outer"/>. Refuses a partial
    /// overlap.
    /// </summary>
    public bool Contains(Triangle[] outer, Triangle[] inner)
    {
        (Vector3D low, Vector3D high) = Vector3D.Bounds(outer.SelectMany(mesh.Corners));
        Triangle[] near = [.. inner.Where(triangle => Reaches(triangle, low, high))];
        if (near.Length == 0)
            return false;

        // Just inside the part, so that two parts that only touch are not taken to overlap.
        Vector3D[] samples =
        [
            .. near.Where((_, i) => i % ((near.Length / MostSamples) + 1) == 0)
                .Select(triangle =>
                    mesh.Centre(triangle) - (10 * tolerance / mesh.Normal(triangle).Length * mesh.Normal(triangle))
                ),
        ];
        Vector3D[] within = [.. samples.Where(point => Hits(outer, point, Rays[5], double.MaxValue, 0) % 2 == 1)];

        (low, high) = Vector3D.Bounds(near.SelectMany(mesh.Corners));
        Triangle[] facing = [.. outer.Where(triangle => Reaches(triangle, low, high))];
        Vector3D? crossing = Crossing(near, facing) ?? Crossing(facing, near);
        if (crossing is null && within.Length == 0)
            return false;
        return crossing is null && within.Length == samples.Length && near.Length == inner.Length
            ? true
            : throw new ShapeException(
                $"two of its parts overlap near {ShapeException.Where(crossing ?? within[0])}, so some volume would "
                    + "count twice. Unite them into one solid."
            );
    }

    private Vector3D? Crossing(Triangle[] edgesOf, Triangle[] faces)
    {
        foreach (Vector3D[] corners in edgesOf.Select(mesh.Corners))
        {
            for (int i = 0; i < 3; i++)
            {
                Vector3D edge = corners[(i + 1) % 3] - corners[i];
                if (Hits(faces, corners[i], edge / edge.Length, edge.Length - tolerance, 1e-6) > 0)
                    return corners[i];
            }
        }

        return null;
    }

    private bool Reaches(Triangle triangle, Vector3D low, Vector3D high) =>
        Vector3D.Bounds(mesh.Corners(triangle)) is var (from, to)
        && to.X >= low.X
        && from.X <= high.X
        && to.Y >= low.Y
        && from.Y <= high.Y
        && to.Z >= low.Z
        && from.Z <= high.Z;

    /// <summary>
    /// How many triangles a ray passes through, at least <paramref name="margin"/> of the way in from their edges
    /// (Möller and Trumbore).
    /// </summary>
    private int Hits(IReadOnlyList<Triangle> triangles, Vector3D start, Vector3D ray, double reach, double margin)
    {
        if ((_tests += triangles.Count) > MostTests)
        {
            throw new ShapeException(
                "it has too many loose or internal parts to sort out. Export only the outer shell, as one solid."
            );
        }

        int hits = 0;
        for (int i = 0; i < triangles.Count; i++)
        {
            Vector3D corner = mesh.Points[triangles[i].A],
                first = mesh.Points[triangles[i].B] - corner,
                second = mesh.Points[triangles[i].C] - corner;
            Vector3D across = ray.Cross(second),
                offset = start - corner;
            double determinant = first.Dot(across),
                u = offset.Dot(across) / determinant;
            if (
                !(u >= margin && u <= 1 - margin)
                || determinant * determinant < 1e-12 * first.Dot(first) * second.Dot(second)
            )
            {
                continue;
            }

            Vector3D normal = offset.Cross(first);
            double v = ray.Dot(normal) / determinant,
                distance = second.Dot(normal) / determinant;
            if (v >= margin && u + v <= 1 - margin && distance > tolerance && distance < reach)
                hits++;
        }

        return hits;
    }
}
