namespace DesignPipeline.Hydrostatics;

/// <summary>The draughts of a table.</summary>
internal static class DraughtRange
{
    private const int MostDraughts = 2000;

    public static IReadOnlyList<Field> Inputs { get; } = [DraughtFrom, DraughtTo, DraughtStep];

    /// <summary>Unless told otherwise: round steps, about <paramref name="count"/> of them, between two heights that are left out.</summary>
    public static double[] Of(Worksheet sheet, double above, double below, int count)
    {
        double? Given(Quantity quantity) => sheet.Has(quantity) ? sheet[quantity].Value : null;

        double rough = Math.Abs((Given(DraughtTo) ?? below) - (Given(DraughtFrom) ?? above)) / count,
            decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = Given(DraughtStep)
            ?? (rough == 0 ? 1 : decade * Array.Find([1, 2, 2.5, 5, 10], each => each * decade >= rough * (1 - 1e-9)));
        double first = Given(DraughtFrom) ?? step * (Math.Floor((above / step) + 1e-6) + 1),
            last = Given(DraughtTo) ?? below - (1e-3 * step);
        double steps = Math.Floor(((last - first) / step) + 1e-6);
        return steps is >= 0 and < MostDraughts
            ? [.. Enumerable.Range(0, (int)steps + 1).Select(i => Math.Round(first + (i * step), 10))]
            : throw new NoAnswerException(
                $"draught_from, draught_to and draught_step must give from 1 to {MostDraughts} draughts."
            );
    }

    public static Immersion Level(Solid solid, double draught) =>
        solid.Immerse(Attitude.Level, draught) switch
        {
            { WaterplaneArea: > 0, Volume: > 1e-12, LongitudinalInertia: > 0, TransverseInertia: > 0 } water => water,

            // Where a surface crosses itself, part of the waterplane counts as negative.
            { WaterplaneArea: < -1e-6 } or { LongitudinalInertia: < -1e-6 } or { TransverseInertia: < -1e-6 } or { Volume: < -1e-6 } =>
                throw new NoAnswerException(
                    $"The hull passes through itself at or below z = {(Term)draught} m. Look for a misplaced point in its file."
                )
                {
                    SpoilsEveryOutput = true,
                },
            _ => throw new NoAnswerException(
                $"A draught of {(Term)draught} m is off the hull, which reaches from z = {(Term)solid.Low.Z} to {(Term)solid.High.Z} m."
            ),
        };
}
