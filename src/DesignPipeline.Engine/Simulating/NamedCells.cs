namespace DesignPipeline.Engine;

/// <summary>The numbers in one column of the rows that have one name, in a table and those nested in it.</summary>
internal static class NamedCells
{
    /// <summary>The columns of numbers, at any depth.</summary>
    public static IEnumerable<Quantity> Columns(TableField table) =>
        table.Columns.OfType<Quantity>().Concat(table.Columns.OfType<TableField>().SelectMany(Columns));

    /// <summary>Each row that fills the column, by the first text in it.</summary>
    public static IEnumerable<(string Row, double Value)> In(Table table, Quantity column)
    {
        foreach (Row row in table.Rows)
        {
            foreach ((Field field, object? cell) in table.Field.Columns.Zip(row.Cells))
            {
                if (cell is double value && field.Equals(column) && NameOf(row) is { } name)
                    yield return (name, value);
            }

            foreach ((string, double) nested in row.Cells.OfType<Table>().SelectMany(each => In(each, column)))
                yield return nested;
        }
    }

    public static Table With(Table table, string name, Quantity column, double value)
    {
        object? Changed(Row row, Field field, object? cell) =>
            cell switch
            {
                Table nested => With(nested, name, column, value),
                double when field.Equals(column) && NameOf(row) == name => value,
                _ => cell,
            };
        return new(
            table.Field,
            table.Rows.Select(row => table.Field.Columns.Zip(row.Cells, (of, cell) => Changed(row, of, cell)).ToArray())
        );
    }

    private static string? NameOf(Row row) => row.Cells.OfType<string>().FirstOrDefault();
}
