using MathNet.Numerics.RootFinding;

namespace DesignPipeline.Sizing;

/// <summary>One size that the displacement balance tries, with its weights.</summary>
internal sealed class Candidate
{
    private readonly Worksheet _sheet;
    private readonly bool _hasPattern;

    public Candidate(Worksheet sheet, bool hasPattern, double tonnes)
    {
        (_sheet, _hasPattern, Tonnes) = (sheet, hasPattern, tonnes);
        Dictionary<Quantity, Term> size = Size(tonnes, (_, value, _) => value).ToDictionary();

        // A given deadweight would turn the lightship into a mere difference.
        (Quantity, double?)[] values =
        [
            .. size.Select(each => (each.Key, (double?)each.Value.Value)),
            (Displacement, tonnes),
            (Deadweight, null),
        ];
        Engine = sheet.Try(EnginePower, values);
        double power = Engine.Value ?? ByAdmiralty(tonnes).Value;
        Light = sheet.Try(Lightship, [.. values, (EnginePower, power)]);

        // An engine that a named method could not give is never replaced by the Admiralty's.
        Problem = Engine is { Value: null, IsEstimated: true } ? Engine.Problem : Light.Problem;
        Trip trip = Trip.Of(sheet, power / Horsepower, (_, value) => value);
        Excess = Problem is null
            ? Light.Value + (trip.Crew + Gear(each => size[each]) + trip.Varying / 2).Value - tonnes
            : null;
    }

    public double Tonnes { get; }

    public Trial Engine { get; }

    public Trial Light { get; }

    /// <summary>
    /// By how much the weights at half load exceed the displacement; null if there is a <see cref="Problem"/>.
    /// </summary>
    public double? Excess { get; }

    public string? Problem { get; }

    public Term ByAdmiralty(Term displacement) =>
        Horsepower * (Pow(displacement, 2.0 / 3) * Pow(_sheet[Speed], 3) / _sheet[AdmiraltyCoefficient]);

    public Term Gear(Func<Quantity, Term> size) =>
        _sheet.Has(FishingGearWeight)
            ? _sheet[FishingGearWeight]
            : 0.065 * Pow(size(LengthOverall) * size(Breadth) * size(Depth), 0.6); // Durgun's eq. 3.14

    public (Quantity, Term)[] Size(Term displacement, Func<string, Term, string, Term> step)
    {
        if (_hasPattern)
            return SimilarProportions.Of(_sheet, displacement, step);

        Term ratio = _sheet[DurgunDimensions.BreadthOverDraught.Quantity],
            cb = _sheet[BlockCoefficient];
        double target = (displacement / _sheet[WaterDensity] / cb * ratio).Value;
        double length = Brent.FindRoot(
            l => (l * Math.Pow(DurgunDimensions.BreadthOf(l).Value, 2) / target) - 1,
            0,
            Math.Cbrt(16 * target) + 1,
            1e-12
        );
        Term l = step("L", length, "m"),
            b = DurgunDimensions.BreadthOf(l),
            t = b / ratio;
        return
        [
            (LengthOverall, l),
            (LengthWaterline, l),
            (LengthPerpendiculars, l),
            (Breadth, b),
            (Draught, t),
            (Depth, DurgunDimensions.DepthOf(b, t)),
            (BlockCoefficient, cb),
        ];
    }
}
