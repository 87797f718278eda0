namespace DesignPipeline.Powering;

/// <summary>The quantities that more than one of this plugin's methods uses.</summary>
internal static class PoweringFields
{
    public const double Knot = 1852 / 3600.0;
    public const double Inch = 0.0254;

    public static Quantity Resistance { get; } = new("resistance", "Resistance", "R_T", "kN");
    public static Quantity EffectivePower { get; } =
        new("effective_power", "Effective power", "P_E", "kW") { Aliases = ["EHP"] };
    public static Quantity BrakePower { get; } = new("brake_power", "Brake power", "P_B", "kW");
    public static Quantity PropulsiveEfficiency { get; } =
        new("propulsive_efficiency", "Effective power over brake power", "η_T", "", Domain.Coefficient);
    public static Quantity AttainableSpeed { get; } =
        new("attainable_speed", "Speed that the engine reaches", "V_max", "kn");

    public static Quantity FuelPerHour { get; } = new("fuel_per_hour", "Fuel for each hour", "q_h", "l/h");
    public static Quantity FuelPerMile { get; } = new("fuel_per_mile", "Fuel for each nautical mile", "q_m", "l/nmi");

    public static Quantity LcbPercent { get; } =
        new("lcb_percent", "LCB forward of the middle of the waterline, of its length", "lcb", "%", Domain.Any);
    public static Quantity Viscosity { get; } = new("water_viscosity", "Kinematic viscosity of the water", "ν", "m²/s");

    public static Quantity WakeFraction { get; } = new("wake_fraction", "Wake fraction", "w", "", Domain.Fraction);
    public static Quantity ThrustDeduction { get; } =
        new("thrust_deduction", "Thrust deduction", "t", "", Domain.Fraction);
    public static Quantity RotativeEfficiency { get; } =
        new("relative_rotative_efficiency", "Relative rotative efficiency", "η_R", "");

    public static Quantity PropellerDiameter { get; } = new("propeller_diameter", "Propeller diameter", "D_p", "m");
    public static Quantity PropellerPitch { get; } = new("propeller_pitch", "Propeller pitch", "P_p", "m");
    public static Quantity PitchRatio { get; } = new("pitch_ratio", "Pitch over diameter", "k_PD", "");
    public static Quantity PropellerSpeed { get; } =
        new("propeller_speed", "Propeller speed", "n_p", "rpm") { Aliases = ["propeller_rpm"] };
    public static Quantity BladeCount { get; } =
        new("blade_count", "Number of blades", "Z", "") { Aliases = ["blades"] };
    public static Quantity BladeAreaRatio { get; } = new("blade_area_ratio", "Expanded blade area ratio", "a_E", "");
    public static Quantity Thrust { get; } = new("thrust", "Thrust of one propeller", "T_p", "kN");
    public static Quantity AdvanceSpeed { get; } =
        new("advance_speed", "Speed of advance", "V_A", "m/s", Domain.NonNegative);

    public static Parameter PropellerCount { get; } =
        new(new("propeller_count", "Number of propellers", "N_p", ""), 1, "a single screw");

    public static Parameter ShaftEfficiency { get; } =
        new(
            new("shaft_efficiency", "Efficiency of gearbox and shaft", "η_S", "", Domain.Coefficient),
            0.95,
            "as in Dinçer's section 5.2"
        );

    public static Parameter TrawlingSpeed { get; } =
        new(new("trawling_speed", "Trawling speed", "V_t", "kn", Domain.NonNegative), 3, "Traung's standard speed");

    public static Source PublicPrograms { get; } =
        new("public programs", null, "Several independent open-source programs, checked against each other");

    public static Parameter SeaViscosity(double value) => new(Viscosity, value, "sea water at 15 °C");

    /// <summary>The number of propellers, or null after failing the sheet if the formulas do not cover it.</summary>
    public static Term? Screws(Worksheet sheet, Field? output = null)
    {
        if (sheet[PropellerCount.Quantity].Value is 1 or 2)
            return sheet[PropellerCount.Quantity];
        sheet.NotApplicable("propeller_count must be 1 or 2.", output);
        return null;
    }
}
