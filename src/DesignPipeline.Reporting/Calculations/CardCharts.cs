using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Draws the charts that a card asks for, from the tables on its sheet.</summary>
internal static class CardCharts
{
    public static IEnumerable<Plot> Of(Sheet sheet) =>
        from chart in sheet.Plan.Card.Charts
        let lines = Lines(chart, TableOf(sheet, chart.Table))
            .Where(line => line.Points.Any(point => point.Y is not null))
            .ToArray()
        where lines.Length > 0
        select new Plot(chart.Title, AxisTitle(chart.X), AxisTitle([.. chart.Y]), lines)
        {
            XMarks = chart.XMarks,
            YMarks = chart.YMarks,
        };

    public static string AxisTitle(params Quantity[] quantities)
    {
        string names = string.Join(", ", quantities.Select(each => each.Name));
        return AxisTitle(
            names.Length <= 30 ? names : string.Join(", ", quantities.Select(each => each.Symbol)),
            quantities[0].Unit
        );
    }

    public static string AxisTitle(string name, string unit) => $"{name} ({(unit.Length == 0 ? "-" : unit)})";

    private static IReadOnlyList<Row> TableOf(Sheet sheet, TableField table)
    {
        object? content = sheet.Plan.OutputIndex(table) is >= 0 and var position
            ? sheet.Outputs[position].Outcome.HasValue
                ? sheet.Outputs[position].Datum.Content
                : null
            : sheet.Inputs.Used().FirstOrDefault(input => input.Field.Equals(table))?.Datum.Content;
        return (content as Table)?.Rows ?? [];
    }

    private static IEnumerable<Line> Lines(Chart chart, IReadOnlyList<Row> rows) =>
        from row in rows
        where row.Has(chart.X)
        group row by NameOf(chart.LineFor, row) into alike
        from y in chart.Y
        let name = alike.Key.Length == 0
            ? y.Name.Length <= 30
                ? y.Name
                : y.Symbol
            : chart.Y.Count == 1
                ? alike.Key
                : $"{y.Symbol}, {alike.Key}"
        select new Line(
            name,
            [.. alike.OrderBy(row => row[chart.X]).Select(row => new Point(row[chart.X], row.Find(y)))]
        );

    private static string NameOf(Field? column, Row row) =>
        column switch
        {
            Quantity quantity when row.Has(column) => Digits.WithUnit(Digits.Working(row[quantity]), quantity.Unit),
            Field<string> text when row.Has(column) => row.Read(text),
            _ => "",
        };
}
