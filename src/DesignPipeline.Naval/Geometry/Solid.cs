using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DesignPipeline.Naval;

/// <summary>
/// A closed surface, such as a hull, that can be cut by any plane. Metres, x forward, y to port, z up. Immutable.
/// </summary>
/// <remarks>
/// Each triangle forms a tetrahedron with the middle of the hull, whose volume and moment do not change with the
/// waterplane. So the wholly wet triangles are a masked sum, done in vectors, and only those that the water crosses
/// are clipped.
/// </remarks>
public sealed class Solid
{
    private static readonly ConditionalWeakTable<HullMesh, Solid> Prepared = [];

    private readonly Pack[] _packs;
    private readonly Vector3D[] _corners;
    private readonly Vector3D _origin;
    private readonly Lazy<bool> _isSymmetrical;
    private readonly Lazy<double> _lowestDeck;

    private Solid(Vector3D[] corners)
    {
        _corners = corners;
        (Low, High) = Vector3D.Bounds(_corners);
        _isSymmetrical = new(MatchesItsMirrorImage);
        _lowestDeck = new(() => Slices.LowestDeck(this));
        _origin = (Low + High) / 2;
        Size = (High - Low).Length;

        // Spare lanes stay zero, and add nothing on either side of the water.
        int lanes = Vector<double>.Count,
            count = Corners.Length / 3;
        _packs = new Pack[(count + lanes - 1) / lanes];
        Span<double> flat = MemoryMarshal.Cast<Pack, double>(_packs.AsSpan());
        for (int i = 0; i < count; i++)
        {
            Vector3D a = Corners[3 * i] - _origin,
                b = Corners[(3 * i) + 1] - _origin,
                c = Corners[(3 * i) + 2] - _origin;
            double volume = a.Dot(b.Cross(c)) / 6;
            ReadOnlySpan<double> values =
            [
                a.X,
                a.Y,
                a.Z,
                b.X,
                b.Y,
                b.Z,
                c.X,
                c.Y,
                c.Z,
                volume,
                (b - a).Cross(c - a).Length / 2,
            ];
            for (int field = 0; field < values.Length; field++)
                flat[(((i / lanes * values.Length) + field) * lanes) + (i % lanes)] = values[field];
            Volume += volume;
        }
    }

    /// <summary>The three corners of each triangle in turn.</summary>
    public ReadOnlySpan<Vector3D> Corners => _corners;

    /// <summary>The least x, y and z.</summary>
    public Vector3D Low { get; }

    /// <summary>The greatest x, y and z.</summary>
    public Vector3D High { get; }

    /// <summary>The diagonal of the box around it, by which tolerances are scaled.</summary>
    public double Size { get; }

    /// <summary>All that it encloses, m³.</summary>
    public double Volume { get; }

    /// <summary>Whether it floats alike to port and to starboard of y = 0, at any draught and heel.</summary>
    public bool IsSymmetrical => _isSymmetrical.Value;

    /// <summary>Points along the edge of the deck, on both sides.</summary>
    public IReadOnlyList<Vector3D> DeckEdge => field ??= Slices.DeckEdge(this);

    /// <summary>Nothing below this height is a deck.</summary>
    internal double LowestDeck => _lowestDeck.Value;

    /// <summary>The solid that a mesh encloses. It is prepared once for each mesh.</summary>
    /// <exception cref="NoAnswerException">The mesh is not closed, or is inside out.</exception>
    public static Solid Of(HullMesh mesh) => Prepared.GetValue(mesh, Prepare);

    /// <summary>The area of the cross-section at x, below the height z, m².</summary>
    public double SectionArea(double x, double z) => Slices.AreaBelow(this, x, z);

    /// <summary>The greatest x at which the waterline at z is that far off the centreline, or further.</summary>
    public double ForemostAt(double z, double halfBreadth) => Slices.ForemostAt(this, z, halfBreadth);

    /// <summary>
    /// The part below the plane that cuts off a volume: a hull's waterline, or the surface in a tank.
    /// </summary>
    /// <exception cref="NoAnswerException">No plane does.</exception>
    public Immersion Displace(Attitude attitude, double volume) => Equilibrium.Sink(this, volume, attitude, null);

    /// <summary>The solid inside triangles that are known to close, or null if they enclose next to nothing.</summary>
    internal static Solid? Enclosed(Vector3D[] corners) =>
        corners.Length > 0 && new Solid(corners) is { Volume: > 1e-8 } solid ? solid : null;

    /// <summary>Levels below and above the whole hull.</summary>
    internal (double Dry, double Sunk) Levels(in Attitude attitude) =>
        (attitude.Up.Dot(_origin) - Size, attitude.Up.Dot(_origin) + Size);

    /// <summary>The part below a waterplane that is <paramref name="level"/> above the origin.</summary>
    // Called thousands of times within a run's first second, long before tiered compilation would optimise it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Immersion Immerse(in Attitude attitude, double level)
    {
        double height = level - attitude.Up.Dot(_origin);
        Vector<double> upX = new(attitude.Up.X),
            upY = new(attitude.Up.Y),
            upZ = new(attitude.Up.Z),
            surface = new(height);
        Vector<double> volume = default,
            momentX = default,
            momentY = default,
            momentZ = default,
            wetted = default;
        var cut = new Cut(attitude);
        foreach (ref readonly Pack pack in _packs.AsSpan())
        {
            // A vertex on the plane counts as dry, in every triangle alike, since each works out the same height for
            // it.
            Vector<double> a = (pack.Ax * upX) + (pack.Ay * upY) + (pack.Az * upZ) - surface;
            Vector<double> b = (pack.Bx * upX) + (pack.By * upY) + (pack.Bz * upZ) - surface;
            Vector<double> c = (pack.Cx * upX) + (pack.Cy * upY) + (pack.Cz * upZ) - surface;
            Vector<double> wetA = Vector.LessThan<double>(a, default),
                wetB = Vector.LessThan<double>(b, default),
                wetC = Vector.LessThan<double>(c, default);

            // A triangle with two wet corners is counted whole here, and its dry tip is taken off again below.
            Vector<double> mostlyWet = (wetA & wetB) | (wetB & wetC) | (wetC & wetA),
                part = pack.Volume & mostlyWet;
            volume += part;
            momentX += part * (pack.Ax + pack.Bx + pack.Cx);
            momentY += part * (pack.Ay + pack.By + pack.Cy);
            momentZ += part * (pack.Az + pack.Bz + pack.Cz);
            wetted += pack.Area & mostlyWet;
            if (Vector.AsVectorInt64((wetA ^ wetB) | (wetB ^ wetC)) != Vector<long>.Zero)
                Clip(pack, a, b, c, ref cut);
        }

        return cut.Finish(
            attitude,
            level,
            _origin,
            height,
            Vector.Sum(volume),
            new(Vector.Sum(momentX), Vector.Sum(momentY), Vector.Sum(momentZ)),
            Vector.Sum(wetted)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Clip(
        in Pack pack,
        Vector<double> heightsA,
        Vector<double> heightsB,
        Vector<double> heightsC,
        ref Cut cut
    )
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            double ha = heightsA[lane],
                hb = heightsB[lane],
                hc = heightsC[lane];
            if (ha < 0 == hb < 0 && hb < 0 == hc < 0)
                continue;

            Vector3D a = new(pack.Ax[lane], pack.Ay[lane], pack.Az[lane]),
                b = new(pack.Bx[lane], pack.By[lane], pack.Bz[lane]);
            Vector3D c = new(pack.Cx[lane], pack.Cy[lane], pack.Cz[lane]);
            if (ha < 0 == hc < 0)
                (a, b, c, ha, hb, hc) = (b, c, a, hb, hc, ha);
            else if (ha < 0 == hb < 0)
                (a, b, c, ha, hb, hc) = (c, a, b, hc, ha, hb);
            cut.AddTip(a, b, c, ha / (ha - hb), ha / (ha - hc), ha < 0 ? 1 : -1, pack.Volume[lane], pack.Area[lane]);
        }
    }

    private static Solid Prepare(HullMesh mesh)
    {
        Vector3D[] points = MemoryMarshal.Cast<double, Vector3D>(mesh.Coordinates).ToArray();
        var solid = new Solid([.. mesh.Corners.ToArray().Select(index => points[index])]);
        solid.RequireClosed();
        return solid.Volume > 0 ? solid : throw new NoAnswerException("The hull is inside out, or encloses nothing.");
    }

    // By how it floats and not by its corners, since the two sides of one hull are often cut into other triangles.
    private bool MatchesItsMirrorImage() =>
        Enumerable
            .Range(1, 12)
            .All(i =>
            {
                Vector3D through = _origin with { Y = 0, Z = Low.Z + ((High.Z - Low.Z) * i / 12.3) };
                Vector3D MomentAt(double heel)
                {
                    var attitude = Attitude.Of(heel, 0);
                    Immersion water = Immerse(attitude, attitude.Up.Dot(through));
                    return water.Volume > 0 ? water.Volume * (water.Buoyancy - through) : default;
                }

                Vector3D starboard = MomentAt(i % 3 * 35),
                    port = MomentAt(i % 3 * -35);
                return (starboard - port with { Y = -port.Y }).Length <= 2e-6 * Size * Volume;
            });

    // In a closed surface each edge is run once in each direction, so any function that changes sign with the direction
    // sums to zero.
    private void RequireClosed()
    {
        int balance = 0;
        for (int i = 0; i < Corners.Length; i++)
        {
            Vector3D from = Corners[i],
                to = Corners[i % 3 == 2 ? i - 2 : i + 1];
            balance = unchecked(
                balance
                + HashCode.Combine(from.X, from.Y, from.Z, to.X, to.Y, to.Z)
                - HashCode.Combine(to.X, to.Y, to.Z, from.X, from.Y, from.Z)
            );
        }

        if (balance != 0)
            throw new NoAnswerException("The hull is not a closed surface with all its triangles facing outward.");
    }

    /// <summary>As many triangles as a vector has lanes.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Pack(
        Vector<double> Ax,
        Vector<double> Ay,
        Vector<double> Az,
        Vector<double> Bx,
        Vector<double> By,
        Vector<double> Bz,
        Vector<double> Cx,
        Vector<double> Cy,
        Vector<double> Cz,
        Vector<double> Volume,
        Vector<double> Area
    );
}
