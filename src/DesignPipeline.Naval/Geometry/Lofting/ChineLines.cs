namespace DesignPipeline.Naval;

/// <summary>
/// A hull from the lines that run along it: faired lengthwise, and straight from each line to the next.
/// </summary>
internal static class ChineLines
{
    /// <summary>Skins one side's lines, given from the keel up, each with its line in the file.</summary>
    public static Mesh Skin(IReadOnlyList<(Vector3D[] Points, long Line)> lines)
    {
        Vector3D[][] runs = [.. lines.Select(line => Forward(line.Points, line.Line))];
        Func<double, Vector3D>[] curves = [.. runs.Select(Faired)];
        double[] stations = [.. runs.SelectMany(run => run.Select(point => point.X)).Distinct().Order()];
        if ((long)stations.Length * runs.Length > 500_000)
            throw new ShapeException("its lines have too many different stations. Export it as a mesh instead.");

        // With few lines the panels are wide, and their twist is what counts, so they are kept short.
        double[] xs = [.. OffsetTable.Divided(stations, 4 * OffsetTable.PanelsAlong)];
        return Loft.Skin([.. xs.Select(x => Loft.ToCentreline([.. curves.Select(curve => curve(x))]))], true);
    }

    /// <summary>
    /// A line's point at any x. It stays at its end beyond that, so the ends form the stem and transom.
    /// </summary>
    private static Func<double, Vector3D> Faired(Vector3D[] run)
    {
        double[] xs = [.. run.Select(point => point.X)];
        FairCurve y = new(xs, [.. run.Select(point => point.Y)]),
            z = new(xs, [.. run.Select(point => point.Z)]);
        return x =>
        {
            x = Math.Clamp(x, xs[0], xs[^1]);
            return new(x, Math.Max(0, y[x]), z[x]);
        };
    }

    private static Vector3D[] Forward(Vector3D[] points, long line)
    {
        double length = Math.Abs(points[^1].X - points[0].X);
        var run = new List<Vector3D>();
        foreach (Vector3D point in points[0].X > points[^1].X ? Enumerable.Reverse(points) : points)
        {
            if (length < 1e-6 || (run.Count > 0 && point.X < run[^1].X - (1e-3 * length)))
            {
                throw new ShapeException(
                    $"this line does not run from one end towards the other, near {ShapeException.Where(point)}. "
                        + "Put its points in order, or export the hull as a mesh.",
                    line
                );
            }

            // An upright run, as at a plumb stem, is leant by a hair.
            if (run.Count == 0 || point != run[^1])
                run.Add(run.Count == 0 ? point : point with { X = Math.Max(point.X, run[^1].X + (1e-6 * length)) });
        }

        return [.. run];
    }
}
