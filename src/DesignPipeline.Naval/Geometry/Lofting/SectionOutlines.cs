namespace DesignPipeline.Naval;

/// <summary>A section as a file has it: one side or both, open or closed, in either direction.</summary>
internal sealed record Outline(double X, List<(double Y, double Z)> Points, long Line);

/// <summary>Turns outlines into a hull, with straight lines between their points and from one to the next.</summary>
internal sealed class SectionOutlines
{
    private readonly Outline[] _outlines;
    private readonly double _tolerance;

    public SectionOutlines(IReadOnlyList<Outline> outlines)
    {
        if (outlines.Count < 2)
            throw new ShapeException("it has fewer than two sections. Give one at each end at least.");

        // A step in the hull is two sections at one x, whose order then matters.
        IEnumerable<Outline> ordered = outlines[0].X > outlines[^1].X ? outlines.Reverse() : outlines;
        _outlines = [.. ordered.OrderBy(outline => outline.X)];
        _tolerance = 0.005 * outlines.Max(outline => outline.Points.Max(point => Math.Abs(point.Y)));
    }

    /// <summary>The body whose sections are just these, each closed from its last point to its first.</summary>
    public Mesh AsDrawn() =>
        _outlines.Any(HasBothSides) && _outlines.All(outline => Lopsidedness(outline) < 1e-4)
            ? Loft.Skin([.. _outlines.Select(Half)], pointsCorrespond: false)
            : Loft.SkinLoops([.. _outlines.Select(outline => Placed(outline, Anticlockwise(outline.Points)))]);

    /// <summary>The hull in which a section of one side stands for both.</summary>
    public Mesh Mirrored(Action<string> notice)
    {
        Outline[] whole = [.. _outlines.Where(HasBothSides)];
        if (whole.Any(outline => Lopsidedness(outline) >= 1e-4))
        {
            if (whole.Any(outline => Lopsidedness(outline) > 0.005))
                notice("its sections are not symmetrical about y = 0, and both sides were taken as drawn.");
            return Loft.SkinLoops([.. _outlines.Select(BothSides)]);
        }

        if (_outlines.All(outline => Port(outline).Exists(point => point.Y == 0)))
            return Loft.Skin([.. _outlines.Select(Half)], pointsCorrespond: false);

        Mesh side = Loft.SkinLoops([.. _outlines.Select(outline => Placed(outline, Port(outline)))]),
            image = side.Copy();
        image.Move(point => point with { Y = 0 - point.Y });
        image.Flip();
        notice("it has sections that are closed loops away from the centreline. They were mirrored about y = 0.");
        return Contacts.Join([side, image]).Mesh;
    }

    private static Vector3D[] Placed(Outline outline, IEnumerable<(double Y, double Z)> points) =>
        [.. points.Select(point => new Vector3D(outline.X, point.Y, point.Z))];

    /// <summary>A polygon's area, and its moments about the centreline and the baseline.</summary>
    private static Vector3D Moments(List<(double Y, double Z)> ring) =>
        ring.Zip([.. ring[1..], ring[0]], (a, b) =>
                ((a.Y * b.Z) - (b.Y * a.Z)) / 6 * new Vector3D(3, a.Y + b.Y, a.Z + b.Z)
            )
            .Aggregate((a, b) => a + b);

    private static List<(double Y, double Z)> Anticlockwise(List<(double Y, double Z)> ring) =>
        Moments(ring).X < 0 ? [.. Enumerable.Reverse(ring)] : ring;

    private bool HasBothSides(Outline outline) =>
        outline.Points.Max(point => point.Y) > _tolerance && outline.Points.Min(point => point.Y) < -_tolerance;

    /// <summary>How much the two sides differ in area and its moments, measured by the hull's half-breadth.</summary>
    private double Lopsidedness(Outline outline)
    {
        double low = outline.Points.Min(point => point.Z),
            size = 200 * _tolerance;
        Vector3D Side(int sign) =>
            PortSide([.. outline.Points.Select(p => (sign * p.Y / size, (p.Z - low) / size))]).ToList() is [_, ..] side
                ? Moments(Anticlockwise(side))
                : default;
        return (Side(1) - Side(-1)).Length;
    }

    private Vector3D[] BothSides(Outline outline)
    {
        if (HasBothSides(outline) || !Port(outline).Exists(point => point.Y == 0))
            return Placed(outline, Anticlockwise(outline.Points));

        Vector3D[] half = Half(outline);
        return [.. half, .. Enumerable.Reverse(half[1..^1]).Select(point => point with { Y = 0 - point.Y })];
    }

    /// <summary>One side as a loop to port.</summary>
    private List<(double Y, double Z)> Port(Outline outline)
    {
        List<(double Y, double Z)> ring;
        if (HasBothSides(outline))
        {
            ring = [.. PortSide(outline.Points)];
        }
        else
        {
            int sign = outline.Points.Max(point => point.Y) >= -outline.Points.Min(point => point.Y) ? 1 : -1;
            ring = [.. outline.Points.Select(point => (Math.Max(0, sign * point.Y), point.Z))];
            ring = ring.Count > 2 && ring[0] == ring[^1] ? ring : [(0, ring[0].Z), .. ring, (0, ring[^1].Z)];
        }

        // Rounding leaves a centreline point a hair to one side.
        return Anticlockwise([.. ring.Select(point => (point.Y < _tolerance / 100 ? 0 : point.Y, point.Z))]);
    }

    private Vector3D[] Half(Outline outline)
    {
        List<(double Y, double Z)> ring = Port(outline);
        if (!ring.Exists(point => point.Y == 0))
            return Placed(outline, [(0, ring.Min(point => point.Z)), (0, ring.Max(point => point.Z))]);

        double keel = ring.Where(point => point.Y == 0).Min(point => point.Z),
            top = ring.Where(point => point.Y == 0).Max(point => point.Z);
        if (ring.TrueForAll(point => point.Y == 0))
            return Placed(outline, [(0, keel), (0, top)]);

        ring = [.. ring.Where((point, i) => point != ring[(i + 1) % ring.Count])];
        int start = ring.IndexOf((0, keel));
        ring = [.. ring[start..], .. ring[..start], ring[start]];
        return Placed(outline, ring[..(ring.LastIndexOf((0, top)) + 1)]);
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
