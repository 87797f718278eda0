using System.Text.RegularExpressions;
using DesignPipeline.Engine;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

internal enum ColumnRole
{
    None,
    Name,
    Value,

    /// <summary>Holds the unit of another column.</summary>
    Unit,

    /// <summary>Says which kind of length or depth another column holds.</summary>
    Kind,
}

/// <summary>What a header says.</summary>
/// <param name="Role">What the column is for.</param>
/// <param name="Field">What it holds or speaks of; null for a "Unit" or "Type" of no known subject.</param>
/// <param name="Unit">The unit in the header.</param>
/// <param name="Puzzle">Words in brackets that are neither a unit of the field nor part of its name.</param>
internal sealed record Header(ColumnRole Role, Field? Field = null, string? Unit = null, string? Puzzle = null)
{
    public static Header Unknown { get; } = new(ColumnRole.None);
}

/// <summary>Recognises headers in any case and word order.</summary>
internal sealed partial class HeaderReader
{
    private readonly Vocabulary _vocabulary;
    private readonly Dictionary<string, Vocabulary.Slot> _byWords = [];

    public HeaderReader(Vocabulary vocabulary, Words words)
    {
        _vocabulary = vocabulary;
        Words = words;
        foreach (Vocabulary.Slot slot in vocabulary.Slots)
        {
            foreach (string name in slot.Outline.Headers)
                _byWords.TryAdd(words.Key(Spelling.Split(name)), slot);
        }
    }

    public Words Words { get; }

    /// <summary>A header without its last bracket, and what that holds.</summary>
    public static (string Outside, string? Inside) Unbracket(string text) =>
        text.AsSpan().ContainsAny('(', '[', '{') && Brackets().Match(text) is { Success: true } match
            ? (text.Remove(match.Index, match.Length).Trim(), match.Groups[1].Value.Trim())
            : (text, null);

    public Header Read(string text)
    {
        if (text.Length > WordFile.LongestPhrase || !text.Any(char.IsLetter))
            return Header.Unknown;

        (string outside, string? inside) = Unbracket(text);
        if (inside is null)
            return Read(Spelling.Split(text));

        // "(moulded, ft)" is two brackets in one.
        Header header = Read(outside);
        foreach (string part in inside.Split([',', ';'], StringSplitOptions.TrimEntries))
        {
            header = Qualified(header, outside, part);
            outside = $"{outside} {part}";
        }

        return header;
    }

    /// <summary>The unit that a text is, with or without an "in" before it.</summary>
    public string? UnitIn(Field? field, string text) =>
        Words.UnitOf(field, text)
        ?? (
            text is "-" or "" && field is Quantity { Unit: "" } ? ""
            : text.Split(' ', 2) is [var first, var rest] && Words.Is(Part.In, Spelling.Fold(first))
                ? Words.UnitOf(field, rest)
            : null
        );

    /// <summary>A unit in any bracket of a text that is not understood otherwise, or as its last word.</summary>
    public string? UnitAnywhere(Field? field, string text)
    {
        text = text.Length > WordFile.LongestPhrase ? "" : text;
        return Brackets()
                .Matches(text)
                .SelectMany(bracket => bracket.Groups[1].Value.Split([',', ';'], StringSplitOptions.TrimEntries))
                .Select(part => UnitIn(field, part))
                .FirstOrDefault(unit => unit is not null)
            ?? (
                // "Vessels over 40 ft" states a limit, not a unit.
                Spelling.Split(Brackets().Replace(text, "")) is [.., var before, var last] && !before.All(char.IsDigit)
                    ? Words.UnitOf(field, last)
                    : null
            );
    }

    private Header Qualified(Header header, string outside, string inside)
    {
        if (header is { Role: ColumnRole.Value, Field: { } field } && UnitIn(field, inside) is { } unit)
        {
            return header.Unit is null
                || Units.Factor(unit, ((Quantity)field).Unit) == Units.Factor(header.Unit, ((Quantity)field).Unit)
                ? header with { Unit = unit }
                : header with { Puzzle = inside };
        }

        // "Length (overall)", "Length (LOA)" and "Length overall (LOA)" all name one thing.
        if (
            Read($"{outside} {inside}") is { Role: not ColumnRole.None, Puzzle: null } whole
            && whole != new Header(ColumnRole.Unit)
        )
        {
            return whole;
        }

        string[] words = Spelling.Split(inside);
        if (header.Field is Choice && Words.Has(Part.Elsewhere, inside))
            return Header.Unknown;
        if (
            header.Role != ColumnRole.Value
            || header.Field is not Quantity
            || (words.Length > 0 && Words.IsRemark(words))
        )
        {
            return header;
        }

        Header bracketed = Read(words);
        if (
            header.Field.Equals(LengthUnspecified)
            && bracketed.Field is null
            && words.Length > 0
            && Words.KindOf(LengthUnspecified, inside) is { } kind
            && !kind.Equals(LengthUnspecified)
            && words.Length <= 3
        )
        {
            bracketed = new(ColumnRole.Value, kind, UnitAnywhere(kind, inside));
        }

        bool agrees =
            bracketed.Role == ColumnRole.Value
            && (
                header.Field.Equals(bracketed.Field)
                || (header.Field.Equals(LengthUnspecified) && IsLength(bracketed.Field))
            );
        return agrees
            ? header with { Field = bracketed.Field, Unit = bracketed.Unit ?? header.Unit }
            : header with { Puzzle = inside };
    }

    private Header Read(string[] words)
    {
        if (Names.Fold(Words.HeaderOf(words) ?? "") == "name")
            return new(ColumnRole.Name);
        if (FieldOf(words) is { } plain)
            return new(ColumnRole.Value, plain);

        string[] meaningful = [.. Words.Meaningful(words)];
        foreach ((Part part, ColumnRole role) in new[] { (Part.Unit, ColumnRole.Unit), (Part.Type, ColumnRole.Kind) })
        {
            string[] rest = [.. meaningful.Where(word => !Words.Is(part, word))];
            if (rest.Length == meaningful.Length)
                continue;

            return rest is not [] && FieldOf(rest) is Quantity subject ? new(role, subject)
                : rest is [] || role == ColumnRole.Unit ? new(role)
                : Header.Unknown;
        }

        // "loa_m", "Length in feet", "kW main engine", and "HP" by itself.
        foreach (int position in new[] { words.Length - 1, 0 }.Where(position => words.Length > 0))
        {
            string[] rest =
            [
                .. words.Where((word, i) => i != position && !(i > 0 && i == position - 1 && Words.Is(Part.In, word)))
            ];
            Field? field =
                Words.Key(rest) is "" or "engine" && words[position] is not ("w" or "mw" or "ch" or "bg")
                    ? EnginePower
                    : FieldOf(rest);
            if (Words.UnitOf(field, words[position]) is { } unit)
                return new(ColumnRole.Value, field, unit);
        }

        return Header.Unknown;
    }

    private Field? FieldOf(string[] words)
    {
        if (Named(words) is { } named)
            return named;

        // "Depth to main deck"
        for (int count = words.Length - 1; count > 0; count--)
        {
            if (Words.IsRemark(words[count..]) && Named(words[..count]) is Quantity remarked)
                return remarked;
        }

        // "Length LOA"
        return
            Words.Meaningful(words)
                .Where(word => Words.HeaderOf([word]) != LengthUnspecified.Id)
                .ToArray() is [var rest]
            && _vocabulary.Find(rest) is { } kind
            && IsLength(kind)
            ? kind
            : null;
    }

    private Field? Named(string[] words) =>
        _vocabulary.Find(Words.OwnHeaderOf(words) ?? string.Concat(words)) is { } exact
        && FieldOutline.FitsInACell(exact)
            ? exact
            : _byWords.GetValueOrDefault(Words.Key(words))?.Field
                ?? (Words.HeaderOf(words) is { } id ? _vocabulary.Find(id) : null);

    [GeneratedRegex(@"[(\[{]([^()\[\]{}]*)[)\]}]", RegexOptions.RightToLeft)]
    private static partial Regex Brackets();
}
