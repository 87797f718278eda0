using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Numerics.Vector;

namespace DesignPipeline.Naval;

/// <summary>
/// Sums over the part of a surface below a plane: the tetrahedra from the origin to its triangles, and the outline of
/// the waterplane in its own axes u and v.
/// </summary>
internal struct Cut
{
    public Vector<double> Volume,
        Wetted;

    /// <summary>Four times the moment of <see cref="Volume"/>.</summary>
    public Lanes3D Moment;

    private double _area,
        _u,
        _v,
        _uu,
        _vv,
        _uv,
        _aft,
        _fore,
        _breadth;

    /// <summary>Adds the wet part of each triangle in the packs that the plane may pass through. Called once.</summary>
    // The innermost loop of all stability work. Its sums are locals so that they stay in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Clip(Pack[] packs, ReadOnlySpan<int> crossed, in Attitude attitude, double height)
    {
        Lanes3D forward = new(attitude.Forward),
            port = new(attitude.Port),
            up = new(attitude.Up),
            moment = Moment;
        Vector<double> surface = new(height),
            volume = Volume,
            wetted = Wetted,
            area = default,
            u = default,
            v = default,
            uu = default,
            vv = default,
            uv = default,
            aft = new(double.MaxValue),
            fore = -aft,
            starboard = aft,
            portmost = fore;
        foreach (int index in crossed)
        {
            // A vertex on the plane counts as dry, in every triangle alike, since each works out the same height for it.
            ref Pack pack = ref packs[index];
            Vector<double> atA = pack.A.Dot(up) - surface,
                atB = pack.B.Dot(up) - surface,
                atC = pack.C.Dot(up) - surface,
                wetA = LessThan<double>(atA, default),
                wetB = LessThan<double>(atB, default),
                wetC = LessThan<double>(atC, default),
                mostlyWet = Pick(wetA ^ wetB, wetC, wetA),
                isCrossed = (wetA ^ wetB) | (wetB ^ wetC);
            if (AsVectorInt64(isCrossed) == Vector<long>.Zero)
            {
                volume += pack.Volume & wetA;
                wetted += pack.Area & wetA;
                moment = moment.Plus(pack.Volume & wetA, pack.A + pack.B + pack.C);
                continue;
            }

            // Turned until a is the tip, alone on its side. The water meets its edges at p and q.
            Vector<double> isB = wetB ^ mostlyWet,
                isC = wetC ^ mostlyWet,
                atTip = Turned(isB, isC, atA, atB, atC),
                toP = (atTip / (atTip - Turned(isB, isC, atB, atC, atA))) & isCrossed,
                toQ = (atTip / (atTip - Turned(isB, isC, atC, atA, atB))) & isCrossed;
            Lanes3D a = Turned(isB, isC, pack.A, pack.B, pack.C),
                ab = Turned(isB, isC, pack.B, pack.C, pack.A) - a,
                ac = Turned(isB, isC, pack.C, pack.A, pack.B) - a,
                p = a.Plus(toP, ab),
                q = a.Plus(toQ, ac);

            // A triangle with two wet corners is counted whole, less its dry tip.
            Vector<double> whole = Vector<double>.One & mostlyWet,
                sign = (Vector<double>.One - whole - whole) & isCrossed,
                tip = sign * toP * toQ,
                wet = (whole + tip) * pack.Volume;
            volume += wet;
            wetted = MultiplyAddEstimate(whole + tip, pack.Area, wetted);
            moment = moment
                .Plus(wet * 3, a)
                .Plus(MultiplyAddEstimate(tip, toP, whole) * pack.Volume, ab)
                .Plus(MultiplyAddEstimate(tip, toQ, whole) * pack.Volume, ac);

            // Green's theorem, with the outline running from q to p round a wet tip.
            Vector<double> u1 = q.Dot(forward),
                v1 = q.Dot(port),
                u2 = p.Dot(forward),
                v2 = p.Dot(port),
                twice = sign * ((u1 * v2) - (u2 * v1)),
                us = u1 + u2,
                vs = v1 + v2;
            area += twice;
            u = MultiplyAddEstimate(twice, us, u);
            v = MultiplyAddEstimate(twice, vs, v);
            uu = MultiplyAddEstimate(twice, MultiplyAddEstimate(us, u1, u2 * u2), uu);
            vv = MultiplyAddEstimate(twice, MultiplyAddEstimate(vs, v1, v2 * v2), vv);
            uv = MultiplyAddEstimate(twice, MultiplyAddEstimate(us, vs, MultiplyAddEstimate(u1, v1, u2 * v2)), uv);

            Vector<double> along = Pick(mostlyWet, u2, u1),
                across = Pick(mostlyWet, v2, v1);
            aft = Pick(isCrossed, MinNative(aft, along), aft);
            fore = Pick(isCrossed, MaxNative(fore, along), fore);
            starboard = Pick(isCrossed, MinNative(starboard, across), starboard);
            portmost = Pick(isCrossed, MaxNative(portmost, across), portmost);
        }

        (Volume, Wetted, Moment) = (volume, wetted, moment);
        (_area, _u, _v, _uu, _vv, _uv) = (Sum(area), Sum(u), Sum(v), Sum(uu), Sum(vv), Sum(uv));
        (_aft, _fore) = (Lanes3D.Least(aft), Lanes3D.Most(fore));
        _breadth = Lanes3D.Most(portmost) - Lanes3D.Least(starboard);
    }

    /// <summary>Closes the volume with the cone from the origin to the waterplane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly Immersion Finish(in Attitude attitude, double level, Vector3D origin, double height)
    {
        double area = _area / 2,
            u = area > 0 ? _u / 6 / area : 0,
            v = area > 0 ? _v / 6 / area : 0,
            cone = area * height / 3;
        Vector3D flotation = (u * attitude.Forward) + (v * attitude.Port) + (height * attitude.Up);
        double total = Sum(Volume) + cone,
            shift = origin.Dot(attitude.Forward);
        Vector3D buoyancy = (Moment.Sum() + (3 * cone * flotation)) / (4 * total);
        return new()
        {
            Attitude = attitude,
            Level = level,
            Volume = total,
            Buoyancy = origin + buoyancy,
            WettedArea = Sum(Wetted),
            WaterplaneArea = area,
            Flotation = origin + flotation,
            LongitudinalInertia = (_uu / 12) - (area * u * u),
            TransverseInertia = (_vv / 12) - (area * v * v),
            ProductOfInertia = (_uv / 24) - (area * u * v),
            Ends = (_aft + shift, _fore + shift),
            Breadth = _breadth,
        };
    }

    // The compiler cannot see that each lane of a mask is all ones or all zeros, and would take three instructions.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Pick(Vector<double> mask, Vector<double> ifSet, Vector<double> otherwise) =>
        Avx.IsSupported && Vector<double>.Count == Vector256<double>.Count
            ? Avx.BlendVariable(otherwise.AsVector256(), ifSet.AsVector256(), mask.AsVector256()).AsVector()
            : ConditionalSelect(mask, ifSet, otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Turned(
        Vector<double> isB,
        Vector<double> isC,
        Vector<double> ifA,
        Vector<double> ifB,
        Vector<double> ifC
    ) => Pick(isB, ifB, Pick(isC, ifC, ifA));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes3D Turned(Vector<double> isB, Vector<double> isC, in Lanes3D ifA, in Lanes3D ifB, in Lanes3D ifC) =>
        new(
            Turned(isB, isC, ifA.X, ifB.X, ifC.X),
            Turned(isB, isC, ifA.Y, ifB.Y, ifC.Y),
            Turned(isB, isC, ifA.Z, ifB.Z, ifC.Z)
        );
}
