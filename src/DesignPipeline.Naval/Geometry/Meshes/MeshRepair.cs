namespace DesignPipeline.Naval;

/// <summary>
/// Makes a closed, outward-facing mesh of what a user brings. Each repair is reported, and the rest is refused by its
/// cause.
/// </summary>
internal sealed class MeshRepair
{
    private const int MostParts = 500;

    /// <summary>The gaps to close, in turn, as shares of the hull's size. The widest is 3 cm on a 30 m boat.</summary>
    private static readonly double[] Gaps = [1e-4, 3e-4, 1e-3];

    private readonly List<string> _notices = [];
    private readonly double _size;
    private readonly Interior _interior;
    private readonly Mesh _mesh;
    private Topology? _topology;

    private MeshRepair(Mesh mesh)
    {
        _mesh = mesh;
        (Vector3D low, Vector3D high) = mesh.Bounds;
        _size = (high - low).Length;
        _interior = new Interior(mesh, Tolerance);
    }

    // A third of a millimetre on a 30 m boat, which is well above the rounding in an STL file.
    private double Tolerance => 1e-5 * _size;

    private Topology Topology => _topology ??= new Topology(_mesh);

    /// <summary>The closed hull. <paramref name="mesh"/> is used up.</summary>
    public static Mesh Apply(Mesh mesh, Action<string> notice)
    {
        var repair = new MeshRepair(mesh);
        repair.DropUseless();
        repair.CloseSeams();
        Mesh closed = repair.Topology.OpenEdges.Length == 0 ? repair.Finish(repair.Tolerance) : repair.FinishOpen();
        repair._notices.ForEach(notice);
        return closed;
    }

    private Mesh Finish(double gap)
    {
        CompleteHalf(gap);
        DropBulkheads();
        return Orient(gap);
    }

    // No gap is closed that need not be, so each width is tried on a fresh copy.
    private Mesh FinishOpen()
    {
        ShapeException? failure = null;
        foreach (
            (double share, bool keepShortEdges) in Gaps.SelectMany(gap => new[] { (gap, true), (gap, false) })
                .Prepend((0, true))
        )
        {
            var attempt = new MeshRepair(_mesh.Copy());
            try
            {
                if (share > 0)
                    attempt.CloseGaps(share * _size, keepShortEdges);
                Mesh closed = attempt.Finish(Math.Max(Tolerance, share * _size));
                _notices.AddRange(attempt._notices);
                return closed;
            }
            catch (ShapeException fault)
            {
                // The hole that outlasts the widest closing is the one to mend.
                failure = failure is null || (fault.IsHole && failure.IsHole) ? fault : failure;
                if (!failure.IsHole)
                    break;
            }
        }

        throw failure!;
    }

    private void CloseGaps(double gap, bool keepShortEdges)
    {
        if (keepShortEdges)
        {
            Seams.WeldAcrossGaps(_mesh, Topology, gap);
        }
        else
        {
            Seams.Weld(_mesh, Topology, gap);
            _mesh.Triangles.RemoveAll(triangle => !triangle.HasThreeVertices);
        }

        for (int round = 0; round < 3; round++)
        {
            if (Seams.SplitAtJunctions(_mesh, new(_mesh), Tolerance / 10, gap) == 0)
                break;
        }

        _topology = null;
        _notices.Add(FormattableString.Invariant($"gaps of up to {1000 * gap:0.#} mm in its surface were closed."));
    }

    private void Changed(int count, string what)
    {
        if (count == 0)
            return;

        _topology = null;
        _notices.Add($"{what}: {count}.");
    }

    private void DropUseless()
    {
        Changed(
            _mesh.Triangles.RemoveAll(triangle => _mesh.Normal(triangle).Length <= 1e-15 * _size * _size),
            "triangles with no area were left out"
        );
        DropSidesThatMeet();
        var seen = new HashSet<Triangle>(_mesh.Triangles.Count);
        Changed(_mesh.Triangles.RemoveAll(triangle => !seen.Add(triangle.Sorted)), "repeated triangles were left out");
        if (_mesh.Triangles.Count == 0)
            throw new ShapeException("none of its triangles has any area. Export the hull again.");
    }

    // Where the half-breadth is nil, as at the forefoot of a grid, port and starboard lie back to back.
    private void DropSidesThatMeet()
    {
        if (_mesh.Triangles.Count == 0)
            return;

        (Vector3D low, Vector3D high) = _mesh.Bounds;
        bool IsCentral(int vertex) => Math.Abs(_mesh.Points[vertex].Y - ((low.Y + high.Y) / 2)) <= Tolerance;
        HashSet<Triangle> twins =
        [
            .. _mesh
                .Triangles.Where(each => IsCentral(each.A) && IsCentral(each.B) && IsCentral(each.C))
                .CountBy(each => each.Sorted)
                .Where(each => each.Value > 1)
                .Select(each => each.Key),
        ];
        if (twins.Count > 0 && high.Y - low.Y > 2 * Tolerance)
        {
            Changed(
                _mesh.Triangles.RemoveAll(triangle => twins.Contains(triangle.Sorted)),
                "triangles that lie back to back on the centreline enclose nothing, and were left out"
            );
        }
    }

    private void CloseSeams()
    {
        if (Topology.OpenEdges.Length == 0)
            return;

        Changed(Seams.Weld(_mesh, Topology, Tolerance), "vertices that all but coincide were joined");
        if (_topology is null)
            DropUseless();
        Changed(Seams.SplitAtJunctions(_mesh, Topology, Tolerance), "edges were split to close a seam");
    }

    private void CompleteHalf(double gap)
    {
        (Vector3D low, Vector3D high) = _mesh.Bounds;
        if (Math.Min(Math.Abs(low.Y), Math.Abs(high.Y)) > gap)
            return;

        // Only an open edge is drawn in from further off: a thin keel lies as near, and is no gap.
        HashSet<int> rim = [.. Topology.OpenEdges.SelectMany(edge => new[] { Topology.From(edge), Topology.To(edge) })];
        bool OnCentreline(int vertex) => Math.Abs(_mesh.Points[vertex].Y) <= (rim.Contains(vertex) ? gap : Tolerance);
        bool InCentrePlane(Triangle triangle) =>
            OnCentreline(triangle.A) && OnCentreline(triangle.B) && OnCentreline(triangle.C);

        // A half is open along the keel, or closed by a centre plane that its other side does not match, as a whole
        // barge's would.
        bool isOpen = Topology.OpenEdges.Any(edge =>
            OnCentreline(Topology.From(edge))
            && OnCentreline(Topology.To(edge))
            && _mesh.Points[Topology.From(edge)].Z < low.Z + (0.4 * (high.Z - low.Z))
        );
        double Area(Func<Triangle, bool> which) =>
            _mesh.Triangles.Where(which).Sum(triangle => _mesh.Normal(triangle).Length);
        double farSide = low.Y + high.Y;
        if (
            !isOpen
            && Area(InCentrePlane)
                <= 1.01
                    * Area(triangle => _mesh.Corners(triangle).All(corner => Math.Abs(corner.Y - farSide) <= Tolerance))
        )
        {
            return;
        }

        _mesh.Triangles.RemoveAll(InCentrePlane);
        HashSet<Vector3D> onCentreline = [.. _mesh.Points.Where((_, vertex) => OnCentreline(vertex))];
        _mesh.Move(point => onCentreline.Contains(point) ? point with { Y = 0 } : point);
        _mesh.Mirror();
        _topology = null;
        _notices.Add("it is one half of a hull, and was mirrored about y = 0.");
    }

    private void DropBulkheads()
    {
        if (Topology is { OpenEdges.Length: 0, CrowdedEdges.Length: 0 })
            return;

        var patches = Topology.Patches();
        if (patches.Count is > 1 and <= MostParts && !SeparateClosedParts())
        {
            // The deck may be a patch of its own, and is then seen only from above.
            (Vector3D low, Vector3D high) = _mesh.Bounds;
            bool hasDeck = Topology.OpenEdges.All(edge =>
                _mesh.Points[Topology.From(edge)].Z < high.Z - (1e-3 * (high.Z - low.Z))
            );
            HashSet<Triangle> hidden =
            [
                .. patches
                    .Where(patch => !patch.IsClosed)
                    .Select(patch => patch.Members.Select(member => _mesh.Triangles[member.Triangle]).ToArray())
                    .Where(sheet => _interior.IsHidden(sheet, hasDeck))
                    .SelectMany(sheet => sheet),
            ];
            Changed(
                _mesh.Triangles.RemoveAll(hidden.Contains),
                "triangles of internal bulkheads or decks were left out"
            );
        }

        if (Topology.CrowdedEdges is [var edge, ..])
        {
            throw new ShapeException(
                $"more than two faces meet at an edge near {ShapeException.Where(_mesh.Points[Topology.From(edge)])}, "
                    + "as where a fin has no thickness "
                    + "or two parts touch. Export only the outer shell, as one solid."
            );
        }
    }

    /// <summary>
    /// Gives each patch vertices of its own, if that leaves closed parts which only shared some edges.
    /// </summary>
    private bool SeparateClosedParts()
    {
        if (Topology.OpenEdges.Length > 0)
            return false;

        List<Triangle> shared = _mesh.Triangles,
            apart = [];
        foreach (var patch in Topology.Patches())
        {
            var copies = new Dictionary<int, int>();
            int Copy(int vertex)
            {
                if (copies.TryAdd(vertex, _mesh.Points.Count))
                    _mesh.Points.Add(_mesh.Points[vertex]);
                return copies[vertex];
            }

            foreach (Triangle each in patch.Members.Select(member => shared[member.Triangle]))
                apart.Add(new(Copy(each.A), Copy(each.B), Copy(each.C)));
        }

        (_mesh.Triangles, _topology) = (apart, null);
        if (Topology is { OpenEdges.Length: 0, CrowdedEdges.Length: 0 })
            return true;

        (_mesh.Triangles, _topology) = (shared, null);
        return false;
    }

    private Mesh Orient(double gap)
    {
        var patches = Topology.Patches();
        if (patches.Count > MostParts)
        {
            throw new ShapeException($"it has more than {MostParts} separate pieces. Join its surfaces into one solid.")
            {
                IsHole = Topology.OpenEdges.Length > 0,
            };
        }

        if (patches.Count == 0 || patches.Exists(patch => !patch.IsTwoSided))
        {
            throw new ShapeException(
                "its surface passes through itself, and has no inside. Mend it in the program that made it."
            );
        }

        Triangle[] original = [.. _mesh.Triangles];
        foreach ((int index, _) in patches.SelectMany(patch => patch.Members).Where(member => member.IsReversed))
            (_mesh.Triangles[index], _topology) = (original[index].Flipped, null);
        if (Topology.OpenEdges.Length > 0)
        {
            new Covers(_mesh, _notices.Add).Close(Topology, gap);
            _topology = null;
        }

        var parts = new List<(Triangle[] Triangles, double Volume)>();
        int turned = 0;
        foreach (
            int[] members in Topology
                .Patches()
                .Select(patch => patch.Members.Select(member => member.Triangle).ToArray())
        )
        {
            double volume = _mesh.Enclosed(members.Select(i => _mesh.Triangles[i])).Volume;
            Triangle[] outward = [.. members.Select(i => volume < 0 ? _mesh.Triangles[i].Flipped : _mesh.Triangles[i])];
            turned += members
                .Zip(outward)
                .Count(each => each.First < original.Length && each.Second != original[each.First]);
            parts.Add((outward, Math.Abs(volume)));
        }

        if (turned == original.Length)
            _notices.Add("it was inside out, and was turned.");
        else
            Changed(turned, "triangles that faced inward were turned");
        return JoinOuterParts([.. parts.OrderByDescending(part => part.Volume).Select(part => part.Triangles)]);
    }

    private Mesh JoinOuterParts(Triangle[][] largestFirst)
    {
        var kept = new List<Triangle[]>();
        foreach (Triangle[] part in largestFirst)
        {
            if (!kept.Exists(outer => _interior.Contains(outer, part)))
                kept.Add(part);
        }

        _mesh.Triangles = [.. kept.SelectMany(part => part)];
        Changed(largestFirst.Length - kept.Count, "closed parts within the hull were left out");
        if (kept.Count == 1)
            return _mesh;

        _notices.Add($"it has {kept.Count} separate closed parts, and all count as buoyant.");
        (Mesh joined, double area, Vector3D? uncut) = Contacts.Join([.. kept.Select(_mesh.Part)]);
        if (uncut is { } place)
        {
            throw new ShapeException(
                $"two of its parts touch near {ShapeException.Where(place)}, so dry faces would count as wet. "
                    + "Unite them into one solid."
            );
        }

        if (area > 0)
            _notices.Add(Contacts.Notice(area));
        return joined;
    }
}
