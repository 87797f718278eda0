namespace DesignPipeline.Engine;

/// <summary>One row of a calibration's table.</summary>
/// <param name="Row">Its place among the vessels, from 1.</param>
/// <param name="Name">Empty if it has none.</param>
/// <param name="Vessel">What the methods are told of it, which is all but the actual value.</param>
/// <param name="Actual">The value that they are to predict.</param>
/// <param name="Predicted">What each method gives, if anything.</param>
internal sealed record BuiltVessel(long Row, string Name, Vessel Vessel, double Actual, double?[] Predicted)
{
    /// <summary>Its design's number, from 1. Sister ships share one.</summary>
    public int Design { get; init; }

    public double? Length => Plausibility.AnyLength(Vessel);

    public string Label => LabelOf(Row, Name);

    public static string LabelOf(long row, string name) =>
        $"Row {row}{(name.Length > 0 ? $" ({Names.Shorten(name)})" : "")}";

    public double? ErrorPercent(int method) => 100 * ((Predicted[method] / Actual) - 1);
}
