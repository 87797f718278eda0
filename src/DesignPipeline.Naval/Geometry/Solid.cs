using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DesignPipeline.Naval;

/// <summary>
/// A closed surface, such as a hull, that can be cut by any plane. Metres, x forward, y to port, z up. Immutable.
/// </summary>
/// <remarks>
/// Each triangle forms a tetrahedron with the middle of the hull, whose volume and moment do not change with the
/// waterplane. So the wholly wet triangles are sums that <see cref="Facets"/> has ready, and only those that the water
/// crosses are clipped.
/// </remarks>
public sealed class Solid
{
    private static readonly ConditionalWeakTable<HullMesh, Solid> Prepared = [];

    private readonly HullMesh _mesh;
    private readonly Facets _facets;
    private readonly Vector3D _origin;
    private readonly Lazy<bool> _isSymmetrical;
    private readonly Lazy<double> _lowestDeck;
    private Vector3D[]? _corners;

    private Solid(HullMesh mesh)
    {
        _mesh = mesh;
        (Low, High) = Bounds(mesh);
        _isSymmetrical = new(MatchesItsMirrorImage);
        _lowestDeck = new(() => Slices.LowestDeck(this));
        _origin = (Low + High) / 2;
        Size = (High - Low).Length;
        _facets = new(mesh, TriangleOrder.Of(mesh, Low, High), _origin, slack: 1e-12 * (Size + _origin.Length));
    }

    /// <summary>The three corners of each triangle in turn.</summary>
    public ReadOnlySpan<Vector3D> Corners => _corners ??= CornersOf(upwardOnly: false);

    /// <summary>The least x, y and z.</summary>
    public Vector3D Low { get; }

    /// <summary>The greatest x, y and z.</summary>
    public Vector3D High { get; }

    /// <summary>The diagonal of the box around it, by which tolerances are scaled.</summary>
    public double Size { get; }

    /// <summary>All that it encloses, m³.</summary>
    public double Volume => _facets.Volume;

    /// <summary>Whether it floats alike to port and to starboard of y = 0, at any draught and heel.</summary>
    public bool IsSymmetrical => _isSymmetrical.Value;

    /// <summary>Points along the edge of the deck, on both sides.</summary>
    public IReadOnlyList<Vector3D> DeckEdge => field ??= Slices.DeckEdge(this);

    /// <summary>The corners of the triangles that face up enough to be a deck, and of some that are a little steeper.</summary>
    internal Vector3D[] UpwardCorners => field ??= CornersOf(upwardOnly: true);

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
        corners.Length > 0
        && new Solid(new(MemoryMarshal.Cast<Vector3D, double>(corners.AsSpan()), [.. Enumerable.Range(0, corners.Length)]))
            is { Volume: > 1e-8 } solid
            ? solid
            : null;

    /// <summary>Levels below and above the whole hull.</summary>
    internal (double Dry, double Sunk) Levels(in Attitude attitude) =>
        (attitude.Up.Dot(_origin) - Size, attitude.Up.Dot(_origin) + Size);

    /// <summary>The part below a waterplane that is <paramref name="level"/> above the origin.</summary>
    public Immersion Immerse(in Attitude attitude, double level)
    {
        double height = level - attitude.Up.Dot(_origin);
        _facets.Cut(attitude, height, out Cut cut);
        return cut.Finish(attitude, level, _origin, height);
    }

    private static Solid Prepare(HullMesh mesh) =>
        !IsClosed(mesh) ? throw new NoAnswerException("The hull is not a closed surface with all its triangles facing outward.")
        : new Solid(mesh) is { Volume: > 0 } solid ? solid
        : throw new NoAnswerException("The hull is inside out, or encloses nothing.");

    /// <summary>Of the vertices that a triangle uses.</summary>
    private static (Vector3D Low, Vector3D High) Bounds(HullMesh mesh)
    {
        ReadOnlySpan<double> points = mesh.Coordinates;
        bool[] isUsed = new bool[points.Length / 3];
        foreach (int corner in mesh.Corners)
            isUsed[corner] = true;

        Span<double> low = [double.MaxValue, double.MaxValue, double.MaxValue],
            high = [double.MinValue, double.MinValue, double.MinValue];
        for (int vertex = 0; vertex < isUsed.Length; vertex++)
        {
            for (int axis = 0; axis < 3 && isUsed[vertex]; axis++)
            {
                low[axis] = double.MinNative(low[axis], points[(3 * vertex) + axis]);
                high[axis] = double.MaxNative(high[axis], points[(3 * vertex) + axis]);
            }
        }

        return (new(low[0], low[1], low[2]), new(high[0], high[1], high[2]));
    }

    // In a closed surface each edge is run once in each direction, so any function that changes sign with the direction
    // sums to zero. It is a function of the places, since two vertices may share one.
    private static bool IsClosed(HullMesh mesh)
    {
        // Adding zero makes the two zeros one.
        static ulong Mixed(ulong hash, double coordinate) =>
            Math.BigMul(hash ^ BitConverter.DoubleToUInt64Bits(coordinate + 0.0), 0x9E3779B97F4A7C15, out ulong low) ^ low;
        static ulong Along(ulong from, ulong to) => unchecked((from * (to >> 29)) - (to * (from >> 29)));

        ReadOnlySpan<double> points = mesh.Coordinates;
        ulong[] hashes = new ulong[points.Length / 3];
        for (int i = 0; i < hashes.Length; i++)
            hashes[i] = Mixed(Mixed(Mixed(1, points[3 * i]), points[(3 * i) + 1]), points[(3 * i) + 2]);

        ulong balance = 0;
        ReadOnlySpan<int> corners = mesh.Corners;
        for (int i = 0; i < corners.Length; i += 3)
        {
            (ulong a, ulong b, ulong c) = (hashes[corners[i]], hashes[corners[i + 1]], hashes[corners[i + 2]]);
            balance = unchecked(balance + Along(a, b) + Along(b, c) + Along(c, a));
        }

        return balance == 0;
    }

    private Vector3D[] CornersOf(bool upwardOnly)
    {
        ReadOnlySpan<Vector3D> points = MemoryMarshal.Cast<double, Vector3D>(_mesh.Coordinates);
        ReadOnlySpan<int> indices = _mesh.Corners;
        Vector3D[] buffer = ArrayPool<Vector3D>.Shared.Rent(indices.Length);
        int count = 0;
        for (int i = 0; i < indices.Length; i += 3)
        {
            (Vector3D a, Vector3D b, Vector3D c) = (points[indices[i]], points[indices[i + 1]], points[indices[i + 2]]);
            if (!upwardOnly || ((b - a).Cross(c - a) is var normal && normal.Z > 0.9 * Math.Abs(normal.Y)))
                (buffer[count++], buffer[count++], buffer[count++]) = (a, b, c);
        }

        Vector3D[] corners = buffer[..count];
        ArrayPool<Vector3D>.Shared.Return(buffer);
        return corners;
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
}
