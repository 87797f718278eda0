using MathNet.Numerics.Distributions;

namespace DesignPipeline.Engine;

/// <summary>
/// How wrong each method is in one sample. A method has one draw, whichever output is asked of it and however often
/// another method's search calls it.
/// </summary>
internal sealed class MethodErrors(int seed, int sample)
{
    public static string NameOf(Entry method) => $"error of {method.Id}";

    /// <summary>Puts what the vessel might really have in place of each output that has a track record.</summary>
    public void Apply(MethodEntry method, Sheet sheet)
    {
        if (method.Card.TrackRecords.Count == 0 && method.Instance is not BestEstimateMethod)
            return;

        double probability = new Draws(seed, NameOf(method))[sample];
        double?[] actual = [.. sheet.Outputs.Select((_, output) => Actual(method, sheet, output, probability))];
        if (Array.TrueForAll(actual, value => value is null))
            return;

        sheet.Corrections = actual;
        bool CanStand(Produced produced, int output) =>
            actual[output] is { } value
                ? ((Quantity)sheet.Plan.Outputs[output]).Refuse(value) is null
                : !produced.Outcome.HasValue;
        if (sheet.Outputs.Select(CanStand).All(can => can))
        {
            for (int i = 0; i < actual.Length; i++)
                sheet.Outputs[i].Datum = actual[i] is { } value ? new(value) : sheet.Outputs[i].Datum;
            return;
        }

        // Its other outputs may be made from the corrected ones, which only the method can tell.
        sheet.Clear(sheet.Inputs.Resolver);
        MethodRunner.Calculate(method, sheet);
    }

    /// <summary>How a sheet's vessel stands to the built vessels behind a record.</summary>
    public static Coverage CoverageOf(Sheet sheet, TrackRecord record) =>
        new(record.Evidence, sheet.Inputs.Resolver, sheet.Inputs.Stage);

    private static double? Actual(MethodEntry method, Sheet sheet, int output, double probability)
    {
        if (!sheet.Outputs[output].Outcome.HasValue || sheet.Plan.Outputs[output] is not Quantity quantity)
            return null;
        if (method.Instance is BestEstimateMethod)
            return BestEstimateMethod.On(sheet, quantity)?.Quantile(probability);
        if (
            method.Card.RecordFor(quantity) is not { } record
            || (sheet.Inputs.Resolver.Material is { } material && !record.Evidence.Materials.Contains(material))
        )
        {
            return null;
        }

        double scatter = double.Hypot(record.LogScatter, CoverageOf(sheet, record).ExtraScatter);
        return sheet.Outputs[output].Datum.Number
            * Math.Exp((scatter * Normal.InvCDF(0, 1, probability)) - record.LogBias);
    }
}
