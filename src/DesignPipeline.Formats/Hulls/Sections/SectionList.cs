namespace DesignPipeline.Formats;

/// <summary>What the readers of loose sections do alike.</summary>
internal static class SectionList
{
    /// <summary>Sections in metres, of curves that each lie at one x.</summary>
    /// <param name="curves">In the file's unit.</param>
    /// <param name="leftOut">The points of the file's other curves, which may show that the hull is longer.</param>
    /// <param name="scale">The metres in the unit that the file states.</param>
    /// <param name="reading">The file.</param>
    public static DrawnSections Finish(
        IReadOnlyList<(Vector3D[] Points, long Line)> curves,
        IEnumerable<Vector3D> leftOut,
        double? scale,
        HullReading reading
    )
    {
        double[] xs = [.. curves.Select(curve => curve.Points[0].X).Order()];
        if (xs.Length == 0 || xs[0] == xs[^1])
            throw reading.Refusal("it has fewer than two sections, each at one x. Give one at each end at least.");

        // The pieces of one section may differ in their last digit.
        double length = xs[^1] - xs[0];
        var stations = new Dictionary<double, double> { [xs[0]] = xs[0] };
        foreach ((double before, double x) in xs.Zip(xs[1..]))
            stations.TryAdd(x, x - before < 1e-5 * length ? stations[before] : x);

        double metres = reading.StatedScale ?? scale ?? reading.ScaleFor("lengths", length, 1000);
        (Vector3D low, Vector3D high) = Vector3D.Bounds(leftOut);
        if (low.X < xs[0] - (0.005 * length) || high.X > xs[^1] + (0.005 * length))
        {
            string Span(double from, double to) =>
                $"{Digits.Working(metres * from)} to {Digits.Working(metres * to)} m";
            reading.Notice(
                $"its other curves run from x = {Span(low.X, high.X)}, but its sections only from "
                    + $"{Span(xs[0], xs[^1])}. "
                    + "The hull is cut off there: add a section at each end."
            );
        }

        return new(
            reading.Limited(
                curves.Select(curve => new DrawnSection(
                    metres * stations[curve.Points[0].X],
                    [.. curve.Points.Select(point => (metres * point.Y, metres * point.Z))],
                    curve.Line
                ))
            )
        );
    }
}
