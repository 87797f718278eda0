using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Naval;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Hosting;

/// <summary>Joins the readers of hull files to the geometry that makes one closed mesh, in metres.</summary>
internal sealed class HullLoader(RunLog log) : IHullLoader
{
    public Vessel Attach(Vessel vessel)
    {
        if (vessel.Find(HullFile.Path) is not { Content: string path } named)
            return vessel;

        var reading = new HullReading(UserFile.Display(path), vessel, log);
        using var file = new HullFile(path, named.Place, reading);
        try
        {
            Mesh mesh = Close(file.Read(), reading);
            Settle(mesh, reading);
            return vessel.Put(Hull, Datum.Of(mesh.ToHull(), named.Place));
        }
        catch (ShapeException fault)
        {
            throw reading.Refusal(fault.Message, fault.Line);
        }
    }

    private static Mesh Close(HullDrawing drawing, HullReading reading) =>
        drawing switch
        {
            DrawnFaces drawn => Repaired(Polygons.Triangulate(reading.Limited(drawn.Faces)), reading),
            DrawnSections drawn => SectionOutlines.Skin(
                [.. drawn.Sections.Select(each => new Outline(each.X, each.Points, each.Line))]
            ),
            DrawnOffsets drawn => new OffsetTable(drawn.X, drawn.Z, drawn.HalfBreadths, drawn.Deck).Skin(),
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static Mesh Repaired(Mesh mesh, HullReading reading)
    {
        if (mesh.Triangles.Count == 0)
            throw reading.Refusal("it has no triangles. Export the hull again, as a mesh.");

        (Vector3D low, Vector3D high) = mesh.Bounds;
        double scale = reading.ScaleFor("lengths", Math.Round(high.X - low.X), 1000);
        if (scale != 1)
            mesh.Move(point => scale * point);
        if (high.X - low.X < 0.99 * Math.Max(high.Y - low.Y, high.Z - low.Z))
            throw WrongAxes(reading);

        MeshRepair.Apply(mesh, reading.Notice);
        return mesh;
    }

    /// <summary>Holds the finished mesh against what a hull can be, and against what the vessel file says.</summary>
    private static void Settle(Mesh mesh, HullReading reading)
    {
        (double volume, Vector3D centre) = mesh.Enclosed(mesh.Triangles);
        (Vector3D low, Vector3D high) = mesh.Bounds;
        Vector3D size = high - low,
            middle = (low + high) / 2;
        if (mesh.Triangles.Count == 0 || !(volume > 1e-6 * size.X * size.Y * size.Z))
            throw reading.Refusal("it encloses no volume. Check that it has breadths.");

        // Many programs have y up. The hull is then symmetrical about z = 0, and not from side to side.
        if (Math.Abs(centre.Y - middle.Y) > 0.01 * size.Y && Math.Abs(middle.Z) + Math.Abs(centre.Z) < 1e-3 * size.Z)
            throw WrongAxes(reading);

        string dimensions =
            $"{Digits.Working(size.X)} m long, {Digits.Working(size.Y)} m wide and {Digits.Working(size.Z)} m high";
        const string Remedy = "Check hull_unit, station_spacing and waterline_spacing.";
        if (
            size.X > 500
            || size.X < 0.99 * size.Y
            || Math.Max(size.X, size.Y) > 200 * Math.Min(size.Y, size.Z)
            || size.Z > 3 * size.X
        )
        {
            throw reading.Refusal($"it comes out {dimensions}, which is no hull. {Remedy}");
        }

        // Kinds of length differ by less than this, and units by more.
        foreach (
            (Quantity quantity, double measured) in Lengths.Select(kind => (kind, size.X)).Append((Breadth, size.Y))
        )
        {
            if (reading.Vessel.Find(quantity) is { } given && given.Number / measured is < 0.7 or > 1.4)
            {
                throw reading.Refusal(
                    $"it comes out {dimensions}, but {quantity.Id} is {Digits.Input(given.Number)} m. {Remedy}"
                );
            }
        }

        if (Math.Abs(middle.Y) > 1e-3 * size.Y)
        {
            mesh.Move(point => point with { Y = point.Y - middle.Y });
            reading.Notice(
                $"its centreline is at y = {Digits.Working(middle.Y)} m, and was moved to y = 0. If the file holds only one half, export both."
            );
        }

        if (Math.Abs(low.Z) > 0.25 * size.Z)
        {
            reading.Notice(
                $"its lowest point is at z = {Digits.Working(low.Z)} m. Draughts and centres are measured from z = 0 all the same."
            );
        }
    }

    private static InputException WrongAxes(HullReading reading) =>
        reading.Refusal("it does not lie with x along the hull, y across it and z up. Export it with those axes.");
}
