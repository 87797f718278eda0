namespace DesignPipeline.Formats;

/// <summary>What a hull file holds, before anything is lofted, faired or repaired. x is forward and y to port.</summary>
internal abstract record HullDrawing;

/// <summary>Faces of three or more corners, in the file's unit. They are read while they are enumerated.</summary>
internal sealed record DrawnFaces(IEnumerable<Vector3D[]> Faces) : HullDrawing;

/// <summary>A transverse section in metres: one side or both, open or closed, in either direction.</summary>
internal sealed record DrawnSection(double X, List<(double Y, double Z)> Points, long Line)
{
    public DrawnSection Scaled(double scale) =>
        new(scale * X, [.. Points.Select(point => (scale * point.Y, scale * point.Z))], Line);
}

internal sealed record DrawnSections(IReadOnlyList<DrawnSection> Sections) : HullDrawing;

/// <summary>Offsets in metres, in rising order of x and z. The half-breadths go by station, then waterline.</summary>
internal sealed record DrawnOffsets(
    double[] X,
    double[] Z,
    double[][] HalfBreadths,
    (double HalfBreadth, double Height)[] Deck
) : HullDrawing;
