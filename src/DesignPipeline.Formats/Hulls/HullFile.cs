using System.Text.RegularExpressions;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>Tells what kind a hull file is, and reads it. Keep it open until its drawing has been used.</summary>
internal sealed partial class HullFile(string path, string? place, HullReading reading) : IDisposable
{
    private const int StartLength = 1 << 14;

    private readonly FileStream _stream = UserFile.Open(path, place);

    /// <summary>Where a vessel's hull came from, so that it can be read again with other settings.</summary>
    public static TextField Path { get; } = new("hull_file", "Hull file");

    public static IReadOnlyList<Field> Settings { get; } =
    [Path, HullUnit, StationSpacing, WaterlineSpacing, OffsetScale, HullAxes, HullSheet, CriticalPoints];

    private string Extension => System.IO.Path.GetExtension(path).ToLowerInvariant();

    public HullDrawing Read()
    {
        if (!_stream.CanSeek || _stream.Length > (long)HullReading.MostMegabytes << 20)
        {
            throw reading.Refusal(
                $"a hull must be an ordinary file of at most {HullReading.MostMegabytes} MB. "
                    + "Export it as binary STL, or with a coarser mesh."
            );
        }

        HullDrawing drawing = ReadBinary() ?? ReadText();
        if (drawing is not (DrawnOffsets or DrawnLines))
        {
            foreach (Field unused in new Field[] { StationSpacing, WaterlineSpacing, OffsetScale, HullSheet })
            {
                if (reading.Vessel.Has(unused))
                    reading.Notice($"{unused.Id} is for offset tables, and was not used.");
            }
        }

        return drawing;
    }

    public void Dispose() => _stream.Dispose();

    private HullDrawing? ReadBinary()
    {
        byte[] buffer = new byte[512];
        ReadOnlySpan<byte> start = buffer.AsSpan(0, _stream.ReadAtLeast(buffer, buffer.Length, false));
        if (StlReader.IsBinary(_stream))
            return new DrawnFaces(StlReader.ReadBinary(_stream, reading));
        if (start.StartsWith("glTF"u8))
            return GltfReader.Read(_stream, path, reading);
        if (start.StartsWith("ply"u8) && start.IndexOf("format binary"u8) > 0)
            return new DrawnFaces(new PlyReader(_stream, reading).Read());

        bool isUnicode = start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [not 0, 0, not 0, 0, ..] or [0, not 0, 0, ..],
            isBinary = start.Contains((byte)0) && !isUnicode;
        if (Extension == ".stl" && isBinary)
            return new DrawnFaces(StlReader.ReadBinary(_stream, reading));
        if (OtherFormats.Describe(start, Extension, isBinary) is { } other)
            throw reading.Refusal(other);
        return TableFile.IsWorkbookStart(start) ? ReadTable(reading.Setting(HullSheet)) : null;
    }

    // Content comes before the name, which is often wrong.
    private HullDrawing ReadText()
    {
        char[] buffer = new char[StartLength];
        string start = new string(buffer, 0, Text().ReadBlock(buffer)).ReplaceLineEndings("\n").TrimStart('\uFEFF');
        if (start.TrimStart().StartsWith("#VRML", StringComparison.OrdinalIgnoreCase))
        {
            bool isFirstVersion = start.TrimStart().StartsWith("#VRML V1", StringComparison.OrdinalIgnoreCase);
            return new VrmlScene(isFirstVersion, reading).Read(new VrmlParser(Text(), reading).Read());
        }

        if (PlyStart().IsMatch(start))
            return new DrawnFaces(new PlyReader(_stream, reading).Read());
        if (DxfStart().IsMatch(start))
            return new DxfDrawing(reading).Read(new DxfEntities(Lines()));
        if (Extension == ".gltf" || (start.TrimStart().StartsWith('{') && GltfKey().IsMatch(start)))
            return GltfReader.Read(_stream, path, reading);
        if (OtherFormats.Describe(start) is { } other)
            throw reading.Refusal(other);
        if (Extension == ".stl" || StlStart().IsMatch(start))
            return new DrawnFaces(StlReader.ReadText(Lines()));
        if (Extension == ".obj" || ObjVertices().IsMatch(start))
            return new DrawnFaces(ObjReader.Read(Lines(), reading));
        if (Extension.StartsWith(".gf", StringComparison.Ordinal) || GhsShape().IsMatch(start))
            return new GhsReader(Lines(), reading).Read();
        return new PointListReader(Lines(), reading).Read()
            ?? CountedSections.Read(Lines(), reading)
            ?? ReadTable(null);
    }

    private HullDrawing ReadTable(string? sheet)
    {
        using var table = new TableFile(path);
        OffsetGrid grid = OffsetGrid.Find(table, sheet, reading);
        var lengths = new OffsetLengths(grid, reading);
        return new BuildersTable(lengths, reading).Read(grid)
            ?? (HullDrawing)new OffsetReader(lengths, reading).Read(grid);
    }

    private TextReader Text() => TextDecoder.Open(_stream, reading.File, null, () => { });

    private HullLines Lines() => new(_stream, reading);

    [GeneratedRegex(@"\A\s*ply\s+(format|comment)", RegexOptions.IgnoreCase)]
    private static partial Regex PlyStart();

    [GeneratedRegex(@"\A\s*(999[ \t]*\n.*\n[ \t]*)*0\s+SECTION\b", RegexOptions.IgnoreCase)]
    private static partial Regex DxfStart();

    [GeneratedRegex("\"(asset|accessors|bufferViews)\"")]
    private static partial Regex GltfKey();

    [GeneratedRegex(@"\A\s*solid\b.*\n\s*facet\b", RegexOptions.IgnoreCase)]
    private static partial Regex StlStart();

    [GeneratedRegex(@"(^v([ \t]+[-+.0-9eE]+){3}.*\n){3}", RegexOptions.Multiline)]
    private static partial Regex ObjVertices();

    [GeneratedRegex(@"^\*[ \t]*\n\w+[ \t]*\n[ \t]*[0-9]+[ \t]*\n", RegexOptions.Multiline)]
    private static partial Regex GhsShape();
}
