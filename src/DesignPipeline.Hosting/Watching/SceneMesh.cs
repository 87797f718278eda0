using DesignPipeline.Naval;

namespace DesignPipeline.Hosting;

/// <summary>
/// A solid with few enough triangles for a browser to turn it in SVG. It is only drawn, never measured.
/// </summary>
/// <param name="Points">x, y and z of each vertex, to the millimetre.</param>
/// <param name="Corners">Three vertices for each triangle.</param>
/// <param name="HullCount">How many of the triangles are the hull's. The rest stand on its deck.</param>
internal sealed record SceneMesh(IReadOnlyList<double[]> Points, IReadOnlyList<int> Corners, int HullCount)
{
    public const int MostTriangles = 5000;

    /// <summary>The triangles of <paramref name="hull"/> must be the first of <paramref name="whole"/>.</summary>
    public static SceneMesh Of(Solid whole, Solid? hull = null)
    {
        SceneMesh mesh = Merged(whole, hull ?? whole, new(1e-3, 1e-3, 1e-3));
        for (double cells = 60; mesh.Corners.Count > 3 * MostTriangles; cells *= 0.85)
            mesh = Merged(whole, hull ?? whole, (whole.High - whole.Low) / cells);
        return mesh;
    }

    // All vertices in one cell of a grid become the first of them, and the triangles that this flattens are dropped.
    private static SceneMesh Merged(Solid whole, Solid hull, Vector3D cell)
    {
        var points = new List<double[]>();
        var indices = new Dictionary<(double, double, double), int>();
        int IndexOf(Vector3D point)
        {
            (double, double, double) key =
                (Math.Round(point.X / cell.X), Math.Round(point.Y / cell.Y), Math.Round(point.Z / cell.Z));
            if (indices.TryAdd(key, points.Count))
                points.Add([Math.Round(point.X, 3), Math.Round(point.Y, 3), Math.Round(point.Z, 3)]);
            return indices[key];
        }

        var corners = new List<int>();
        int hullCount = 0;
        ReadOnlySpan<Vector3D> all = whole.Corners;
        for (int i = 0; i < all.Length; i += 3)
        {
            (int a, int b, int c) = (IndexOf(all[i]), IndexOf(all[i + 1]), IndexOf(all[i + 2]));
            if (a == b || b == c || c == a)
                continue;

            corners.AddRange(a, b, c);
            hullCount += i < hull.Corners.Length ? 1 : 0;
        }

        return new(points, corners, hullCount);
    }
}
