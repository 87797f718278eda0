using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>The reference pages are made from the cards. With DESIGNPIPE_UPDATE_DOCS=1, these tests write them anew.</summary>
public sealed class GeneratedPageTests
{
    private const string Update = "DESIGNPIPE_UPDATE_DOCS";

    private static Entry[] Entries => [.. Bench.Catalogue.Entries];

    private static string Brief(ValidRange range) =>
        $"{range.Name} {range.Span}{(range.Basis is null ? "" : " (ours)")}";

    [Fact]
    public void The_method_catalogue_is_current() =>
        AssertCurrent(
            "methods.md",
            "# Method catalogue\n\nMade from the cards. `designpipe methods ID` shows a whole card, with its inputs, defaults, remarks and misprints.",
            Entries
                .GroupBy(entry => Path.GetFileName(Path.GetDirectoryName(entry.File)))
                .OrderBy(plugin => plugin.Key, StringComparer.Ordinal)
                .Select(plugin =>
                    Table(
                        plugin.Key,
                        ["Id", "Kind", "Title", "Source", "Range"],
                        plugin.Select(entry =>
                            (Cell[])
                                [
                                    entry.Id,
                                    entry is MethodEntry method ? Wording.Word(method.Card.Role) : "rule-set",
                                    entry.Plan.Card.Title,
                                    entry.Plan.Card.Source.ToString(),
                                    string.Join("; ", entry.Plan.Ranges.Select(Brief)),
                                ]
                        )
                    )
                )
        );

    [Fact]
    public void The_quantity_list_is_current()
    {
        Field[] fields = [.. Bench.Catalogue.Vocabulary.Fields.OrderBy(field => field.Id, StringComparer.Ordinal)];
        static string Id(Field field) =>
            field.Aliases.Count == 0 ? field.Id : $"{field.Id} ({string.Join(", ", field.Aliases)})";
        static string Givers(Field field) =>
            string.Join(", ", Bench.Catalogue.Methods.Where(method => method.Gives(field)).Select(method => method.Id));

        AssertCurrent(
            "quantities.md",
            "# Quantities\n\nMade from the cards. An id is a key in vessel files and `--set`, and in PascalCase a name in pipelines.",
            [
                Table(
                    "Numbers",
                    ["Id (aliases)", "Name", "Unit", "Given by"],
                    fields.OfType<Quantity>().Select(each => (Cell[])[Id(each), each.Name, each.Unit, Givers(each)])
                ),
                Table(
                    "Choices, texts and tables",
                    ["Id", "Name", "Holds", "Given by"],
                    fields
                        .Where(field => field is not Quantity)
                        .Select(each => (Cell[])[Id(each), each.Name, each.Shape, Givers(each)])
                ),
            ]
        );
    }

    private static Section Table(string title, string[] columns, IEnumerable<Cell[]> rows) =>
        new("", title, () => [new Grid([.. columns.Select(column => new Column(column))], [.. rows])], null, null);

    private static void AssertCurrent(string page, string opening, IEnumerable<Section> sections)
    {
        string path = Path.Combine(Places.Root, "docs", page),
            text = $"{opening}\n\n{Bench.Render(new([.. sections]), OutputFormat.Markdown)}";
        if (Environment.GetEnvironmentVariable(Update) == "1")
            File.WriteAllText(path, text);

        Assert.True(
            File.ReadAllText(path) == text,
            $"docs/{page} is out of date. Run: {Update}=1 dotnet test --filter GeneratedPage"
        );
    }
}
