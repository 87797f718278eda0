using System.Numerics;
using System.Runtime.CompilerServices;

namespace DesignPipeline.Naval;

/// <summary>
/// Sums over the part of a surface below a plane: the tetrahedra from the origin to its triangles, and the outline of
/// the waterplane in its own axes u and v.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal struct Cut(in Attitude attitude, double height) : Facets.IVisitor
{
    private readonly Lanes3D _forward = new(attitude.Forward),
        _port = new(attitude.Port),
        _up = new(attitude.Up);
    private readonly Vector<double> _surface = new(height);
    private Vector<double> _volume,
        _wetted,
        _area,
        _u,
        _v,
        _uu,
        _vv,
        _uv;
    private Vector<double> _aft = new(double.MaxValue),
        _fore = new(double.MinValue),
        _starboard = new(double.MaxValue),
        _portmost = new(double.MinValue);
    private Lanes3D _moment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddBelow(Vector<double> volume, in Lanes3D moment, Vector<double> area)
    {
        _volume += volume;
        _moment += moment;
        _wetted += area;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void AddCrossed(in Pack pack, int firstTriangle)
    {
        // A vertex on the plane counts as dry, in every triangle alike, since each works out the same height for it.
        Vector<double> atA = pack.A.Dot(_up) - _surface,
            atB = pack.B.Dot(_up) - _surface,
            atC = pack.C.Dot(_up) - _surface,
            wetA = Vector.LessThan<double>(atA, default),
            wetB = Vector.LessThan<double>(atB, default),
            wetC = Vector.LessThan<double>(atC, default);

        // A triangle with two wet corners is counted whole here, and its dry tip is taken off again below.
        Vector<double> mostlyWet = (wetA & wetB) | (wetB & wetC) | (wetC & wetA),
            whole = pack.Volume & mostlyWet,
            isCrossed = (wetA ^ wetB) | (wetB ^ wetC);
        AddBelow(whole, whole * (pack.A + pack.B + pack.C), pack.Area & mostlyWet);
        if (Vector.AsVectorInt64(isCrossed) == Vector<long>.Zero)
            return;

        // Turned until a is the tip, alone on its side. The water meets its edges at p and q.
        Vector<double> isB = wetB ^ mostlyWet,
            isC = wetC ^ mostlyWet,
            atTip = Turned(isB, isC, atA, atB, atC),
            towardsB = (atTip / (atTip - Turned(isB, isC, atB, atC, atA))) & isCrossed,
            towardsC = (atTip / (atTip - Turned(isB, isC, atC, atA, atB))) & isCrossed;
        Lanes3D a = Turned(isB, isC, pack.A, pack.B, pack.C),
            p = a + (towardsB * (Turned(isB, isC, pack.B, pack.C, pack.A) - a)),
            q = a + (towardsC * (Turned(isB, isC, pack.C, pack.A, pack.B) - a));
        Vector<double> sign = Vector.ConditionalSelect(mostlyWet, new(-1.0), Vector<double>.One) & isCrossed,
            share = sign * towardsB * towardsC,
            tip = share * pack.Volume;
        AddBelow(tip, tip * (a + p + q), share * pack.Area);

        // Green's theorem, with the outline running from q to p round a wet tip.
        Vector<double> u1 = q.Dot(_forward),
            v1 = q.Dot(_port),
            u2 = p.Dot(_forward),
            v2 = p.Dot(_port),
            twice = sign * ((u1 * v2) - (u2 * v1)),
            us = u1 + u2,
            vs = v1 + v2;
        _area += twice;
        _u += twice * us;
        _v += twice * vs;
        _uu += twice * ((us * us) - (u1 * u2));
        _vv += twice * ((vs * vs) - (v1 * v2));
        _uv += twice * ((us * vs) + (u1 * v1) + (u2 * v2));

        Vector<double> u = Vector.ConditionalSelect(mostlyWet, u2, u1),
            v = Vector.ConditionalSelect(mostlyWet, v2, v1);
        _aft = Vector.ConditionalSelect(isCrossed, Vector.MinNative(_aft, u), _aft);
        _fore = Vector.ConditionalSelect(isCrossed, Vector.MaxNative(_fore, u), _fore);
        _starboard = Vector.ConditionalSelect(isCrossed, Vector.MinNative(_starboard, v), _starboard);
        _portmost = Vector.ConditionalSelect(isCrossed, Vector.MaxNative(_portmost, v), _portmost);
    }

    /// <summary>Closes the volume with the cone from the origin to the waterplane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly Immersion Finish(in Attitude attitude, double level, Vector3D origin)
    {
        double area = Vector.Sum(_area) / 2,
            u = area > 0 ? Vector.Sum(_u) / 6 / area : 0,
            v = area > 0 ? Vector.Sum(_v) / 6 / area : 0,
            cone = area * _surface[0] / 3;
        Vector3D flotation = (u * attitude.Forward) + (v * attitude.Port) + (_surface[0] * attitude.Up);
        double total = Vector.Sum(_volume) + cone,
            shift = origin.Dot(attitude.Forward);
        Vector3D buoyancy = (_moment.Sum() + (3 * cone * flotation)) / (4 * total);
        return new()
        {
            Attitude = attitude,
            Level = level,
            Volume = total,
            Buoyancy = origin + buoyancy,
            WettedArea = Vector.Sum(_wetted),
            WaterplaneArea = area,
            Flotation = origin + flotation,
            LongitudinalInertia = (Vector.Sum(_uu) / 12) - (area * u * u),
            TransverseInertia = (Vector.Sum(_vv) / 12) - (area * v * v),
            ProductOfInertia = (Vector.Sum(_uv) / 24) - (area * u * v),
            Ends = (Lanes3D.Least(_aft) + shift, Lanes3D.Most(_fore) + shift),
            Breadth = Lanes3D.Most(_portmost) - Lanes3D.Least(_starboard),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Turned(
        Vector<double> isB,
        Vector<double> isC,
        Vector<double> ifA,
        Vector<double> ifB,
        Vector<double> ifC
    ) => Vector.ConditionalSelect(isB, ifB, Vector.ConditionalSelect(isC, ifC, ifA));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes3D Turned(Vector<double> isB, Vector<double> isC, in Lanes3D ifA, in Lanes3D ifB, in Lanes3D ifC) =>
        new(
            Turned(isB, isC, ifA.X, ifB.X, ifC.X),
            Turned(isB, isC, ifA.Y, ifB.Y, ifC.Y),
            Turned(isB, isC, ifA.Z, ifB.Z, ifC.Z)
        );
}
