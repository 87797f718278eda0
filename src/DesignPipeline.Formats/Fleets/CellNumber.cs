using System.Buffers;
using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// Reads a cell that is more than a plain number: one with a unit, a remark, or the same figure said again.
/// </summary>
internal sealed class CellNumber(Words words, DecimalMarks marks)
{
    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create("0123456789.,");

    // Wide enough for hp written where PS is meant.
    private const double Allowance = 0.02;
    private const int MostUnits = 500;

    private readonly Dictionary<(Quantity, string), double?> _factors = [];

    /// <summary>Half a step in the last digit of the first number in a text.</summary>
    public static double Rounding(ReadOnlySpan<char> text)
    {
        text = text[Math.Max(0, text.IndexOfAnyInRange('0', '9'))..];
        text = text.IndexOfAnyExcept(DigitsAndMarks) is >= 0 and var end ? text[..end] : text;
        return 0.5 * Math.Pow(10, text.LastIndexOfAny('.', ',') is >= 0 and var mark ? mark + 1 - text.Length : 0);
    }

    /// <summary>
    /// The value in the quantity's unit, or why there is none. Neither, if the cell says that it is unknown.
    /// </summary>
    /// <param name="quantity">What the cell holds.</param>
    /// <param name="cell">Its text.</param>
    /// <param name="unit">The unit of a bare number, if there is one.</param>
    public (double? Value, string? Problem) Read(Quantity quantity, ReadOnlySpan<char> cell, string? unit)
    {
        if (NumberText.TryParsePlain(cell, marks, out double plain))
            return Converted(quantity, plain, unit);
        if (CellFault.Describe(cell) is { } fault)
            return (null, fault);

        // Spreadsheets keep a number as text by writing '30 or ="30".
        string text = (cell is ['=', '"', .. var guarded, '"'] ? guarded : cell.TrimStart('\'')).ToString();
        if (!Ascii.IsValid(text))
            text = string.Concat(text.Select(Names.Narrow));
        if (words.IsUnknown(text))
            return (null, null);

        (string first, string? second) = Halves(text);
        if (second is null || words.IsRemark(Spelling.Split(second)))
            return Single(quantity, first, unit);
        if (words.UnitOf(quantity, second) is not null)
            return Single(quantity, $"{first} {second}", unit);
        if (!second.Any(char.IsDigit))
            return (null, "has words in brackets that may change what it means");

        (double? Value, string? Problem) said = Single(quantity, first, unit),
            again = Single(quantity, second, null);
        if (said.Value is not { } a)
            return said;
        if (again.Value is not { } b)
            return (null, $"has a second figure that {again.Problem ?? "is zero"}");

        double RoundingOf(string half, double value) =>
            Math.Abs(value / Measurement.Read(half, marks, otherMarkGroups: true).Number) * Rounding(half);
        double slack = Math.Max(
            Allowance * Math.Abs(a), Math.Min(0.1 * Math.Abs(a), RoundingOf(first, a) + RoundingOf(second, b))
        );
        return Math.Abs(a - b) <= slack ? said : (null, "has two figures that disagree");
    }

    private static (string First, string? Second) Halves(string text)
    {
        if (text.Length > WordFile.LongestPhrase)
            return (text, null);
        if (text[^1] is ')' or ']' or '}' && HeaderReader.Unbracket(text) is ({ Length: > 0 } outside, { } inside))
            return (outside, inside);

        // "18 m / 59 ft", but neither 18 1/2 nor 5 m/s.
        static bool HasUnit(string half) => half is [>= '0' and <= '9', .., not (>= '0' and <= '9')];
        string[] halves = text.Split(['/', '='], StringSplitOptions.TrimEntries);
        return halves is [var first, var second] && HasUnit(first) && HasUnit(second)
            ? (first, second)
            : (text, null);
    }

    private (double? Value, string? Problem) Single(Quantity quantity, string text, string? unit) =>
        Measurement.Read(text, marks, otherMarkGroups: true) switch
        {
            { Doubt: not null } => (null, "could be a decimal or a count of thousands: see --decimal-mark"),
            { Number: double.NaN } => (null, "is not a number"),
            var measured => Converted(quantity, measured.Number, measured.Unit ?? unit),
        };

    private (double? Value, string? Problem) Converted(Quantity quantity, double number, string? unit)
    {
        if (number == 0 && quantity.Domain != Domain.Any)
            return (null, null);
        if (unit is null)
            return (null, "has no unit");
        if (Factor(quantity, unit) is not { } factor)
            return (null, $"has the unit '{Names.Shorten(unit)}', which does not fit");
        return quantity.Refuse(number * factor) is { } reason ? (null, reason) : (number * factor, null);
    }

    private double? Factor(Quantity quantity, string unit)
    {
        if (_factors.TryGetValue((quantity, unit), out double? factor))
            return factor;

        factor = words.UnitOf(quantity, unit) is { } known ? Units.Factor(known, quantity.Unit) : null;
        if (_factors.Count < MostUnits)
            _factors[(quantity, unit)] = factor;
        return factor;
    }
}
