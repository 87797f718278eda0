using System.Buffers.Binary;

namespace DesignPipeline.Formats;

internal static class StlReader
{
    private const int HeaderBytes = 84;
    private const int TriangleBytes = 50;

    /// <summary>
    /// Whether the size is just what a binary file's count of triangles calls for. Its header may well start with
    /// "solid".
    /// </summary>
    public static bool IsBinary(Stream stream) =>
        Count(stream) is { } count && stream.Length == HeaderBytes + (count * TriangleBytes);

    public static IEnumerable<Vector3D[]> ReadBinary(Stream stream, HullReading reading)
    {
        long count = Count(stream) ?? throw reading.Refusal("it is too short to be an STL file. Export it again.");
        long room = (stream.Length - HeaderBytes) / TriangleBytes;
        if (count != room)
        {
            throw reading.Refusal(
                $"its header counts {count} triangles, but its size allows for {room}. It is damaged: export it again."
            );
        }

        if (count > HullReading.MostTriangles)
            throw reading.TooManyTriangles();

        byte[] record = new byte[TriangleBytes];
        for (int i = 1; i <= count; i++)
        {
            stream.ReadExactly(record);
            yield return [Corner(1), Corner(2), Corner(3)];

            Vector3D Corner(int corner)
            {
                double Coordinate(int axis) =>
                    BinaryPrimitives.ReadSingleLittleEndian(record.AsSpan((12 * corner) + (4 * axis)));
                var point = new Vector3D(Coordinate(0), Coordinate(1), Coordinate(2));
                return point.Length < 1e9
                    ? point
                    : throw reading.Refusal(
                        $"triangle {i} has a coordinate that is not a finite number. Export it again."
                    );
            }
        }
    }

    public static IEnumerable<Vector3D[]> ReadText(HullLines lines)
    {
        var corners = new List<Vector3D>();
        while (lines.Read() is { } line)
        {
            if (line.StartsWith("vertex", StringComparison.OrdinalIgnoreCase))
                corners.Add(lines.Point(HullLines.Words(line).AsSpan(1)));
            if (!line.StartsWith("endloop", StringComparison.OrdinalIgnoreCase) && corners.Count <= 3)
                continue;
            if (corners.Count != 3)
                throw lines.Refusal("a facet does not have three vertices. Export the hull again, as triangles.");

            yield return [.. corners];
            corners.Clear();
        }

        if (corners.Count > 0)
            throw lines.Refusal("it ends in the middle of a facet. Export it again.");
    }

    private static long? Count(Stream stream)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        stream.Position = 0;
        return stream.ReadAtLeast(header, HeaderBytes, throwOnEndOfStream: false) == HeaderBytes
            ? BinaryPrimitives.ReadUInt32LittleEndian(header[80..])
            : null;
    }
}
