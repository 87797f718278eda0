using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace DesignPipeline.Naval;

/// <summary>As many points or directions as the processor's vectors have lanes.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Lanes3D(Vector<double> x, Vector<double> y, Vector<double> z)
{
    public Vector<double> X = x,
        Y = y,
        Z = z;

    [MethodImpl(AggressiveInlining)]
    public Lanes3D(Vector3D each)
        : this(new(each.X), new(each.Y), new(each.Z)) { }

    [MethodImpl(AggressiveInlining)]
    public static Lanes3D operator +(Lanes3D a, Lanes3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Lanes3D operator -(Lanes3D a, Lanes3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Lanes3D operator *(Vector<double> factor, Lanes3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(AggressiveInlining)]
    public static double Least(Vector<double> values)
    {
        double least = values[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
            least = double.MinNative(least, values[lane]);
        return least;
    }

    [MethodImpl(AggressiveInlining)]
    public static double Most(Vector<double> values) => -Least(-values);

    [MethodImpl(AggressiveInlining)]
    public static void Put(ref Vector<double> vector, int lane, double value) =>
        Unsafe.Add(ref Unsafe.As<Vector<double>, double>(ref vector), lane) = value;

    [MethodImpl(AggressiveInlining)]
    public void Put(int lane, double x, double y, double z)
    {
        Put(ref X, lane, x);
        Put(ref Y, lane, y);
        Put(ref Z, lane, z);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Vector<double> Dot(Lanes3D other) =>
        Vector.MultiplyAddEstimate(X, other.X, Vector.MultiplyAddEstimate(Y, other.Y, Z * other.Z));

    /// <summary>This and a multiple of another.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Lanes3D Plus(Vector<double> factor, Lanes3D other) =>
        new(
            Vector.MultiplyAddEstimate(factor, other.X, X),
            Vector.MultiplyAddEstimate(factor, other.Y, Y),
            Vector.MultiplyAddEstimate(factor, other.Z, Z)
        );

    [MethodImpl(AggressiveInlining)]
    public readonly Lanes3D Cross(Lanes3D other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    [MethodImpl(AggressiveInlining)]
    public readonly Vector3D Sum() => new(Vector.Sum(X), Vector.Sum(Y), Vector.Sum(Z));
}
