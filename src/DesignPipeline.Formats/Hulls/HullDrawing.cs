namespace DesignPipeline.Formats;

/// <summary>
/// What a hull file holds, before anything is lofted, faired or repaired. x is forward and y to port.
/// </summary>
internal abstract record HullDrawing;

/// <summary>Faces of three or more corners, in the file's unit. They are read while they are enumerated.</summary>
internal sealed record DrawnFaces(IEnumerable<Vector3D[]> Faces) : HullDrawing
{
    /// <summary>The metres in the unit that the file itself states.</summary>
    public double? Scale { get; init; }

    public UpAxis Up { get; init; }
}

/// <summary>What a format says about which way is up.</summary>
internal enum UpAxis
{
    /// <summary>Nothing, so it is z, as in ship design.</summary>
    Z,

    /// <summary>y, though some programs write z all the same.</summary>
    UsuallyY,

    /// <summary>y, but ship design programs commonly write z.</summary>
    Either,
}

/// <summary>A transverse section in metres: one side or both, open or closed, in either direction.</summary>
internal sealed record DrawnSection(double X, List<(double Y, double Z)> Points, long Line);

/// <summary>Sections, any of which may be in pieces.</summary>
internal sealed record DrawnSections(IReadOnlyList<DrawnSection> Sections) : HullDrawing;

/// <summary>
/// Lines that run along the port side, in metres and from the keel up, each with its line in the file.
/// </summary>
internal sealed record DrawnLines(IReadOnlyList<(Vector3D[] Points, long Line)> Lines) : HullDrawing;

/// <summary>
/// A body that adds to the hull or, as a void, takes from it. Its sections are then moved by the shift.
/// </summary>
internal sealed record DrawnBody(IReadOnlyList<DrawnSection> Sections, bool IsHalf, Vector3D Shift, bool IsVoid);

/// <summary>Bodies whose volumes add up, and named points on them, in metres.</summary>
internal sealed record DrawnBodies(
    IReadOnlyList<DrawnBody> Bodies,
    IReadOnlyList<(string Name, Vector3D Point)> CriticalPoints
) : HullDrawing;

/// <summary>Offsets in metres, in rising order of x and z. The half-breadths go by station, then waterline.</summary>
internal sealed record DrawnOffsets(
    double[] X,
    double[] Z,
    double[][] HalfBreadths,
    (double HalfBreadth, double Height)[] Deck
) : HullDrawing;
