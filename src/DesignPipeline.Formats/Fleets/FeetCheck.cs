using DesignPipeline.Engine;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>
/// Notices columns with no unit that are plainly in feet. The bounds are ours. They are for the median of a table, and
/// decide only whether a notice is given.
/// </summary>
internal sealed class FeetCheck(FleetLayout layout, RowBlock sample)
{
    private const double Foot = 0.3048;

    /// <summary>A dimension's usual size in a fishing vessel, as a share of its length.</summary>
    public static double? UsualShare(Field field) =>
        IsLength(field) ? 1
        : field.Equals(Breadth) ? 0.27
        : field.Equals(Depth) ? 0.125
        : field.Equals(Draught) ? 0.1
        : null;

    public static double? Median(double[] values)
    {
        double[] sorted = Array.FindAll(values, value => double.IsFinite(value) && value > 0);
        Array.Sort(sorted);
        return sorted.Length > 0 ? sorted[sorted.Length / 2] : null;
    }

    public string? Notice()
    {
        ValueColumn?[] dimensions =
        [
            Array.Find(layout.Columns, column => IsLength(column.Field)),
            Column(Breadth),
            Column(Depth),
            Column(Draught),
        ];
        ValueColumn[] bare = [.. dimensions.OfType<ValueColumn>().Where(column => column.IsBare)];
        if (bare is [] || Oddity(dimensions, []) is not { } oddity)
            return null;

        // The fewest columns that make ordinary vessels when read as feet.
        ValueColumn[]? feet = Enumerable
            .Range(1, (1 << bare.Length) - 1)
            .Select(set => bare.Where((_, i) => (set >> i & 1) == 1).ToArray())
            .OrderBy(set => set.Length)
            .FirstOrDefault(set => Oddity(dimensions, set) is null);
        return feet is null
            ? null
            : $"{Names.List(feet.Select(column => layout.Quote(column.Position)))} "
                + $"{(feet.Length == 1 ? "looks" : "look")} like feet, "
                + $"but metres were assumed, which makes the typical vessel {oddity}. "
                + $"State the unit with {string.Join(' ', feet.Select(column => column.Stating("ft")))}, or [m] if "
                + "metres are right.";
    }

    private double[] ByRow(Func<int, double> of)
    {
        double[] values = new double[sample.Count - layout.FirstDataRow];
        for (int i = 0; i < values.Length; i++)
            values[i] = of(i);
        return values;
    }

    private ValueColumn? Column(Field field) => Array.Find(layout.Columns, column => column.Field.Equals(field));

    private string? Oddity(ValueColumn?[] dimensions, ValueColumn[] feet)
    {
        var reader = new FleetRowReader(layout, new(), isWorkbook: false);
        double[] Values(ValueColumn? column)
        {
            int index = Array.IndexOf(layout.Columns, column);
            double scale = feet.Contains(column) ? Foot : 1;
            return ByRow(i =>
                index < 0 ? double.NaN : scale * reader.Cell(sample, layout.FirstDataRow + i, index)?.Datum.Number ?? double.NaN
            );
        }

        double[] l = Values(dimensions[0]),
            b = Values(dimensions[1]),
            d = Values(dimensions[2]),
            t = Values(dimensions[3]),
            power = Values(Column(EnginePower)),
            weight = Values(Column(Lightship) ?? Column(SteelWeight) ?? Column(Displacement));
        double? Typical(Func<int, double> of) => Median(ByRow(of));
        double? length = Median(l),
            slenderness = Typical(i => l[i] / b[i]);
        string? Outside(double? ratio, double least, double most, string what) =>
            ratio < least || ratio > most ? $"{Digits.Working(Math.Round(ratio.Value, 1))} times as {what}" : null;
        string Long() => $"{Digits.Input(Math.Round(length ?? 0))} m long";

        return Outside(slenderness, 1.7, 7.8, "long as it is wide")
            ?? Outside(Typical(i => l[i] / d[i]), 3.5, 20, "long as it is deep")
            ?? Outside(Typical(i => b[i] / d[i]), 1.1, 5.5, "wide as it is deep")
            ?? Outside(Typical(i => l[i] / t[i]), 4, 30, "long as its draught")
            ?? (length, slenderness) switch
            {
                ( > 50, < 3.7) or ( > 36, < 3.1) => $"{Long()} and {Digits.Input(Math.Round(Median(b)!.Value))} m wide",
                ( > 30, _) when Typical(i => power[i] / (l[i] * l[i])) < 0.11 =>
                    $"{Long()} with {Digits.Input(Math.Round(Median(power)!.Value))} kW",
                ( > 30, _) when Typical(i => weight[i] / Math.Pow(l[i], 3)) < 0.0004 =>
                    $"{Long()} with a weight of {Digits.Input(Math.Round(Median(weight)!.Value))} t",
                ( > 150, null) => Long(),
                _ => null,
            };
    }
}
