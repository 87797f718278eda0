namespace DesignPipeline.Engine;

/// <summary>Something that a sensitivity study lowers and raises.</summary>
/// <param name="Input">What it is called. A number in a table is named after the table and its row.</param>
/// <param name="Value">Its value on the vessel as it is.</param>
/// <param name="Scaled">The vessel with it multiplied, or null if it cannot have that value.</param>
internal sealed record Variation(Quantity Input, double Value, Func<double, Vessel?> Scaled)
{
    public static Variation Of(Vessel vessel, Quantity input, double value) =>
        new(input, value, factor => input.Refuse(value * factor) is null ? vessel.With(input, value * factor) : null);
}

/// <summary>Everything that a result rests on, sorted into what can be varied by a fraction and what cannot.</summary>
internal sealed class Variations
{
    private const int MostRows = 30;

    private readonly Vessel _vessel;
    private readonly List<Variation> _all = [];
    private readonly List<(string Name, string Reason)> _leftOut = [];

    public Variations(FoundValue result)
    {
        _vessel = result.Resolver.Vessel;
        Input[] used = [.. result.Inputs];
        foreach (Quantity given in _vessel.Given.Fields.OfType<Quantity>().Except([result.Quantity]))
        {
            if (_vessel[given] != 0)
                _all.Add(Variation.Of(_vessel, given, _vessel[given]));
            else if (Array.Exists(used, input => input.Field.Equals(given)))
                _leftOut.Add((given.Id, "zero"));
        }

        foreach (Input input in used)
        {
            if (input.Field.OnPattern is not null)
                _leftOut.Add(("the pattern vessel", ""));
            else if (input is { Origin: Origin.Default, Field: Quantity quantity })
                AddDefault(quantity, input.Datum.Number, result);
            else if (input.Origin != Origin.Given || !_vessel.Has(input.Field))
                continue;
            else if (input.Datum.Content is Table table)
                AddTable(table);
            else if (input.Field is not (Quantity or TextField))
                _leftOut.Add((input.Field.Id, "not a number"));
        }
    }

    public IReadOnlyList<Variation> All => _all;

    /// <summary>What the result rests on and is not varied, with the reasons.</summary>
    public IEnumerable<string> LeftOut =>
        _leftOut.Distinct().Select(each => each.Reason.Length == 0 ? each.Name : $"{each.Name} ({each.Reason})");

    private void AddDefault(Quantity quantity, double value, FoundValue result)
    {
        if (quantity.Standard is not null)
            _leftOut.Add((quantity.Id, "a standard value"));
        else if (value == 0)
            _leftOut.Add((quantity.Id, "zero"));
        else if (quantity.Refuse(value) is null && IsUnchanged(result, _vessel.With(quantity, value)))
            _all.Add(Variation.Of(_vessel, quantity, value));
        else
            _leftOut.Add((quantity.Id, "a default that is not one fixed value"));
    }

    // Two methods may have different defaults for one quantity, and giving either would move the result by itself.
    private static bool IsUnchanged(FoundValue result, Vessel vessel) =>
        new FoundValue(result.Quantity, result.Resolver.For(vessel)).Value is { } value
        && Math.Abs(value - result.Value!.Value) <= 1e-6 * Math.Abs(value);

    private void AddTable(Table table)
    {
        IReadOnlyList<Field> columns = table.Field.Columns;
        bool IsFilled(int column) => table.Rows.Any(row => row.Cells[column] is not null);
        int[] filled = [.. Enumerable.Range(0, columns.Count).Where(IsFilled)];

        // A position or an angle is counted from an arbitrary zero, so a fraction of it means nothing.
        int[] sizes = [.. filled.Where(i => columns[i] is Quantity { Domain: not Domain.Any })];
        foreach (int other in filled.Except(sizes).Where(i => columns[i] is Quantity or TableField))
            _leftOut.Add(($"{table.Field.Id}.{columns[other].Id}", columns[other] is Quantity ? "signed" : "a table"));

        foreach (int column in sizes)
        {
            int[] rows = [.. Enumerable.Range(0, table.Rows.Count).Where(i => table.Rows[i].Cells[column] is > 0.0)];
            string suffix = sizes.Length > 1 ? $".{columns[column].Id}" : "";
            if (rows.Length > 1)
                AddCells(table, column, rows, $"{table.Field.Id}[all]{suffix}");
            if (rows.Length > MostRows)
            {
                _leftOut.Add(($"single rows of {table.Field.Id}", $"more than {MostRows}"));
                continue;
            }

            foreach (int row in rows)
                AddCells(table, column, [row], $"{table.Field.Id}[{Label(table, row)}]{suffix}");
        }
    }

    private static string Label(Table table, int row)
    {
        static string? NameOf(Row each) => each.Cells.OfType<string>().FirstOrDefault();
        string? name = NameOf(table.Rows[row]);
        return name is not (null or "all") && table.Rows.Count(each => NameOf(each) == name) == 1
            ? name
            : $"row {row + 1}";
    }

    private void AddCells(Table table, int column, int[] rows, string id)
    {
        var quantity = (Quantity)table.Field.Columns[column];
        double At(int row) => (double)table.Rows[row].Cells[column]!;
        object?[] Cells(Row row, int i, double factor) =>
            [.. row.Cells.Select((cell, j) => j == column && rows.Contains(i) ? At(i) * factor : cell)];
        Vessel? Scaled(double factor) =>
            rows.All(row => quantity.Refuse(At(row) * factor) is null)
                ? _vessel.With(table.Field, new(table.Field, table.Rows.Select((row, i) => Cells(row, i, factor))))
                : null;
        _all.Add(new(new(id, quantity.Name, quantity.Symbol, quantity.Unit), rows.Sum(At), Scaled));
    }
}
