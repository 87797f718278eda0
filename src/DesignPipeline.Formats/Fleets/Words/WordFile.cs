using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A word or phrase, and what its list says that it means. A plain list has an empty meaning.</summary>
internal sealed record WordEntry(string Section, string Meaning, string Text, string Place);

/// <summary>Reads a file of words. The bundled ones and a user's have the same format.</summary>
internal static class WordFile
{
    public const int Format = 1;
    public const int LongestPhrase = 120;

    private static readonly string[] Sections =
    [
        "headers",
        "materials",
        "lengths",
        "units",
        "unknown",
        "totals",
        "parts",
        "same_as",
    ];

    /// <summary>A user's file, checked, as a record keeps it.</summary>
    public static StoredWords Load(string path, RunLog log)
    {
        string file = UserFile.Display(path);
        string text = TextDecoder.Decode(UserFile.ReadAll(path, YamlReader.MostMegabytes), file, log);
        Parse(text, file);
        return new(Path.GetFileName(path), text);
    }

    public static List<WordEntry> Bundled(string language)
    {
        using var reader = new StreamReader(typeof(WordFile).Assembly.GetManifestResourceStream($"{language}.yaml")!);
        return Parse(reader.ReadToEnd(), language);
    }

    public static List<WordEntry> Parse(string text, string file)
    {
        if (YamlReader.Read(text, file) is not MapNode root)
            throw new InputException("it is not a list of words. Write as in 'materials: {steel: [Stahl]}'.", file);

        // First, since a newer format will also have keys that are unknown here.
        foreach ((ScalarNode key, Node value) in root.Entries.Where(IsFormat))
        {
            if (FieldReader.Text("format", value) is var format and not ("1" or "1.0" or "1,0"))
            {
                throw new InputException(
                    $"the file is in format '{Names.Shorten(format)}', and this version reads format {Format}. "
                        + "Update DesignPipeline.",
                    key.Place
                );
            }
        }

        var entries = new List<WordEntry>();
        foreach ((ScalarNode key, Node value) in root.Entries.Where(entry => !IsFormat(entry)))
        {
            string section = OneOf(key, Sections);
            if (section is "unknown" or "totals")
            {
                entries.AddRange(Phrases(section, "", value));
            }
            else if (value is MapNode map)
            {
                foreach ((ScalarNode meaning, Node words) in map.Entries)
                    entries.AddRange(Phrases(section, Meaning(section, meaning), words));
            }
            else if (value is not ScalarNode { Text: "" })
            {
                throw new InputException($"{section} takes lines such as 'MEANING: [word, word]'.", key.Place);
            }
        }

        return entries;
    }

    private static bool IsFormat((ScalarNode Key, Node Value) entry) => Names.Fold(entry.Key.Text) == "format";

    private static string Meaning(string section, ScalarNode key) =>
        section switch
        {
            "materials" => OneOf(key, [.. Quantities.HullMaterial.Options, Words.Metal, Words.Other, Words.Unknown]),
            "lengths" => OneOf(key, [.. Quantities.Lengths.Select(kind => kind.Id)]),
            "parts" => OneOf(key, [.. Enum.GetNames<Part>().Select(Names.Fold)]),
            _ => key.Text.Trim(),
        };

    private static string OneOf(ScalarNode key, string[] known) =>
        Array.Find(known, each => Names.Fold(each) == Names.Fold(key.Text))
        ?? throw new InputException(
            $"unknown key '{Names.Shorten(key.Text)}'. "
                + $"{Names.Suggest(key.Text, known, $"The keys here are {Names.List(known)}.")}",
            key.Place
        );

    private static IEnumerable<WordEntry> Phrases(string section, string meaning, Node node) =>
        ((node as ListNode)?.Items ?? [node]).Select(item =>
            item is ScalarNode { Text.Length: > 0 and <= LongestPhrase } word
                ? new WordEntry(section, meaning, word.Text.Trim(), word.Place)
                : throw new InputException(
                    $"a word or phrase of 1 to {LongestPhrase} characters is expected here. Write them as in [word, "
                        + "two words].",
                    item.Place
                )
        );
}
