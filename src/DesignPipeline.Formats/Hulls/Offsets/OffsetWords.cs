using System.Text.RegularExpressions;

namespace DesignPipeline.Formats;

/// <summary>The words of offset tables, in English, Spanish, Portuguese, French, Norwegian and Turkish.</summary>
internal static partial class OffsetWords
{
    public static IReadOnlySet<string> Station { get; } =
        Set(
            "station stations stn sta st section sections sec frame frames fr ordinate ordinates ord no nr spant "
                + "spanter couple couples cuaderna cuadernas seccion estacion baliza balizas posta postalar istasyon"
        );

    public static IReadOnlySet<string> Waterline { get; } = Set("wl wls waterline waterlines vl vannlinje");

    public static IReadOnlySet<string> Position { get; } =
        Set("x length distance dist position pos longitudinal distancia posicion posicao avstand mesafe");

    public static IReadOnlySet<string> Height { get; } =
        Set("height heights ht hts z altura alturas hauteur hauteurs hoyde hoyder yukseklik yukseklikler");

    public static IReadOnlySet<string> Breadth { get; } =
        Set(
            "breadth breadths halfbreadth halfbreadths width widths beam hb y semimanga semimangas manga mangas "
                + "boca bocas largeur largeurs bredde bredder halvbredde halvbredder genislik genislikler"
        );

    public static IReadOnlySet<string> Keel { get; } =
        Set("keel bottom fairbody profile rabbet stem quilla quilha quille kjol omurga");

    public static IReadOnlySet<string> Chine { get; } =
        Set("chine knuckle codillo pantoque quina bouchain knekk slag cene");

    public static IReadOnlySet<string> Sheer { get; } = Set("sheer gunwale arrufo borda livet tonture ripe siyer");

    public static IReadOnlySet<string> Deck { get; } = Set("deck cubierta conves pont dekk guverte");

    /// <summary>Words that tell neither the line nor the measure.</summary>
    public static IReadOnlySet<string> Filler { get; } =
        Set(
            "half above from of at the to base baseline line bl cl centreline centerline out off in m mm cm ft feet "
                + "inches eighths and demi meia meias yari de la"
        );

    /// <summary>In lower case and without accents.</summary>
    public static string[] Split(string text)
    {
        const string Marked = "áàâãçéèêíıóôõöøşğúüå",
            Plain = "aaaaceeeiiooooosguua";
        return text.Length > 200
            ? []
            :
            [
                .. Word()
                    .Matches(text.Replace('İ', 'i'))
                    .Select(word =>
                        string.Concat(
                            word.Value.ToLowerInvariant()
                                .Select(c => Marked.IndexOf(c) is >= 0 and var i ? Plain[i] : c)
                        )
                    ),
            ];
    }

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];

    // A capital starts a new word in deckHeight.
    [GeneratedRegex(@"\p{L}+?(?:(?<=\p{Ll}{2})(?=\p{Lu})|(?!\p{L}))|[0-9]+")]
    private static partial Regex Word();
}
