namespace DesignPipeline.Formats;

/// <summary>Reads sections as lines of x y z, with a blank line or a new x between sections.</summary>
internal static class SectionPointsReader
{
    /// <summary>Whether the start of a file looks like that: rows of three or four numbers, the first of which repeats.</summary>
    public static bool Recognises(HullLines lines)
    {
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(_ => Numbers(lines.Read() ?? ""))
                .OfType<double[]>()
                .Where(row => row.Length > 1),
        ];
        return rows.Length > 3
            && rows.All(row => row.Length is 3 or 4)
            && 3 * rows.Zip(rows[1..]).Count(pair => pair.First[0] == pair.Second[0]) >= rows.Length;
    }

    public static HullDrawing Read(HullLines lines, HullReading reading)
    {
        var outlines = new List<DrawnSection>();
        (bool isNew, bool inFeet, int count) = (true, false, 0);
        while (
            lines.Read() is { } line
            && !line.Equals("EOF", StringComparison.OrdinalIgnoreCase)
            && count++ <= 2 * HullReading.MostPoints
        )
        {
            switch (Numbers(line))
            {
                case []:
                    isNew = true;
                    break;
                case null when outlines.Count == 0 || line.StartsWith('#'):
                    break;

                // FREE!ship starts the file with 0 for metres or 1 for feet.
                case [var flag and (0 or 1)] when outlines.Count == 0:
                    inFeet = flag == 1;
                    break;
                case [var x, var y, var z, ..] and { Length: <= 4 }:
                    if (isNew || Math.Abs(x - outlines[^1].X) > 1e-4 * (1 + Math.Abs(x)))
                    {
                        if (!isNew && outlines[^1].Points.Count == 1 && outlines.Count > 1)
                        {
                            throw lines.Refusal(
                                "x changes from point to point. Each section must lie in one transverse plane."
                            );
                        }

                        outlines.Add(new(x, [], lines.Number));
                    }

                    outlines[^1].Points.Add((y, z));
                    isNew = false;
                    break;
                default:
                    throw lines.Refusal("a point needs three finite numbers, x y z. Correct the line.");
            }
        }

        if (count > 2 * HullReading.MostPoints)
        {
            throw reading.Refusal(
                $"it is over the limit of {HullReading.MostPoints} points. Export it as a mesh instead."
            );
        }

        if (inFeet && reading.StatedScale is null)
            reading.Notice("its first line is 1, which was taken to mean feet. If that is wrong, state hull_unit.");
        double scale = inFeet
            ? reading.StatedScale ?? 0.3048
            : reading.ScaleFor("lengths", outlines.Max(each => each.X) - outlines.Min(each => each.X), 1000);
        return reading.Sections([.. outlines.Select(each => each.Scaled(scale))]);
    }

    // Commas separate only if spaces, tabs or semicolons do not.
    private static double[]? Numbers(string line)
    {
        string[] words = HullLines.Words(
            line.Replace(';', ' ').Replace('"', ' ').Replace(", ", " ", StringComparison.Ordinal)
        );
        if (words is [var only] && only.Count(c => c == ',') > 1)
            words = only.Split(',', StringSplitOptions.RemoveEmptyEntries);
        double?[] numbers = [.. words.Select(HullLines.Parse)];
        return numbers.Contains(null) ? null : [.. numbers.OfType<double>()];
    }
}
