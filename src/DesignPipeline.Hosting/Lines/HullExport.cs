using System.Text;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Naval;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>Writes a vessel's hull, read or generated, in the formats that files' extensions name.</summary>
internal sealed class HullExport
{
    private const double UsualDifference = 0.005;
    private const double MostDifferenceOfTable = 0.02;

    private static readonly string[] Extensions = [".stl", ".obj", ".csv", ".dxf", ".svg"];

    private readonly RunLog _log;
    private readonly HullMesh _hull;
    private readonly Solid _solid;
    private readonly double? _draught;
    private readonly string _title;
    private readonly string? _method;
    private readonly Status _status;
    private readonly string[] _notes;
    private readonly List<(string Path, double? Difference)> _written = [];

    public HullExport(Workbench workbench, Vessel vessel)
    {
        Resolver resolver = workbench.Validate(vessel);
        Input? found = resolver.Find(Quantities.Hull, Resolver.FinalStage);
        if (found is not { Outcome.HasValue: true, Datum.Content: HullMesh hull })
        {
            throw new InputException(
                $"there is no hull to write. {Explanation.Lack(Quantities.Hull, found, resolver)}"
            );
        }

        try
        {
            _solid = Solid.Of(hull);
        }
        catch (NoAnswerException fault)
        {
            throw new InputException($"the hull cannot be written. {fault.Message}");
        }

        (_log, _hull, _method, _status) = (workbench.Log, hull, found.Sheet?.Entry.Id, found.Outcome.Status);
        _draught = new FoundValue(Quantities.Draught, resolver).Value;
        _title = vessel.Name.Length > 0 ? vessel.Name : "Hull";
        _notes = [.. Explanation.Caveats(found).Distinct()];
    }

    private Vector3D Size => _solid.High - _solid.Low;

    private string Dimensions =>
        $"The hull is {Digits.Fixed(Size.X, 2)} m long, {Digits.Fixed(Size.Y, 2)} m wide and "
            + $"{Digits.Fixed(Size.Z, 2)} m high"
        + (_draught is { } draught ? $", with a draught of {Digits.Fixed(draught, 2)} m." : ".");

    /// <summary>Refuses a name that tells no format, before any work is done.</summary>
    public static string ExtensionOf(string path) =>
        Array.Find(Extensions, each => path.EndsWith(each, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"'{Names.Shorten(path)}' names no format for a hull. End it in {Names.List(Extensions, "or")}."
        );

    public void Write(string path)
    {
        string extension = ExtensionOf(path);
        byte[] file = Bytes(extension);
        double? difference = extension is ".csv" or ".dxf" ? Checked(file, extension, path) : null;
        WholeFile.Write(path, stream => stream.Write(file));
        _written.Add((path, difference));
    }

    /// <summary>What has been written, with the lines plan for a report.</summary>
    public Section Summary()
    {
        IEnumerable<Record> Files() =>
            _written.Select(each => new Record { ["file"] = each.Path, ["read_back_percent"] = 100 * each.Difference });
        static string Line((string Path, double? Difference) file) =>
            $"Wrote {file.Path}."
            + (file.Difference is { } share ? $" Its volumes and KM read back within {Percent(share)}." : "");
        return new(
            "hull",
            _title,
            () =>
                [
                    new Paragraph(Dimensions),
                    new Bullets([.. _written.Select(Line), .. _notes]),
                    new InReport(() => LinesFigures.Of(_hull, _draught)),
                ],
            () =>
                new()
                {
                    ["method"] = _method,
                    ["status"] = _status,
                    ["files"] = Files(),
                    ["notes"] = _notes,
                },
            Files
        );
    }

    private static string Percent(double share) => $"{Digits.Fixed(Math.Ceiling(1e4 * share) / 100, 2)} %";

    private byte[] Bytes(string extension)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" })
        {
            var draughtsman = new Draughtsman(_solid, _draught);
            LinesSheet Sheet(LinesPlan plan) => new(plan, _title, _notes.Prepend(Dimensions));
            switch (extension)
            {
                case ".stl":
                    MeshWriter.Stl(_hull, isGenerated: _method is not null, bytes);
                    break;
                case ".obj":
                    MeshWriter.Obj(_hull, _notes.Prepend(_title), text);
                    break;
                case ".csv":
                    OffsetWriter.Write(draughtsman.Offsets(), text);
                    break;
                case ".dxf":
                    LinesPlan complete = draughtsman.Lines(isComplete: true);
                    new DxfWriter(text).Write(complete, Sheet(complete));
                    break;
                default:
                    SvgWriter.Write(Sheet(draughtsman.Lines()), text);
                    break;
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A drawing is of use even where it cannot stand in for the hull. A table is not.</summary>
    private double? Checked(byte[] file, string extension, string path)
    {
        double level =
            _draught > _solid.Low.Z && _draught < _solid.High.Z ? _draught.Value : _solid.Low.Z + (Size.Z / 2);
        double? difference = ReadBack.Difference(file, extension, _solid, level);
        if (extension == ".csv" && !(_solid.IsSymmetrical && difference <= MostDifferenceOfTable))
        {
            throw new InputException(
                $"{path} was not written: half-breadths cannot describe this hull, which is asymmetric or has a tunnel "
                    + "or recess. Write it as .stl or .obj."
            );
        }

        if (!(difference <= UsualDifference))
        {
            string fault = difference is { } share
                ? $"reads back only within {Percent(share)}"
                : "does not read back as a hull";
            _log.Add(Severity.Notice, $"{path} {fault}. To calculate with the hull, write it as .stl or .obj.");
        }

        return difference;
    }
}
