using static DesignPipeline.Formats.OffsetLengths;

namespace DesignPipeline.Formats;

/// <summary>Reads a grid of half-breadths, with the stations down the side or across the top.</summary>
internal sealed class OffsetReader(OffsetLengths lengths, HullReading reading)
{
    private double? OffsetScale => reading.Vessel.Find(Quantities.OffsetScale)?.Number;

    public DrawnOffsets Read(OffsetGrid table)
    {
        if (table.Rows.Length < 3)
            throw OffsetGrid.NoTable(reading);

        OffsetCell[][] grid = BareGrid.Labelled(table.Rows, reading) ?? table.Rows;
        if (ReferenceEquals(grid, table.Rows) && IsTransposed(grid))
            grid = OffsetGrid.Transposed(grid);
        return Build(grid[0], grid[1..]);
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
        OffsetCell[] stations = OffsetCell.Unhyphenated([.. rows.Select(row => row[0])]),
            waterlines = OffsetCell.Unhyphenated([.. columns.Select(column => headers[column])]);
        bool isSpaced = reading.Vessel.Has(Quantities.WaterlineSpacing),
            waterlinesCount = Counts(waterlines, 1) && (isSpaced || waterlines.Any(label => label.NamesWaterline));

        double[] x = lengths.Stations(corner, stations);
        if (isSpaced && !waterlinesCount)
            reading.Notice("its waterlines are heights, so waterline_spacing was not used.");
        else if (!waterlinesCount && Counts(waterlines, 1) && corner.Has(OffsetWords.Waterline))
            reading.Notice("its waterlines were taken as heights. If they are numbers, state waterline_spacing.");
        double[] z = waterlinesCount
            ? lengths.Spaced(waterlines, Quantities.WaterlineSpacing, "waterlines")
            : lengths.Of(waterlines, "waterlines", null, HighestMetres);
        OffsetCell[] cells = [.. rows.SelectMany(row => columns.Select(column => row[column]))];
        double[][] breadths = [.. HalfBreadths(cells).Chunk(columns.Length)];

        int[] along = lengths.Order(x, stations),
            up = lengths.Order(z, waterlines);
        breadths = [.. breadths.Select(station => up.Select(j => station[j]).ToArray())];
        z = [.. up.Select(j => z[j])];
        int[] filled = [.. along.Where(i => breadths[i].Any(y => y > 0))];
        foreach (
            int i in along
                .Except(filled)
                .Where(i => filled is [var aft, .., var fore] && x[aft] < x[i] && x[i] < x[fore])
        )
        {
            throw reading.Refusal(
                $"the station '{stations[i].Text}' has no breadth at all, which would cut the hull in two. "
                    + "Fill it in, or take it out.",
                stations[i].Line
            );
        }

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
                $"the station '{stations[i].Text}' has no breadth at a waterline above one where it has. "
                    + "That was taken as no hull, not as a gap in the table."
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

        double[] heights = lengths.Of(heightCells, "deck heights", heightLabel!.StatedScale, HighestMetres);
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
                .. lengths
                    .Of(breadthCells, "deck half-breadths", breadthLabel!.StatedScale ?? OffsetScale, HighestMetres)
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
        double[] values = lengths.Of(
            [.. cells.Select(cell => cell.IsEmpty ? cell with { Text = "0" } : cell)],
            "half-breadths",
            OffsetScale,
            HighestMetres
        );
        return Array.FindIndex(values, value => value < 0) is >= 0 and var negative
            ? throw reading.Refusal(
                $"the half-breadth '{cells[negative].Text}' is negative. "
                    + "Correct it, or write '-' where there is no hull.",
                cells[negative].Line
            )
            : values;
    }
}
