namespace DesignPipeline.Sizing;

/// <summary>What a designer takes for granted of a fishing vessel until the owner says otherwise.</summary>
internal sealed class UsualPractice : IMethod
{
    private static readonly Parameter[] Usual =
    [
        new(
            Speed,
            sheet => Math.Round(3.4 * Math.Cbrt(sheet[LengthWaterline].Value), 1),
            "ours, 3.4 Lwl^(1/3); the median of 39 built designs is 3.5 Lpp^(1/3)"
        ),
        new(
            EngineSpeed,
            sheet => sheet[LengthOverall] < 24 ? 1800 : 1000,
            "ours, 1,800 rpm under 24 m and 1,000 rpm from there"
        ),
        new(
            Trip.People,
            sheet => Math.Max(1, Math.Round(sheet[LengthOverall].Value / 4)),
            "ours, one for each 4 m of length"
        ),
        new(
            DaysAtSea,
            sheet => Math.Max(1, Math.Round((sheet[LengthOverall].Value - 6) / 3)),
            "ours, one for each 3 m of length beyond 6 m"
        ),
        new(
            new("service_area", "Service area, from 1 to 6", "N", ""),
            sheet => sheet[LengthOverall] < 12 ? 2 : 3,
            "ours, 20 miles from refuge under 12 m and 150 miles from there"
        ),
        new(
            FishingGearWeight,
            sheet => Trip.UsualGear(sheet[LengthOverall] * sheet[Breadth] * sheet[Depth]),
            "Durgun's, eq. 3.14 of Dinçer (1992)"
        ),
        new(
            new("max_propeller_diameter", "Largest propeller that fits", "D_max", "m"),
            sheet => 0.6 * sheet[Draught],
            "ours, 60 % of the draught"
        ),
        new(new("blade_count", "Number of blades", "Z", "") { Aliases = ["blades"] }, 4, "ours"),
        new(new("blade_area_ratio", "Expanded blade area ratio", "a_E", ""), 0.55, "ours"),
        new(new("wake_fraction", "Wake fraction", "w", "", Domain.Fraction), 0.227, OfSeiner),
        new(new("thrust_deduction", "Thrust deduction", "t", "", Domain.Fraction), 0.207, OfSeiner),
        new(
            new("propulsive_efficiency", "Effective power over brake power", "η_T", "", Domain.Coefficient),
            0.5,
            "ours, for a rule of thumb that gives only the brake power"
        ),
    ];

    private const string OfSeiner = "that of the seiner in Dinçer (1992), section 5.2";

    public void Calculate(Worksheet sheet)
    {
        foreach (Parameter usual in Usual)
            sheet.Give(usual.Quantity, sheet[usual.Quantity]);
    }

    public MethodCard Card { get; } =
        new("usual-practice", "A usual speed, crew, trip, gear and propeller for a vessel of this size")
        {
            Source = new("DesignPipeline", null, "Starting values for a first study, not a published method"),
            Role = MethodRole.Estimate,
            Needs = [LengthOverall, LengthWaterline, Breadth, Depth, Draught],
            Parameters = Usual,
            Gives = [.. Usual.Select(usual => new Output(usual.Quantity) { Needs = [usual.Quantity] })],
            Remarks = ["Each value is listed as a default wherever a result rests on it. Give your own to replace it."],
        };
}
