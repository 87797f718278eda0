namespace DesignPipeline.Sizing;

/// <summary>What has to fit under the deck. The sources give no relation for it, so every share is ours.</summary>
internal static class Room
{
    public const string Allowances =
        "The allowances for room are ours. Frames and lining add 10 % to the hold. Peaks, stores and quarters take "
        + "15 % of the hull. The engine room takes 20 %, or 0.1 m³ for each kW if that is more. Fuel weighs 0.85 t/m³.";

    private const double Lining = 1.1;
    private const double Ends = 0.15;
    private const double EngineShare = 0.20;
    private const double ForEachKilowatt = 0.1;

    public static Term EngineRoom(Term hull, Term kilowatts) => Max(EngineShare * hull, ForEachKilowatt * kilowatts);

    /// <summary>The least volume under the deck.</summary>
    public static Term Needed(Term hold, Term kilowatts, Trip trip)
    {
        Term carried = (Lining * hold) + Tanks(trip);
        return Max(carried / (1 - Ends - EngineShare), (carried + (ForEachKilowatt * kilowatts)) / (1 - Ends));
    }

    public static Term GreatestHold(Term hull, Term kilowatts, Trip trip) =>
        (((1 - Ends) * hull) - EngineRoom(hull, kilowatts) - Tanks(trip)) / Lining;

    private static Term Tanks(Trip trip) => (trip.Fuel / 0.85) + trip.Water;
}
