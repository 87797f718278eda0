namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>The kilowatts in one horsepower.</summary>
    public const double Horsepower = 0.7457;

    /// <summary>Δ^(2/3) V³ / P, for tonnes, knots and horsepower.</summary>
    public static Quantity AdmiraltyCoefficient { get; } =
        new("admiralty_coefficient", "Admiralty coefficient, for t, kn and hp", "C_adm", "");

    /// <summary>Fuel for each kWh of brake power, l/kWh.</summary>
    public static Quantity SpecificFuelConsumption { get; } =
        new("specific_fuel_consumption", "Fuel for each kWh of brake power", "b_e", "l/kWh");
}
