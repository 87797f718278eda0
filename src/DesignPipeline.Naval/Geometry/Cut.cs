using System.Runtime.CompilerServices;

namespace DesignPipeline.Naval;

/// <summary>Sums over the triangles that the water crosses: their tips, and the outline of the waterplane in its own axes u and v.</summary>
internal struct Cut(in Attitude attitude)
{
    private readonly Vector3D _forward = attitude.Forward,
        _port = attitude.Port;
    private double _volume,
        _wetted,
        _area,
        _u,
        _v,
        _uu,
        _vv,
        _uv;
    private double _aft = double.MaxValue,
        _fore = double.MinValue,
        _starboard = double.MaxValue,
        _portmost = double.MinValue;
    private Vector3D _moment;

    /// <summary>Adds a wet tip (sign 1) or takes off a dry one (sign -1). The tip is at a, and reaches those shares of the way to b and c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTip(
        Vector3D a,
        Vector3D b,
        Vector3D c,
        double towardsB,
        double towardsC,
        double sign,
        double volume,
        double area
    )
    {
        Vector3D p = a + (towardsB * (b - a)),
            q = a + (towardsC * (c - a));
        double share = sign * towardsB * towardsC;
        _volume += share * volume;
        _moment += share * volume * (a + p + q);
        _wetted += share * area;

        // Green's theorem, with the outline running from q to p round a wet tip.
        double u1 = q.Dot(_forward),
            v1 = q.Dot(_port),
            u2 = p.Dot(_forward),
            v2 = p.Dot(_port);
        double twice = sign * ((u1 * v2) - (u2 * v1));
        _area += twice;
        _u += twice * (u1 + u2);
        _v += twice * (v1 + v2);
        _uu += twice * ((u1 * u1) + (u1 * u2) + (u2 * u2));
        _vv += twice * ((v1 * v1) + (v1 * v2) + (v2 * v2));
        _uv += twice * ((2 * u1 * v1) + (u1 * v2) + (u2 * v1) + (2 * u2 * v2));

        (double u, double v) = sign > 0 ? (u1, v1) : (u2, v2);
        (_aft, _fore) = (double.MinNative(_aft, u), double.MaxNative(_fore, u));
        (_starboard, _portmost) = (double.MinNative(_starboard, v), double.MaxNative(_portmost, v));
    }

    /// <summary>Joins the sums over whole triangles, and closes the volume with the cone from the origin to the waterplane.</summary>
    public readonly Immersion Finish(
        in Attitude attitude,
        double level,
        Vector3D origin,
        double height,
        double volume,
        Vector3D moment,
        double wetted
    )
    {
        double area = _area / 2,
            u = area > 0 ? _u / 6 / area : 0,
            v = area > 0 ? _v / 6 / area : 0,
            cone = area * height / 3;
        Vector3D flotation = (u * _forward) + (v * _port) + (height * attitude.Up);
        double total = volume + _volume + cone,
            shift = origin.Dot(_forward);
        Vector3D buoyancy = (moment + _moment + (3 * cone * flotation)) / (4 * total);
        return new()
        {
            Attitude = attitude,
            Level = level,
            Volume = total,
            Buoyancy = origin + buoyancy,
            WettedArea = wetted + _wetted,
            WaterplaneArea = area,
            Flotation = origin + flotation,
            LongitudinalInertia = (_uu / 12) - (area * u * u),
            TransverseInertia = (_vv / 12) - (area * v * v),
            ProductOfInertia = (_uv / 24) - (area * u * v),
            Ends = (_aft + shift, _fore + shift),
            Breadth = _portmost - _starboard,
        };
    }
}
