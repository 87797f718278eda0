using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>A method's table in each of the shapes that a section has.</summary>
internal static class TableParts
{
    private const int LongestName = 14;

    public static IEnumerable<Record> Records(Table table) =>
        table.Rows.Select(row =>
        {
            var record = new Record();
            foreach ((Field column, object? cell) in table.Field.Columns.Zip(row.Cells))
                record[column.Id] = cell is Table nested ? Records(nested) : cell;
            return record;
        });

    /// <summary>The table without its empty columns, then any tables within its rows.</summary>
    public static IEnumerable<Block> Blocks(Table table, string? title = null)
    {
        IReadOnlyList<Field> fields = table.Field.Columns;
        int[] shown =
        [
            .. Enumerable
                .Range(0, fields.Count)
                .Where(i => i == 0 || table.Rows.Any(row => row.Cells[i] is not null))
                .OrderBy(i => !fields[i].Equals(LoadingColumns.Name)),
        ];
        return
        [
            new Heading(title ?? table.Field.Name),
            Grid(
                [
                    .. shown.Select(i =>
                        fields[i] is Quantity quantity
                            ? Column.Number(Label(quantity), quantity.Unit)
                            : new(fields[i].Name)
                    ),
                ],
                [.. table.Rows.Select(row => shown.Select(i => row.Cells[i]).ToArray())]
            ),
            .. table.Rows.SelectMany(row =>
                row.Cells.OfType<Table>().SelectMany(nested => Blocks(nested, $"{nested.Field.Name}: {row.Cells[0]}"))
            ),
        ];
    }

    /// <summary>Lays out cells that are numbers, texts or null.</summary>
    public static Grid Grid(IReadOnlyList<Column> columns, IReadOnlyList<IReadOnlyList<object?>> rows)
    {
        Func<double?, string>[] formats =
        [
            .. columns.Select((_, i) => Format([.. rows.Select(row => row[i] as double?)])),
        ];
        return new(
            columns,
            [
                .. rows.Select(row =>
                    row.Select(
                            (cell, i) =>
                                Cell.Of(
                                    cell as double?,
                                    cell is double number ? formats[i](number) : WorkingParts.Summary(cell)
                                )
                        )
                        .ToArray()
                ),
            ]
        );
    }

    private static string Label(Quantity column) => column.Name.Length <= LongestName ? column.Name : column.Symbol;

    // Four digits for the largest value, and three decimals at most: a millimetre, where rounding leaves 1e-17 for zero.
    private static Func<double?, string> Format(double?[] column)
    {
        double[] numbers = [.. column.OfType<double>()];
        if (numbers.All(double.IsInteger))
            return Number;

        double largest = numbers.Max(Math.Abs);
        int decimals = largest is > 1e-6 and < 0.1
            ? Digits.DecimalsFor(largest, 2)
            : Math.Min(3, Digits.DecimalsFor(Math.Max(largest, 1), 4));
        return value => value is { } number ? Digits.Fixed(number, Math.Max(decimals, largest < 0.1 ? 3 : 0)) : NoValue;
    }
}
