using System.Globalization;
using System.Text;

namespace DesignPipeline.Reporting;

/// <summary>One page that loads nothing and runs nothing.</summary>
/// <param name="report">What it shows.</param>
/// <param name="dress">Adds to the HTML of a table's cell, for the live page.</param>
internal sealed class HtmlReport(Report report, Func<Cell, string, string>? dress = null)
{
    private const int WideTable = 8,
        ShortTable = 20,
        LongTable = 45;

    private readonly HtmlFirstPage _first = new(report);
    private int _pictures;

    /// <summary>Text as text, in an element or in a quoted attribute.</summary>
    public static string Escape(string text) =>
        new StringBuilder(PlainText.Visible(text))
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("\"", "&quot;")
            .Replace("'", "&#39;")
            .ToString();

    public string Page()
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(report.Title)}</title>
            <style>
            {style.ReadToEnd()}{Footer()}
            </style>
            </head>
            <body>
            <header><h1>{Escape(report.Title)}</h1><p class="aside">{Escape(report.Provenance)}</p></header>
            <main>
            {Results()}
            {Annexes()}
            </main>
            </body>
            </html>

            """;
    }

    /// <summary>All that stands between the title and the annexes.</summary>
    public string Results() =>
        $"""
            {Findings()}
            {Lead()}
            <div class="results">
            {Contents()}
            {string.Concat(report.Chapters.Select(Section))}</div>
            """;

    /// <summary>Blocks by themselves, with headings of that level.</summary>
    public string Fragment(IEnumerable<Block> blocks, int level) =>
        string.Concat(blocks.Select(block => Render(block, level)));

    private static string Class(Tone tone) => tone == Tone.Plain ? "" : Wording.Word(tone);

    private static string Class(Column column, Cell cell) =>
        $"{Wording.Word(column.Kind)}{(column == Column.Id ? " id" : "")} {Class(cell.Tone)}".TrimEnd();

    private static string Items(IEnumerable<Headline> lines) =>
        $"<ul>{string.Concat(lines.Select(line => $"<li class=\"{Class(line.Tone)}\">{Escape(line.Text)}</li>"))}</ul>\n";

    private static string Folded(string summary, string body) =>
        $"<details><summary>{summary}</summary>\n{body}</details>\n";

    private string Table(Grid grid)
    {
        string Content(Cell cell, Column column) =>
            Breakable(Escape(cell.Text.TrimEnd()), column) is var html && dress is null ? html : dress(cell, html);
        string Cells(string tag, IEnumerable<Cell> cells) =>
            string.Concat(
                cells.Zip(grid.Columns, (cell, column) =>
                    $"<{tag} class=\"{Class(column, cell)}\">{Content(cell, column)}</{tag}>"
                )
            );
        return $"<div class=\"scroll{(grid.Rows.Count <= ShortTable ? " short" : "")}\">"
            + $"<table{(grid.Columns.Count > WideTable ? " class=\"wide\"" : "")}>"
            + $"<thead><tr>{Cells("th", grid.Columns.Select(column => new Cell(column.Title)))}</tr></thead>\n"
            + $"<tbody>{string.Concat(grid.Rows.Select(row => $"<tr>{Cells("td", row)}</tr>\n"))}</tbody></table></div>\n";
    }

    // A long id in the heading of a narrow column of numbers may break after an underscore.
    private static string Breakable(string html, Column column) =>
        column.Kind == ColumnKind.Number ? html.Replace("_", "_<wbr>", StringComparison.Ordinal) : html;

    // Every character is written as its code, so that no title can end the string or the style sheet.
    private string Footer()
    {
        IEnumerable<string> codes = PlainText
            .Visible(report.Title)
            .EnumerateRunes()
            .Take(100)
            .Select(rune => "\\" + rune.Value.ToString("x6", CultureInfo.InvariantCulture));
        return $"@page {{ @bottom-left {{ content: \"{string.Concat(codes)}\"; }} }}";
    }

    private string TitleOf(Chapter chapter) => chapter.Title == report.Title ? "Results" : chapter.Title;

    /// <summary>Whether all of it stands on the first page.</summary>
    private bool IsSpent(Chapter chapter) => chapter.Blocks.All(_first.Shows) && _first.Deferred(chapter).Length == 0;

    private string Findings()
    {
        string Group(Chapter chapter, int i)
        {
            int more = _first.Deferred(chapter).Length;
            string link = $"<a href=\"#s{i + 1}\">";
            bool isTitled = chapter.Title.Length > 0 && chapter.Title != report.Title;
            return (isTitled ? $"<h3>{link}{Escape(chapter.Title)}</a></h3>" : "")
                + Items(chapter.Headlines.Except(_first.Deferred(chapter)))
                + (more == 0 ? "" : $"<p class=\"aside\">{link}{Wording.Count(more)} more in that section.</a></p>");
        }

        Headline[] errors = [.. report.Messages.Where(message => message.Tone == Tone.Bad)],
            notices = [.. report.Messages.Except(errors)];
        string body =
            (errors.Length == 0 ? "" : Items(errors))
            + string.Concat(report.Chapters.Select((each, i) => each.Headlines.Count == 0 ? "" : Group(each, i)))
            + (notices.Length == 0 ? "" : "<h3>About the inputs</h3>" + Items(notices));
        return body.Length == 0 ? "" : $"<section class=\"findings\"><h2>Findings</h2>\n{body}</section>";
    }

    private string Lead() =>
        string.Concat(
            _first.Lead.Select(each =>
                Render(
                    each is { Block: Picture picture, From: { Length: > 0 } from }
                        ? picture with { Title = $"{from}. {picture.Title}" }
                        : each.Block,
                    level: 3
                )
            )
        );

    private string Contents()
    {
        IEnumerable<string> links = report
            .Chapters.Index()
            .Where(each => each.Item.Title.Length > 0 && !IsSpent(each.Item))
            .Select(each => $"<a href=\"#s{each.Index + 1}\">{Escape(TitleOf(each.Item))}</a>")
            .Concat(report.Annexes.Count == 0 ? [] : ["<a href=\"#methods\">Methods and working</a>"]);
        return $"<nav>Contents: {string.Join(" · ", links)}</nav>";
    }

    private string Section(Chapter chapter, int i)
    {
        // In a report of one result, its working and tables are what the reader came for.
        bool isWhole = chapter.HasOwnPage || chapter.Title == report.Title || chapter == report.Sources;
        string Shown(Block block) =>
            block switch
            {
                Working when !isWhole => Folded("Working", Render(block, 3)),
                Grid grid when !isWhole && IsLongAndSound(grid) => Folded(
                    $"Table of {Wording.Count(grid.Rows.Count)} rows",
                    Render(block, 3)
                ),
                _ => Render(block, 3),
            };

        Headline[] deferred = _first.Deferred(chapter);
        string kind = chapter == report.Sources ? "sources" : chapter.HasOwnPage ? "page" : "";
        return $"<section id=\"s{i + 1}\" class=\"{kind}\">"
            + (chapter.Title.Length == 0 || IsSpent(chapter) ? "" : $"<h2>{Escape(TitleOf(chapter))}</h2>\n")
            + (deferred.Length == 0 ? "" : Items(deferred))
            + string.Concat(chapter.Blocks.Where(block => !_first.Shows(block)).Select(Shown))
            + "</section>\n";
    }

    private static bool IsLongAndSound(Grid grid) =>
        grid.Rows.Count > LongTable && !grid.Rows.Any(row => row.Any(cell => cell.Tone == Tone.Bad));

    public string Annexes() =>
        report.Annexes.Count == 0
            ? ""
            : "<section id=\"methods\" class=\"annexes\"><h2>Methods and working</h2>\n"
                + "<p class=\"aside\">Each method opens on screen to show its doubts, inputs and working. "
                + "Only what is open is printed.</p>\n"
                + string.Concat(report.Annexes.OrderByDescending(annex => annex.IsMethod).Select(Annex))
                + "</section>";

    private string Annex(Chapter annex)
    {
        string Body(IEnumerable<Block> blocks) => Fragment(blocks, 4);
        return annex is { IsMethod: true, Blocks: [Paragraph citation, ..] }
            ? Folded($"<strong>{Escape(annex.Title)}</strong> {Escape(citation.Text)}", Body(annex.Blocks.Skip(1)))
            : $"<section><h3>{Escape(annex.Title)}</h3>\n{Body(annex.Blocks)}</section>\n";
    }

    private string Render(Block block, int level) =>
        block switch
        {
            Heading heading => $"<h{level}>{Escape(heading.Text)}</h{level}>\n",
            Paragraph paragraph => $"<p>{Escape(paragraph.Text)}</p>\n",
            Bullets bullets =>
                $"<ul class=\"notes\">{string.Concat(bullets.Items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>\n",
            Working working => $"<div class=\"working\">\n{string.Concat(working.Steps.Select(MathMl.Line))}</div>\n",
            Grid grid => Table(grid.WithThousands()),
            Picture picture =>
                $"<figure{(SvgChart.IsLong(picture) ? " class=\"long\"" : "")}>"
                    + SvgChart.Draw(picture, $"p{++_pictures}")
                    + $"<figcaption>{Escape(picture.Title)}</figcaption></figure>\n",
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };
}
