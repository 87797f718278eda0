using System.Runtime.CompilerServices;
using DesignPipeline.Engine;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>The words that tables are read with: the bundled languages, outranked by any files of the user's.</summary>
internal sealed class Words
{
    /// <summary>
    /// A material that no method is for. It must not pass for an unknown one, on which steel formulas run.
    /// </summary>
    public const string Other = "other";

    /// <summary>Steel or aluminium. It is taken as steel, and counted.</summary>
    public const string Metal = "metal";

    public const string Unknown = "unknown";

    private const int LongestWord = 24;
    private const string English = "english";

    private static readonly string[] Languages = ["spanish", "portuguese", "french", "norwegian", "turkish", English];

    // Lazy, so that a command that reads no table does not pay for them.
    private static readonly Lazy<WordEntry[]> BundledEntries = new(() => [.. Languages.SelectMany(WordFile.Bundled)]);
    private static readonly Lazy<Words> BundledWords = new(() => new([]));

    private readonly Dictionary<string, int> _partBits = [];
    private readonly Dictionary<string, string[]> _synonyms = [];
    private readonly Dictionary<string, WordEntry> _headers = [];
    private readonly Dictionary<string, WordEntry> _headerPhrases = [];
    private readonly Dictionary<string, Quantity> _lengths = [];
    private readonly Dictionary<string, WordEntry> _materials = [];
    private readonly Dictionary<string, string> _units = [];
    private readonly HashSet<string> _unknowns = [""];
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _totals =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    // For each length, a bit for each pair of first and last letters, so that most words of a name need not be looked up.
    private readonly uint[] _endsOfTotals = new uint[LongestWord + 1];

    private readonly HashSet<WordEntry> _own;

    private Words(WordEntry[] own)
    {
        _own = [.. own];
        WordEntry[] entries = [.. BundledEntries.Value, .. own];

        // The keys of the other lists depend on these two.
        foreach (WordEntry entry in entries)
        {
            if (entry.Section == "same_as")
                _synonyms[Spelling.Fold(entry.Text)] = Spelling.Split(entry.Meaning);
            else if (entry is { Section: "parts", Meaning: not "remark" })
                Add(Enum.Parse<Part>(entry.Meaning, ignoreCase: true), Spelling.Fold(entry.Text));
        }

        foreach (WordEntry entry in entries)
            Add(entry);
    }

    public static Words Bundled => BundledWords.Value;

    /// <summary>Starts to read the bundled words on another core, for a command that will soon need them.</summary>
    public static void Prepare() => new Thread(() => _ = Bundled) { IsBackground = true }.UnsafeStart();

    public static Words With(IReadOnlyList<StoredWords> files, Vocabulary vocabulary)
    {
        WordEntry[] own = [.. files.SelectMany(file => WordFile.Parse(file.Text, file.File))];
        var meanings = new Dictionary<(string, string), string>();
        foreach (WordEntry entry in own)
        {
            (string, string) key = (entry.Section, Spelling.Fold(entry.Text));
            if (entry.Section != "parts" && !meanings.TryAdd(key, entry.Meaning) && meanings[key] != entry.Meaning)
            {
                throw new InputException(
                    $"'{entry.Text}' is listed for both {meanings[key]} and {entry.Meaning}. Keep one.",
                    entry.Place
                );
            }

            if (
                entry.Section == "headers"
                && Names.Fold(entry.Meaning) != "name"
                && vocabulary.Get(entry.Meaning, entry.Place) is var field
                && (!FieldOutline.FitsInACell(field) || field.OnPattern is not null)
            )
            {
                throw new InputException($"{field.Id} cannot come from a column. Leave it out.", entry.Place);
            }

            if (
                entry.Section == "units"
                && !vocabulary.Fields.OfType<Quantity>().Any(each => Units.Factor(entry.Meaning, each.Unit) is not null)
            )
            {
                throw new InputException(
                    $"'{Names.Shorten(entry.Meaning)}' is not a unit. Use one such as m, ft, t, kW or PS.",
                    entry.Place
                );
            }
        }

        return own.Length == 0 ? Bundled : new(own);
    }

    public bool Is(Part part, string word) => _partBits.TryGetValue(word, out int bits) && (bits & (1 << (int)part)) != 0;

    public bool Has(Part part, string text) => Array.Exists(Spelling.Split(text), word => Is(part, word));

    public bool IsRemark(IEnumerable<string> words) => Key(words) is var key && (key == "" || Is(Part.Remark, key));

    public bool IsUnknown(string text) => _unknowns.Contains(Spelling.Fold(text));

    public List<string> Meaningful(IEnumerable<string> words)
    {
        var meaningful = new List<string>();
        foreach (string word in words)
        {
            if (!Is(Part.Filler, word))
                meaningful.AddRange(_synonyms.GetValueOrDefault(word) ?? [word]);
        }

        return meaningful;
    }

    /// <summary>The meaningful words, in a form that ignores their order.</summary>
    public string Key(IEnumerable<string> words)
    {
        List<string> meaningful = Meaningful(words);
        meaningful.Sort(string.CompareOrdinal);
        return meaningful is [var only] ? only : string.Join(' ', meaningful.Distinct());
    }

    /// <summary>The id of what a header names, or "name".</summary>
    public string? HeaderOf(string[] words) => HeaderEntry(words)?.Meaning;

    /// <summary>The same, by the user's own words alone.</summary>
    public string? OwnHeaderOf(string[] words) =>
        _own.Count > 0 && HeaderEntry(words) is { } entry && _own.Contains(entry) ? entry.Meaning : null;

    /// <summary>Whether a header is known, and not as an English one.</summary>
    public bool IsTranslated(string header) =>
        HeaderEntry(Spelling.Split(HeaderReader.Unbracket(header).Outside)) is { } entry && !IsEnglish(entry);

    /// <summary>A unit of the field, as <see cref="Units"/> knows it; null if the text is none.</summary>
    public string? UnitOf(Field? field, string? text) =>
        field is not Quantity quantity || text is null ? null
        : _units.GetValueOrDefault(Spelling.Fold(text)) is { } meant && Units.Factor(meant, quantity.Unit) is not null
            ? meant
        : Units.Factor(text, quantity.Unit) is not null ? text
        : null;

    /// <summary>
    /// A hull material, <see cref="Metal"/>, <see cref="Other"/> or <see cref="Unknown"/>; null if the words are not
    /// known.
    /// </summary>
    /// <param name="text">A cell.</param>
    /// <param name="byLetter">Whether a letter is an English initial. Elsewhere A may be acero, and M madera.</param>
    public string? MaterialOf(string text, bool byLetter)
    {
        string whole = text is [>= '0' and <= '9', '.' or ',', '0'] ? text[..1] : Spelling.Fold(text);
        if (_materials.GetValueOrDefault(whole) is { } entry)
        {
            return byLetter || whole.Length > 1 || !char.IsLetter(whole.FirstOrDefault()) || !IsEnglish(entry)
                ? entry.Meaning
                : null;
        }

        if (IsUnknown(text) || IsUnknown(whole))
            return Unknown;

        string[] words = text.Length > WordFile.LongestPhrase ? [] : Spelling.Split(text);
        string? Named(string word) => word.Length > 2 ? _materials.GetValueOrDefault(word)?.Meaning : null;
        bool IsAside(string word) =>
            Is(Part.Grade, word)
            || Is(Part.Hull, word)
            || Is(Part.Filler, word)
            || Is(Part.In, word)
            || word.All(char.IsDigit);
        string[] named = [.. words.Where(word => !IsAside(word)).Select(Named).OfType<string>().Distinct()];
        if (named is [] || Array.Exists(words, word => Is(Part.Negation, word)))
            return null;

        // Steel needs every word to agree, since "steel frames, planked" is no steel hull.
        if (!named.Contains(Material.Steel) && !named.Contains(Metal))
            return named is [var only] ? only : Other;
        return words.All(word => IsAside(word) || Named(word) is Material.Steel or Metal)
            ? (named.Contains(Material.Steel) ? Material.Steel : Metal)
            : null;
    }

    /// <summary>
    /// What a column of <paramref name="stated"/> holds in a row that gives its kind as <paramref name="text"/>.
    /// Null for a depth that is not known to be the moulded one.
    /// </summary>
    public Quantity? KindOf(Quantity stated, string text)
    {
        if (IsUnknown(text) && !text.Any(char.IsLetter))
            return stated;

        string[] all = text.Length > WordFile.LongestPhrase ? [Unknown] : Spelling.Split(text),
            words = [.. Meaningful(all)];
        string? id = HeaderOf(all);
        if (!IsLength(stated))
        {
            return words.Contains(Draught.Id) || id == Draught.Id ? Draught
                : words is [] or ["depth"] || id == Depth.Id ? Depth
                : null;
        }

        string[] kind = [.. words.Where(word => HeaderOf([word]) != LengthUnspecified.Id)];
        return _lengths.GetValueOrDefault(Key(words))
            ?? _lengths.GetValueOrDefault(Key(kind))
            ?? Array.Find(Lengths, each => each.Id == id)
            ?? (
                !words.Any(word => Is(Part.Negation, word))
                && words.Where(word => word.Length > 2)
                    .Select(_lengths.GetValueOrDefault)
                    .OfType<Quantity>()
                    .Distinct()
                    .ToArray() is [var only]
                    ? only
                    : LengthUnspecified
            );
    }

    /// <summary>Whether any word of a label is one for a total or an average. It is asked of every row.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool MentionsTotal(ReadOnlySpan<char> label)
    {
        Span<char> word = stackalloc char[LongestWord];
        int length = 0;
        for (int i = 0; i <= label.Length; i++)
        {
            char c = i < label.Length ? label[i] : ' ';
            if (char.IsLetter(c))
            {
                if (length < LongestWord)
                    word[length++] = c < 128 ? (char)(c | 0x20) : char.ToLowerInvariant(Spelling.Unaccented(c));
            }
            else if (length > 0 && !Spelling.IsAccent(c))
            {
                if ((_endsOfTotals[length] & EndsOf(word[..length])) != 0 && _totals.Contains(word[..length]))
                    return true;
                length = 0;
            }
        }

        return false;
    }

    private static uint EndsOf(ReadOnlySpan<char> word) => 1u << (word[0] + word[^1]);

    private static bool IsEnglish(WordEntry entry) => entry.Place.StartsWith(English + ":", StringComparison.Ordinal);

    private WordEntry? HeaderEntry(string[] words) =>
        _headerPhrases.GetValueOrDefault(string.Concat(words)) ?? _headers.GetValueOrDefault(Key(words));

    private void Add(Part part, string word) => _partBits[word] = _partBits.GetValueOrDefault(word) | (1 << (int)part);

    private void Add(WordEntry entry)
    {
        switch (entry.Section)
        {
            case "headers" when Spelling.Split(entry.Text) is { Length: > 0 } words:
                _headerPhrases[string.Concat(words)] = entry;
                if (Key(words) is { Length: > 0 } key)
                    _headers[key] = entry;
                break;
            case "lengths":
                _lengths[Key(Spelling.Split(entry.Text))] = Lengths.First(kind => kind.Id == entry.Meaning);
                break;
            case "materials":
                _materials[Spelling.Fold(entry.Text)] = entry;
                break;
            case "units":
                _units[Spelling.Fold(entry.Text)] = entry.Meaning;
                break;
            case "unknown":
                _unknowns.Add(Spelling.Fold(entry.Text));
                if (_own.Contains(entry))
                    _materials.Remove(Spelling.Fold(entry.Text));
                break;
            case "totals":
                foreach (string word in Spelling.Split(entry.Text))
                {
                    _totals.Set.Add(word);
                    _endsOfTotals[Math.Min(word.Length, LongestWord)] |= EndsOf(word);
                }

                break;
            case "parts" when entry.Meaning == "remark":
                Add(Part.Remark, Key(Spelling.Split(entry.Text)));
                break;
        }
    }
}
