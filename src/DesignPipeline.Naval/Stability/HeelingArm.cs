namespace DesignPipeline.Naval;

/// <summary>
/// A heeling moment over the displacement, m, towards the side to which a curve is heeled. Immutable.
/// </summary>
/// <param name="atHeel">The arm at a heel from 0 to 90 degrees. It may have corners, but no steps.</param>
public sealed class HeelingArm(Func<double, double> atHeel)
{
    /// <summary>The heel after which it is zero.</summary>
    internal double End { get; private init; } = double.PositiveInfinity;

    /// <summary>The arm at a heel in degrees.</summary>
    public double this[double heel] => heel > End ? 0 : atHeel(heel);

    /// <summary>The same arm at every heel, as is usual for wind.</summary>
    public static HeelingArm Steady(double arm) => new(_ => arm);

    /// <summary>That of a weight off the centreline: the upright moment in t m, times the cosine of the heel.</summary>
    public static HeelingArm OfMoment(double moment, double displacement) =>
        new(heel => moment * double.CosPi(heel / 180) / displacement);

    /// <summary>That of a warp or net that leads abeam, and keeps its direction as the vessel heels.</summary>
    /// <param name="pull">The pull, t.</param>
    /// <param name="outreach">The distance of its block from the centreline, m.</param>
    /// <param name="height">The height of the block above the point about which the rules take the moment, m.</param>
    /// <param name="degreesBelowHorizontal">0 for a level pull, and 90 for one straight down.</param>
    /// <param name="displacement">The vessel's, t.</param>
    public static HeelingArm OfPull(
        double pull,
        double outreach,
        double height,
        double degreesBelowHorizontal,
        double displacement
    ) =>
        new(heel =>
        {
            (double sin, double cos) = double.SinCosPi((degreesBelowHorizontal - heel) / 180);
            return pull * ((outreach * sin) + (height * cos)) / displacement;
        });

    /// <summary>The same up to a heel, and nothing after it.</summary>
    public HeelingArm EndingAt(double heel) => new(atHeel) { End = Math.Min(heel, End) };

    /// <summary>Its slope in metres per radian, taken on the side of the heel where it has no step.</summary>
    internal double SlopeAt(double heel)
    {
        const double Nudge = 1e-4;
        double from = Math.Max(0, heel - Nudge);
        return heel > End ? 0 : (atHeel(heel + Nudge) - atHeel(from)) / ((heel + Nudge - from) * Attitude.Radian);
    }
}
