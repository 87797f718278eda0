namespace DesignPipeline.Naval;

/// <summary>Cuts closed surfaces, each given as the three corners of every triangle in turn.</summary>
/// <remarks>
/// A cut is closed by a fan from one point. Where its outline is hollow the fan's triangles overlap with opposite
/// signs, which cancel in every integral. So the result is exact for volumes and waterplanes, but is no mesh to draw.
/// </remarks>
internal static class Clipping
{
    /// <summary>The part of a closed surface that is inside a box, closed again.</summary>
    public static Vector3D[] Within(ReadOnlySpan<Vector3D> corners, Cuboid box)
    {
        Vector3D[] kept = corners.ToArray();
        foreach (Vector3D axis in (Vector3D[])[new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)])
        {
            double Along(Vector3D end) => axis.X > 0 ? end.X : axis.Y > 0 ? end.Y : end.Z;
            kept = Behind(kept, axis, Along(box.High));
            kept = Behind(kept, -1 * axis, -Along(box.Low));
        }

        return kept;
    }

    /// <summary>The part of a flat convex polygon where a linear function is negative.</summary>
    public static List<Vector3D> Where(IReadOnlyList<Vector3D> polygon, Func<Vector3D, double> height)
    {
        var kept = new List<Vector3D>();
        for (int i = 0; i < polygon.Count; i++)
        {
            Vector3D a = polygon[i],
                b = polygon[(i + 1) % polygon.Count];
            (double atA, double atB) = (height(a), height(b));
            if (atA < 0)
                kept.Add(a);
            if (atA < 0 != atB < 0)
                kept.Add(Crossing(a, b, atA, atB));
        }

        return kept;
    }

    private static Vector3D[] Behind(Vector3D[] corners, Vector3D normal, double at)
    {
        if (double.IsPositiveInfinity(at))
            return corners;

        var kept = new List<Vector3D>();
        Vector3D? hub = null;
        for (int i = 0; i < corners.Length; i += 3)
        {
            (Vector3D a, Vector3D b, Vector3D c) = (corners[i], corners[i + 1], corners[i + 2]);
            (double ha, double hb, double hc) = (a.Dot(normal) - at, b.Dot(normal) - at, c.Dot(normal) - at);
            if (ha < 0 == hb < 0 && hb < 0 == hc < 0)
            {
                if (ha < 0)
                    kept.AddRange(a, b, c);
                continue;
            }

            // Turned so that a is the corner that is alone on its side.
            while (hb < 0 != hc < 0)
                (a, b, c, ha, hb, hc) = (b, c, a, hb, hc, ha);
            Vector3D p = Crossing(a, b, ha, hb),
                q = Crossing(a, c, ha, hc);
            hub ??= p;
            if (ha < 0)
                kept.AddRange(a, p, q, q, p, hub.Value);
            else
                kept.AddRange(p, b, c, p, c, q, p, q, hub.Value);
        }

        return [.. kept];
    }

    // Always from the inner end, so that the two triangles on an edge get the very same point.
    private static Vector3D Crossing(Vector3D a, Vector3D b, double atA, double atB) =>
        atA < 0 ? a + (atA / (atA - atB) * (b - a)) : b + (atB / (atB - atA) * (a - b));
}
