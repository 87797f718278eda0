using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Finds the hull in a DXF drawing: its faces or, if it has none, the polylines that are sections.</summary>
internal sealed class DxfDrawing(HullReading reading)
{
    private const int MostPlaced = 2_500_000;

    private static readonly Dictionary<int, (string Name, double Metres)> UnitCodes = new()
    {
        [1] = ("inches", 0.0254),
        [2] = ("feet", 0.3048),
        [4] = ("millimetres", 0.001),
        [5] = ("centimetres", 0.01),
        [6] = ("metres", 1),
        [10] = ("yards", 0.9144),
        [14] = ("decimetres", 0.1),
    };

    private readonly List<(DxfEntity Entity, Placement Placement)> _placed = [];
    private long _visits;

    public HullDrawing Read(DxfEntities file)
    {
        Place(file, file.Model, Placement.Identity, 0);
        if (_placed.Find(each => IsSurface(each.Entity.Type)).Entity is { } solid)
        {
            throw reading.Refusal(
                $"it has a {Names.Shorten(solid.Type)}, which is not read and may be part of the hull. "
                    + "Export it as a mesh.",
                solid.Line
            );
        }

        double? scale = null;
        if (reading.StatedScale is null && UnitCodes.TryGetValue(file.Unit, out var unit))
        {
            scale = unit.Metres;
            reading.Notice($"its header says that it is in {unit.Name}. If that is wrong, state hull_unit.");
        }

        var faced = _placed.FindAll(each => DxfFaces.HasFaces(each.Entity));
        if (faced.Count == 0)
            return Sections(scale);

        string rest = faced.Count < _placed.Count ? " Curves and text were left out." : "";
        reading.Notice($"faces were read from the layers {Layers(faced.Select(each => each.Entity))}.{rest}");
        return new DrawnFaces(
            faced.SelectMany(each =>
                new DxfFaces(each.Entity, reading).Read().Select(face => Array.ConvertAll(face, each.Placement.Apply))
            )
        )
        {
            Scale = scale,
        };
    }

    private static bool IsSurface(string type) =>
        type is "3DSOLID" or "BODY" or "REGION" || type.EndsWith("SURFACE", StringComparison.Ordinal);

    private static string Layers(IEnumerable<DxfEntity> entities) =>
        HullReading.Some(entities.Select(each => each.Layer));

    private void Place(DxfEntities file, List<DxfEntity> entities, Placement placement, int depth)
    {
        const int InPaperSpace = 67;
        foreach (DxfEntity entity in entities.Where(each => each[InPaperSpace] == 0 && each.Type != "SEQEND"))
        {
            if ((_visits += 1 + (entity.Vertices.Count / 2)) > MostPlaced || depth > HullReading.DeepestNesting)
            {
                throw reading.Refusal(
                    $"its blocks repeat or nest beyond the limit of {MostPlaced} entities. Export STL."
                );
            }

            if (entity.Type != "INSERT")
            {
                _placed.Add((entity, placement));
                continue;
            }

            if (
                file.Blocks.GetValueOrDefault(entity.Name) is not (var origin, { Count: > 0 } block)
                || entity[70] > 1
                || entity[71] > 1
            )
            {
                throw reading.Refusal(
                    $"the block '{Names.Shorten(entity.Name)}' is in another file, empty or set out in rows. "
                        + "Explode it.",
                    entity.Line
                );
            }

            Placement inserted =
                entity.Axes()
                * Placement.Shift(entity.Point())
                * Placement.Rotation(Placement.Identity.Z, double.DegreesToRadians(entity[50]))
                * Placement.Scale(new(entity[41, 1], entity[42, 1], entity[43, 1]))
                * Placement.Shift(-1 * origin);
            Place(file, block, placement * inserted, depth + 1);
        }
    }

    private DrawnSections Sections(double? scale)
    {
        var curves = new List<(DxfEntity Entity, Vector3D[] Points)>();
        long count = 0;
        foreach ((DxfEntity entity, Placement placement) in _placed)
        {
            if (Points(entity).Select(placement.Apply).ToArray() is { Length: > 1 } points)
            {
                curves.Add(
                    (count += points.Length) <= 10 * HullReading.MostPoints
                        ? (entity, points)
                        : throw reading.TooManyPoints()
                );
            }
        }

        (Vector3D low, Vector3D high) = Vector3D.Bounds(curves.SelectMany(curve => curve.Points));
        Vector3D size = high - low;
        if (!(Math.Min(size.X, Math.Min(size.Y, size.Z)) > 1e-6 * size.Length && size.Length < 1e9))
        {
            throw reading.Refusal(
                "it has no faces, and its lines are a flat drawing. "
                    + "Export a mesh, or the sections as 3D polylines at their x."
            );
        }

        bool IsSection(Vector3D[] points) => points.All(point => Math.Abs(point.X - points[0].X) <= 1e-5 * size.X);
        ILookup<bool, (DxfEntity Entity, Vector3D[] Points)> transverse = curves.ToLookup(each =>
            IsSection(each.Points)
        );
        if (transverse[true].FirstOrDefault(each => IsCurved(each.Entity)).Entity is { } curved)
        {
            throw reading.Refusal(
                "this section is a spline or has arcs. Export the curves as polylines of straight pieces.",
                curved.Line
            );
        }

        reading.Notice(
            $"sections were read from the layers {Layers(transverse[true].Select(each => each.Entity))}."
                + (
                    transverse[false].Any()
                        ? $" Curves that are not at one x were left out: {transverse[false].Count()}."
                        : ""
                )
        );
        return SectionList.Finish(
            [.. transverse[true].Select(each => (each.Points, each.Entity.Line))],
            transverse[false].SelectMany(each => each.Points),
            scale,
            reading
        );
    }

    private static bool IsCurved(DxfEntity entity) =>
        (entity.Type == "SPLINE" && entity[71] > 1)
        || entity.Type is "ARC" or "CIRCLE" or "ELLIPSE"
        || (
            entity.Type != "SPLINE"
            && entity.Vertices.Prepend(entity).Any(each => each.Numbers.Exists(group => group is (42, not 0)))
        );

    /// <summary>A line's points. For a curve, enough of them to tell which plane it lies in.</summary>
    private static IEnumerable<Vector3D> Points(DxfEntity entity)
    {
        IEnumerable<double> All(int code) =>
            entity.Numbers.Where(group => group.Code == code).Select(group => group.Value);
        IEnumerable<Vector3D> Listed(int code) =>
            All(code).Zip(All(code + 10), All(code + 20)).Select(p => new Vector3D(p.First, p.Second, p.Third));
        IEnumerable<Vector3D> Closed(IEnumerable<Vector3D> points) =>
            (entity.Flags & 1) != 0 ? points.Concat(points.Take(1)) : points;
        IEnumerable<Vector3D> vertices = entity
            .Vertices.Where(each => (each.Flags & 16) == 0)
            .Select(each => each.Point());
        Placement axes = entity.Axes();
        return entity.Type switch
        {
            "LINE" => [entity.Point(10), entity.Point(11)],
            "POLYLINE" when (entity.Flags & 8) != 0 => Closed(vertices),
            "POLYLINE" => Closed(vertices.Select(point => axes.Apply(point with { Z = entity[30] + point.Z }))),
            "LWPOLYLINE" => Closed(All(10).Zip(All(20), (x, y) => axes.Apply(new(x, y, entity[38])))),
            "SPLINE" => Listed(10).Concat(Listed(11)),
            "ARC" or "CIRCLE" =>
            [
                axes.Apply(entity.Point()) + (entity[40] * axes.X),
                axes.Apply(entity.Point()) + (entity[40] * axes.Y),
            ],
            "ELLIPSE" => [entity.Point() + entity.Point(11), entity.Point() + axes.Z.Cross(entity.Point(11))],
            _ => [],
        };
    }
}
