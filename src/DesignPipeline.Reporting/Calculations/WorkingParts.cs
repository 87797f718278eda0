using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>The inputs and steps of a sheet, which calculations and checks show alike.</summary>
internal static class WorkingParts
{
    public static IEnumerable<Block> Blocks(Sheet sheet) => Blocks(sheet, [.. InputsOf(sheet)]);

    /// <summary>Stops at the inputs that other methods supplied, for a report that shows the working of those too.</summary>
    public static IEnumerable<Block> OwnBlocks(Sheet sheet)
    {
        static bool HasOwnWorking(Input input) =>
            input is { Field.OnPattern: null, Sheet.Entry: MethodEntry { Method: not Definition } };
        static IEnumerable<Input> Own(Input input) =>
            HasOwnWorking(input) ? [input with { Step = null }] : [.. input.Sources.SelectMany(Own), input];
        return Blocks(sheet, [.. sheet.Inputs.Used().SelectMany(Own).DistinctBy(input => (input.Field, input.Origin))]);
    }

    private static IEnumerable<Block> Blocks(Sheet sheet, Input[] inputs)
    {
        if (inputs.Length > 0)
        {
            yield return new Grid(
                [
                    new("Input", ColumnKind.Prose),
                    new("Symbol"),
                    Column.Number("Value"),
                    new("Unit"),
                    new("Origin", ColumnKind.Prose),
                    Column.Id,
                ],
                [
                    .. inputs.Select(input =>
                        (Cell[])
                            [
                                input.Field.Name,
                                (input.Field as Quantity)?.Symbol ?? "",
                                input.Field switch
                                {
                                    Quantity { IsPercentage: true } rate => Figure(rate.Shown(input.Datum.Number)),
                                    Quantity => Cell.Of(input.Datum.Number, input.Number),
                                    _ => Summary(input.Datum.Content),
                                },
                                (input.Field as Quantity)?.ShownUnit() ?? "",
                                Explanation.OriginOf(input),
                                input.Field.Id,
                            ]
                    ),
                ]
            );
        }

        Step[] steps = [.. StepsOf(sheet, inputs)];
        if (steps.Length > 0)
            yield return new Working(steps) { Sheet = sheet };
    }

    public static Record Data(Sheet sheet) =>
        new()
        {
            ["inputs"] = InputsOf(sheet)
                .Select(input => new Record
                {
                    ["id"] = input.Field.Id,
                    ["symbol"] = (input.Field as Quantity)?.Symbol,
                    ["value"] = ValueOf(input.Field, input.Datum),
                    ["unit"] = UnitOf(input.Field),
                    ["origin"] = input.Origin,
                    ["detail"] = Explanation.OriginOf(input),
                }),
            ["steps"] = StepsOf(sheet, InputsOf(sheet)).Select(StepData),
        };

    public static IEnumerable<Record> Rows(Sheet sheet) =>
        InputsOf(sheet)
            .Select(input => new Record
            {
                ["part"] = "input",
                ["id"] = input.Field.Id,
                ["value"] = input.Field is Quantity ? input.Datum.Number : Summary(input.Datum.Content),
                ["unit"] = UnitOf(input.Field),
                ["notes"] = Explanation.OriginOf(input),
            })
            .Concat(
                StepsOf(sheet, InputsOf(sheet)).Select(step => new Record { ["part"] = "step" }.And(StepData(step)))
            );

    public static string UnitOf(Field field) => (field as Quantity)?.Unit ?? "";

    public static object? ValueOf(Field field, Datum datum) =>
        field is Quantity ? datum.Number
        : datum.Content is Table { Field.IsAuxiliary: false } table ? TableParts.Records(table)
        : Summary(datum.Content);

    public static string Summary(object? content) =>
        content switch
        {
            Table table => table.Rows.Count == 1 ? "1 row" : $"{table.Rows.Count} rows",
            HullMesh hull => $"{hull.Corners.Length / 3} triangles",
            _ => content as string ?? NoValue,
        };

    private static IEnumerable<Input> InputsOf(Sheet sheet) => Explanation.WithSources(sheet.Inputs.Used());

    private static IEnumerable<Step> StepsOf(Sheet sheet, IEnumerable<Input> inputs) =>
        inputs
            .Where(input => input.Step?.Expression is not null)
            .Select(input =>
                input.Field.OnPattern is null
                    ? input.Step!
                    : input.Step! with
                    {
                        Symbol = $"On the pattern, {input.Step.Symbol}",
                    }
            )
            .Concat(sheet.Steps);

    private static Record StepData(Step step) =>
        new()
        {
            ["symbol"] = step.Symbol,
            ["formula"] = step.Formula,
            ["substituted"] = step.Substituted,
            ["value"] = step.Value,
            ["unit"] = step.Unit,
            ["governs"] = step.Governs,
        };
}
