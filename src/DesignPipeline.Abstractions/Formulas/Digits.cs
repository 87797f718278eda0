using System.Globalization;

namespace DesignPipeline;

/// <summary>Numbers as they appear in workings and messages, the same in every locale.</summary>
internal static class Digits
{
    /// <summary>A calculated value: four significant digits, or two decimals where that is more, up to 10,000.</summary>
    public static string Working(double value) =>
        Trimmed(value, significant: 4, leastDecimals: Math.Abs(value) < 10_000 ? 2 : 0);

    /// <summary>A value that someone typed, which should come back as typed.</summary>
    public static string Input(double value) => Trimmed(value, significant: 7, leastDecimals: 0);

    /// <summary>Puts commas into a number that has at least that many digits before its point.</summary>
    public static string Grouped(string number, int leastDigits = 5)
    {
        int first = number.AsSpan().IndexOfAnyInRange('0', '9');
        if (first < 0)
            return number;

        int end = number.AsSpan(first).IndexOfAnyExceptInRange('0', '9') is >= 0 and var n ? first + n : number.Length;
        for (int place = end - 3; end - first >= leastDigits && place > first; place -= 3)
            number = number.Insert(place, ",");
        return number;
    }

    public static string WithUnit(string number, string unit) => unit.Length == 0 ? number : $"{number} {unit}";

    /// <summary>The decimals needed to show that many significant digits.</summary>
    public static int DecimalsFor(double value, int significant) =>
        value == 0 ? 0 : Math.Max(0, significant - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))));

    /// <summary>Exactly that many decimals, with no minus sign on a value that rounds to zero.</summary>
    public static string Fixed(double value, int decimals)
    {
        string text = value.ToString(
            "F" + decimals.ToString(CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return text.AsSpan().ContainsAnyExcept("-0.") ? text : text.TrimStart('-');
    }

    /// <summary>A difference in percent, to one decimal and with its sign.</summary>
    public static string Signed(double percent) => (percent >= 0.05 ? "+" : "") + Fixed(percent, 1);

    private static string Trimmed(double value, int significant, int leastDecimals)
    {
        if (value == 0)
            return "0";
        if (!double.IsFinite(value) || Math.Abs(value) is < 1e-6 or >= 1e15)
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);

        string text = Fixed(value, Math.Max(leastDecimals, DecimalsFor(value, significant)));
        return text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0').TrimEnd('.') : text;
    }
}
