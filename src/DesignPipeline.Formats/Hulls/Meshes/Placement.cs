namespace DesignPipeline.Formats;

/// <summary>Where a file's scene puts one of its parts: the part's axes and origin, in double precision.</summary>
internal readonly record struct Placement(Vector3D X, Vector3D Y, Vector3D Z, Vector3D Origin = default)
{
    public static Placement Identity { get; } = Scale(new(1, 1, 1));

    /// <summary><paramref name="inner"/> is applied first.</summary>
    public static Placement operator *(Placement outer, Placement inner) =>
        new(outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z), outer.Apply(inner.Origin));

    public static Placement Shift(Vector3D by) => Identity with { Origin = by };

    public static Placement Scale(Vector3D by) => new(new(by.X, 0, 0), new(0, by.Y, 0), new(0, 0, by.Z));

    public static Placement Rotation(Vector3D axis, double radians)
    {
        if (radians == 0 || axis.Length == 0)
            return Identity;

        axis /= axis.Length;
        (double sin, double cos) = Math.SinCos(radians);
        Vector3D Turned(Vector3D v) => (cos * v) + (sin * axis.Cross(v)) + ((1 - cos) * axis.Dot(v) * axis);
        return new(Turned(Identity.X), Turned(Identity.Y), Turned(Identity.Z));
    }

    public Vector3D Apply(Vector3D point) => Turn(point) + Origin;

    private Vector3D Turn(Vector3D v) => (v.X * X) + (v.Y * Y) + (v.Z * Z);
}
