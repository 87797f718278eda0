namespace DesignPipeline.Rules;

/// <summary>One condition with one piece of gear at its greatest pull.</summary>
/// <param name="Name">Names both, for the checks that are entered for it.</param>
/// <param name="Gear">The gear.</param>
/// <param name="Vessel">The vessel with the downward pull aboard, at its height and on the centreline.</param>
/// <param name="Moment">The heeling moment when upright, t m. It falls off with the cosine of the heel.</param>
internal sealed record GearLoad(string Name, GearItem Gear, LoadedVessel Vessel, double Moment)
{
    /// <summary>The vessel's curve against that moment.</summary>
    public HeelingBalance Balance => new(Vessel.Condition.Curve, HeelingArm.OfMoment(Moment, Vessel.Displacement));

    internal static GearLoad Of(string condition, LoadedVessel vessel, GearItem gear)
    {
        // The water resists a sideways pull at half the draught.
        (double down, double sideways) = double.SinCosPi((gear.Angle ?? 90) / 180);
        double lever = Math.Abs(gear.Z - (vessel.Upright.DraughtAt(vessel.Amidships) / 2));
        return new(
            $"{condition} + {gear.Name}",
            gear,
            vessel.With(down * gear.Pull, new(gear.X, 0, gear.Z)),
            gear.Pull * ((down * gear.Outreach) + (sideways * lever))
        );
    }
}
