using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>The cells of a table of offsets, found among a workbook's sheets or a text's possible separators.</summary>
/// <param name="Titles">The rows above the first with two numbers.</param>
/// <param name="Rows">The rest, all as wide as the titles.</param>
/// <param name="Comments">The text of the titles, and of the lines that start with #.</param>
internal sealed record OffsetGrid(OffsetCell[][] Titles, OffsetCell[][] Rows, string[] Comments)
{
    public const int MostLines = 500;

    private const int MostSheets = 100;

    private int Lengths { get; } = Rows.Sum(row => row.Count(IsFigure));

    // Labels and empty cells are allowed for, but a list of particulars is not to pass.
    private bool LooksLikeOffsets => Rows.Count(row => row.Count(IsFigure) > 1) >= 3 && Rows[0].Length >= 3;

    public static OffsetGrid Find(TableFile file, string? sheet, HullReading reading)
    {
        IReadOnlyList<TableView> views = file.Views(sheet);
        if (views.Count > MostSheets)
            throw reading.Refusal($"it has more than {MostSheets} sheets. Name one with hull_sheet.");

        (TableView View, OffsetGrid Grid)[] found =
        [
            .. views.Select(view => (view, Grid: Of(view))).Where(each => each.Grid.Rows.Length >= 2),
        ];
        OffsetGrid grid = (
            file.IsWorkbook
                ? OnSheet(found, views.Count, reading)
                : found.Select(each => each.Grid).MaxBy(each => each.Lengths)
        ) ?? throw NoTable(reading);
        if (grid.Rows.Length > MostLines || grid.Rows[0].Length > MostLines)
            throw reading.Refusal($"it has more than {MostLines} stations or waterlines, which is the limit.");
        if (grid.Rows.SelectMany(row => row).FirstOrDefault(cell => cell.Fault is not null) is { } bad)
        {
            throw reading.Refusal(
                $"the cell {CellFault.Address(bad.Line, bad.Column)} {bad.Fault}. "
                    + "Every offset needs a value, or '-' for no hull.",
                bad.Line
            );
        }

        return grid;
    }

    public static InputException NoTable(HullReading reading) =>
        reading.Refusal(
            "it is not an offset table, sections, chines, GHS, STL, OBJ, PLY, VRML, glTF or DXF. "
                + "An offset table has x down the first column and the waterlines' heights across the top."
        );

    public static OffsetCell[][] Transposed(OffsetCell[][] rows) =>
        [.. rows[0].Select((_, column) => rows.Select(row => row[column]).ToArray())];

    private static bool IsFigure(OffsetCell cell) => cell.IsLength || cell.Fault is not null;

    // In a grid with no headers, the first station may have a breadth at one waterline or none.
    private static bool IsTitle(OffsetCell[] row) =>
        row.Count(IsFigure) < 2 && (row.Length < 3 || !row.All(cell => cell.IsEmpty || cell.IsLength));

    private static OffsetGrid? OnSheet((TableView View, OffsetGrid Grid)[] found, int sheets, HullReading reading)
    {
        var all = Array.FindAll(found, each => each.Grid.LooksLikeOffsets);
        var likely = all.Any(each => !each.View.IsLastResort)
            ? Array.FindAll(all, each => !each.View.IsLastResort)
            : all;
        if (likely.Length > 1)
        {
            likely = Array.FindAll(likely, each => Names.Fold(each.View.Sheet!) is "offsets" or "tableofoffsets")
                is [var named]
                ? [named]
                : throw reading.Refusal(
                    $"the sheets {HullReading.Some(likely.Select(each => each.View.Sheet!))} could each hold "
                        + "the offsets. "
                        + "Name one with hull_sheet."
                );
        }

        if (likely is not [var (view, grid)])
            return null;

        string[] others = [.. all.Select(each => each.View.Sheet!).Where(name => name != view.Sheet)];
        if (sheets > 1)
        {
            reading.Notice(
                $"the sheet '{Names.Shorten(view.Sheet!)}' was read"
                    + (others.Length > 0 ? $", and not {HullReading.Some(others)}. Name another with hull_sheet." : ".")
            );
        }

        return grid;
    }

    private static OffsetGrid Of(TableView view)
    {
        RowBlock block = view.Sample(2 * MostLines);
        ILookup<bool, OffsetCell[]> byIsComment = Enumerable
            .Range(0, block.Count)
            .Select(row =>
                block
                    .Cells(row)
                    .Take(Math.Min(block.FilledWidth(row), MostLines + 1))
                    .Select((text, column) => new OffsetCell(text, block.Line(row), column))
                    .ToArray()
            )
            .ToLookup(row => row[0].Text.StartsWith('#') && (row[0].Fault is null || !row[1..].Any(IsFigure)));
        OffsetCell[][] titles = [.. byIsComment[false].TakeWhile(IsTitle)],
            rows = [.. byIsComment[false].Skip(titles.Length)];

        // Spaces do not mark an empty corner or cell, and a sheet may have empty columns at its left.
        bool bySpaces = view is { IsLastResort: true, Sheet: null };
        if (bySpaces && rows.Length > 1 && rows[0].Length == rows[1].Length - 1)
            rows[0] = [rows[0][0] with { Text = "" }, .. rows[0]];
        if (rows.Length == 0 || (bySpaces && rows.Any(row => row.Length != rows[0].Length)))
            return new([], [], []);

        int margin = rows.Min(row => row.TakeWhile(cell => cell.Text.Length == 0).Count()),
            width = rows.Max(row => row.Length);
        OffsetCell[] Padded(OffsetCell[] row) =>
            [
                .. Enumerable
                    .Range(margin, Math.Max(0, width - margin))
                    .Select(i => i < row.Length ? row[i] : new("", row[0].Line, i)),
            ];
        return new(
            [.. titles.Select(Padded)],
            [.. rows.Select(Padded)],
            [.. byIsComment[true].Concat(titles).Select(row => string.Join(' ', row.Select(cell => cell.Text)))]
        );
    }
}
