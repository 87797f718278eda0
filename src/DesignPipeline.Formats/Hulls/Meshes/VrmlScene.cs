using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Finds the faces that a VRML scene shows, each where its transforms put it.</summary>
internal sealed class VrmlScene(bool isFirstVersion, HullReading reading)
{
    private const int MostVisits = 2_000_000;

    private readonly List<(VrmlNode Faces, VrmlNode Points, Placement Placement)> _shown = [];
    private long _visits,
        _indices;

    public DrawnFaces Read(VrmlNode root)
    {
        Visit(root, new(Placement.Identity, null), 0);
        return new(_shown.SelectMany(each => Faces(each.Faces, each.Points, each.Placement))) { Up = UpAxis.Either };
    }

    /// <summary>Returns the state for the nodes that follow, which in VRML 1.0 a node may change.</summary>
    private State Visit(VrmlNode node, State state, int depth)
    {
        if (++_visits > MostVisits || depth > HullReading.DeepestNesting)
        {
            throw reading.Refusal(
                $"it repeats or nests its nodes beyond the limit of {MostVisits}. Export only the hull."
            );
        }

        State Within(IEnumerable<VrmlNode> children, State start) =>
            children.Aggregate(start, (now, child) => Visit(child, now, depth + 1));
        switch (node.Type)
        {
            case "Coordinate3":
                return state with { Points = node };
            case "Transform" or "Translation" or "Rotation" or "Scale" or "MatrixTransform":
                State moved = state with { Placement = state.Placement * Transform(node) };
                Within(node.Children, moved);
                return isFirstVersion ? moved : state;
            case "Group":
                return Within(node.Children, state);
            case "TransformSeparator":
                return Within(node.Children, state) with { Placement = state.Placement };
            case "Separator" or "Shape" or "Anchor" or "WWWAnchor" or "Collision" or "Billboard":
                Within(node.Children, state);
                return state;
            case "LOD":
                return Within(node.Children.Take(1), state);
            case "Switch":
                double chosen = Field(node, node.Numbers.ContainsKey("whichChild") ? "whichChild" : "whichChoice", -1)[
                    0
                ];
                return Within(node.Children.Where((_, i) => i == chosen || chosen == -3), state);
            case "IndexedFaceSet" when node.Numbers.TryGetValue("coordIndex", out List<double>? indices):
                if ((_indices += indices.Count) > 4L * HullReading.MostTriangles)
                    throw reading.TooManyTriangles();
                VrmlNode points = node.Children.Find(child => child.Type == "Coordinate")
                    ?? state.Points
                    ?? throw reading.Refusal("these faces have no coordinates. Export it again.", node.Line);
                _shown.Add((node, points, state.Placement));
                return state;
            case "Inline" or "WWWInline":
                throw reading.Refusal(
                    "it calls in another file, which is not followed. Export the hull as one file.",
                    node.Line
                );
            case "Box" or "Cube" or "Cone" or "Cylinder" or "Sphere" or "Extrusion" or "ElevationGrid":
                throw reading.Refusal(
                    $"it has a {node.Type}, which may be part of the hull. "
                        + "Export it as faces (IndexedFaceSet), or as STL.",
                    node.Line
                );
            default:
                return node.Children.Exists(child => child.Type is "Shape" or "IndexedFaceSet" or "Separator")
                    ? throw reading.Refusal(
                        $"'{Names.Shorten(node.Type)}' is not a node of VRML 1.0 or 2.0. Export it as STL or OBJ.",
                        node.Line
                    )
                    : state;
        }
    }

    private Placement Transform(VrmlNode node)
    {
        Vector3D Vector(string name, double usual) =>
            Field(node, name, usual, usual, usual) is var v ? new(v[0], v[1], v[2]) : default;
        Placement Rotation(string name, int way = 1) =>
            Field(node, name, 0, 0, 1, 0) is var r ? Placement.Rotation(new(r[0], r[1], r[2]), way * r[3]) : default;

        if (node.Type == "MatrixTransform")
        {
            double[] m = Field(node, "matrix", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
            Vector3D Row(int at) => new Vector3D(m[at], m[at + 1], m[at + 2]) / m[15];
            return new(Row(0), Row(4), Row(8), Row(12));
        }

        return Placement.Shift(Vector("translation", 0) + Vector("center", 0))
            * Rotation("rotation")
            * Rotation("scaleOrientation")
            * Placement.Scale(Vector(node.Numbers.ContainsKey("scale") ? "scale" : "scaleFactor", 1))
            * Rotation("scaleOrientation", -1)
            * Placement.Shift(-1 * Vector("center", 0));
    }

    private double[] Field(VrmlNode node, string name, params double[] usual) =>
        !node.Numbers.TryGetValue(name, out List<double>? given) ? usual
        : given.Count == usual.Length ? [.. given]
        : throw reading.Refusal($"{name} takes {usual.Length} numbers. Export it again.", node.Line);

    private IEnumerable<Vector3D[]> Faces(VrmlNode faces, VrmlNode points, Placement placement)
    {
        List<double> xyz = points.Numbers.GetValueOrDefault("point", []);
        if (xyz.Count % 3 != 0)
            throw reading.Refusal("each point takes three numbers. Export it again.", points.Line);

        var face = new List<Vector3D>();
        foreach (double index in faces.Numbers["coordIndex"].Append(-1))
        {
            if (index == -1)
            {
                if (face.Count > 0)
                    yield return [.. face];
                face.Clear();
                continue;
            }

            int at =
                double.IsInteger(index) && index >= 0 && 3 * index < xyz.Count
                    ? 3 * (int)index
                    : throw reading.Refusal("a face names a point that is not there. Export it again.", faces.Line);
            face.Add(placement.Apply(new(xyz[at], xyz[at + 1], xyz[at + 2])));
        }
    }

    private readonly record struct State(Placement Placement, VrmlNode? Points);
}
