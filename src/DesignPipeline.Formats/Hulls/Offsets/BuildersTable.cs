using DesignPipeline.Engine;
using static DesignPipeline.Formats.OffsetLengths;

namespace DesignPipeline.Formats;

/// <summary>
/// Reads the heights and half-breadths of named lines, such as keel, chine and sheer, at each station.
/// </summary>
internal sealed class BuildersTable(OffsetLengths lengths, HullReading reading)
{
    private enum Measure
    {
        None,
        Height,
        Breadth,
    }

    /// <summary>Null if the table is not of this kind.</summary>
    public DrawnLines? Read(OffsetGrid grid)
    {
        OffsetCell[][] headers = [.. grid.Titles.Where(row => row.Count(cell => !cell.IsEmpty) > 1).TakeLast(3)];
        Series[] series = SeriesIn([.. grid.Titles, .. grid.Rows]);
        if (!IsOfThisKind(series))
            series = SeriesIn(OffsetGrid.Transposed([.. headers, .. grid.Rows]));
        if (!IsOfThisKind(series))
            return null;

        Series[] along = [.. series.Where(each => each.Measure == Measure.None)];
        Series stations = Array.Find(along, each => each.Label.Has(OffsetWords.Position))
            ?? along.FirstOrDefault(each => each.Cells.All(cell => cell.IsLength))
            ?? along.FirstOrDefault()
            ?? throw reading.Refusal("it does not say where its stations are. Add a row or column x.");
        if (Array.Find(along, each => each != stations && each.Name.Length > 0) is { } stray)
            throw Unplaced(stray, "is not said to be heights or half-breadths");

        OffsetCell[] labels = OffsetCell.Unhyphenated(stations.Cells);
        double[] x = lengths.Stations(stations.Label, labels);
        int[] order = lengths.Order(x, labels);
        List<(Series First, Vector3D[] Points)> lines =
        [
            .. series
                .Except(along)
                .GroupBy(each => each.Name, (_, both) => (both.First(), Points: Line([.. both], x, order)))
                .OrderBy(line => line.Points.Average(point => point.Y + point.Z)),
        ];
        Arrange(lines);
        reading.Notice(
            $"it was read as the lines {HullReading.Some(lines.Select(line => line.First.Name))}, with "
                + "straight sections "
                + "between them. x rises forward: if the first station is the bow, state 'hull_axes: -x z'."
        );
        return new([.. lines.Select(line => (line.Points, line.First.Label.Line))]);
    }

    private static bool IsOfThisKind(Series[] series) =>
        series.Any(each => each.Measure == Measure.Height && (each.Is(OffsetWords.Keel) || each.Is(OffsetWords.Chine)))
        && series.Any(each => each.Measure == Measure.Breadth);

    /// <summary>The rows that have figures. A measure that is named once holds for the rows below it.</summary>
    private static Series[] SeriesIn(OffsetCell[][] rows)
    {
        int labels = OffsetGrid
            .Transposed(rows)
            .TakeWhile(column => !column.Any(cell => cell.IsLength && !cell.NamesWaterline))
            .Count();
        var series = new List<Series>();
        Measure measure = Measure.None;
        foreach (OffsetCell[] row in rows)
        {
            bool hasFigures = row[labels..].Any(cell => cell.IsLength);
            OffsetCell label = row[0] with
            {
                Text = string.Join(' ', (hasFigures ? row[..labels] : row).Select(cell => cell.Text).Distinct()).Trim(),
            };
            string[] name =
            [
                .. label.Words.Where(word =>
                    !OffsetWords.Height.Contains(word)
                    && !OffsetWords.Breadth.Contains(word)
                    && !OffsetWords.Filler.Contains(word)
                ),
            ];
            bool isAlong =
                name.Length == 0 || label.Has(OffsetWords.Position) || name.All(OffsetWords.Station.Contains);
            if (label.Has(OffsetWords.Height) != label.Has(OffsetWords.Breadth))
                measure = label.Has(OffsetWords.Height) ? Measure.Height : Measure.Breadth;
            if (hasFigures)
            {
                series.Add(
                    new(label, isAlong ? "" : string.Join(' ', name), isAlong ? Measure.None : measure, row[labels..])
                );
            }
        }

        // The first row of figures holds the stations, whatever it is called.
        if (series is [{ Measure: Measure.None } first, ..])
            series[0] = first with { Name = "" };
        return [.. series];
    }

    private Vector3D[] Line(Series[] both, double[] x, int[] order)
    {
        Series? One(Measure measure) =>
            Array.FindAll(both, each => each.Measure == measure) is [_, var again, ..]
                ? throw Unplaced(again, "is given twice")
                : Array.Find(both, each => each.Measure == measure);
        (Series? heights, Series? breadths) = (One(Measure.Height), One(Measure.Breadth));
        if (heights is null || (breadths is null && !IsOnCentreline(heights)))
            throw Unplaced(both[0], $"has no {(heights is null ? "heights" : "half-breadths")}");
        if (heights.Label.Words.Contains("below"))
            throw Unplaced(heights, "is measured downward");

        int[] given = [.. order.Where(i => !heights.Cells[i].IsEmpty && breadths?.Cells[i].IsEmpty != true)];
        if (given.Length < 2)
            throw Unplaced(heights, "has a height and a half-breadth at fewer than two stations");
        if (order.Count(i => !heights.Cells[i].IsEmpty || breadths?.Cells[i].IsEmpty == false) > given.Length)
        {
            reading.Notice(
                $"'{Names.Shorten(heights.Name)}' was passed over where it has only one of its two figures."
            );
        }

        double[] Of(Series each, string what) =>
            lengths.Of([.. given.Select(i => each.Cells[i])], what, each.Label.StatedScale, HighestMetres);
        double[] z = Of(heights, "heights"),
            y = breadths is null ? new double[given.Length] : Of(breadths, "half-breadths");
        return y.Min() < 0
            ? throw Unplaced(breadths!, "has a negative half-breadth")
            : [.. given.Select((station, i) => new Vector3D(x[station], y[i], z[i]))];
    }

    private static bool IsOnCentreline(Series heights) => heights.Is(OffsetWords.Keel) || IsCrown(heights);

    private static bool IsCrown(Series line) => line.Label.Words.Intersect(["crown", "centre", "center"]).Any();

    /// <summary>Puts the deck's crown last, and leaves out a bulwark.</summary>
    private void Arrange(List<(Series First, Vector3D[] Points)> lines)
    {
        var crowns = lines.FindAll(line => IsCrown(line.First) && !line.First.Is(OffsetWords.Keel));
        lines.RemoveAll(crowns.Contains);
        if (lines.FindIndex(line => line.First.Is(OffsetWords.Deck)) is > 0 and var deck && deck < lines.Count - 1)
        {
            string above = HullReading.Some(lines.Skip(deck + 1).Select(line => line.First.Name));
            reading.Notice($"the hull ends at its deck. What lies above that does not count as watertight: {above}.");
            lines.RemoveRange(deck + 1, lines.Count - deck - 1);
        }

        double Level(int i) => lines[i].Points.Average(point => point.Z);
        if (lines.Count < 2 || Level(0) >= Level(lines.Count - 1) || lines[^1].First.Is(OffsetWords.Keel))
        {
            throw reading.Refusal(
                "its lines do not rise from keel to sheer. Measure the heights up from a baseline under the boat."
            );
        }

        lines.AddRange(crowns);
    }

    private InputException Unplaced(Series series, string problem) =>
        reading.Refusal(
            $"'{Names.Shorten(series.Label.Text)}' {problem}. Give each line its heights above the baseline and its "
                + "half-breadths. Waterlines go in a table of their own.",
            series.Label.Line
        );

    private sealed record Series(OffsetCell Label, string Name, Measure Measure, OffsetCell[] Cells)
    {
        public bool Is(IReadOnlySet<string> words) => Name.Split(' ').Any(words.Contains);
    }
}
