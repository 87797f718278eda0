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
            HullDrawing drawing = file.Read();
            HullOrientation? axes = HullOrientation.Stated(reading);
            Mesh mesh = drawing is DrawnFaces faces ? Repaired(faces, axes, reading) : Lofted(drawing, reading);
            HullOrientation turn = (drawing is DrawnFaces ? null : axes) ?? HullOrientation.Usual;
            if (turn != HullOrientation.Usual)
                mesh.Move(turn.Apply);

            var shift = new Vector3D(0, HullChecks.Settle(mesh, reading), 0);
            return CriticalPointOpenings.Add(
                vessel.Put(Hull, Datum.Of(mesh.ToHull(), named.Place)),
                [
                    .. ((drawing as DrawnBodies)?.CriticalPoints ?? []).Select(each =>
                        (each.Name, turn.Apply(each.Point) + shift)
                    ),
                ],
                reading
            );
        }
        catch (ShapeException fault)
        {
            throw reading.Refusal(fault.Message, fault.Line);
        }
    }

    private static Mesh Lofted(HullDrawing drawing, HullReading reading) =>
        drawing switch
        {
            DrawnSections drawn => new SectionOutlines(
                SectionPieces.Join(Outlines(drawn.Sections), reading.Notice)
            ).Mirrored(reading.Notice),
            DrawnLines drawn => ChineLines.Skin(drawn.Lines),
            DrawnBodies drawn => Joined([.. drawn.Bodies.Select(body => Lofted(body, reading))], reading),
            DrawnOffsets drawn => new OffsetTable(drawn.X, drawn.Z, drawn.HalfBreadths, drawn.Deck).Skin(),
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static Outline[] Outlines(IEnumerable<DrawnSection> sections) =>
        [.. sections.Select(each => new Outline(each.X, each.Points, each.Line))];

    private static Mesh Lofted(DrawnBody body, HullReading reading)
    {
        var outlines = new SectionOutlines(Outlines(body.Sections));
        Mesh mesh = body.IsHalf ? outlines.Mirrored(reading.Notice) : outlines.AsDrawn();
        mesh.Move(point => point + body.Shift);
        if (body.IsVoid)
            mesh.Flip();
        return mesh;
    }

    private static Mesh Joined(Mesh[] bodies, HullReading reading)
    {
        if (bodies is [var only])
            return only;

        (Mesh mesh, double area, Vector3D? uncut) = Contacts.Join(bodies);
        if (area > 0 && uncut is null)
            reading.Notice(Contacts.Notice(area));
        reading.Notice(
            "the volumes of its components add, as in GHS. Where they overlap or meet unevenly, the hidden faces count "
                + "in the wetted area."
        );
        return mesh;
    }

    private static Mesh Repaired(DrawnFaces drawn, HullOrientation? stated, HullReading reading)
    {
        Mesh mesh = Polygons.Triangulate(reading.Limited(drawn.Faces), reading.Notice);
        if (mesh.Triangles.Count == 0)
            throw reading.Refusal("it has no triangles. Export the hull again, as a mesh.");

        HullOrientation axes = stated ?? HullOrientation.Of(mesh, drawn.Up, reading);
        if (axes != HullOrientation.Usual)
            mesh.Move(axes.Apply);

        (Vector3D low, Vector3D high) = mesh.Bounds;
        double length = high.X - low.X,
            scale = drawn.Scale ?? reading.ScaleFor("lengths", Math.Round(length), 1000);
        if (length < 0.99 * Math.Max(high.Y - low.Y, high.Z - low.Z))
            throw HullOrientation.Refusal(reading);

        // Drawing programs write their default unit, whatever was meant.
        if (drawn.Scale is not null && scale * length < 1)
            throw reading.Refusal($"in that unit it is {Digits.Working(scale * length)} m long. State hull_unit.");
        if (scale != 1)
            mesh.Move(point => scale * point);
        return MeshRepair.Apply(mesh, reading.Notice);
    }
}
