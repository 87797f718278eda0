using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>Tells what kind a hull file is, and reads it. Keep it open until its drawing has been used.</summary>
internal sealed class HullFile(string path, string? place, HullReading reading) : IDisposable
{
    private readonly FileStream _stream = UserFile.Open(path, place);

    /// <summary>Where a vessel's hull came from, so that it can be read again with other settings.</summary>
    public static TextField Path { get; } = new("hull_file", "Hull file");

    public static IReadOnlyList<Field> Settings { get; } = [Path, HullUnit, StationSpacing, WaterlineSpacing];

    public HullDrawing Read()
    {
        if (!_stream.CanSeek || _stream.Length > (long)HullReading.MostMegabytes << 20)
        {
            throw reading.Refusal(
                $"a hull must be an ordinary file of at most {HullReading.MostMegabytes} MB. "
                    + "Export it as binary STL, or with a coarser mesh."
            );
        }

        Span<byte> start = stackalloc byte[512];
        start = start[.._stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];

        string extension = System.IO.Path.GetExtension(path).ToLowerInvariant();
        bool isUnicode = start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [(byte)'s', 0, ..];
        if (StlReader.IsBinary(_stream) || (extension == ".stl" && start.Contains((byte)0) && !isUnicode))
            return new DrawnFaces(StlReader.ReadBinary(_stream, reading));
        if (extension == ".stl")
            return new DrawnFaces(StlReader.ReadText(Lines()));
        if (extension == ".obj")
            return new DrawnFaces(ObjReader.Read(Lines(), reading));
        if (extension.StartsWith(".gf", StringComparison.Ordinal))
            return new GhsReader(Lines(), reading).Read();
        if (!TableFile.IsWorkbookStart(start) && SectionPointsReader.Recognises(Lines()))
            return SectionPointsReader.Read(Lines(), reading);

        using var table = new TableFile(path);
        return new OffsetReader(reading).Read(table);
    }

    public void Dispose() => _stream.Dispose();

    private HullLines Lines() => new(_stream, reading);
}
