using System.Text.RegularExpressions;

namespace DesignPipeline.Reporting;

internal static partial class MarkdownRenderer
{
    public static void Write(Document document, TextWriter output) =>
        output.Write(Join(document.Sections.SelectMany(section => Pieces(section.Title, section.Blocks()))));

    /// <summary>A report for a pull request, with the working folded away.</summary>
    public static string Page(Report report)
    {
        string[] findings =
        [
            .. report.Messages.Select(message => message.Text),
            .. report.Chapters.SelectMany(chapter =>
                chapter.Headlines.Select(each =>
                    chapter.Title == report.Title ? each.Text : $"{chapter.Title}. {each.Text}"
                )
            ),
        ];
        return Join([
            $"# {Escape(report.Title)}",
            EscapeLine(report.Provenance),
            .. findings.Length == 0 ? [] : Pieces("Findings", [new Bullets(findings)]),
            .. report.Chapters.SelectMany(chapter =>
                Pieces(chapter.Title == report.Title ? "Results" : chapter.Title, chapter.Blocks)
            ),
            .. report.Annexes.Count == 0
                ? []
                : (string[])
                    [
                        "<details>\n<summary>Methods and working</summary>",
                        .. report
                            .Annexes.Where(annex => annex.Blocks.Any(block => block is not Picture))
                            .SelectMany(annex => Pieces(annex.Title, annex.Blocks)),
                        "</details>",
                    ],
        ]);
    }

    private static string Join(IEnumerable<string> pieces) => string.Join("\n\n", pieces) + "\n";

    private static IEnumerable<string> Pieces(string title, IEnumerable<Block> blocks) =>
        [
            .. title.Length == 0 ? [] : (string[])[$"## {Escape(title)}"],
            .. blocks.Where(block => block is not (InReport or Picture)).Select(Render),
        ];

    private static string Render(Block block) =>
        block switch
        {
            Heading heading => $"### {Escape(heading.Text)}",
            Paragraph paragraph => EscapeLine(paragraph.Text),
            Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {EscapeLine(item)}")),
            Working working => Fenced(
                string.Join('\n', working.Steps.Select(step => PlainText.Visible(Wording.Line(step))))
            ),
            Grid grid => string.Join(
                '\n',
                [
                    Row(grid.Columns.Select(column => Escape(column.Title))),
                    Row(grid.Columns.Select(column => column.Kind == ColumnKind.Number ? "---:" : "---")),
                    .. grid.WithThousands().Rows.Select(row => Row(row.Select(cell => Escape(cell.Text)))),
                ]
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Fenced(string code)
    {
        string fence = "```";
        while (code.Contains(fence, StringComparison.Ordinal))
            fence += "`";
        return $"{fence}text\n{code}\n{fence}";
    }

    private static string Escape(string text) => Markup().Replace(PlainText.Visible(text).Trim(), @"\$0");

    private static string EscapeLine(string text) => ListMarker().Replace(Escape(text), @"\$0");

    // An underscore inside a word is not markup, and ids are full of them. The colon and dot stop automatic links.
    [GeneratedRegex(@"[\\`*\[\]<>|~&#$@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=//)|(?<=www)\.")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^[-+=]|(?<=^[0-9]+)[.)](?= |$)")]
    private static partial Regex ListMarker();
}
