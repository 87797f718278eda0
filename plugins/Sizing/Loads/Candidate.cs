namespace DesignPipeline.Sizing;

/// <summary>One size that the displacement balance tries, with its weights.</summary>
internal sealed class Candidate
{
    private readonly Worksheet _sheet;

    public Candidate(Worksheet sheet, Proportions proportions, double tonnes)
    {
        (_sheet, Tonnes) = (sheet, tonnes);
        Dictionary<Quantity, Term> size = proportions.Afloat(tonnes, (_, value, _) => value);

        // A given deadweight would turn the lightship into a mere difference.
        (Quantity, double?)[] Values() =>
            [.. size.Select(each => (each.Key, (double?)each.Value.Value)), (Displacement, tonnes), (Deadweight, null)];
        Engine = sheet.Try(EnginePower, Values());
        double power = Engine.Value ?? ByAdmiralty(tonnes).Value;
        Trip trip = Trip.Of(sheet, power / Horsepower, (_, value) => value);
        size[Depth] = proportions.DepthFor(size, tonnes, power, trip, (_, value, _) => value);
        Light = sheet.Try(Lightship, [.. Values(), (EnginePower, power)]);

        // An engine that a named method could not give is never replaced by the Admiralty's.
        Problem = Engine is { Value: null, IsEstimated: true } ? Engine.Problem : Light.Problem;
        Excess = Problem is null && Light.Value is { } light
            ? (light + proportions.Ballast(light) + trip.Crew + Gear(each => size[each]) + trip.Varying / 2).Value
                - tonnes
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
            : Trip.UsualGear(size(LengthOverall) * size(Breadth) * size(Depth));
}
