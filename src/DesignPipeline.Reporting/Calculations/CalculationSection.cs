using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows one method with its working.</summary>
internal static class CalculationSection
{
    public static Section Of(Calculation calculation) =>
        new(
            "calc",
            Titled(calculation.Method, calculation.Sheet.Inputs.Resolver.Vessel),
            () => Blocks(calculation),
            () => Data(calculation),
            () => Rows(calculation)
        )
        {
            Basis = calculation,
            Reasons = () =>
                NoteDigest.Reasons(
                    Outputs(calculation).Select((each, i) => new NotedResult(each.Field.Id, calculation.Sheet, i))
                ),
        };

    private static IEnumerable<(Field Field, Status Status, Datum? Datum)> Outputs(Calculation calculation) =>
        calculation.Sheet.Plan.Outputs.Zip(calculation.Sheet.Outputs, (field, each) =>
            (field, each.Outcome.Status, each.Outcome.HasValue ? each.Datum : (Datum?)null)
        );

    private static IEnumerable<Table> Tables(Calculation calculation) =>
        Outputs(calculation)
            .Select(output => output.Datum?.Content)
            .OfType<Table>()
            .Where(table => !table.Field.IsAuxiliary);

    private static IEnumerable<Block> Blocks(Calculation calculation)
    {
        Card card = calculation.Sheet.Plan.Card;
        static Cell[] Result((Field Field, Status Status, Datum? Datum) output) =>
            [
                output.Field.Name,
                output.Field is Quantity quantity
                    ? Figure(quantity.Shown(output.Datum?.Number))
                    : WorkingParts.Summary(output.Datum?.Content),
                (output.Field as Quantity)?.ShownUnit() ?? "",
                CellOf(output.Status),
                output.Field.Id,
            ];

        // The table of inputs says how each came about.
        Input[] inputs = [.. calculation.Sheet.Inputs.Used()];
        IEnumerable<string> notes = calculation.Notes.Where(note => !NoteDigest.IsAccount(note, inputs));
        return
        [
            new Grid(
                [
                    new("Result", ColumnKind.Prose),
                    Column.Number("Value"),
                    new("Unit"),
                    new("Status"),
                    Column.Id,
                ],
                [.. Outputs(calculation).Select(Result)]
            )
            {
                Level = Level.Finding,
            },
            .. Listed(null, TabulationSection.Merged(notes)),
            new InReport(() =>
                [
                    .. SheetDetails.Headlines(calculation),
                    .. CardCharts.Of(calculation.Sheet),
                    MethodAnnex.Of(calculation.Sheet.Entry),
                    .. LoadItems.Behind(inputs, calculation.Sheet.Inputs.Resolver.Vessel),
                    .. MethodAnnex.Behind(calculation.Sheet),
                ]
            ),
            .. Tables(calculation).SelectMany(table => TableParts.Blocks(table)).At(Level.Finding),
            new Heading("Working"),
            new Paragraph($"{card.Title}. Source: {card.Source}."),
            .. WorkingParts.Blocks(calculation.Sheet),
        ];
    }

    private static Record Data(Calculation calculation)
    {
        Record outputs = [],
            tables = [],
            statuses = [],
            units = [];
        foreach ((Field field, Status status, Datum? datum) in Outputs(calculation))
        {
            if (field is not TableField { IsAuxiliary: true })
            {
                (field is TableField ? tables : outputs)[field.Id] = datum is { } value
                    ? WorkingParts.ValueOf(field, value)
                    : null;
            }

            statuses[field.Id] = status;
            if (field is Quantity quantity)
                units[field.Id] = quantity.Unit;
        }

        return new Record
        {
            ["vessel"] = calculation.Sheet.Inputs.Resolver.Vessel.Name,
            ["method"] = calculation.Method,
            ["source"] = calculation.Sheet.Plan.Card.Source.ToString(),
            ["status"] = calculation.Status,
            ["outputs"] = outputs,
            ["units"] = units,
            ["statuses"] = statuses,
            ["tables"] = tables,
        }
            .And(WorkingParts.Data(calculation.Sheet))
            .And(new() { ["notes"] = calculation.Notes });
    }

    private static IEnumerable<Record> Rows(Calculation calculation)
    {
        IEnumerable<Record> outputs = Outputs(calculation)
            .Select(
                (output, position) =>
                    new Record
                    {
                        ["part"] = "output",
                        ["id"] = output.Field.Id,
                        ["value"] =
                            output.Field is Quantity ? output.Datum?.Number
                            : output.Datum is { } datum ? WorkingParts.Summary(datum.Content)
                            : null,
                        ["unit"] = WorkingParts.UnitOf(output.Field),
                        ["status"] = output.Status,
                        ["notes"] = Explanation.Of(calculation.Sheet, position),
                    }
            );
        IEnumerable<Record> cells =
            from table in Tables(calculation)
            from row in table.Rows.Index()
            from cell in table.Field.Columns.Zip(row.Item.Cells)
            select new Record
            {
                ["part"] = table.Field.Id,
                ["row"] = row.Index + 1,
                ["id"] = cell.First.Id,
                ["value"] = cell.Second is Table nested ? WorkingParts.Summary(nested) : cell.Second,
                ["unit"] = WorkingParts.UnitOf(cell.First),
            };
        return outputs
            .Concat(WorkingParts.Rows(calculation.Sheet))
            .Concat(cells)
            .Select(row => new Record { ["method"] = calculation.Method }.And(row));
    }
}
