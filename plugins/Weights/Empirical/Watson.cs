using static DesignPipeline.Weights.EquipmentNumeral;

namespace DesignPipeline.Weights;

/// <summary>Watson's steel from the equipment numeral E, with Santarelli's other groups and Duru's margin.</summary>
internal sealed class Watson : IMethod
{
    public const double K = 0.0415;

    public void Calculate(Worksheet sheet) => EquipmentNumeral.Calculate(sheet, K, DurusMargin);

    public MethodCard Card { get; } =
        EquipmentNumeral.Card(
            "watson",
            "Watson: all weight groups, with steel from the equipment numeral",
            Sources.Watson1998,
            FishingVessels,
            BuiltLightships.Record(bias: -26.3, mape: 27.2, logBias: -0.3197, logScatter: 0.1689),
            [.. OnSteel, "The margin is Duru's, on which his Table 3 depends. watson-1998 takes Watson's own."],
            [SteelAsWorked(124.96m, 113.24m), .. Column(lightship: 191.23m, corrected: 191.53m, deviation: 5.37m)]
        );

    public static ValidRange FishingVessels => new("E", E, 250, 1300, "m²");

    public static string[] OnSteel =>
        [
            "The range of E, for K of 0.041 to 0.042, is Watson's as quoted by Grubisic (2008), Table 5. "
                + "The book's Table 4.1, in the copy read, has no row for fishing vessels.",
            "The result is net weight in mild steel. Watson warns that some samples are small, and that the data "
                + "are old and probably overstate the steel (p. 85).",
        ];
}
