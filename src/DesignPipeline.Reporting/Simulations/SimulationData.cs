using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>A simulation for programs and spreadsheets.</summary>
internal static class SimulationData
{
    public static Record Nested(SimulationResult result) =>
        new()
        {
            ["samples"] = result.Samples,
            ["seed"] = result.Request.Seed,
            ["method_errors"] = result.Request.HasMethodErrors,
            ["impossible"] = result.Impossible,
            ["quantities"] = result.Quantities.Select(each =>
                Flat(each)
                    .And(Causes(each.Drivers, each.Reasons))
                    .And(new() { ["histogram"] = each.Histogram.Select(Data) })
            ),
            ["rules"] = result.Rules.Select(each => Flat("rules", each).And(Causes(each.Drivers, each.Reasons))),
            ["gates"] = result.Gates.Select(each => Flat("gate", each).And(Causes(each.Drivers, each.Reasons))),
            ["all"] = result.Chances.Any() ? Flat("gate", result.All) : null,
            ["drawn"] = result.Groundwork.Drawn.Select(each => new Record
            {
                ["input"] = each.Name,
                ["how"] = each.How,
            }),
            ["notes"] = result.Notes,
            ["sample_notes"] = result.Groundwork.Caveats,
        };

    public static IEnumerable<Record> Rows(SimulationResult result) =>
        result
            .Quantities.Select(each => Flat(each).And(Words(each.Reasons)))
            .Concat(
                result.Chances.Select(each =>
                    Flat(result.Rules.Contains(each) ? "rules" : "gate", each).And(Words(each.Reasons))
                )
            )
            .Select(row =>
                new Record { ["samples"] = result.Samples }
                    .And(row)
                    .And(new() { ["notes"] = result.Notes })
            );

    private static Record Flat(SimulatedValue value) =>
        new()
        {
            ["quantity"] = value.Quantity.Id,
            ["unit"] = value.Quantity.Unit,
            ["mean"] = value.Mean,
            ["sd"] = value.StandardDeviation,
            ["p5"] = value.Percentile(5),
            ["p50"] = value.Percentile(50),
            ["p95"] = value.Percentile(95),
            ["without_value"] = value.WithoutValue,
            ["extrapolated"] = value.Extrapolated,
        };

    private static Record Flat(string key, Chance chance) =>
        new()
        {
            [key] = chance.Name,
            ["pass_probability"] = chance.Probability,
            ["pass_probability_low"] = chance.Interval.Low,
            ["pass_probability_high"] = chance.Interval.High,
            ["passed"] = chance.Met,
            ["failed"] = chance.Missed,
            ["without_answer"] = chance.WithoutAnswer,
            ["conditional"] = chance.Conditional,
            ["extrapolated"] = chance.Extrapolated,
        };

    private static Record Causes(IEnumerable<Driver> drivers, IEnumerable<SampleReason> reasons) =>
        new()
        {
            ["drivers"] = drivers.Select(each => new Record
            {
                ["input"] = each.Input,
                ["share"] = each.Share,
                ["correlation"] = each.Correlation,
            }),
            ["reasons"] = reasons.Select(each => new Record
            {
                ["outcome"] = each.Outcome,
                ["count"] = each.Count,
                ["example"] = each.Example,
            }),
        };

    private static Record Words(IEnumerable<SampleReason> reasons) =>
        new() { ["reasons"] = reasons.Select(each => $"{each.Count} × {each.Outcome}: {each.Example}") };

    private static Record Data(Bin bin) =>
        new()
        {
            ["from"] = bin.From,
            ["to"] = bin.To,
            ["count"] = bin.Count,
        };
}
