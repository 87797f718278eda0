namespace DesignPipeline.Naval;

/// <summary>Makes a closed, outward-facing mesh of what a user brings. Each repair is reported, and the rest is refused by its cause.</summary>
internal sealed class MeshRepair
{
    private const int MostParts = 500;

    private readonly Mesh _mesh;
    private readonly Action<string> _notice;
    private readonly double _size;
    private readonly Interior _interior;
    private Topology? _topology;

    private MeshRepair(Mesh mesh, Action<string> notice)
    {
        _mesh = mesh;
        _notice = notice;
        (Vector3D low, Vector3D high) = mesh.Bounds;
        _size = (high - low).Length;
        _interior = new Interior(mesh, Tolerance);
    }

    // A third of a millimetre on a 30 m boat, which is well above the rounding in an STL file.
    private double Tolerance => 1e-5 * _size;

    private Topology Topology => _topology ??= new Topology(_mesh);

    public static void Apply(Mesh mesh, Action<string> notice)
    {
        var repair = new MeshRepair(mesh, notice);
        repair.DropUseless();
        repair.CloseSeams();
        repair.CompleteHalf();
        repair.DropBulkheads();
        repair.Orient();
    }

    private void Changed(int count, string what)
    {
        if (count == 0)
            return;

        _topology = null;
        _notice($"{what}: {count}.");
    }

    private void DropUseless()
    {
        Changed(
            _mesh.Triangles.RemoveAll(triangle => _mesh.Normal(triangle).Length <= 1e-15 * _size * _size),
            "triangles with no area were left out"
        );
        var seen = new HashSet<Triangle>(_mesh.Triangles.Count);
        Changed(_mesh.Triangles.RemoveAll(triangle => !seen.Add(triangle.Sorted)), "repeated triangles were left out");
        if (_mesh.Triangles.Count == 0)
            throw new ShapeException("none of its triangles has any area. Export the hull again.");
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

    private void CompleteHalf()
    {
        (Vector3D low, Vector3D high) = _mesh.Bounds;
        if (Math.Min(Math.Abs(low.Y), Math.Abs(high.Y)) > Tolerance)
            return;

        bool OnCentreline(int vertex) => Math.Abs(_mesh.Points[vertex].Y) <= Tolerance;
        bool InCentrePlane(Triangle triangle) =>
            OnCentreline(triangle.A) && OnCentreline(triangle.B) && OnCentreline(triangle.C);

        // A half is open along the keel, or closed by a centre plane that its other side does not match, as a whole barge's would.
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
        _mesh.Move(point => Math.Abs(point.Y) <= Tolerance ? point with { Y = 0 } : point);
        _mesh.Mirror();
        _topology = null;
        _notice("it is one half of a hull, and was mirrored about y = 0.");
    }

    private void DropBulkheads()
    {
        if (Topology is { OpenEdges.Length: 0, CrowdedEdges.Length: 0 })
            return;

        var patches = Topology.Patches();
        if (patches.Count is > 1 and <= MostParts)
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
                $"more than two faces meet at an edge near {ShapeException.Where(_mesh.Points[Topology.From(edge)])}, as where a fin has no thickness "
                    + "or two parts touch. Export only the outer shell, as one solid."
            );
        }
    }

    private void Orient()
    {
        var patches = Topology.Patches();
        if (patches.Count > MostParts)
            throw new ShapeException($"it has more than {MostParts} separate pieces. Join its surfaces into one solid.");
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
            DeckCover.Close(_mesh, Topology, _notice);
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
            _notice("it was inside out, and was turned.");
        else
            Changed(turned, "triangles that faced inward were turned");
        KeepOuterParts([.. parts.OrderByDescending(part => part.Volume).Select(part => part.Triangles)]);
    }

    private void KeepOuterParts(Triangle[][] largestFirst)
    {
        var kept = new List<Triangle[]>();
        foreach (Triangle[] part in largestFirst)
        {
            if (!kept.Exists(outer => _interior.Contains(outer, part)))
                kept.Add(part);
        }

        _mesh.Triangles = [.. kept.SelectMany(part => part)];
        Changed(largestFirst.Length - kept.Count, "closed parts within the hull were left out");
        if (kept.Count > 1)
            _notice($"it has {kept.Count} separate closed parts, and all count as buoyant.");
    }
}
