using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace DesignPipeline.Formats;

/// <summary>The decimal marks that a file's numbers are seen to use.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>Reads a number written with either decimal mark, with or without thousands separators.</summary>
internal static partial class NumberText
{
    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

    /// <summary>The mark that this number shows to be the decimal one, if it leaves no doubt.</summary>
    public static DecimalMarks Evidence(string number) =>
        Ambiguous().IsMatch(number) ? DecimalMarks.None
        : WithPoint().Match(number) is { Success: true } point ? Shown(point, DecimalMarks.Point)
        : WithComma().Match(number) is { Success: true } comma ? Shown(comma, DecimalMarks.Comma)
        : DecimalMarks.None;

    /// <summary>The same without a regular expression, for digits with at most one mark. Null for any other text.</summary>
    public static DecimalMarks? PlainEvidence(ReadOnlySpan<char> text)
    {
        if (!TryParsePlain(text, DecimalMarks.Point, out _) && !TryParsePlain(text, DecimalMarks.Comma, out _))
            return null;

        int mark = text.IndexOfAny('.', ',');
        return mark < 0 || (mark is >= 1 and <= 3 && text[0] != '0' && text.Length == mark + 4) ? DecimalMarks.None
            : text[mark] == '.' ? DecimalMarks.Point
            : DecimalMarks.Comma;
    }

    /// <summary>
    /// Whether it could be either a decimal or a count of thousands. 1.025 is a decimal unless the file shows only
    /// decimal commas; 1,025 is one only if it does.
    /// </summary>
    public static bool IsAmbiguous(string number, DecimalMarks marks) =>
        Ambiguous().IsMatch(number) && number.Contains(',', StringComparison.Ordinal) != (marks == DecimalMarks.Comma);

    /// <summary>The value of a number that is not ambiguous, or null if it is malformed.</summary>
    public static double? Parse(string number)
    {
        bool commaIsDecimal = Ambiguous().IsMatch(number)
            ? number.Contains(',', StringComparison.Ordinal)
            : !WithPoint().IsMatch(number);
        if (commaIsDecimal && !WithComma().IsMatch(number))
            return null;

        char grouping = commaIsDecimal ? '.' : ',';
        string plain = string.Concat(
            number.Where(c => c != grouping && !char.IsWhiteSpace(c) && c is not ('\'' or '’'))
        );
        return double.Parse(
            plain.Replace(',', '.').Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture
        );
    }

    /// <summary>Reads digits with at most one mark, which is nearly every cell of a table, without a regular expression.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParsePlain(ReadOnlySpan<char> text, DecimalMarks marks, out double value)
    {
        value = 0;

        // Up to 15 digits fit a double exactly, so that the one division below rounds correctly.
        if (text.Length is 0 or > 15)
            return false;

        long digits = 0;
        int last = text.Length - 1,
            mark = last;
        for (int i = 0; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit <= 9)
                digits = (digits * 10) + digit;
            else if (text[i] is '.' or ',' && mark == last && i < last)
                mark = i;
            else
                return false;
        }

        value = digits / PowersOfTen[last - mark];
        return last - mark != 3 || text[mark] == ',' == (marks == DecimalMarks.Comma);
    }

    private static DecimalMarks Shown(Match match, DecimalMarks mark) =>
        match.Groups["mark"].Success ? mark : DecimalMarks.None;

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(
        @"^[-+−]?(?=\.?[0-9])([0-9]*|[1-9][0-9]{0,2}([,\s'’][0-9]{3})+)(?<mark>\.[0-9]*)?([eE][-+]?[0-9]+)?\z"
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^[-+−]?(?=,?[0-9])([0-9]*|[1-9][0-9]{0,2}([.\s'’][0-9]{3})+)(?<mark>,[0-9]+)?([eE][-+]?[0-9]+)?\z"
    )]
    private static partial Regex WithComma();
}
