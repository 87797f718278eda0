using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace DesignPipeline.Naval;

/// <summary>As many triangles as a vector has lanes, each with the volume of its tetrahedron to the origin.</summary>
internal struct Pack
{
    public Lanes3D A,
        B,
        C;
    public Vector<double> Volume,
        Area;
}

/// <summary>
/// A surface's triangles in packs, under a tree of boxes that each know the sums over all that they hold. A plane then
/// has to open only the boxes that it passes through. Immutable.
/// </summary>
// Called thousands of times within a run's first second, long before tiered compilation would optimise any of it.
internal sealed class Facets
{
    private readonly Pack[] _packs;
    private readonly int _packCount;

    /// <summary>Level after level. The first holds the packs, and the last is one node.</summary>
    private readonly Node[] _nodes;
    private readonly List<int> _levelStarts = [0];

    /// <param name="mesh">The triangles.</param>
    /// <param name="order">Their numbers, with neighbours together.</param>
    /// <param name="origin">What the packs are measured from.</param>
    /// <param name="slack">Added to each box, so that rounding cannot put it on one side of a plane that a corner is on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Facets(HullMesh mesh, int[] order, Vector3D origin, double slack)
    {
        ReadOnlySpan<double> points = mesh.Coordinates;
        ReadOnlySpan<int> corners = mesh.Corners;
        _packCount = Groups(order.Length);
        _packs = ArrayPool<Pack>.Shared.Rent(_packCount);
        for (int i = 0; i < _packCount; i++)
        {
            ref Pack pack = ref _packs[i];
            for (int lane = 0; lane < Lanes; lane++)
            {
                // A spare lane holds a triangle that is one point.
                int first = 3 * order[Math.Min((i * Lanes) + lane, order.Length - 1)];
                (int a, int b, int c) = (i * Lanes) + lane < order.Length
                    ? (3 * corners[first], 3 * corners[first + 1], 3 * corners[first + 2])
                    : (3 * corners[first], 3 * corners[first], 3 * corners[first]);
                pack.A.Put(lane, points[a], points[a + 1], points[a + 2]);
                pack.B.Put(lane, points[b], points[b + 1], points[b + 2]);
                pack.C.Put(lane, points[c], points[c + 1], points[c + 2]);
            }
        }

        for (int count = Groups(_packCount); count > 1; count = Groups(count))
            _levelStarts.Add(_levelStarts[^1] + count);
        _nodes = ArrayPool<Node>.Shared.Rent(_levelStarts[^1] + 1);
        _nodes.AsSpan(0, _levelStarts[^1] + 1).Clear();

        var middle = new Lanes3D(origin);
        for (int i = 0; i < _packCount; i++)
            _nodes[i / Lanes].Put(i % Lanes, Measure(ref _packs[i], middle), Lanes, slack);
        for (int level = 1, held = _packCount; level < _levelStarts.Count; level++, held = Groups(held))
        {
            (int below, int start) = (_levelStarts[level - 1], _levelStarts[level]);
            for (int i = 0; i < start - below; i++)
                _nodes[start + (i / Lanes)].Put(i % Lanes, _nodes[below + i], Math.Min(Lanes, held - (i * Lanes)), slack);
        }

        Volume = Vector.Sum(_nodes[_levelStarts[^1]].Volume);
    }

    // A search makes a hull for each design. Arrays this large, if they were new each time, would force a full
    // collection for every few of them.
    ~Facets()
    {
        if (_nodes is null)
            return;

        ArrayPool<Pack>.Shared.Return(_packs);
        ArrayPool<Node>.Shared.Return(_nodes);
    }

    public double Volume { get; }

    private static int Lanes => Vector<double>.Count;

    /// <summary>Sums over all that lies below the plane at that height above the origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cut(in Attitude attitude, double height, out Cut cut)
    {
        var normal = new Lanes3D(attitude.Up);
        var reach = new Lanes3D(Vector.Abs(normal.X), Vector.Abs(normal.Y), Vector.Abs(normal.Z));
        Vector<double> surface = new(height),
            volume = default,
            area = default;
        Lanes3D moment = default;

        // Level by level, with no branch that depends on the plane: one would be guessed wrongly half of the time.
        int[] buffer = ArrayPool<int>.Shared.Rent(2 * (_packCount + Lanes));
        Span<int> open = buffer.AsSpan(0, _packCount + Lanes),
            next = buffer.AsSpan(open.Length);
        (open[0], int count) = (0, 1);
        for (int level = _levelStarts.Count - 1; level >= 0; level--)
        {
            Span<Node> nodes = _nodes.AsSpan(_levelStarts[level]);
            int found = 0;
            foreach (int index in open[..count])
            {
                ref Node node = ref nodes[index];
                Vector<double> centre = node.Centre.Dot(normal) - surface,
                    radius = node.Half.Dot(reach),
                    isBelow = Vector.LessThan<double>(centre, -radius);
                volume += node.Volume & isBelow;
                area += node.Area & isBelow;
                moment += new Lanes3D(node.Moment.X & isBelow, node.Moment.Y & isBelow, node.Moment.Z & isBelow);

                // A spare lane's box has no size, and so nothing is less than its radius from it.
                Vector<long> isCrossed = Vector.LessThan(Vector.Abs(centre), radius);
                for (int lane = 0; lane < Lanes; lane++)
                {
                    next[found] = (index * Lanes) + lane;
                    found -= (int)isCrossed[lane];
                }
            }

            Span<int> spent = open;
            open = next;
            next = spent;
            count = found;
        }

        cut = new() { Volume = volume, Moment = moment, Wetted = area };
        cut.Clip(_packs, open[..count], attitude, height);
        ArrayPool<int>.Shared.Return(buffer);
        GC.KeepAlive(this);
    }

    private static int Groups(int count) => (count + Lanes - 1) / Lanes;

    /// <summary>Moves a pack to the origin and works out its sums. The result has a box for each triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Node Measure(ref Pack pack, in Lanes3D origin)
    {
        Lanes3D a = pack.A -= origin,
            b = pack.B -= origin,
            c = pack.C -= origin,
            normal = (b - a).Cross(c - a);
        pack.Volume = a.Dot(normal) / 6;
        pack.Area = Vector.SquareRoot(normal.Dot(normal)) * 0.5;
        Lanes3D low = new(Least(a.X, b.X, c.X), Least(a.Y, b.Y, c.Y), Least(a.Z, b.Z, c.Z)),
            high = new(Most(a.X, b.X, c.X), Most(a.Y, b.Y, c.Y), Most(a.Z, b.Z, c.Z));
        return new()
        {
            Centre = new Vector<double>(0.5) * (low + high),
            Half = new Vector<double>(0.5) * (high - low),
            Volume = pack.Volume,
            Area = pack.Area,
            Moment = pack.Volume * (a + b + c),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Least(Vector<double> a, Vector<double> b, Vector<double> c) =>
        Vector.MinNative(a, Vector.MinNative(b, c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Most(Vector<double> a, Vector<double> b, Vector<double> c) =>
        Vector.MaxNative(a, Vector.MaxNative(b, c));

    /// <summary>A box in each lane. Its moment is four times that of its tetrahedra.</summary>
    private struct Node
    {
        public Lanes3D Centre,
            Half,
            Moment;
        public Vector<double> Volume,
            Area;

        /// <summary>Fills a lane with the box around the first so many of another node's.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Put(int lane, in Node inner, int count, double slack)
        {
            Lanes3D low = inner.Centre - inner.Half,
                high = inner.Centre + inner.Half;
            Span(low.X, high.X, count, slack, ref Centre.X, ref Half.X, lane);
            Span(low.Y, high.Y, count, slack, ref Centre.Y, ref Half.Y, lane);
            Span(low.Z, high.Z, count, slack, ref Centre.Z, ref Half.Z, lane);
            Moment.Put(lane, Vector.Sum(inner.Moment.X), Vector.Sum(inner.Moment.Y), Vector.Sum(inner.Moment.Z));
            Lanes3D.Put(ref Volume, lane, Vector.Sum(inner.Volume));
            Lanes3D.Put(ref Area, lane, Vector.Sum(inner.Area));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Span(
            Vector<double> lows,
            Vector<double> highs,
            int count,
            double slack,
            ref Vector<double> centre,
            ref Vector<double> half,
            int lane
        )
        {
            (double low, double high) = (lows[0], highs[0]);
            for (int i = 1; i < count; i++)
                (low, high) = (double.MinNative(low, lows[i]), double.MaxNative(high, highs[i]));
            Lanes3D.Put(ref centre, lane, (low + high) / 2);
            Lanes3D.Put(ref half, lane, ((high - low) / 2) + slack);
        }
    }
}
