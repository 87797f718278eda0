using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Reads a grid of half-breadths, with the stations down the side or across the top.</summary>
internal sealed class OffsetReader(HullReading reading)
{
    private const int MostLines = 500;

    // Bare numbers beyond these are millimetres.
    private const double LongestMetres = 400;
    private const double HighestMetres = 100;

    private double? _bareScale;

    public HullDrawing Read(TableFile file)
    {
        OffsetCell[][] grid = file.Views()
            .Select(Grid)
            .MaxBy(rows => rows.Sum(row => row.Count(cell => cell.Read() is not null)))
            ?? [];
        if (grid.Length < 3)
        {
            throw reading.Refusal(
                "it is not an offset table, sections, GHS, STL or OBJ. An offset table has x down the first column and the waterlines' heights across the top."
            );
        }

        if (grid.Length > MostLines || grid[0].Length > MostLines)
            throw reading.Refusal($"it has more than {MostLines} stations or waterlines, which is the limit.");
        if (IsTransposed(grid))
            grid = [.. grid[0].Select((_, column) => grid.Select(row => row[column]).ToArray())];

        _bareScale = reading.StatedScale;
        if (_bareScale is null && grid.Any(row => row.Any(cell => cell.IsFeetInchesEighths)))
        {
            _bareScale = 0.3048;
            reading.Notice(
                "it is in feet, inches and eighths, so plain numbers were taken as feet. If that is wrong, state hull_unit."
            );
        }

        return Build(grid[0], grid[1..]);
    }

    /// <summary>The rows from the first that looks like headers, all of one width.</summary>
    private static OffsetCell[][] Grid(TableView view)
    {
        RowBlock block = view.Sample(2 * MostLines);
        OffsetCell[][] rows =
        [
            .. Enumerable
                .Range(0, block.Count)
                .Select(row =>
                    block
                        .Cells(row)
                        .Take(Math.Min(block.FilledWidth(row), MostLines + 1))
                        .Select(text => new OffsetCell(text, block.Line(row)))
                        .ToArray()
                ),
        ];
        rows =
        [
            .. rows.Where(row => !row[0].Text.StartsWith('#'))
                .SkipWhile(row => row.Count(cell => cell.Read() is not null) < 2),
        ];
        if (rows.Length == 0)
            return [];

        // Spaces do not mark an empty corner, and a sheet may have empty columns at its left.
        if (view.IsLastResort && rows.Length > 1 && rows[0].Length == rows[1].Length - 1)
            rows[0] = [rows[0][0] with { Text = "" }, .. rows[0]];
        int margin = rows.Min(row => row.TakeWhile(cell => cell.Text.Length == 0).Count()),
            width = rows.Max(row => row.Length);
        bool isRagged = view.IsLastResort && rows.Any(row => row.Length != width);
        return isRagged
            ? []
            :
            [
                .. rows.Select(row =>
                    row.Concat(Enumerable.Repeat(row[0] with { Text = "" }, width - row.Length)).Skip(margin).ToArray()
                ),
            ];
    }

    private bool IsTransposed(OffsetCell[][] grid)
    {
        OffsetCell[] top = grid[0][1..],
            side = [.. grid[1..].Select(row => row[0])];
        static int Vertical(OffsetCell[] labels) =>
            labels.Count(label => label.NamesWaterline || label.IsDeckHeight || label.IsDeckBreadth)
            - labels.Count(label => label.NamesStation);
        double Span(OffsetCell[] labels)
        {
            (double Number, double? Scale)[] values =
            [
                .. labels.Select(label => label.Read()).OfType<(double, double?)>().DefaultIfEmpty(),
            ];
            double bare = reading.StatedScale
                ?? (values.Max(each => Math.Abs(each.Number)) > LongestMetres ? 0.001 : 1);
            return values.Max(each => each.Number * (each.Scale ?? bare))
                - values.Min(each => each.Number * (each.Scale ?? bare));
        }

        // Failing any label, a hull is longer than it is deep.
        return Vertical(side) != Vertical(top) ? Vertical(side) > Vertical(top) : Span(top) > Span(side);
    }

    private DrawnOffsets Build(OffsetCell[] headers, OffsetCell[][] rows)
    {
        int deckBreadth = Array.FindIndex(headers, 1, label => label.IsDeckBreadth),
            deckHeight = Array.FindIndex(headers, 1, label => label.IsDeckHeight);
        int[] columns = [.. Enumerable.Range(1, headers.Length - 1).Except([deckBreadth, deckHeight])];
        if (columns.Length < 2)
        {
            throw reading.Refusal(
                "it has fewer than two waterlines. Give half-breadths at the keel and at the deck at least."
            );
        }

        OffsetCell corner = headers[0];
        OffsetCell[] stations = [.. rows.Select(row => row[0])],
            waterlines = [.. columns.Select(column => headers[column])];
        bool Counts(OffsetCell[] labels, double unit) =>
            labels.All(label =>
                label.Read() is (var number, null) && number % unit == 0 && Math.Abs(number) <= MostLines
            );
        bool stationsCount =
            Counts(stations, 0.125)
            && corner.StatedScale is null
            && (
                corner.NamesStation
                || stations.Any(label => label.NamesStation)
                || (reading.Vessel.Has(Quantities.StationSpacing) && Names.Fold(corner.Text) != "x")
            );
        bool waterlinesCount =
            Counts(waterlines, 1)
            && (waterlines.Any(label => label.NamesWaterline) || reading.Vessel.Has(Quantities.WaterlineSpacing));

        double[] x = stationsCount
            ? Spaced(stations, Quantities.StationSpacing, "stations")
            : Lengths(stations, "stations", corner.StatedScale, LongestMetres);
        double[] z = waterlinesCount
            ? Spaced(waterlines, Quantities.WaterlineSpacing, "waterlines")
            : Lengths(waterlines, "waterlines", null, HighestMetres);
        OffsetCell[] cells = [.. rows.SelectMany(row => columns.Select(column => row[column]))];
        double[][] breadths = [.. HalfBreadths(cells).Chunk(columns.Length)];

        int[] along = Order(x, stations),
            up = Order(z, waterlines);
        breadths = [.. breadths.Select(station => up.Select(j => station[j]).ToArray())];
        z = [.. up.Select(j => z[j])];
        OffsetCell[]? Column(int position) => position < 0 ? null : [.. rows.Select(row => row[position])];
        (double, double Height)[] deck = Deck(
            Column(deckBreadth),
            Column(deckHeight),
            headers.ElementAtOrDefault(deckBreadth),
            headers.ElementAtOrDefault(deckHeight),
            z,
            breadths
        );

        foreach (
            int i in along
                .Where(i => breadths[i].Where((_, j) => z[j] < deck[i].Height).SkipWhile(y => y == 0).Contains(0))
                .Take(1)
        )
        {
            reading.Notice(
                $"the station '{stations[i].Text}' has no breadth at a waterline above one where it has. That was taken as no hull, not as a gap in the table."
            );
        }

        return new(
            [.. along.Select(i => x[i])],
            z,
            [.. along.Select(i => breadths[i])],
            [.. along.Select(i => deck[i])]
        );
    }

    private (double HalfBreadth, double Height)[] Deck(
        OffsetCell[]? breadthCells,
        OffsetCell[]? heightCells,
        OffsetCell? breadthLabel,
        OffsetCell? heightLabel,
        double[] z,
        double[][] breadths
    )
    {
        if (heightCells is null)
        {
            if (breadthCells is not null)
                throw reading.Refusal("it has the deck's half-breadths but not its heights. Add a column deck_height.");

            reading.Notice(
                $"it has no deck_height, so the hull ends in a flat deck at its top waterline, {Digits.Input(z[^1])} m."
            );
            return [.. breadths.Select(station => (station[^1], z[^1]))];
        }

        double[] heights = Lengths(heightCells, "deck heights", heightLabel!.StatedScale, HighestMetres);
        if (Array.FindIndex(heights, height => height <= z[0]) is >= 0 and var sunk)
        {
            throw reading.Refusal(
                "this deck height is not above the lowest waterline. Correct it.",
                heightCells[sunk].Line
            );
        }

        if (breadthCells is not null)
        {
            return
            [
                .. Lengths(breadthCells, "deck half-breadths", breadthLabel!.StatedScale, HighestMetres)
                    .Select(Math.Abs)
                    .Zip(heights),
            ];
        }

        reading.Notice(
            "it has no deck_half_breadth, so the sides rise straight from the last waterline below the deck."
        );
        return
        [
            .. heights.Select((height, i) => (breadths[i][Array.FindLastIndex(z, level => level <= height)], height)),
        ];
    }

    private double[] HalfBreadths(OffsetCell[] cells)
    {
        double[] values = Lengths(
            [.. cells.Select(cell => cell.IsEmpty ? cell with { Text = "0" } : cell)],
            "half-breadths",
            null,
            HighestMetres
        );
        return Array.FindIndex(values, value => value < 0) is >= 0 and var negative
            ? throw reading.Refusal(
                $"the half-breadth '{cells[negative].Text}' is negative. Correct it, or write '-' where there is no hull.",
                cells[negative].Line
            )
            : values;
    }

    private double[] Lengths(OffsetCell[] cells, string what, double? stated, double mostMetres)
    {
        (double Number, double? Scale)[] read =
        [
            .. cells.Select(cell =>
                cell.Read()
                ?? throw reading.Refusal(
                    $"'{Names.Shorten(cell.Text)}' is not a length, as the {what} must be. Write it as 2.5, 2500 mm or 8-2-3.",
                    cell.Line
                )
            ),
        ];
        double[] bare =
        [
            .. read.Where(each => each.Scale is null).Select(each => Math.Abs(each.Number)).DefaultIfEmpty(),
        ];
        double scale = stated ?? _bareScale ?? reading.ScaleFor(what, bare.Max(), mostMetres);

        // 3,475 beside 120 is a count of millimetres with a thousands separator, and not 3.475 of them.
        double Ungrouped(int i) =>
            scale == 0.001
            && read[i].Scale is null
            && NumberText.IsAmbiguous(cells[i].Text.Replace('.', ','), DecimalMarks.None)
                ? 1000
                : 1;
        return [.. read.Select((each, i) => each.Number * Ungrouped(i) * (each.Scale ?? scale))];
    }

    private double[] Spaced(OffsetCell[] labels, Quantity spacing, string what) =>
        reading.Vessel.Find(spacing) is { } given
            ? [.. labels.Select(label => label.Read()!.Value.Number * given.Number)]
            : throw reading.Refusal(
                $"its {what} are numbered, and the table does not say how far apart they are. Add {spacing.Id} to the vessel file: 1 m if the numbers are metres."
            );

    private int[] Order(double[] positions, OffsetCell[] labels)
    {
        int[] order = [.. Enumerable.Range(0, positions.Length).OrderBy(i => positions[i])];
        foreach (
            (int first, int second) in order
                .Zip(order[1..])
                .Where(pair => positions[pair.Second] - positions[pair.First] < 1e-6)
        )
        {
            throw reading.Refusal(
                $"'{labels[second].Text}' is at the same place as '{labels[first].Text}'. Keep one, or move it a millimetre for a step.",
                labels[second].Line
            );
        }

        return order;
    }
}
