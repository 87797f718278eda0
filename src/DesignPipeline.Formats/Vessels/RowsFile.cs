using System.Text.RegularExpressions;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// Reads the rows of one of a vessel's tables from a CSV file or workbook that the vessel file names.
/// </summary>
internal sealed partial class RowsFile(TableField table, RunLog log)
{
    private const int MostRows = 10_000;
    private const int RowsBeforeHeader = 20;

    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls"];

    private readonly Vocabulary _columns = new(table.Columns);

    private IEnumerable<Field> Required => table.Columns.Take(table.RequiredCount);

    /// <summary>Whether a value in the place of a table is the name of such a file.</summary>
    public static bool IsNamedBy(Node node) =>
        node is ScalarNode scalar
        && Extensions.Contains(Path.GetExtension(scalar.Text.Trim()), StringComparer.OrdinalIgnoreCase);

    public Table Read(string path, string place)
    {
        using var file = new TableFile(path, place);
        (TableView View, int Header)[] found =
        [
            .. from view in file.Views()
            let header = HeaderRow(view.Sample(RowsBeforeHeader))
            where header >= 0
            orderby view.IsLastResort
            select (view, header),
        ];
        if (found.Length == 0)
        {
            throw new InputException(
                $"it has no row of headings for {table.Id}. "
                    + $"Head its columns {Names.List(Required.Select(each => each.Id))}.",
                file.Name
            );
        }

        if (file.IsWorkbook && found.Count(each => !each.View.IsLastResort) > 1)
        {
            throw new InputException(
                $"{found[0].View.Description} and {found[1].View.Description} could both be {table.Id}. "
                    + "Save the one that is meant as a file of its own.",
                file.Name
            );
        }

        return Rows(found[0].View, found[0].Header, file);
    }

    private int HeaderRow(RowBlock top)
    {
        for (int row = 0; row < top.Count; row++)
        {
            if (!Required.Except(top.Cells(row).Select(cell => Heading(cell).Field)).Any())
                return row;
        }

        return -1;
    }

    private (Field? Field, string? Unit) Heading(string text) =>
        _columns.Find(text) is { } plain ? (plain, null)
        : NameAndUnit().Match(text) is { Success: true } match
            ? (_columns.Find(match.Groups["name"].Value), match.Groups["unit"].Value.Trim())
        : (null, null);

    private Table Rows(TableView view, int header, TableFile file)
    {
        var block = new RowBlock();
        for (IRowSource source = view.Open(); source.Read(block);)
        {
            if (block.Count > header + 1 + MostRows)
                throw new InputException($"it has more than {MostRows} rows, the limit. Merge some.", file.Name);
        }

        string PlaceOf(int row) => $"{file.Name}:{block.Line(row)}";
        string[] titles = block.Cells(header);
        (Field? Field, string? Unit)[] headings = Array.ConvertAll(titles, Heading);
        if (table.Columns.FirstOrDefault(column => headings.Count(each => column.Equals(each.Field)) > 1) is { } twice)
            throw new InputException($"two columns are {twice.Id}. Keep one.", PlaceOf(header));

        string[] unused = [.. titles.Where((title, i) => title.Length > 0 && headings[i].Field is null)];
        if (unused.Length > 0)
        {
            log.Add(
                Severity.Notice,
                $"{PlaceOf(header)}: {table.Id} makes no use of "
                    + $"{Names.List(unused.Select(title => $"'{Names.Shorten(title)}'"))}. "
                    + $"Its columns are {Names.List(table.Columns.Select(column => column.Id))}."
            );
        }

        int[] body = [.. Enumerable.Range(header + 1, block.Count - header - 1)];
        DecimalMarks marks = file.IsWorkbook ? DecimalMarks.Point : DecimalMarks.None;
        foreach (int column in Enumerable.Range(0, titles.Length).Where(i => headings[i].Field is Quantity))
            marks = body.Aggregate(marks, (seen, row) => seen | Measurement.Evidence(block[row, column].ToString()));

        object? Cell(int row, Field field)
        {
            int column = Array.FindIndex(headings, each => field.Equals(each.Field));
            string text = block[row, column].ToString();
            if (text.Length == 0)
            {
                return Required.Contains(field)
                    ? throw new InputException(
                        $"this row of {table.Id} has no {field.Id}. "
                            + "Add it, or remove the row if it is a heading or a total.",
                        PlaceOf(row)
                    )
                    : null;
            }

            if (CellFault.Describe(text) is { } fault)
                throw new InputException($"{field.Id} {fault}.", PlaceOf(row));
            bool isBare = field is Quantity && Measurement.Read(text, marks) is { Unit: null, Number: not double.NaN };
            if (isBare && headings[column].Unit is { } unit)
                text = $"{text} {unit}";
            Datum datum = ValueText.Parse(field, text, PlaceOf(row), marks);
            return datum.Content ?? datum.Number;
        }

        object?[] Cells(int row) =>
            (block.Problem(row) ?? Overrun(block.FilledWidth(row), titles.Length)) is { } problem
                ? throw new InputException(problem, PlaceOf(row))
                : [.. table.Columns.Select(field => Cell(row, field))];
        return new Table(table, body.Select(Cells));
    }

    // A comma in a name or a number shifts the cells after it into the wrong columns.
    private static string? Overrun(int cells, int headings) =>
        cells > headings
            ? $"this row has {cells} cells for {headings} headings. Put quotes round any cell that holds the separator."
            : null;

    [GeneratedRegex(@"^(?<name>[^(\[,]+)([(\[](?<unit>[^)\]]+)[)\]]|,(?<unit>.+))\z")]
    private static partial Regex NameAndUnit();
}
