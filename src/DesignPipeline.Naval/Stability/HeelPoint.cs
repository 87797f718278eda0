namespace DesignPipeline.Naval;

/// <summary>One true equilibrium on a curve.</summary>
internal sealed record HeelPoint(double Heel, double Arm, double Slope, Immersion Water)
{
    /// <summary>The most by which a guess may change the trim, radians. More means that the trim is close to unstable.</summary>
    private const double BoldestTrim = 2 * Attitude.Radian;

    public required ShiftedLoad Load { get; init; }

    /// <summary>How fast the trim changes with heel to starboard.</summary>
    public required double Trimming { get; init; }

    // To first order, a waterplane turned about its own centre keeps its volume.
    private double Rising =>
        (Water.Attitude.Forward.X * Water.Attitude.Port.Dot(Water.Flotation))
        - (Trimming * Water.Attitude.Forward.Dot(Water.Flotation));

    /// <summary>
    /// Where to start the search for the equilibrium at a heel to starboard, in radians: on the cubics through this
    /// point and another, if that is at least as far off as the heel is.
    /// </summary>
    public (Attitude Attitude, double Level) Guess(double heel, HeelPoint? other)
    {
        double step = heel - Water.Attitude.HeelRadians,
            trim = Water.Attitude.TrimRadians;
        if (other?.Water.Attitude.HeelRadians - Water.Attitude.HeelRadians is { } span && Math.Abs(step) < 1.01 * Math.Abs(span))
        {
            double t = step / span;
            double Change(double rise, double slope, double otherSlope) =>
                (step * slope)
                + (t * t * ((3 * rise) - (span * ((2 * slope) + otherSlope))))
                + (t * t * t * ((span * (slope + otherSlope)) - (2 * rise)));
            double trimmed = Change(other!.Water.Attitude.TrimRadians - trim, Trimming, other.Trimming);
            if (Math.Abs(trimmed) < BoldestTrim)
                return (new(heel, trim + trimmed), Water.Level + Change(other.Water.Level - Water.Level, Rising, other.Rising));
        }

        var attitude = new Attitude(heel, trim);
        return (attitude, attitude.Up.Dot(Water.Flotation));
    }
}
