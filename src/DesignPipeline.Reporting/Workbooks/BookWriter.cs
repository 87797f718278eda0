using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SheetCell = SpreadCheetah.Cell;

namespace DesignPipeline.Reporting;

/// <summary>Writes sheets as an xlsx file.</summary>
internal static class BookWriter
{
    public static void Write(IEnumerable<BookSheet> sheets, Stream stream)
    {
        Spreadsheet book = Workbooks.Create(stream);
        Dictionary<CellLook, StyleId> styles = Enum.GetValues<CellLook>()
            .ToDictionary(look => look, look => book.AddStyle(StyleOf(look)));
        foreach (BookSheet sheet in sheets)
        {
            var layout = new WorksheetOptions { FrozenRows = sheet.FrozenRows > 0 ? sheet.FrozenRows : null };
            foreach ((int i, int width) in sheet.Widths.Index())
                layout.Column(i + 1).Width = width;
            Workbooks.Wait(book.StartWorksheetAsync(sheet.Name, layout));
            foreach (BookCell[] row in sheet.Rows)
                Workbooks.Wait(book.AddRowAsync(Array.ConvertAll(row, cell => CellOf(cell, styles[cell.Look]))));
        }

        Workbooks.Finish(book);
    }

    private static SheetCell CellOf(BookCell cell, StyleId style)
    {
        DataCell value = cell.Value switch
        {
            double number when double.IsFinite(number) => new(number),
            bool truth => new(truth),
            string text when cell.Formula is not null => new(text),
            _ => new(Workbooks.Text(cell.Value as string)),
        };
        return cell.Formula is null ? new(value, style) : new(new Formula(cell.Formula), value, style);
    }

    private static Style StyleOf(CellLook look) =>
        look switch
        {
            CellLook.Wrapped => new() { Alignment = { WrapText = true } },
            CellLook.Title => new() { Font = { Bold = true } },
            CellLook.ColumnTitle => new()
            {
                Font = { Bold = true },
                Fill = { Color = Color.Gainsboro },
                Alignment = { WrapText = true },
            },
            CellLook.Starred => new() { Format = NumberFormat.Custom("General\"*\"") },
            CellLook.Editable => new() { Font = { Color = Color.Blue }, Fill = { Color = Color.LightYellow } },
            CellLook.Warning => new() { Font = { Bold = true, Color = Color.Firebrick } },
            _ => new(),
        };
}
