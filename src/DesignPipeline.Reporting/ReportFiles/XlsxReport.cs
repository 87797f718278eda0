using System.Globalization;

namespace DesignPipeline.Reporting;

/// <summary>A workbook of six sheets at most: the findings, three that are live, the tables, and the methods.</summary>
internal sealed class XlsxReport
{
    private const int PageWidth = 130;

    private readonly BookSheet _tables = new("Tables", [34, .. Enumerable.Repeat(20, 25)]);

    public static void Write(Report report, Stream stream) => BookWriter.Write(Sheets(report), stream);

    public static IEnumerable<BookSheet> Sheets(Report report)
    {
        var writer = new XlsxReport();
        BookSheet summary = new("Summary", PageWidth),
            methods = new("Methods", PageWidth);
        BookSheet[] live = Live(report);
        Line(summary, report.Title, CellLook.Title);
        Line(summary, report.Provenance);
        if (live.Length > 0)
            Line(summary, "To try other values, change the sheet Inputs. This sheet does not follow it.");
        summary.Add();
        Line(summary, "Findings", CellLook.Title);
        foreach (Headline message in report.Messages)
            Line(summary, message.Text);
        foreach (Chapter chapter in report.Chapters)
        {
            foreach (Headline headline in chapter.Headlines)
                Line(summary, $"{chapter.Title}: {headline.Text}");
        }

        foreach (Chapter chapter in report.Chapters)
            writer.Add(summary, chapter);
        foreach (Chapter annex in report.Annexes)
            writer.Add(methods, annex);
        return ((BookSheet[])[summary, .. live, writer._tables, methods]).Where(sheet => sheet.Rows.Count > 0);
    }

    private static BookSheet[] Live(Report report)
    {
        var inputs = new LiveInputs();
        var working = new LiveWorking(inputs);
        var results = new LiveResults(working);
        foreach ((string title, object? subject) in report.Subjects)
            results.Add(title, subject);
        foreach (Block block in report.Chapters.Concat(report.Annexes).SelectMany(chapter => chapter.Blocks))
        {
            if (block is Working { Sheet: { } sheet })
                results.Add(sheet);
        }

        inputs.Finish();
        return !results.IsEmpty ? [inputs.Sheet, results.Sheet, working.Sheet]
            : working.Sheet.Rows.Count > 1 ? [inputs.Sheet, working.Sheet]
            : [];
    }

    private static void Line(BookSheet page, string text, CellLook look = CellLook.Wrapped) =>
        page.Add(new BookCell(text, look));

    private static BookCell CellOf(Cell cell, Column column)
    {
        double? number = cell.Value
            ?? (
                column.Kind == ColumnKind.Number
                && double.TryParse(cell.Text.TrimEnd('*'), CultureInfo.InvariantCulture, out double shown)
                    ? shown
                    : null
            );
        return number is { } value && double.IsFinite(value)
            ? new(value, cell.Text.EndsWith('*') ? CellLook.Starred : CellLook.Plain)
            : new(cell.Text.Trim() == Wording.NoValue ? null : cell.Text, CellLook.Wrapped);
    }

    private void Add(BookSheet page, Chapter chapter)
    {
        if (page.Rows.Count > 0)
            page.Add();
        Line(page, chapter.Title, CellLook.Title);
        string? heading = null;
        foreach (Block block in chapter.Blocks)
        {
            switch (block)
            {
                case Heading each:
                    Line(page, heading = each.Text);
                    break;
                case Paragraph each:
                    Line(page, each.Text);
                    break;
                case Bullets each:
                    foreach (string item in each.Items)
                        Line(page, item);
                    break;
                case Working:
                    Line(page, "The steps are on the sheet Working.");
                    break;
                case Grid grid:
                    Line(page, $"See the sheet Tables, row {Wording.Count(_tables.Next)}.");
                    Add(heading is null ? chapter.Title : $"{chapter.Title}. {heading}", grid);
                    break;
            }
        }
    }

    private void Add(string title, Grid grid)
    {
        _tables.AddTitle(title);
        _tables.AddColumnTitles(grid.Columns.Select(column => column.Title));
        foreach (IReadOnlyList<Cell> row in grid.Rows)
            _tables.Add([.. row.Zip(grid.Columns, CellOf)]);
        _tables.Add();
    }
}
