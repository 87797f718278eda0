using System.Globalization;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>The user's --column options, which outrank what the headers say.</summary>
internal sealed class ColumnChoices
{
    private const string Place = "--column";

    private readonly List<(Header Meaning, string Header)> _choices = [];
    private readonly HeaderReader _reader;

    public ColumnChoices(IEnumerable<string> assignments, Vocabulary vocabulary, HeaderReader reader)
    {
        _reader = reader;
        foreach (string assignment in assignments)
        {
            if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } id, var header])
            {
                throw new InputException(
                    $"'{Names.Shorten(assignment)}' is not ID=HEADER. Write it as in --column breadth=Bredde.",
                    Place
                );
            }

            Header meaning =
                Names.Fold(id) == "name" ? new(ColumnRole.Name) : new(ColumnRole.Value, vocabulary.Get(id, Place));
            if (meaning.Field is { } field && (!FieldOutline.FitsInACell(field) || field.OnPattern is not null))
                throw new InputException($"{field.Id} cannot come from a column. Use --set or a vessel file.", Place);
            if (_choices.Exists(choice => choice.Meaning == meaning))
                throw new InputException($"{id} is given twice. Keep one.", Place);
            _choices.Add((meaning, header));
        }
    }

    public bool Settles(Field field) => _choices.Exists(choice => field.Equals(choice.Meaning.Field));

    /// <summary>Replaces what was recognised in a row of headers.</summary>
    public void Apply(string[] texts, Header[] headers)
    {
        for (int i = 0; i < headers.Length; i++)
        {
            if (
                _choices.Exists(choice =>
                    (choice.Meaning.Role, choice.Meaning.Field) == (headers[i].Role, headers[i].Field)
                )
            )
            {
                headers[i] = Header.Unknown;
            }
        }

        foreach ((Header meaning, string wanted) in _choices)
        {
            if (Find(meaning, wanted, texts) is not ([var column], var unit))
                continue;

            // The user may name the column only because its header is in another language; its bracket still counts.
            unit ??= texts[column]
                .Split(HeaderStack.Joint)
                .Reverse()
                .Select(
                    (part, i) =>
                        _reader.UnitAnywhere(meaning.Field, part)
                        ?? (i == 0 && part != texts[column] ? _reader.UnitIn(meaning.Field, part) : null)
                )
                .FirstOrDefault(each => each is not null);
            headers[column] = meaning with { Unit = unit };
        }
    }

    /// <summary>Refuses a choice that does not name exactly one of the headers, or one that another choice names.</summary>
    public void RequireFound(string[] texts, string file)
    {
        var taken = new HashSet<int>();
        foreach ((Header meaning, string wanted) in _choices.Where(choice => choice.Header.Length > 0))
        {
            if (!taken.Add(One(Find(meaning, wanted, texts).Columns, wanted, texts, file)))
            {
                throw new InputException(
                    $"the column '{Names.Shorten(wanted)}' is named for two things. Keep one, or see --using "
                        + "any-length.",
                    file
                );
            }
        }
    }

    public static string HeadersSeen(string[] texts) =>
        $"Headers seen: {string.Join(", ", texts.Where(text => text.Length > 0).Take(40).Select(Names.Shorten))}.";

    /// <summary>The one column with that header or position.</summary>
    public static int Position(string wanted, string[] texts, string file) =>
        One(Headed(wanted, texts), wanted, texts, file);

    private static int One(int[] columns, string wanted, string[] texts, string file) =>
        columns switch
        {
            [var one] => one,
            [] => throw new InputException(
                $"no column is headed '{Names.Shorten(wanted)}'. {Names.Suggest(wanted, texts, HeadersSeen(texts))}",
                file
            ),
            _ => throw new InputException(
                $"{columns.Length} columns are headed '{wanted}'. Name one by its position: "
                    + $"{Names.List(columns.Select(i => $"#{i + 1}"), "or")}.",
                file
            ),
        };

    private static int[] Headed(string header, string[] texts)
    {
        if (
            header is ['#', .. var digits]
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
        )
        {
            return position >= 1 && position <= texts.Length ? [position - 1] : [];
        }

        Func<string, bool>[] tests =
        [
            text => Names.Fold(text) == Names.Fold(header),
            text => Spelling.Fold(HeaderReader.Unbracket(text).Outside) == Spelling.Fold(header),
            text =>
                text.Split(HeaderStack.Joint)
                    .SelectMany(part => new[] { part, HeaderReader.Unbracket(part).Outside })
                    .Any(part => Spelling.Fold(part) == Spelling.Fold(header)),
        ];
        return header.Length == 0
            ? []
            : tests
                .Select(
                    test =>
                        Enumerable.Range(0, texts.Length).Where(i => texts[i].Length > 0 && test(texts[i])).ToArray()
                )
                .FirstOrDefault(columns => columns.Length > 0, []);
    }

    private (int[] Columns, string? Unit) Find(Header meaning, string wanted, string[] texts)
    {
        if (Headed(wanted, texts) is { Length: > 0 } columns)
            return (columns, null);

        (string header, string? inside) = HeaderReader.Unbracket(wanted);
        return _reader.Words.UnitOf(meaning.Field, inside) is { } unit ? (Headed(header, texts), unit) : ([], null);
    }
}
