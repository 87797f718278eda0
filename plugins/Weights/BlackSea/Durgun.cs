namespace DesignPipeline.Weights;

/// <summary>Every weight group of a trawler or seiner from its cubic number and engine.</summary>
internal sealed class Durgun : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term l = sheet[LengthOverall];
        Term n = sheet.Step("N", l * sheet[Breadth] * sheet[Depth], "m³");

        if (sheet.CanGive(SteelWeight))
        {
            Term cb = sheet[BlockCoefficient],
                ls = sheet[SuperstructureLength];
            Term cs = sheet.Step("C_s", 0.24 / Pow(1.3, Log10(n)) * (1 + 2.0 / 3 * (cb - 0.5)) * (1 + 0.4 * ls / l));
            sheet.Give(SteelWeight, cs * n);
        }

        if (sheet.CanGive(TimberWeight))
            sheet.Give(TimberWeight, Timber(n));
        if (sheet.CanGive(StructureWeight))
            sheet.Give(StructureWeight, sheet.Result(TimberWeight));

        Term equipment = sheet.Give(EquipmentWeight, Equipment(n));
        Term accommodation = sheet.Give(AccommodationWeight, Accommodation(n));
        Term outfit = sheet.Give(OutfitWeight, equipment + accommodation);

        if (sheet.CanGive(MachineryWeight) && Machinery(sheet, n, MachineryWeight) is { } machinery)
            sheet.Give(MachineryWeight, machinery);
        if (sheet.CanGive(Lightship))
            sheet.Give(Lightship, sheet.Result(SteelWeight) + outfit + sheet.Result(MachineryWeight));

        sheet.Give(FishingGearWeight, 0.065 * Pow(n, 0.6));
    }

    public static Term Timber(Term n) => 0.072 * n;

    // Eq. 3.13 prints N in the coefficient as well, which gives thousands of tonnes.
    public static Term Equipment(Term n) => 0.00173 * n * Sqrt(n + 100);

    public static Term Accommodation(Term n) => 0.025 * n;

    /// <summary>Null, with <paramref name="output"/> failed, if the formula has no answer.</summary>
    public static Term? Machinery(Worksheet sheet, Term n, Quantity output)
    {
        Term bhp = sheet.In(EnginePower, "hp");
        if (bhp <= 1)
        {
            sheet.Fail("Eq. 3.16 divides by log10 of the power, and so has no answer at 1 hp or less.", output);
            return null;
        }

        Term main = sheet.Step("W_main", 20 / Log10(bhp) * bhp / sheet[EngineSpeed], "t");
        Term auxiliary = sheet.Step("W_aux", 0.0018 * Pow(n, 1.32), "t");
        return main + auxiliary;
    }

    public MethodCard Card { get; } =
        new("durgun", "Durgun: all weight groups from the cubic number")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.10 to 3.18")),
            Needs = [LengthOverall, Breadth, Depth],
            Ranges = YardBoats.Ranges,
            Parameters =
            [new(SuperstructureLength, sheet => 0.125 * sheet[LengthOverall], "0.125 L (published: 0.10 to 0.15 L)")],
            Gives =
            [
                new(SteelWeight)
                {
                    Needs = [BlockCoefficient, SuperstructureLength],
                    Materials = [Material.Steel],
                    Includes = "hull steel, corrected for fullness and superstructure",
                },
                new(TimberWeight) { Materials = [Material.Wood], Includes = "a wooden hull" },
                new(EquipmentWeight) { Includes = "equipment and deck machinery" },
                new(AccommodationWeight) { Includes = "what the thesis calls outfitting" },
                new(OutfitWeight)
                {
                    BuildsOn = [EquipmentWeight, AccommodationWeight],
                    Includes = "equipment and accommodation",
                },
                new(MachineryWeight) { Needs = [EnginePower, EngineSpeed], Includes = "main and auxiliary machinery" },
                new(Lightship)
                {
                    BuildsOn = [SteelWeight, OutfitWeight, MachineryWeight],
                    Includes = "steel, outfit and machinery; no ballast, margin or fishing gear",
                },
                new(FishingGearWeight) { Includes = "fishing gear, which counts as deadweight" },
                new(StructureWeight)
                {
                    Needs = [HullMaterial],
                    BuildsOn = [TimberWeight],
                    Includes = "the timber of a wooden hull; the source does not say whether a deckhouse is in it",
                },
            ],
            Remarks =
            ["Neither source works an example of the full method. Table 1 checks its steel with both brackets at 1."],
            TrackRecords =
            [
                BuiltSteelWeights.Record(bias: 8.0, mape: 16.0, logBias: 0.0619, logScatter: 0.1953),
                BuiltLightships.Record(bias: 8.2, mape: 31.3, logBias: 0.0096, logScatter: 0.3654),
            ],
            Examples =
            [
                YardBoats.Row(
                    30,
                    new Figure(EquipmentWeight, 43235m).FromMisprintedFormula(
                        48.52m,
                        "No value is printed: this is eq. 3.13 as it stands in the thesis, where it multiplies by N twice."
                    )
                ),
                new(
                    "Table 1, 30 m, both brackets at 1",
                    YardBoats.Row(30).Vessel.With(BlockCoefficient, 0.5).With(SuperstructureLength, 0),
                    [new(SteelWeight, 98.62m)]
                ),
            ],
        };
}
