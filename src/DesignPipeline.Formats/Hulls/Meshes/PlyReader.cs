using System.Buffers.Binary;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Reads the vertices and faces of a PLY file, in text or in binary of either byte order.</summary>
internal sealed class PlyReader(Stream stream, HullReading reading)
{
    private const int MostHeaderLines = 1000;

    private readonly List<Element> _elements = [];
    private readonly Queue<string> _words = [];
    private HullLines? _lines;
    private string _format = "";

    public IEnumerable<Vector3D[]> Read()
    {
        ReadHeader();
        if (_elements.Exists(element => element is { Name: "tristrips", Count: > 0 }))
            throw reading.Refusal("it holds triangle strips, which are not read. Export it with ordinary faces.");
        if (!_elements.Exists(element => element is { Name: "face", Count: > 0 }))
            throw reading.Refusal("it is a cloud of points with no faces. Make a mesh of it, and export that.");

        var points = new List<Vector3D>();
        foreach (Element element in _elements)
        {
            int Column(params string[] names) =>
                element.Properties.FindIndex(property => names.Contains(property.Name)) is >= 0 and var column
                    ? column
                    : throw Damaged($"its {element.Name} has no {names[0]}");
            (int x, int y, int z) = element.Name == "vertex" ? (Column("x"), Column("y"), Column("z")) : (-1, 0, 0);
            int corners = element.Name == "face" ? Column("vertex_indices", "vertex_index") : -1;
            double[] values = new double[element.Properties.Count];
            for (int row = 0; row < element.Count && values.Length > 0; row++)
            {
                for (int column = 0; column < values.Length; column++)
                {
                    (_, string type, string? countType) = element.Properties[column];
                    values[column] = Next(countType ?? type);
                    if (countType is null)
                        continue;

                    double[] list = [.. Enumerable.Range(0, Whole(values[column], 1 << 16)).Select(_ => Next(type))];
                    if (column == corners)
                        yield return Array.ConvertAll(list, index => points[Whole(index, points.Count)]);
                }

                if (x >= 0)
                    points.Add(new(values[x], values[y], values[z]));
                if (_words.Count > 0)
                    throw Damaged("this line has more numbers than the header describes");
            }
        }
    }

    private void ReadHeader()
    {
        stream.Position = 0;
        Func<string?> nextLine = ReadAsciiLine;

        // Only text may have been saved again in another encoding, and only binary needs its exact position.
        byte[] start = new byte[512];
        if (start.AsSpan(0, stream.ReadAtLeast(start, start.Length, false)).IndexOf("format binary"u8) < 0)
            nextLine = (_lines = new HullLines(stream, reading)).Read;
        else
            stream.Position = 0;

        for (int count = 0; count < MostHeaderLines && nextLine() is { } line; count++)
        {
            switch (HullLines.Words(line.ToLowerInvariant()))
            {
                case ["format", var format, ..]:
                    _format = format;
                    break;
                case ["element", var name, var text]:
                    double rows = HullLines.Parse(text) ?? double.PositiveInfinity;
                    if (rows > (name == "face" ? 1 : 3) * HullReading.MostTriangles)
                        throw reading.TooManyTriangles();
                    _elements.Add(new(name, Whole(rows, int.MaxValue), []));
                    break;
                case ["property", "list", var countType, var type, var name] when _elements.Count > 0:
                    _elements[^1].Properties.Add((name, type, countType));
                    break;
                case ["property", var type, var name] when _elements.Count > 0:
                    _elements[^1].Properties.Add((name, type, null));
                    break;
                case ["element" or "property", ..]:
                    throw Damaged($"'{Names.Shorten(line)}' is not a line of a PLY header");
                case ["end_header"] when _format is "ascii" or "binary_little_endian" or "binary_big_endian":
                    return;
            }
        }

        throw Damaged("its PLY header has no known format, or no end");
    }

    private string? ReadAsciiLine()
    {
        var line = new System.Text.StringBuilder();
        int next;
        while ((next = stream.ReadByte()) is not (-1 or '\n') && line.Length < HullReading.LongestLine)
            line.Append((char)next);
        return next == -1 ? null : line.ToString();
    }

    private double Next(string type)
    {
        if (_lines is not null)
        {
            while (_words.Count == 0)
                Array.ForEach(HullLines.Words(_lines.Read() ?? throw Short()), _words.Enqueue);

            // A normal or colour that is not a number does no harm. A coordinate is refused where it is used.
            return HullLines.Parse(_words.Dequeue()) ?? double.NaN;
        }

        Span<byte> bytes =
            stackalloc byte[
                type switch
                {
                    "char" or "int8" or "uchar" or "uint8" => 1,
                    "short" or "int16" or "ushort" or "uint16" => 2,
                    "int" or "int32" or "uint" or "uint32" or "float" or "float32" => 4,
                    "double" or "float64" => 8,
                    _ => throw Damaged($"'{Names.Shorten(type)}' is not a type of PLY"),
                }
            ];
        if (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
            throw Short();
        if (_format == "binary_big_endian")
            bytes.Reverse();
        return (type[0], bytes.Length) switch
        {
            (_, 8) => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
            ('f', _) => BinaryPrimitives.ReadSingleLittleEndian(bytes),
            ('u', 1) => bytes[0],
            ('u', 2) => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            ('u', _) => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            (_, 1) => (sbyte)bytes[0],
            (_, 2) => BinaryPrimitives.ReadInt16LittleEndian(bytes),
            _ => BinaryPrimitives.ReadInt32LittleEndian(bytes),
        };
    }

    private int Whole(double number, int below) =>
        double.IsInteger(number) && number >= 0 && number < below
            ? (int)number
            : throw Damaged("a count or the number of a vertex is out of range");

    private InputException Short() => Damaged("it ends before all that its header counts has come");

    private InputException Damaged(string problem) => reading.Refusal($"{problem}. Export it again.", _lines?.Number);

    private sealed record Element(
        string Name,
        int Count,
        List<(string Name, string Type, string? CountType)> Properties
    );
}
