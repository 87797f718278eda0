using System.Globalization;

namespace DesignPipeline.Formats;

/// <summary>A grid of half-breadths with no headers, which the two spacings place.</summary>
internal static class BareGrid
{
    /// <summary>The grid with numbered stations down its side; null if it has headers of its own.</summary>
    public static OffsetCell[][]? Labelled(OffsetCell[][] rows, HullReading reading)
    {
        OffsetCell[][] columns = OffsetGrid.Transposed(rows);
        if (
            !rows.All(row =>
                row.All(cell => cell.IsEmpty || (cell.IsLength && !cell.NamesStation && !cell.NamesWaterline))
            ) || AreHeaders(rows[0][1..], columns[0][1..], rows[0][0])
        )
        {
            return null;
        }

        if (!reading.Vessel.Has(Quantities.StationSpacing) || !reading.Vessel.Has(Quantities.WaterlineSpacing))
        {
            throw reading.Refusal(
                "its first row and column are not stations and waterlines in order. "
                    + "If it is a grid of half-breadths with "
                    + "no headers, add station_spacing and waterline_spacing, and offset_scale if they are fractions."
            );
        }

        // Half-breadths mostly grow from the keel up, but rise and fall again along the hull.
        // Where the two do not differ so, the rows are the stations, as in a table with headers.
        (double across, double down) = (Growth(rows), Growth(columns));
        bool stationsAcross =
                Math.Abs(down) > Math.Abs(across) + 0.1 && (across != 0 || columns.Length >= rows.Length),
            fromTop = (stationsAcross ? down : across) < 0;
        OffsetCell[][] stations = stationsAcross ? columns : rows;
        reading.Notice(
            $"it has no headers. Its {stations.Length} {(stationsAcross ? "columns" : "rows")} were taken as stations "
                + $"from x = 0, and its {(fromTop ? "last" : "first")} {(stationsAcross ? "row" : "column")} as "
                + "the baseline."
        );

        OffsetCell Number(int number) => rows[0][0] with { Text = number.ToString(CultureInfo.InvariantCulture) };
        int top = stations[0].Length - 1;
        return
        [
            [rows[0][0] with { Text = "Station" }, .. stations[0].Select((_, j) => Number(fromTop ? top - j : j))],
            .. stations.Select((station, i) => (OffsetCell[])[Number(i), .. station]),
        ];
    }

    // With a number in the corner, only a first row and column that are both in strict order can be headers.
    private static bool AreHeaders(OffsetCell[] top, OffsetCell[] side, OffsetCell corner)
    {
        static bool AreDistinct(OffsetCell[] labels) =>
            labels.All(label => label.IsLength) && labels.DistinctBy(label => label.Read()).Count() == labels.Length;
        static bool AreInOrder(OffsetCell[] labels) => Math.Abs(Growth([labels])) > 1 - 1e-9;
        return corner.Text.Length == 0
            ? top.All(label => label.IsLength) && side.All(label => label.IsLength)
            : AreDistinct(top) && AreDistinct(side) && AreInOrder(top) && AreInOrder(side);
    }

    /// <summary>From 1, if every line only grows, to -1, if every line only shrinks.</summary>
    private static double Growth(OffsetCell[][] lines)
    {
        double[] steps =
        [
            .. lines.SelectMany(line =>
                line.Zip(line.Skip(1), (a, b) => (b.Read()?.Number ?? 0) - (a.Read()?.Number ?? 0))
            ),
        ];
        return steps.Sum(Math.Abs) is > 0 and var total ? steps.Sum() / total : 0;
    }
}
