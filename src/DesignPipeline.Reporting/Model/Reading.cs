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
        Func<double?, string> number = Wording.Aligned(column.Select(value => quantity.Shown(value)));
        return value => number(quantity.Shown(value));
    }

    /// <summary>The digits before the point in a cell that holds one number. Zero for any other text.</summary>
    public static int WholeDigits(string cell) => LoneNumber().Match(cell).Groups["whole"].Length;

    /// <summary>Puts commas into a lone number that has at least that many digits before the point.</summary>
    public static string Thousands(string cell, int leastDigits = 5)
    {
        if (LoneNumber().Match(cell).Groups["whole"] is not { Success: true } whole || whole.Length < leastDigits)
            return cell;

        for (int place = whole.Index + whole.Length - 3; place > whole.Index; place -= 3)
            cell = cell.Insert(place, ",");
        return cell;
    }

    [GeneratedRegex(@"^(?:[≤≥] )?[-+]?(?<whole>[0-9]+)(?:\.[0-9]+)?[ *]?$")]
    private static partial Regex LoneNumber();
}
