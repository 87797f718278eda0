namespace DesignPipeline.Formats;

/// <summary>
/// Reads sections that each start with their x and a count, which that many lines of y z then follow.
/// </summary>
internal static class CountedSections
{
    /// <summary>Null if the file is not of this kind.</summary>
    public static HullDrawing? Read(HullLines lines, HullReading reading)
    {
        var rows = new List<(double[] Numbers, long Line)>();
        while (lines.Read() is { } line && !line.Equals("EOF", StringComparison.OrdinalIgnoreCase))
        {
            string[] cells = HullLines.Cells(line) is [var only] ? only.Split(',') : HullLines.Cells(line);
            double[] numbers = [.. cells.Select(HullLines.Parse).OfType<double>()];
            if (cells.Length == 0 || line.StartsWith('#') || (rows.Count == 0 && numbers.Length < cells.Length))
                continue;
            if (numbers.Length != cells.Length || numbers.Length > 2)
                return null;

            rows.Add(
                rows.Count <= 2 * HullReading.MostPoints ? (numbers, lines.Number) : throw reading.TooManyPoints()
            );
        }

        if (rows.Count < 6)
            return null;

        // The first line may count the sections.
        List<(Vector3D[] Points, long Line)> sections = Sections(rows, 0, out long stop);
        if (stop > 0 && rows[0].Numbers is [var total])
        {
            sections = Sections(rows, 1, out long later);
            stop =
                later > 0 ? Math.Max(stop, later)
                : sections.Count == total ? 0
                : rows[0].Line;
        }

        if (stop > 0)
        {
            throw reading.Refusal(
                "the counts do not fit here. Each section takes its x and its number of points, then as many "
                    + "lines of y z.",
                stop
            );
        }

        reading.Notice($"it was read as {sections.Count} sections, each point a half-breadth and then a height.");
        return SectionList.Finish(sections, [], null, reading);
    }

    private static List<(Vector3D[], long)> Sections(List<(double[] Numbers, long Line)> rows, int at, out long stop)
    {
        var sections = new List<(Vector3D[], long)>();
        while (at < rows.Count)
        {
            stop = rows[at].Line;
            double[] head = rows[at++].Numbers;
            if (head.Length == 1 && at < rows.Count)
                head = [.. head, .. rows[at++].Numbers];
            if (head is not [var x, >= 1 and var count] || !double.IsInteger(count) || at + count > rows.Count)
                return sections;

            var points = rows.GetRange(at, (int)count);
            if (points.Exists(row => row.Numbers.Length != 2))
                return sections;

            sections.Add(([.. points.Select(row => new Vector3D(x, row.Numbers[0], row.Numbers[1]))], stop));
            at += points.Count;
        }

        stop = 0;
        return sections;
    }
}
