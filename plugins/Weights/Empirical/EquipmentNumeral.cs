namespace DesignPipeline.Weights;

/// <summary>Watson's and Santarelli's methods, which as Duru gives them differ only in the steel coefficient K.</summary>
internal static partial class EquipmentNumeral
{
    private const double OutfitAt26m = 0.2697;

    private static readonly Field[] Erections = [ErectionArea, DeckhouseArea];

    public static void Calculate(Worksheet sheet, double k, Func<Worksheet, Term> margin)
    {
        if (sheet.CanGive(SteelWeight))
            Steel(sheet, k);
        if (sheet.CanGive(OutfitWeight))
            Outfit(sheet);
        if (sheet.CanGive(MachineryWeight))
        {
            Term mcr = sheet.In(EnginePower, "hp");
            Term cm = sheet.Step("C_m", mcr <= 1000 ? 20 : 30);
            sheet.Give(MachineryWeight, cm * Pow(mcr / sheet[EngineSpeed], 0.75));
        }

        if (sheet.CanGive(WeightMargin))
            sheet.Give(WeightMargin, margin(sheet));
        if (sheet.CanGive(Lightship))
            sheet.Give(Lightship, Groups(sheet) + sheet.Result(WeightMargin));
    }

    public static Term DurusMargin(Worksheet sheet) => sheet[MarginFraction] * sheet[Displacement];

    public static Term WatsonsMargin(Worksheet sheet) => sheet[LightshipMargin] * Groups(sheet);

    private static Term Groups(Worksheet sheet) =>
        sheet.Result(SteelWeight) + sheet.Result(OutfitWeight) + sheet.Result(MachineryWeight);

    public static Term E(Worksheet sheet)
    {
        (Term l, Term b, Term d, Term t) = (sheet[LengthPerpendiculars], sheet[Breadth], sheet[Depth], sheet[Draught]);
        return l * (b + t) + 0.85 * l * (d - t) + 0.85 * sheet[ErectionArea] + 0.75 * sheet[DeckhouseArea];
    }

    private static void Steel(Worksheet sheet, double k)
    {
        (Term d, Term t, Term cb) = (sheet[Depth], sheet[Draught], sheet[BlockCoefficient]);
        Term standard = sheet.Step("W_0.7", k * Pow(sheet.Step("E", E(sheet), "m²"), 1.36), "t");

        // Eq. 24 prints Cb, but its numbers are worked with the value at 0.8 D.
        Term cbAtDepth = sheet.Step("C_b'", cb + (1 - cb) * (0.8 * d - t) / (3 * t));
        if (cbAtDepth > 1)
        {
            sheet.Fail(
                $"The block coefficient at 0.8 D comes to {cbAtDepth}: the draught is too small for this depth.",
                SteelWeight
            );
            return;
        }

        sheet.Give(SteelWeight, standard * (1 + 0.5 * (cbAtDepth - 0.70)));
    }

    private static void Outfit(Worksheet sheet)
    {
        Term l = sheet[LengthPerpendiculars];
        sheet.Give(OutfitWeight, sheet[OutfitCoefficient] * l * sheet[Breadth]);
        if (sheet[OutfitCoefficient].Value == OutfitAt26m && l.Value is < 20 or > 32)
        {
            sheet.Extrapolated(
                "The outfit_coefficient of 0.2697 t/m² is for 26 m, and the true one rises with length. "
                    + "We hold it to length_perpendiculars of 20 to 32 m. Give your own.",
                OutfitWeight
            );
        }
    }

    /// <summary>The card, with Duru's margin on the displacement or Watson's on the groups.</summary>
    public static MethodCard Card(
        string id,
        string title,
        Source source,
        ValidRange steelRange,
        TrackRecord record,
        IReadOnlyList<string> remarks,
        IReadOnlyList<Example> examples,
        bool watsonsMargin = false
    ) =>
        new(id, title)
        {
            Source = source.QuotedBy(Sources.Duru.At(watsonsMargin ? "eq. 21 to 26" : "eq. 21 to 27")),
            ComparedOnlyWith = watsonsMargin ? LightshipMargin : null,
            Materials = [Material.Steel],
            Parameters =
            [
                Erection(ErectionArea, 0.18, 0.5),
                Erection(DeckhouseArea, 0.26, 1.2),
                new(OutfitCoefficient, OutfitAt26m, "one point of Santarelli's chart, which fits only about 26 m"),
                watsonsMargin
                    ? new(LightshipMargin, 0.02, "2 %, Watson's figure for merchant ships (p. 114)")
                    : new(MarginFraction, 0.03, "3 %, as in Duru's Table 3"),
            ],
            Gives =
            [
                new(SteelWeight)
                {
                    Needs = [LengthPerpendiculars, Breadth, Depth, Draught, BlockCoefficient, .. Erections],
                    Includes = "hull and superstructure, with foundations and appendages",
                },
                new(OutfitWeight)
                {
                    Needs = [LengthPerpendiculars, Breadth, OutfitCoefficient],
                    Includes = "equipment and accommodation",
                },
                new(MachineryWeight)
                {
                    Needs = [EnginePower, EngineSpeed],
                    Includes = "the engine room, shafting and propeller",
                },
                watsonsMargin
                    ? new(WeightMargin)
                    {
                        Needs = [LightshipMargin],
                        BuildsOn = [SteelWeight, OutfitWeight, MachineryWeight],
                    }
                    : new(WeightMargin) { Needs = [Displacement, MarginFraction] },
                new(Lightship)
                {
                    BuildsOn = [SteelWeight, OutfitWeight, MachineryWeight, WeightMargin],
                    Includes = "steel, outfit, machinery and margin; no ballast",
                },
            ],
            Ranges =
            [
                steelRange.For(SteelWeight),
                new ValidRange(EnginePower, 15, 7500).Ours("the engines of fishing vessels; Duru works one of 725 hp"),
            ],
            Remarks =
            [
                .. remarks,
                "Outfit and machinery are Santarelli's, as in Duru's comparison. The default erections are Duru's.",
                "The outfit coefficient comes from a chart that the copy read has lost. Watson (1998, p. 103) "
                    + "says that it rises with length, so the default is extrapolated outside our 20 to 32 m.",
            ],
            TrackRecords = [record],
            Examples = examples,
        };

    private static Parameter Erection(Quantity area, double length, double height) =>
        new(
            area,
            sheet => length * sheet[LengthPerpendiculars] * (height * sheet[Depth]),
            $"{(Term)length} L × {(Term)height} D, Duru's eq. 23"
        );
}
