namespace DesignPipeline.Sizing;

/// <summary>The weights that the owner's needs put aboard, by eq. 3.19 to 3.23 of Dinçer (1992).</summary>
internal sealed record Trip(Term Crew, Term Fuel, Term Water, Term Provisions, Term Ice, Term Fish)
{
    private static readonly (string Mode, double Factor)[] Stowages =
    [
        ("bulk", 0.50),
        ("shelves", 0.30),
        ("boxes", 0.25),
        ("frozen-tuna", 0.60),
        ("refrigerated-sea-water", 0.75),
    ];

    private static readonly Choice Stowage = new(
        "stowage",
        "How the fish is stowed",
        [.. Stowages.Select(each => each.Mode)]
    );
    private static readonly Quantity StowageFactor = new(
        "stowage_factor",
        "Fish in each cubic metre of hold",
        "C_s",
        "t/m³"
    );
    private static readonly Quantity Days = new("days_at_sea", "Days of one trip", "n_d", "days");
    private static readonly Quantity People = new("crew", "Number of people aboard", "n_c", "");

    public static Quantity CrewWeight { get; } = new("crew_weight", "Crew and effects", "W_crew", "t");
    public static Quantity FuelWeight { get; } = new("fuel_weight", "Fuel for a trip", "W_fuel", "t");
    public static Quantity WaterWeight { get; } = new("fresh_water_weight", "Fresh water for a trip", "W_fw", "t");
    public static Quantity ProvisionsWeight { get; } = new("provisions_weight", "Provisions for a trip", "W_prv", "t");
    public static Quantity IceWeight { get; } =
        new("ice_weight", "Ice for a full hold", "W_ice", "t", Domain.NonNegative);

    public static IReadOnlyList<Field> Needs { get; } = [HoldVolume, Days, People];

    public static IReadOnlyList<Field> Optional { get; } = [Stowage, FishingGearWeight];

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        new(
            StowageFactor,
            sheet =>
                sheet.Has(Stowage)
                    ? Array.Find(Stowages, each => each.Mode == sheet.Read(Stowage)).Factor
                    : Stowages[0].Factor,
            "that of the stowage, or of fish on ice in bulk if none is given"
        ),
        new(IceRatio, 0.5, "half the fish; give 1 for the tropics"),
    ];

    /// <summary>Everything that is used up or caught.</summary>
    public Term Varying => Water + Fuel + Ice + Fish + Provisions;

    /// <summary><paramref name="name"/> enters each weight on the sheet, or does not.</summary>
    public static Trip Of(Worksheet sheet, Term horsepower, Func<Quantity, Term, Term> name)
    {
        Term fish = name(FishWeight, sheet[StowageFactor] * sheet[HoldVolume]);
        return new(
            name(CrewWeight, 0.1 * sheet[People]),
            name(FuelWeight, 0.0046 * horsepower * sheet[Days]),
            name(WaterWeight, 0.010 * sheet[People] * sheet[Days]),
            name(ProvisionsWeight, 0.005 * sheet[People] * sheet[Days]),
            name(IceWeight, sheet[IceRatio] * fish),
            fish
        );
    }

    /// <summary>Eq. 3.20. The thesis's own Table 3.2 runs from 0.18 to 0.84, so this is a hint and no limit.</summary>
    public static void NoteHoldRatio(Worksheet sheet, Term displacement, Field output)
    {
        Term ratio = sheet.Step("V_fh/Δ", sheet[HoldVolume] / displacement, "m³/t");
        if (ratio < 0.55 || ratio > 0.75)
        {
            sheet.Note(
                $"The hold is {ratio} m³ for each tonne of displacement. The usual range is 0.55 to 0.75.",
                output
            );
        }
    }
}
