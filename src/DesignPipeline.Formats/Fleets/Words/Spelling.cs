using System.Text;
using System.Text.RegularExpressions;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Evens out the ways to write a word: case, accents, dots and separators.</summary>
internal static partial class Spelling
{
    // The tool runs without culture data, so accents are listed. Turkish read as Windows-1252 shows ý, þ and ð.
    private const string Accented = "àáâãäåçèéêëìíîïıýñòóôõöøùúûüÿşþğðÀÁÂÃÄÅÇÈÉÊËÌÍÎÏİÝÑÒÓÔÕÖØÙÚÛÜŸŞÞĞÐ";
    private const string Bare = "aaaaaaceeeeiiiiiinoooooouuuuyssggAAAAAACEEEEIIIIIINOOOOOOUUUUYSSGG";

    /// <summary>A whole cell, without case, accents, dots or spaces.</summary>
    public static string Fold(string text) => Names.Fold(Unaccented(text)).Replace(".", "", StringComparison.Ordinal);

    /// <summary>All words in order and in lower case. Dots are dropped first, so that L.O.A. is one word.</summary>
    public static string[] Split(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange('a', 'z') && text.Length > 0
            ? [text]
            :
            [
                .. Word()
                    .Matches(TwoHalves().Replace(Initials().Replace(Unaccented(text), ""), Joined))
                    .Select(word => Names.Fold(word.Value)),
            ];

    public static char Unaccented(char c) => c >= 'À' && Accented.IndexOf(c) is >= 0 and var at ? Bare[at] : c;

    public static bool IsAccent(char c) => c is >= '\u0300' and <= '\u036F';

    private static string Unaccented(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(
                text.Where(c => !IsAccent(c))
                    .Select(c =>
                        c switch
                        {
                            'æ' => "ae",
                            'Æ' => "AE",
                            'œ' => "oe",
                            'Œ' => "OE",
                            _ => Unaccented(c).ToString(),
                        }
                    )
            );

    private static string Joined(Match halves) =>
        (halves.Groups[1].Value + halves.Groups[2].Value).ToUpperInvariant() + " ";

    // A capital starts a new word in lengthOverall, but not in kW.
    [GeneratedRegex(@"[\p{L}\p{N}]+?(?:(?<=\p{Ll}{2})(?=\p{Lu})|(?![\p{L}\p{N}]))|%")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\b\p{L})\.")]
    private static partial Regex Initials();

    [GeneratedRegex(
        @"(over|water|light|dead|horse)[\s_-]*(all|line|ship|weight|power)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TwoHalves();
}
