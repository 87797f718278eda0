using System.Text.RegularExpressions;

namespace DesignPipeline.Formats;

/// <summary>A number as written, with its unit if it has one.</summary>
/// <param name="Number">NaN if the text is no number.</param>
/// <param name="Unit">The unit written before or after it, unchecked.</param>
/// <param name="Doubt">Set if the number can be read in two ways.</param>
internal readonly partial record struct Measurement(double Number, string? Unit = null, string? Doubt = null)
{
    private const int Longest = 100;
    private const string NumberPattern = @"(?<number>[-+−]?[.,]?[0-9]([0-9.,]|[\s'’](?=[0-9]{3}))*([eE][-+]?[0-9]+)?)";

    /// <summary>Reads a trimmed text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="marks">The decimal marks that the rest of the file uses.</param>
    /// <param name="otherMarkGroups">Whether so many numbers show one decimal mark that the other can only be for thousands.</param>
    public static Measurement Read(string text, DecimalMarks marks, bool otherMarkGroups = false)
    {
        Measurement Of(string number, string unit)
        {
            string? written = unit.Length == 0 ? null : unit;
            if (!NumberText.IsAmbiguous(number, marks))
                return new(NumberText.Parse(number) ?? double.NaN, written);

            string whole = number.Replace(",", "", StringComparison.Ordinal).Replace(".", "", StringComparison.Ordinal);
            return otherMarkGroups && marks is DecimalMarks.Point or DecimalMarks.Comma
                ? Of(whole, unit)
                : new(
                    double.NaN,
                    written,
                    $"'{number}' could be a decimal or a count of thousands. Write {whole}, or {number}0 if it is a decimal."
                );
        }

        ReadOnlySpan<char> figure = BeforeUnit(text);
        if (NumberText.TryParsePlain(figure, marks, out double plain))
            return new(plain, figure.Length < text.Length ? text[(figure.Length + 1)..] : null);
        if (text.Length <= Longest && FeetAndInches().Match(text) is { Success: true } imperial)
        {
            return new(
                (12 * Of(imperial.Groups["feet"].Value, "").Number) + Of(imperial.Groups["inches"].Value, "").Number,
                "in"
            );
        }

        return Split(text) is { } match
            ? Of(match.Groups["number"].Value, match.Groups["unit"].Value)
            : new(double.NaN);
    }

    /// <summary>The mark that this text shows to be the decimal one, if any.</summary>
    public static DecimalMarks Evidence(string text) =>
        NumberText.PlainEvidence(BeforeUnit(text))
        ?? (Split(text.Trim()) is { } match ? NumberText.Evidence(match.Groups["number"].Value) : DecimalMarks.None);

    /// <summary>The "30" of "30 m". A text that does not end in a space and a word is given whole.</summary>
    private static ReadOnlySpan<char> BeforeUnit(string text)
    {
        int word = text.Length;
        while (word > 0 && char.IsAsciiLetter(text[word - 1]))
            word--;
        return text.Length <= Longest && word < text.Length && word > 0 && text[word - 1] == ' '
            ? text.AsSpan(0, word - 1)
            : text;
    }

    // A word is turned away first, since setting up the expressions would show in the start-up.
    private static Match? Split(string text) =>
        text.Length > Longest || !Array.Exists(text.ToCharArray(), char.IsAsciiDigit) ? null
        : UnitAfter().Match(text) is { Success: true } after ? after
        : UnitBefore().Match(text) is { Success: true } before ? before
        : null;

    [GeneratedRegex("^" + NumberPattern + @"\s*(?<unit>([^0-9.,\s].*|1/min)?)\z")]
    private static partial Regex UnitAfter();

    [GeneratedRegex(@"^(?<unit>\p{L}[\p{L}/²³]*)([.:]?\s+|(?=[0-9]))" + NumberPattern + @"\z")]
    private static partial Regex UnitBefore();

    [GeneratedRegex(
        """^(?<feet>[0-9]+)\s*(ft|['′’])[\s-]*(?<inches>[0-9][0-9.,]*)\s*(in|["″”])\z""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FeetAndInches();
}
