namespace DesignPipeline.Sizing;

/// <summary>The weights that the owner's needs put aboard, by eq. 3.19 to 3.23 of Dinçer (1992).</summary>
internal sealed record Trip(Term Crew, Term Fuel, Term Water, Term Provisions, Term Ice, Term Fish, Term HoldWater)
{
    /// <summary><paramref name="name"/> enters each weight on the sheet, or does not.</summary>
    public static Trip Of(Worksheet sheet, Term horsepower, Func<Quantity, Term, Term> name, Term? hold = null)
    {
        Term volume = hold ?? sheet[HoldVolume];
        Term fish = name(FishWeight, sheet[StowageFactor] * volume),
            ice = name(IceWeight, sheet[IceRatio] * fish);

        // Fish is about as dense as sea water, so a full tank weighs the same whatever the catch.
        bool isTank = StowageOf(sheet) == Stowages.RefrigeratedSeaWater;
        return new(
            name(CrewWeight, 0.1 * sheet[People]),
            name(FuelWeight, 0.0046 * horsepower * sheet[DaysAtSea]),
            name(WaterWeight, 0.010 * sheet[People] * sheet[DaysAtSea]),
            name(ProvisionsWeight, 0.005 * sheet[People] * sheet[DaysAtSea]),
            ice,
            fish,
            name(HoldWaterWeight, isTank ? Max(sheet[WaterDensity] * volume - fish - ice, 0) : 0)
        );
    }

    /// <summary>Everything that is used up or caught.</summary>
    public Term Varying => Water + Fuel + Ice + Fish + HoldWater + Provisions;

    public Term Consumables => Fuel + Water + Provisions;

    /// <summary>Durgun's eq. 3.14.</summary>
    public static Term UsualGear(Term cubicNumber) => 0.065 * Pow(cubicNumber, 0.6);

    // Fyson (1985) as the thesis quotes him, but for cartons, which are from the Cargo Handbook.
    private static double FishInCubicMetre(string stowage) =>
        stowage switch
        {
            Stowages.Shelves => 0.30,
            Stowages.Boxes => 0.25,
            Stowages.FrozenTuna => 0.60,
            Stowages.RefrigeratedSeaWater => 0.75,
            Stowages.Bulk or Stowages.FrozenCartons => 0.50,
            _ => throw new ArgumentOutOfRangeException(nameof(stowage)),
        };

    private static string StowageOf(Worksheet sheet) => sheet.Has(Stowage) ? sheet.Read(Stowage) : Stowages.Bulk;

    private static readonly Quantity StowageFactor = new(
        "stowage_factor",
        "Fish in each cubic metre of hold",
        "C_s",
        "t/m³"
    );

    public static Quantity People { get; } = new("crew", "Number of people aboard", "n_c", "");
    public static Quantity CrewWeight { get; } = new("crew_weight", "Crew and effects", "W_crew", "t");
    public static Quantity FuelWeight { get; } = new("fuel_weight", "Fuel for a trip", "W_fuel", "t");
    public static Quantity WaterWeight { get; } = new("fresh_water_weight", "Fresh water for a trip", "W_fw", "t");
    public static Quantity ProvisionsWeight { get; } = new("provisions_weight", "Provisions for a trip", "W_prv", "t");
    public static Quantity IceWeight { get; } =
        new("ice_weight", "Ice for a full hold", "W_ice", "t", Domain.NonNegative);
    public static Quantity HoldWaterWeight { get; } =
        new("hold_water_weight", "Chilled water in a full hold", "W_rsw", "t", Domain.NonNegative);

    public static ValidRange HoldRange { get; } =
        new ValidRange(HoldVolume, 0.5, 2500).Ours("the source's Table 3.2 is of vessels of 8 to 73 m");

    public static IReadOnlyList<Field> Needs { get; } = [HoldVolume, DaysAtSea, People, WaterDensity];

    public static IReadOnlyList<Field> Optional { get; } = [Stowage, FishingGearWeight];

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        new(
            StowageFactor,
            sheet => FishInCubicMetre(StowageOf(sheet)),
            "that of the stowage, or of fish on ice in bulk if none is given"
        ),
        new(
            IceRatio,
            sheet => Stowages.IsRefrigerated(StowageOf(sheet)) ? 0 : 0.5,
            "half the fish, or none in a refrigerated hold; give 1 for ice in the tropics"
        ),
    ];

    /// <summary>As standard-conditions has it.</summary>
    public static Parameter GroundsShare { get; } =
        new(
            new("grounds_consumables", "Share of consumables left on leaving the grounds", "k_c", "", Domain.Fraction),
            sheet => sheet[LengthOverall] < 15 ? 0.5 : 0.3,
            "Norway's 30 %, or 50 % under 15 m"
        );

    /// <summary>Neither fish nor ice is denser than sea water.</summary>
    public void CheckFitsHold(Worksheet sheet, Field? output = null)
    {
        if (Fish + Ice > sheet[WaterDensity] * sheet[HoldVolume] * (1 + 1e-9))
        {
            sheet.Extrapolated(
                $"{Fish} t of fish and {Ice} t of ice do not fit in {sheet[HoldVolume]} m³. Lower ice_ratio or "
                    + "stowage_factor.",
                output
            );
        }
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
