using System.Text.RegularExpressions;

namespace DesignPipeline.Formats;

/// <summary>
/// Reads lines of x y z in blocks, which blank lines, counts or headings set apart: sections, FREE!ship's export of
/// offsets, or chines. A block is known by its shape and not by its heading, which may be in any language.
/// </summary>
internal sealed partial class PointListReader(HullLines lines, HullReading reading)
{
    private const int MostChines = 200;

    private readonly List<Block> _blocks = [];
    private InputException? _fault;
    private bool _inFeet;

    /// <summary>Null if the file is not of this kind.</summary>
    public HullDrawing? Read()
    {
        if (!ReadBlocks() || IsBareGrid())
            return null;

        // Some editors double every line end.
        if (_blocks.TrueForAll(block => block.Points.Count == 1))
            Rejoin();

        Block[][] headed = [.. _blocks.GroupBy(block => block.Heading?.Line, (_, blocks) => blocks.ToArray())];
        Block[][] stations = [.. headed.Where(IsStation)];
        bool hasStations = stations.Length > 1 && (stations.Length < headed.Length || headed[0][0].Heading is not null);
        int steps = _blocks.Sum(block => block.Points.Count - 1),
            level = _blocks.Sum(block => block.Points.Zip(block.Points.Skip(1), AtOneX).Count(same => same));
        bool areSections = hasStations || (steps > 1 && 3 * level > steps);
        if (!areSections && !AreChines())
            return null;

        if (_blocks.Find(block => block.Count is { } count && count != block.Points.Count) is { } miscounted)
        {
            _fault ??= reading.Refusal(
                $"{miscounted.Count} points are counted here, but {miscounted.Points.Count} follow. Correct it.",
                miscounted.Line - 1
            );
        }

        if (_fault is not null)
            throw _fault;
        if (_inFeet && reading.StatedScale is null)
            reading.Notice("its first line is 1, which was taken to mean feet. If that is wrong, state hull_unit.");
        if (!areSections)
            return Chines();

        bool IsUsed(Block[] group) => !hasStations || IsStation(group) || IsRunOfSections(group);
        Block[] others = [.. headed.Where(group => !IsUsed(group)).SelectMany(group => group)];
        if (others.Length > 0)
        {
            string names = HullReading.Some(others.Select(block => block.Heading?.Text.Split(' ')[0] ?? "untitled"));
            reading.Notice($"its {stations.Length} stations were read. The curves headed {names} add nothing.");
        }

        return SectionList.Finish(
            [.. headed.Where(IsUsed).SelectMany(group => group).SelectMany(Sections)],
            others.SelectMany(block => block.Points),
            _inFeet ? 0.3048 : null,
            reading
        );
    }

    private static bool AtOneX(Vector3D a, Vector3D b) => Math.Abs(a.X - b.X) <= 1e-4 * (1 + Math.Abs(a.X));

    // A control curve may lie at one x too, as the edge of a transom does.
    private static bool IsStation(Block[] group) =>
        !string.Equals(group[0].Heading?.Text, "CONTROLCURVE", StringComparison.OrdinalIgnoreCase)
        && group.All(block => block.Points.TrueForAll(point => AtOneX(group[0].Points[0], point)));

    /// <summary>
    /// Several sections under one heading, which unlike a waterline or a buttock lie in no one plane.
    /// </summary>
    private static bool IsRunOfSections(Block[] group)
    {
        Vector3D[] points = [.. group.SelectMany(block => block.Points)];
        (Vector3D low, Vector3D high) = Vector3D.Bounds(points);
        return high.X > low.X && high.Y > low.Y && high.Z > low.Z && points.CountBy(p => p.X).All(at => at.Value > 2);
    }

    // Three columns of half-breadths look like points, but are no longer than they are wide.
    private bool IsBareGrid() =>
        reading.Vessel.Has(Quantities.StationSpacing)
        && Vector3D.Bounds(_blocks.SelectMany(block => block.Points)) is var (low, high)
        && high.X - low.X < 1.5 * Math.Max(high.Y, high.Z);

    private bool ReadBlocks()
    {
        (Heading? heading, int? count, int gap, int points) = (null, null, 1, 0);
        while (lines.Read() is { } line && !line.Equals("EOF", StringComparison.OrdinalIgnoreCase))
        {
            if (lines.Number > 10 * HullReading.MostPoints || points > 2 * HullReading.MostPoints)
                return points > HullReading.MostPoints ? throw reading.TooManyPoints() : false;

            string[] cells = line.Trim(',').Length == 0 ? [] : HullLines.Cells(line);
            if (cells is [_, _, _, var last] && last.Equals("KNUCKLE", StringComparison.OrdinalIgnoreCase))
                cells = cells[..3];
            double[] numbers = [.. cells.Select(HullLines.Parse).OfType<double>()];
            if (numbers.Length > 4 && numbers.Length == cells.Length && _blocks.Count == 0)
                return false;

            if (numbers.Length == cells.Length && numbers is [var x, var y, var z, ..] and { Length: <= 4 })
            {
                if (gap > 0)
                    _blocks.Add(new([], lines.Number, heading, count, gap));
                _blocks[^1].Points.Add(new(x, y, z));
                (count, gap) = (null, 0);
                points++;
                continue;
            }

            if (line.StartsWith('#') && (cells.Length == 0 || CellFault.Describe(cells[0]) is null))
                continue;

            gap++;
            if (cells.Length == 1 && numbers is [>= 0 and var whole] && double.IsInteger(whole))
            {
                // FREE!ship starts the file with 0 for metres or 1 for feet.
                bool isFlag = _blocks.Count == 0 && count is null && whole <= 1;
                (_inFeet, count) = (_inFeet || (isFlag && whole == 1), isFlag ? null : (int)whole);
            }
            else if (cells.Length > 0 && !Segment().IsMatch(line))
            {
                if (_blocks.Count > 0 && !(Title().IsMatch(cells[0]) && numbers.Length < 3))
                    _fault ??= lines.Refusal("a point needs three finite numbers, x y z. Correct the line.");
                heading = new(line, lines.Number);
            }
        }

        // A lone number at the top that fits no block counts the sections.
        if (_blocks is [{ Count: { } first } top, .. var rest] && rest.TrueForAll(block => block.Count is null))
        {
            int sections = _blocks.SelectMany(block => block.Points).DistinctBy(point => point.X).Count();
            if (first == _blocks.Count || first == sections)
                _blocks[0] = top with { Count = null };
        }

        return points > 3;
    }

    private void Rejoin()
    {
        int usual = _blocks.Skip(1).Min(block => block.Gap);
        Block[] singles = [.. _blocks];
        _blocks.Clear();
        foreach (Block single in singles)
        {
            if (_blocks.Count == 0 || single.Gap > usual)
                _blocks.Add(single);
            else
                _blocks[^1].Points.Add(single.Points[0]);
        }
    }

    /// <summary>A block cut wherever x changes.</summary>
    private IEnumerable<(Vector3D[] Points, long Line)> Sections(Block block)
    {
        for (int from = 0, to, before = 0; from < block.Points.Count; before = to - from, from = to)
        {
            for (to = from + 1; to < block.Points.Count && AtOneX(block.Points[from], block.Points[to]);)
                to++;
            yield return before == 1 && to - from == 1
                ? throw reading.Refusal(
                    "x changes from point to point. Each section must lie in one transverse plane.",
                    block.Line + from
                )
                : ([.. block.Points[from..to]], block.Line + from);
        }
    }

    // The rows of an offset table never come back to an x that they have passed.
    private bool AreChines() =>
        _blocks is [var first, var second, ..]
        && _blocks.TrueForAll(block => block.Points.Count > 1)
        && Math.Min(first.Points.Max(point => point.X), second.Points.Max(point => point.X))
            > Math.Max(first.Points.Min(point => point.X), second.Points.Min(point => point.X));

    private DrawnLines Chines()
    {
        if (_blocks.Count > MostChines || _blocks.Exists(block => block.Points.Count > HullReading.MostPointsInSection))
        {
            throw reading.Refusal(
                $"it is over the limit of {MostChines} lines of {HullReading.MostPointsInSection} points. "
                    + "Export it as a mesh."
            );
        }

        (Vector3D low, Vector3D high) = Vector3D.Bounds(_blocks.SelectMany(block => block.Points));
        if (Math.Min(high.Y, -low.Y) > 0.01 * (high.Y - low.Y))
            throw reading.Refusal("its lines run along both sides. Give one side only, from the keel up.");

        double scale = reading.StatedScale ?? (_inFeet ? 0.3048 : reading.ScaleFor("lengths", high.X - low.X, 1000));
        if (_blocks[0].Points.Average(point => point.Z) > _blocks[^1].Points.Average(point => point.Z))
            _blocks.Reverse();
        reading.Notice(
            $"it was read as {_blocks.Count} lines along the hull, with straight sections between them "
                + "and a deck across the last."
        );
        return new([
            .. _blocks.Select(block =>
                (block.Points.Select(point => scale * (point with { Y = Math.Abs(point.Y) })).ToArray(), block.Line)
            ),
        ]);
    }

    [GeneratedRegex(@"\A([0-9]+ segments\.?|segment [0-9]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Segment();

    [GeneratedRegex(@"\A(?!nan|inf)\p{L}{2}", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    private sealed record Heading(string Text, long Line);

    /// <summary>Points in a row, after <paramref name="Gap"/> lines that are none.</summary>
    private sealed record Block(List<Vector3D> Points, long Line, Heading? Heading, int? Count, int Gap);
}
