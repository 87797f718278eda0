namespace DesignPipeline.Weights;

/// <summary>Every weight group as a coefficient times the cubic number.</summary>
internal sealed partial class Wilson : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term cn = sheet.Step("CN", CubicNumber(sheet));
        Term steel = sheet.Give(SteelWeight, sheet.Step("C_A", 0.236 + cn / 50_000) * cn * 1.0163);
        Term outfit = sheet.Give(OutfitWeight, sheet.Step("C_O", 0.196 + cn / 17_140) * cn * 1.0163);
        Term machinery = sheet.Give(MachineryWeight, sheet.Step("C_M", 0.0537 + cn / 27_300) * cn * 1.0163);

        // Printed as 0.0104 - CN/10670, which is negative here; only this form gives the paper's own 0.1357.
        Term ballast = sheet.Give(SolidBallast, sheet.Step("C_B", 0.104 + cn / 10_670) * cn * 1.0163);
        Term margin = sheet.Give(WeightMargin, 0.03 * (steel + outfit + machinery + ballast));
        sheet.Give(Lightship, steel + outfit + machinery + ballast + margin);
    }

    private static Term CubicNumber(Worksheet sheet) =>
        sheet[LengthPerpendiculars] * sheet[Breadth] * sheet[Depth] / 2.834;

    public MethodCard Card { get; } =
        new("wilson", "Wilson: all weight groups from the cubic number")
        {
            Source = Sources.Wilson1985.QuotedBy(Sources.Duru.At("section 2.2")),
            Needs = [LengthPerpendiculars, Breadth, Depth],
            Materials = [Material.Steel],
            Ranges =
            [
                new ValidRange(LengthPerpendiculars, 10, 55).Ours(Basis),
                new ValidRange("CN", CubicNumber, 10, 1750).Ours(Basis),
            ],
            Gives =
            [
                new(SteelWeight) { Includes = "hull and superstructure, without solid ballast" },
                new(OutfitWeight) { Includes = "equipment and accommodation" },
                new(MachineryWeight) { Includes = "the engine room, shafting and propeller" },
                SolidBallast,
                new(WeightMargin) { BuildsOn = [SteelWeight, OutfitWeight, MachineryWeight, SolidBallast] },
                new(Lightship)
                {
                    BuildsOn = [WeightMargin],
                    Includes = "steel, outfit, machinery, solid ballast and margin",
                },
            ],
            Remarks =
            [
                "Duru's Table 3 adds the ballast to the steel. They are kept apart here, so that like is compared with like.",
                "The coefficients for wood are left out: they have no worked value, and look misprinted as the ballast's is.",
                "Duru works this method with L = 25.95 m, and the others with 25.93 m.",
            ],
            TrackRecords = [BuiltLightships.Record(bias: 25.6, mape: 53.7, logBias: 0.0619, logScatter: 0.5494)],
            Examples = Examples,
        };

    private const string Basis = "Duru works it for a 26 m fishing vessel, and its weights outgrow a much larger hull";
}
