namespace DesignPipeline.Formats;

/// <summary>The faces of the DXF entities that have any.</summary>
internal sealed class DxfFaces(DxfEntity entity, HullReading reading)
{
    private const int PolygonMesh = 16;
    private const int PolyfaceMesh = 64;

    public static bool HasFaces(DxfEntity entity) =>
        entity.Type is "3DFACE" or "MESH"
        || (entity.Type == "POLYLINE" && (entity.Flags & (PolygonMesh | PolyfaceMesh)) != 0);

    public IEnumerable<Vector3D[]> Read() =>
        entity.Type switch
        {
            "3DFACE" =>
            [
                [entity.Point(10), entity.Point(11), entity.Point(12), entity.Point(HasFourth ? 13 : 12)],
            ],
            "MESH" => Mesh(),
            _ => (entity.Flags & PolyfaceMesh) != 0 ? Polyface() : Grid(),
        };

    private bool HasFourth => entity.Numbers.Exists(group => group.Code == 13);

    // A vertex with the flag 64 is a point. The others are faces, where a negative number hides an edge.
    private IEnumerable<Vector3D[]> Polyface()
    {
        Vector3D[] points = [.. entity.Vertices.Where(each => (each.Flags & 64) != 0).Select(each => each.Point())];
        return entity
            .Vertices.Where(each => (each.Flags & 64) == 0)
            .Select(face =>
                Enumerable
                    .Range(71, 4)
                    .Where(code => face[code] != 0)
                    .Select(code => At(points, Math.Abs(face[code]) - 1))
                    .ToArray()
            );
    }

    private IEnumerable<Vector3D[]> Grid()
    {
        // A smoothed mesh lists its control points, with the flag 16, and then the fitted surface.
        Vector3D[] points = [.. entity.Vertices.Where(each => (each.Flags & 16) == 0).Select(each => each.Point())];
        int counts = points.Length < entity.Vertices.Count ? 73 : 71;
        (int m, int n) = ((int)entity[counts], (int)entity[counts + 1]);
        if (m < 1 || n < 1 || (long)m * n != points.Length)
            throw Damaged();

        Vector3D Node(int i, int j) => points[(i % m * n) + (j % n)];
        return from i in Enumerable.Range(0, (entity.Flags & 1) != 0 ? m : m - 1)
               from j in Enumerable.Range(0, (entity.Flags & 32) != 0 ? n : n - 1)
               select new[] { Node(i, j), Node(i, j + 1), Node(i + 1, j + 1), Node(i + 1, j) };
    }

    private IEnumerable<Vector3D[]> Mesh()
    {
        if (entity[91] != 0)
        {
            throw reading.Refusal(
                "this mesh is smoothed, so its points are not on the hull. Refine it to level 0, or export STL.",
                entity.Line
            );
        }

        double[] After(int count, Func<int, bool> isItem) =>
            [
                .. entity
                    .Numbers.SkipWhile(group => group.Code != count)
                    .Skip(1)
                    .TakeWhile(group => isItem(group.Code))
                    .Select(group => group.Value),
            ];
        Vector3D[] points =
        [
            .. After(92, code => code is 10 or 20 or 30)
                .Chunk(3)
                .Select(xyz => xyz is [var x, var y, var z] ? new Vector3D(x, y, z) : throw Damaged()),
        ];
        double[] list = [.. After(93, code => code == 90).Take((int)entity[93])];
        for (int at = 0; at < list.Length; at += (int)list[at] + 1)
        {
            yield return list[at] >= 1 && at + list[at] < list.Length
                ? [.. list.Skip(at + 1).Take((int)list[at]).Select(index => At(points, index))]
                : throw Damaged();
        }
    }

    private Vector3D At(Vector3D[] points, double index) =>
        index >= 0 && index < points.Length ? points[(int)index] : throw Damaged();

    private InputException Damaged() =>
        reading.Refusal("this mesh counts or names points that it does not have. Export it again.", entity.Line);
}
