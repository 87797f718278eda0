using System.Text.RegularExpressions;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Turns the cells of one table into metres.</summary>
internal sealed partial class OffsetLengths(OffsetGrid grid, HullReading reading)
{
    // Bare numbers beyond these are millimetres.
    public const double LongestMetres = 400;
    public const double HighestMetres = 100;

    private readonly double? _bareScale = reading.StatedScale ?? ScaleOf(grid, reading);

    /// <summary>The x of each station, from its distance or from its number and the spacing.</summary>
    public double[] Stations(OffsetCell title, OffsetCell[] labels)
    {
        // In "Half-breadths (m)" the unit is not that of the stations.
        bool isOfCells =
            title.Has(OffsetWords.Breadth)
            || title.Has(OffsetWords.Height)
            || title.Has(OffsetWords.Waterline)
            || title.Text.Contains("offset", StringComparison.OrdinalIgnoreCase);
        double? stated = isOfCells ? null : title.StatedScale;
        bool isDistance = stated is not null || title.Has(OffsetWords.Position),
            isSpaced = reading.Vessel.Has(Quantities.StationSpacing);
        if (Counts(labels, 0.125) && !isDistance)
        {
            double[] numbers = [.. labels.Select(label => label.Read()!.Value.Number).Order()];
            bool goByOne = numbers.Zip(numbers[1..]).All(pair => pair.Second - pair.First <= 1);
            if (
                isSpaced
                || title.Has(OffsetWords.Station)
                || labels.Any(label => label.NamesStation)
                || (goByOne && !title.IsEmpty && !title.IsLength)
            )
            {
                return Spaced(labels, Quantities.StationSpacing, "stations");
            }

            if (goByOne)
                reading.Notice("its stations were taken as distances. If they are numbers, state station_spacing.");
        }
        else if (Counts(labels, 0.125) && stated is null && labels.Any(label => label.NamesStation))
        {
            return Spaced(labels, Quantities.StationSpacing, "stations");
        }
        else if (isSpaced)
        {
            reading.Notice("its stations are distances, so station_spacing was not used.");
        }

        return Of(labels, "stations", stated, LongestMetres);
    }

    public static bool Counts(OffsetCell[] labels, double step) =>
        labels.All(label =>
            label.Read() is (var number, null) && number % step == 0 && Math.Abs(number) <= OffsetGrid.MostLines
        );

    public double[] Of(OffsetCell[] cells, string what, double? stated, double mostMetres)
    {
        (double Number, double? Scale)[] read =
        [
            .. cells.Select(cell =>
                cell.Read()
                ?? throw reading.Refusal(
                    $"'{Names.Shorten(cell.Text)}' is not a length, as the {what} must be. "
                        + "Write it as 2.5, 2500 mm or 8-2-3.",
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

    public double[] Spaced(OffsetCell[] labels, Quantity spacing, string what) =>
        reading.Vessel.Find(spacing) is { } given
            ? [.. labels.Select(label => label.Read()!.Value.Number * given.Number)]
            : throw reading.Refusal(
                $"its {what} are numbered, and the table does not say how far apart they are. "
                    + $"Add {spacing.Id} to the vessel file: 1 m if the numbers are metres."
            );

    public int[] Order(double[] positions, OffsetCell[] labels)
    {
        int[] order = [.. Enumerable.Range(0, positions.Length).OrderBy(i => positions[i])];
        foreach (
            (int first, int second) in order
                .Zip(order[1..])
                .Where(pair => positions[pair.Second] - positions[pair.First] < 1e-6)
        )
        {
            throw reading.Refusal(
                $"'{labels[second].Text}' is at the same place as '{labels[first].Text}'. "
                    + "Keep one, or move it a millimetre for a step.",
                labels[second].Line
            );
        }

        return order;
    }

    /// <summary>The unit that the table itself gives to its bare numbers.</summary>
    private static double? ScaleOf(OffsetGrid grid, HullReading reading)
    {
        if (grid.Rows.Any(row => row.Any(cell => cell.IsFeetInchesEighths)))
        {
            reading.Notice(
                "it is in feet, inches and eighths, so plain numbers were taken as feet. "
                    + "If that is wrong, state hull_unit."
            );
            return 0.3048;
        }

        // Millimetres and metres are told apart by their size, and may be mixed. These units are not.
        string[] units =
        [
            .. grid
                .Comments.Append(grid.Rows[0][0].Text)
                .SelectMany(text => StatedUnit().Matches(text))
                .Select(match =>
                    char.ToLowerInvariant(match.Groups[1].Value[0]) switch
                    {
                        'f' => "ft",
                        'i' => "in",
                        _ => "cm",
                    }
                )
                .Distinct(),
        ];
        if (units is not [var unit])
            return units.Length == 0 ? null : throw reading.Refusal("its titles name several units. State hull_unit.");

        reading.Notice(
            $"its title gives the unit {unit}, which was used for all plain numbers. If that is wrong, state hull_unit."
        );
        return Units.Factor(unit, "m");
    }

    [GeneratedRegex(
        @"(?:\bin (?:decimal )?|[(\[]|\bunits?\W{1,4}|^x[ _])(feet|ft|inches|in(?=[)\]])|cm|centimet(?:re|er)s)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StatedUnit();
}
