namespace DesignPipeline.Engine;

/// <summary>What a method's error on the pattern vessel tells of its error on the vessel.</summary>
/// <param name="Surprise">ln(the pattern's own value / the corrected method's value for it).</param>
/// <param name="Distance">The root mean square of the logarithms of the ratios of their main dimensions.</param>
internal sealed record PatternLesson(double Surprise, double Distance)
{
    // Ours, rounded from how the errors of pairs of built designs agree. See docs/best-estimate.md.
    private const double OfSisters = 0.9,
        HalvedAt = 0.05;

    /// <summary>The correlation between the two errors.</summary>
    public double Likeness => OfSisters / (1 + Math.Pow(Distance / HalvedAt, 2));

    /// <summary>Null without a pattern of a material on record, whose own value and dimensions are known.</summary>
    public static PatternLesson? Of(MethodEntry method, TrackRecord record, Resolver resolver, int stage) =>
        resolver.Pattern is { } pattern
        && (pattern.Material is null || record.Evidence.Materials.Contains(pattern.Material))
        && pattern.Find(record.Quantity, Resolver.FinalStage)
            is { Origin: Origin.Given or Origin.Derived, Outcome.HasValue: true, Datum.Number: > 0 and var actual }
        && DistanceBetween(resolver, stage, pattern) is { } distance
        && Forecast.ValueOn(MethodRunner.Run(method, pattern), record.Quantity) is { } predicted
            ? new(Math.Log(actual / predicted) + record.LogBias, distance)
            : null;

    private static double? DistanceBetween(Resolver vessel, int stage, Resolver pattern)
    {
        double? Square(Quantity dimension) =>
            vessel.Find(dimension, stage) is { Outcome.HasValue: true } own
            && pattern.Find(dimension, Resolver.FinalStage) is { Outcome.HasValue: true } other
                ? Math.Pow(Math.Log(own.Datum.Number / other.Datum.Number), 2)
                : null;

        double? length = null,
            depth = Square(Quantities.Depth),
            draught = Square(Quantities.Draught);
        foreach (Quantity kind in Quantities.Lengths)
            length ??= Square(kind);
        double? plan = length + Square(Quantities.Breadth);
        return (((plan + depth + draught) / 4) ?? ((plan + (depth ?? draught)) / 3)) is { } mean
            ? Math.Sqrt(mean)
            : null;
    }
}
