namespace DesignPipeline;

/// <summary>A point or direction in double precision, which System.Numerics does not offer.</summary>
public readonly record struct Vector3D(double X, double Y, double Z)
{
    /// <summary>The distance from the origin.</summary>
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The sum.</summary>
    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The vector scaled.</summary>
    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>The vector divided.</summary>
    public static Vector3D operator /(Vector3D a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    /// <summary>The corners of the smallest box around the points.</summary>
    public static (Vector3D Low, Vector3D High) Bounds(IEnumerable<Vector3D> points)
    {
        Vector3D low = new(double.MaxValue, double.MaxValue, double.MaxValue),
            high = -1 * low;
        foreach (Vector3D point in points)
        {
            low = new(Math.Min(low.X, point.X), Math.Min(low.Y, point.Y), Math.Min(low.Z, point.Z));
            high = new(Math.Max(high.X, point.X), Math.Max(high.Y, point.Y), Math.Max(high.Z, point.Z));
        }

        return (low, high);
    }

    /// <summary>The scalar product.</summary>
    public double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    /// <summary>The vector product.</summary>
    public Vector3D Cross(Vector3D other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
