namespace DesignPipeline.Reporting;

/// <summary>A hull's sections, with the fore body to the right of the centreline and the aft body to the left.</summary>
internal static class BodyPlan
{
    private const int Stations = 20;

    public static Plot Of(HullMesh hull, Vessel vessel)
    {
        double[] xs = [.. hull.Coordinates.ToArray().Where((_, i) => i % 3 == 0)];
        double aft = xs.Min(),
            length = xs.Max() - aft;
        Line[] sections =
        [
            .. Enumerable
                .Range(0, Stations + 1)
                .Select(i => new Line(
                    "",
                    Section(
                        hull,
                        aft + (length * Math.Clamp((double)i / Stations, 1e-4, 1 - 1e-4)),
                        2 * i < Stations ? -1 : 1
                    )
                )),
        ];
        return new(
            $"{Wording.Titled("Body plan", vessel)}. {Stations + 1} even stations, with the aft body on the left.",
            "Half-breadth (m)",
            "Height above the baseline (m)",
            sections
        )
        {
            IsDrawing = true,
            YMarks = vessel.Find(Quantities.Draught)?.Number is { } water
                ? [(water, $"draught {Digits.Input(water)} m")]
                : [],
        };
    }

    private static List<Point> Section(HullMesh hull, double x, int side)
    {
        var points = new List<Point>();
        ReadOnlySpan<double> at = hull.Coordinates;
        for (int triangle = 0; triangle < hull.Corners.Length; triangle += 3)
        {
            int before = points.Count;
            for (int edge = 0; edge < 3; edge++)
            {
                int a = 3 * hull.Corners[triangle + edge],
                    b = 3 * hull.Corners[triangle + ((edge + 1) % 3)];
                if (at[a] < x == at[b] < x)
                    continue;
                double share = (x - at[a]) / (at[b] - at[a]);
                points.Add(
                    new(
                        side * Math.Max(0, double.Lerp(at[a + 1], at[b + 1], share)),
                        double.Lerp(at[a + 2], at[b + 2], share)
                    )
                );
            }

            // What lies wholly to starboard has been folded onto the centreline, and is dropped.
            if (points.Count > before && points[^1].X == 0 && points[^2].X == 0)
                points.RemoveRange(before, 2);
            else if (points.Count > before)
                points.Add(new(0, null));
        }

        return points;
    }
}
