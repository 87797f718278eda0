namespace DesignPipeline.Naval;

/// <summary>A section as a file has it: one side or both, open or closed, in either direction.</summary>
internal sealed record Outline(double X, List<(double Y, double Z)> Points, long Line);

/// <summary>Turns outlines into a hull, with straight lines between their points and from one to the next.</summary>
internal static class SectionOutlines
{
    public static Mesh Skin(IReadOnlyList<Outline> outlines)
    {
        if (outlines.Count < 2)
            throw new ShapeException("it has fewer than two sections. Give one at each end at least.");

        double port = outlines.Max(outline => outline.Points.Max(point => point.Y)),
            starboard = -outlines.Min(outline => outline.Points.Min(point => point.Y));
        double tolerance = 0.005 * Math.Max(port, starboard);

        // A step in the hull is two sections at one x, whose order then matters.
        IEnumerable<Outline> ordered = outlines[0].X > outlines[^1].X ? outlines.Reverse() : outlines;
        return Loft.Skin(
            [.. ordered.OrderBy(outline => outline.X).Select(outline => Half(outline, tolerance))],
            pointsCorrespond: false
        );
    }

    private static HalfSection Half(Outline outline, double tolerance)
    {
        double port = outline.Points.Max(point => point.Y),
            starboard = -outline.Points.Min(point => point.Y);
        List<(double Y, double Z)> ring;
        if (Math.Min(port, starboard) > tolerance)
        {
            if (Math.Abs(port - starboard) > 2 * tolerance)
            {
                throw new ShapeException(
                    "this section is not symmetrical about y = 0. Give one side only, or export the hull as a mesh.",
                    outline.Line
                );
            }

            ring = [.. PortSide(outline.Points)];
        }
        else
        {
            ring = [.. outline.Points.Select(point => (Math.Max(0, port >= starboard ? point.Y : -point.Y), point.Z))];
            if (ring.Count > 2 && ring[0] == ring[^1] && ring.TrueForAll(point => point.Y > tolerance))
            {
                throw new ShapeException(
                    "this section is a closed loop away from the centreline. Export the hull as a mesh.",
                    outline.Line
                );
            }

            ring = ring.Count > 2 && ring[0] == ring[^1] ? ring : [(0, ring[0].Z), .. ring, (0, ring[^1].Z)];
        }

        // Rounding leaves a centreline point a hair to one side.
        ring = [.. ring.Select(point => (point.Y < tolerance / 100 ? 0 : point.Y, point.Z))];
        if (!ring.Exists(point => point.Y == 0))
        {
            throw new ShapeException(
                "this section does not reach the centreline. Export the hull as a mesh.",
                outline.Line
            );
        }

        if (
            ring.Select(
                    (point, i) => (point.Y + ring[(i + 1) % ring.Count].Y) * (ring[(i + 1) % ring.Count].Z - point.Z)
                )
                .Sum() < 0
        )
        {
            ring.Reverse();
        }

        double keel = ring.Where(point => point.Y == 0).Min(point => point.Z),
            top = ring.Where(point => point.Y == 0).Max(point => point.Z);
        if (ring.TrueForAll(point => point.Y == 0))
            return new(outline.X, [(0, keel), (0, top)]);

        ring = [.. ring.Where((point, i) => point != ring[(i + 1) % ring.Count])];
        int start = ring.IndexOf((0, keel));
        ring = [.. ring[start..], .. ring[..start], ring[start]];
        return new(outline.X, ring[..(ring.LastIndexOf((0, top)) + 1)]);
    }

    private static IEnumerable<(double Y, double Z)> PortSide(List<(double Y, double Z)> polygon)
    {
        foreach (((double y, double z), (double nextY, double nextZ)) in polygon.Zip([.. polygon[1..], polygon[0]]))
        {
            if (y >= 0)
                yield return (y, z);
            if (y * nextY < 0)
                yield return (0, z + ((nextZ - z) * y / (y - nextY)));
        }
    }
}
