using System.Text.RegularExpressions;

namespace DesignPipeline.Reporting;

/// <summary>A quantity as people read it: by name, with a rate in percent and with thousands set apart.</summary>
internal static partial class Reading
{
    public static string ShownUnit(this Quantity quantity) => quantity.IsPercentage ? "%" : quantity.Unit;

    /// <summary>The value in <see cref="ShownUnit"/>.</summary>
    public static double? Shown(this Quantity quantity, double? value) => quantity.IsPercentage ? 100 * value : value;

    /// <summary>As in "Steel weight (t)".</summary>
    public static string Label(this Quantity quantity) => Column.Number(quantity.Name, quantity.ShownUnit()).Title;

    /// <summary>As in "11.3 %" or "196,000".</summary>
    public static string Amount(this Quantity quantity, double? value) =>
        Digits.WithUnit(Thousands(Wording.Number(quantity.Shown(value))), quantity.ShownUnit());

    /// <summary>Writes its values in <see cref="ShownUnit"/>, with the decimal points of these in line.</summary>
    public static Func<double?, string> Aligned(this Quantity quantity, IEnumerable<double?> column)
    {
        Func<double?, string> number = Wording.Aligned(quantity.IsPercentage ? column.Select(quantity.Shown) : column);
        return value => number(quantity.Shown(value));
    }

    /// <summary>Its name within a sentence. An abbreviation such as GM keeps its capitals.</summary>
    public static string InSentence(this Field field) =>
        field.Name is [var first, var second, ..] && char.IsLower(second)
            ? char.ToLowerInvariant(first) + field.Name[1..]
            : field.Name;

    /// <summary>
    /// Puts commas into a cell that holds one number, if that has at least so many digits before the point.
    /// </summary>
    public static string Thousands(string cell, int leastDigits = 5) =>
        cell.Split('.')[0].Length >= leastDigits && LoneNumber().IsMatch(cell)
            ? Digits.Grouped(cell, leastDigits)
            : cell;

    /// <summary>
    /// Four digits get a comma only to match larger numbers in their column, and never if they may be a year.
    /// </summary>
    public static Grid WithThousands(this Grid grid)
    {
        bool[] isLarge = new bool[grid.Columns.Count];
        for (int i = 0; i < isLarge.Length; i++)
        {
            isLarge[i] =
                grid.Columns[i].Kind == ColumnKind.Number
                && grid.Rows.Any(row => row[i].Text.Length > 4 && Thousands(row[i].Text) != row[i].Text);
        }

        Cell Separated(Cell cell, int column) =>
            isLarge[column] && cell.Text.TrimEnd() is not (['1', '9', _, _] or ['2', '0', _, _])
                ? cell with { Text = Thousands(cell.Text, leastDigits: 4) }
                : cell;
        return grid with { Rows = [.. grid.Rows.Select(row => row.Select(Separated).ToArray())] };
    }

    [GeneratedRegex(@"^(?:[≤≥] )?[-+]?[0-9]+(?:\.[0-9]+)?[ *]?$")]
    private static partial Regex LoneNumber();
}
