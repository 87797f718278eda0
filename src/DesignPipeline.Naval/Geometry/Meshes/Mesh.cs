namespace DesignPipeline.Naval;

/// <summary>Three vertices, by index.</summary>
internal readonly record struct Triangle(int A, int B, int C)
{
    public Triangle Flipped => new(A, C, B);

    public bool HasThreeVertices => A != B && B != C && C != A;

    public int this[int corner] =>
        (corner % 3) switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    /// <summary>The same for any order of the same vertices.</summary>
    public Triangle Sorted =>
        new(Math.Min(A, Math.Min(B, C)), Math.Clamp(A, Math.Min(B, C), Math.Max(B, C)), Math.Max(A, Math.Max(B, C)));
}

/// <summary>Triangles while they are being gathered and repaired. Equal points are one vertex.</summary>
internal sealed class Mesh
{
    private readonly Dictionary<Vector3D, int> _indices = [];

    public List<Vector3D> Points { get; } = [];

    public List<Triangle> Triangles { get; set; } = [];

    public (Vector3D Low, Vector3D High) Bounds => Vector3D.Bounds(Triangles.SelectMany(Corners));

    public int IndexOf(Vector3D point)
    {
        if (_indices.TryAdd(point, Points.Count))
            Points.Add(point);
        return _indices[point];
    }

    public void Add(Vector3D a, Vector3D b, Vector3D c) => Triangles.Add(new(IndexOf(a), IndexOf(b), IndexOf(c)));

    public void Add(Mesh other)
    {
        foreach (Triangle each in other.Triangles)
            Add(other.Points[each.A], other.Points[each.B], other.Points[each.C]);
    }

    public Mesh Copy() => Part(Triangles);

    public Mesh Part(IEnumerable<Triangle> triangles)
    {
        var part = new Mesh();
        foreach (Triangle each in triangles)
            part.Add(Points[each.A], Points[each.B], Points[each.C]);
        return part;
    }

    /// <summary>Turns it inside out.</summary>
    public void Flip() => Triangles = [.. Triangles.Select(triangle => triangle.Flipped)];

    /// <summary>Moves every point. Those that come together stay apart as vertices.</summary>
    public void Move(Func<Vector3D, Vector3D> to)
    {
        _indices.Clear();
        for (int i = 0; i < Points.Count; i++)
            _indices.TryAdd(Points[i] = to(Points[i]), i);
    }

    /// <summary>Adds the mirror image in y = 0.</summary>
    public void Mirror()
    {
        int Image(int vertex) => IndexOf(Points[vertex] with { Y = 0 - Points[vertex].Y });
        Triangles.AddRange([.. Triangles.Select(each => new Triangle(Image(each.A), Image(each.C), Image(each.B)))]);
    }

    public Vector3D[] Corners(Triangle triangle) => [Points[triangle.A], Points[triangle.B], Points[triangle.C]];

    public Vector3D Centre(Triangle triangle) => (Points[triangle.A] + Points[triangle.B] + Points[triangle.C]) / 3;

    /// <summary>The normal, with twice the area as its length.</summary>
    public Vector3D Normal(Triangle triangle) =>
        (Points[triangle.B] - Points[triangle.A]).Cross(Points[triangle.C] - Points[triangle.A]);

    /// <summary>The volume within closed triangles, negative if they face inward, and its centre.</summary>
    public (double Volume, Vector3D Centre) Enclosed(IEnumerable<Triangle> triangles)
    {
        Vector3D? apex = null;
        (double volume, Vector3D moment) = (0, default(Vector3D));
        foreach (Triangle triangle in triangles)
        {
            apex ??= Points[triangle.A];
            double part = Normal(triangle).Dot(Points[triangle.A] - apex.Value) / 6;
            (volume, moment) = (volume + part, moment + (part / 4 * ((3 * Centre(triangle)) + apex.Value)));
        }

        return (volume, moment / volume);
    }

    public HullMesh ToHull()
    {
        int[] renumbered = new int[Points.Count],
            corners = new int[3 * Triangles.Count];
        var coordinates = new List<double>();
        for (int i = 0; i < corners.Length; i++)
        {
            int vertex = Triangles[i / 3][i];
            if (renumbered[vertex] == 0)
            {
                coordinates.AddRange(Points[vertex].X, Points[vertex].Y, Points[vertex].Z);
                renumbered[vertex] = coordinates.Count / 3;
            }

            corners[i] = renumbered[vertex] - 1;
        }

        return new HullMesh([.. coordinates], corners);
    }
}
