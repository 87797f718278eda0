namespace DesignPipeline.Powering;

/// <summary>A B-series propeller behind a hull, as far as the vessel describes it.</summary>
internal sealed class Installation(Worksheet sheet)
{
    public const string NoThrustDeduction =
        "Needs thrust_deduction. Give it, or give propeller_diameter and speed so that a method such as "
        + "--using holtrop-1984 can estimate it.";

    private readonly double _blades = sheet[BladeCount].Value,
        _area = sheet[BladeAreaRatio].Value;

    public static Quantity LargestDiameter { get; } =
        new("max_propeller_diameter", "Largest propeller that fits", "D_max", "m");

    public static Quantity Weather { get; } =
        new("weather_allowance", "Allowance on power for weather", "k_w", "", Domain.Fraction);

    public static Choice Reynolds { get; } =
        new("reynolds_correction", "Correct the series to full scale", ["yes", "no"]);

    public Fixed Given { get; } =
        new(
            Find(sheet, PropellerDiameter),
            Find(sheet, PropellerPitch),
            Find(sheet, PropellerSpeed) / 60,
            Find(sheet, LargestDiameter)
        );

    public bool IsFullScale { get; } = sheet.Has(Reynolds) && sheet.Read(Reynolds) == "yes";

    public static double? Find(Worksheet sheet, Quantity input) => sheet.Has(input) ? sheet[input].Value : null;

    /// <summary>At three quarters of the radius.</summary>
    public double ReynoldsNumber(Screw screw, double advance) =>
        2.073
        * _area
        * screw.Diameter
        / _blades
        * double.Hypot(advance, 0.75 * Math.PI * screw.Revolutions * screw.Diameter)
        / sheet[Viscosity].Value;

    public OpenWater Series(Screw? screw, double advance) =>
        OpenWater.BSeries(_blades, _area, IsFullScale && screw is { } known ? ReynoldsNumber(known, advance) : null);

    /// <summary>The propeller that gives a thrust, and the power that it takes in open water. Null if the series has none.</summary>
    public (Screw Screw, double Power)? Match(Fixed given, double advance, double thrust)
    {
        Screw? screw = null;
        Matching matching;
        // The correction is a percent or two, and itself hardly changes with the propeller, so three passes settle it.
        int passes = IsFullScale ? 3 : 1;
        do
        {
            matching = new(Series(screw, advance), sheet[WaterDensity].Value, advance, thrust);
            screw = matching.Find(given);
        } while (screw is not null && --passes > 0);

        return screw is { } found ? (found, matching.OpenWaterPower(found)) : null;
    }
}
