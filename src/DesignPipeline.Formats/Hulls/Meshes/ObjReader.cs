using System.Globalization;

namespace DesignPipeline.Formats;

/// <summary>
/// Reads the vertices and faces of a Wavefront file. Materials, normals and other files that it names are passed over.
/// </summary>
internal static class ObjReader
{
    public static IEnumerable<Vector3D[]> Read(HullLines lines, HullReading reading)
    {
        var points = new List<Vector3D>();
        int curves = 0;
        Vector3D Corner(string word) =>
            int.TryParse(word.Split('/')[0], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int index)
            && (index < 0 ? points.Count + index : index - 1) is >= 0 and var position
            && position < points.Count
                ? points[position]
                : throw lines.Refusal(
                    $"a face names the vertex '{Engine.Names.Shorten(word)}', but {points.Count} come before it. "
                        + "Export the hull again."
                );

        while (lines.Read() is { } line)
        {
            while (line.EndsWith('\\') && line.Length < HullReading.LongestLine && lines.Read() is { } more)
                line = $"{line[..^1]} {more}";
            switch (HullLines.Words(line.Split('#')[0]))
            {
                case ["v", .. var coordinates]:
                    points.Add(
                        points.Count < 3 * HullReading.MostTriangles
                            ? lines.Point(coordinates)
                            : throw reading.TooManyTriangles()
                    );
                    break;
                case ["f", .. var corners]:
                    if (corners.Length < 3)
                        throw lines.Refusal("a face has fewer than three vertices. Export the hull again.");
                    yield return [.. corners.Select(Corner)];
                    break;
                case ["surf", ..]:
                    throw lines.Refusal(
                        "it holds curved surfaces, which cannot be read. Export the hull as a polygon mesh."
                    );
                case ["call", ..]:
                    throw lines.Refusal(
                        "it calls in another file, which is not followed. Export the hull as one file."
                    );
                case ["curv" or "l", ..]:
                    curves++;
                    break;
            }
        }

        if (curves > 0)
            reading.Notice($"curves and lines enclose nothing, and were left out: {curves}.");
    }
}
