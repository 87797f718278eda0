namespace DesignPipeline.Hydrostatics;

/// <summary>Reads the curve that a condition copies from a stability booklet.</summary>
internal static class Booklet
{
    public static GzCurve Curve(Row condition)
    {
        (double Heel, double Arm)[] points =
        [
            .. condition.Read(BookletCurve).Rows.Select(point => (point[Heel], point[Gz])).Order(),
        ];
        if (points is [{ Heel: > 0 }, ..])
            points = [(0, 0), .. points];
        if (
            points.Length < 3
            || points[0].Heel < 0
            || points[^1].Heel is > 180 or < 5
            || points.DistinctBy(point => point.Heel).Count() < points.Length
        )
        {
            throw new NoAnswerException("gz needs two heels or more, each given once, in degrees from 0 to 180.");
        }

        // No hull's arm is many times what its GM foretells, so these are millimetres or centimetres.
        double gm = condition[Gm];
        return points.Any(point => Math.Abs(point.Arm) > 3 + (2 * Math.Abs(gm))) || Math.Abs(gm) > 30
            ? throw new NoAnswerException(
                "its gm and gz are not credible in metres. Give each with its unit, as in '185 mm'."
            )
            : GzCurve.FromBooklet(points, gm);
    }

    /// <summary>How the start of the curve disagrees with GM, if it does.</summary>
    public static string? Doubt(string title, GzCurve curve)
    {
        (double heel, double arm, _) = curve.Points.ElementAt(1);
        double foretold = curve[0] + (curve.Gm * double.SinPi(heel / 180));
        return heel <= 10 && Math.Abs(arm - foretold) > 0.01 + (0.3 * Math.Abs(foretold))
            ? $"{title}: GM foretells {(Term)foretold} m at {(Term)heel}°, but gz has {(Term)arm} m. Check both."
            : null;
    }
}
