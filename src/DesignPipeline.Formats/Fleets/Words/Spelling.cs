using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Evens out the ways to write a word: case, accents, dots and separators.</summary>
internal static class Spelling
{
    // The tool runs without culture data, so accents are listed. Turkish read as Windows-1252 shows ý, þ and ð.
    private const string Accented = "àáâãäåçèéêëìíîïıýñòóôõöøùúûüÿşþğðÀÁÂÃÄÅÇÈÉÊËÌÍÎÏİÝÑÒÓÔÕÖØÙÚÛÜŸŞÞĞÐ";
    private const string Bare = "aaaaaaceeeeiiiiiinoooooouuuuyssggAAAAAACEEEEIIIIIINOOOOOOUUUUYSSGG";

    private static readonly string[] FirstHalves = ["OVER", "WATER", "LIGHT", "DEAD", "HORSE"];
    private static readonly string[] SecondHalves = ["ALL", "LINE", "SHIP", "WEIGHT", "POWER"];

    /// <summary>A whole cell, without case, accents, dots or spaces.</summary>
    public static string Fold(string text) => Names.Fold(Unaccented(text)).Replace(".", "", StringComparison.Ordinal);

    /// <summary>All words in order and in lower case. Dots are dropped first, so that L.O.A. is one word.</summary>
    // Every table starts by splitting some two thousand phrases, which took regular expressions a tenth of a second.
    public static string[] Split(string text)
    {
        text = WithHalvesJoined(WithoutDotsOfInitials(Unaccented(text)));
        var words = new List<string>();
        for (int start = 0, end = 1; start < text.Length; start = end++)
        {
            if (!IsOfWord(text[start]) && text[start] != '%')
                continue;

            while (IsOfWord(text[start]) && end < text.Length && IsOfWord(text[end]) && !StartsWord(text, end))
                end++;
            words.Add(Names.Fold(text[start..end]));
        }

        return [.. words];
    }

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

    private static bool IsOfWord(char c) => char.IsLetter(c) || char.IsNumber(c);

    // A capital starts a new word in lengthOverall, but not in kW.
    private static bool StartsWord(string text, int at) =>
        at >= 2 && char.IsUpper(text[at]) && char.IsLower(text[at - 1]) && char.IsLower(text[at - 2]);

    private static string WithoutDotsOfInitials(string text)
    {
        for (int dot = text.LastIndexOf('.'); dot > 0; dot = text.LastIndexOf('.', dot - 1))
        {
            if (char.IsLetter(text[dot - 1]) && (dot == 1 || !(char.IsLetterOrDigit(text[dot - 2]) || text[dot - 2] == '_')))
                text = text.Remove(dot, 1);
        }

        return text;
    }

    // "Over all" and "water-line" are one word each. In capitals, no capital inside can split them again.
    private static string WithHalvesJoined(string text)
    {
        for (int start = 0; start < text.Length; start++)
        {
            if (HalfAt(text, start, FirstHalves) is not { } first)
                continue;

            int next = start + first.Length;
            while (next < text.Length && (char.IsWhiteSpace(text[next]) || text[next] is '_' or '-'))
                next++;
            if (HalfAt(text, next, SecondHalves) is { } second)
            {
                text = $"{text[..start]}{first}{second} {text[(next + second.Length)..]}";
                start += first.Length + second.Length;
            }
        }

        return text;
    }

    private static string? HalfAt(string text, int at, string[] halves)
    {
        foreach (string half in halves)
        {
            if (at < text.Length && (text[at] | 0x20) == (half[0] | 0x20)
                && text.AsSpan(at).StartsWith(half, StringComparison.OrdinalIgnoreCase))
            {
                return half;
            }
        }

        return null;
    }
}
