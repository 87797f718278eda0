using System.Text.RegularExpressions;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A cell or label in an offset table.</summary>
/// <param name="Text">As written.</param>
/// <param name="Line">Its row in the file.</param>
/// <param name="Column">Its column in the file, from 0.</param>
internal sealed partial record OffsetCell(string Text, long Line, int Column)
{
    public bool IsEmpty => Text is "" or "-" or "--" or "–" or "—";

    public bool IsLength => Read() is not null;

    public bool IsFeetInchesEighths => Eighths().IsMatch(Text);

    public bool IsDeckBreadth => Has(OffsetWords.Deck) && !IsDeckHeight;

    public bool IsDeckHeight => (Has(OffsetWords.Deck) || Has(OffsetWords.Sheer)) && Has(OffsetWords.Height);

    public bool NamesStation => StationWord().IsMatch(Text);

    public bool NamesWaterline => WaterlineWord().IsMatch(Text);

    /// <summary>
    /// What is wrong with a cell that a spreadsheet could not work out, in any language; null if nothing.
    /// </summary>
    public string? Fault =>
        CellFault.Describe(Text) ?? (LocalError().IsMatch(Text) ? $"holds the error {Names.Shorten(Text)}" : null);

    /// <summary>The metres in the unit that a label such as "x (mm)" states.</summary>
    public double? StatedScale => Words is [_, .., var last] ? Units.Factor(last, "m") : null;

    public string[] Words => OffsetWords.Split(Text);

    private string Unlabelled => WaterlineWord().Replace(StationWord().Replace(Text, ""), "");

    public bool Has(IReadOnlySet<string> words) => Words.Any(words.Contains);

    /// <summary>
    /// The labels of one axis without the hyphens that only join word and number, as in WL-1, WL-2. Beside WL1 or
    /// WL 1, or after a space, the hyphen is a minus.
    /// </summary>
    public static OffsetCell[] Unhyphenated(OffsetCell[] labels)
    {
        OffsetCell[] worded = [.. labels.Where(label => label.Unlabelled != label.Text)];
        return worded.Length > 1 && worded.All(label => JoiningHyphen().IsMatch(label.Text))
            ? [.. labels.Select(label => label with { Text = JoiningHyphen().Replace(label.Text, "$1 ") })]
            : labels;
    }

    /// <summary>
    /// The number after any "WL" or "St", and the metres in its unit if it has one. Null if it is no length.
    /// </summary>
    public (double Number, double? Scale)? Read()
    {
        string text = Unlabelled
            .Replace("½", " 1/2", StringComparison.Ordinal)
            .Replace("¼", " 1/4", StringComparison.Ordinal)
            .Replace("¾", " 3/4", StringComparison.Ordinal)
            .Trim();
        if (Eighths().Match(text) is { Success: true } imperial)
        {
            double Part(string name) => HullLines.Parse(imperial.Groups[name].Value) ?? 0;

            // A trailing sign adds or takes off a sixteenth.
            double inches =
                (12 * Part("feet"))
                + Part("inches")
                + (Part("eighths") / 8)
                + (
                    imperial.Groups["more"].Value switch
                    {
                        "+" => 1,
                        "-" => -1,
                        _ => 0,
                    } / 16.0
                );
            return (imperial.Groups["minus"].Success ? -inches : inches, 0.0254);
        }

        if (Fraction().Match(text) is { Success: true } fraction)
        {
            double Part(int group) => HullLines.Parse(fraction.Groups[group].Value) ?? 0;
            return (Part(1) + (Part(2) / Part(3)), null);
        }

        // Read as thousands, 3,475 would be millimetres, and so the same length as 3.475 m.
        Measurement measured = Measurement.Read(
            text,
            text.Contains(',', StringComparison.Ordinal) ? DecimalMarks.Comma : DecimalMarks.Point
        );
        double? scale = measured.Unit is { } unit ? Units.Factor(unit, "m") : null;
        return Math.Abs(measured.Number) < 1e9 && (measured.Unit is null || scale is not null)
            ? (measured.Number, scale)
            : null;
    }

    [GeneratedRegex(@"^(?<minus>-)?(?<feet>[0-9]{1,3})-(?<inches>0?[0-9]|1[01])-(?<eighths>[0-7])(?<more>[-+])?\z")]
    private static partial Regex Eighths();

    [GeneratedRegex(@"^(#[¡¿]?\p{Lu}[\p{Lu}/0-9_]*[!?]|#N/?[ADV]|####+|Err:[0-9]+)\z")]
    private static partial Regex LocalError();

    [GeneratedRegex(@"^([\p{L}.]+(?: \p{L}+)?)(?:[-–]| [-–] )(?=-?\.?[0-9])")]
    private static partial Regex JoiningHyphen();

    [GeneratedRegex(@"^(?:([0-9]{1,3})\s+)?([0-9])/([1-9])\z")]
    private static partial Regex Fraction();

    [GeneratedRegex(
        @"^(stations?|sections?|frames?|spant|couple|cuaderna|baliza|posta|stn|sta|sec|st|fr)"
            + @"(?![a-z])[\s._]*(no\b\.?)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StationWord();

    [GeneratedRegex(
        @"^(water\s?lines?|w\.?l|v\.?l|l\.?a|z)(?![a-z])[\s_=]*(\.(?![0-9]))?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WaterlineWord();
}
