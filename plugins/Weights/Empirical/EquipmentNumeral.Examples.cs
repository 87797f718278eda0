namespace DesignPipeline.Weights;

internal static partial class EquipmentNumeral
{
    private const string MarginOnVolume = "The paper takes the margin on the volume, 327.76 m³, not the displacement.";

    /// <summary>Duru's vessel with the erections as he rounds them when he works out E.</summary>
    private static Vessel AsWorked =>
        DuruExample.NewVessel.With(ErectionArea, 4.67 * 2.23).With(DeckhouseArea, 6.74 * 5.34);

    public static Example SteelAsWorked(decimal standard, decimal steel) =>
        new("Section 2.2", AsWorked, [new("W_0.7", standard), new(SteelWeight, steel)]);

    /// <summary>One method's column of Table 3, and the groups that both columns share.</summary>
    public static Example[] Column(decimal lightship, decimal corrected, decimal deviation) =>
        [
            new(
                "Table 3",
                DuruExample.NewVessel,
                [
                    new("E", 361.3m),
                    new Figure(OutfitWeight, 58.05m).Within(0.0055, "Table 3 rounds the text's 58.045 a second time."),
                    new Figure(Lightship, lightship).MisprintOf(corrected, MarginOnVolume),
                ]
            ),
            new("Table 3", AsWorked, [DuruExample.SteelDeviation(deviation, sheet => sheet.Result(SteelWeight))]),
            new("Section 2.2", AsWorked, Shared),
        ];

    private static Figure[] Shared =>
        [
            new("E", 361.319m),
            new("C_b'", 0.512m),
            new(OutfitWeight, 58.045m),
            new Figure(OutfitWeight, 57.045m).MisprintOf(58.045m, "The text has it once; its own product is 58.045."),
            new Figure("K_o", 103.86m, sheet => sheet[OutfitCoefficient]).FromMisprintedFormula(
                0.2697m,
                "This is what the printed 4.025 L - 0.506 gives. The paper itself works with 0.2697."
            ),
            new(MachineryWeight, 10.11m),
            new Figure(WeightMargin, 9.83m).MisprintOf(10.14m, MarginOnVolume),
            new Figure(WeightMargin, 22.94m).MisprintOf(10.14m, "Eq. 27 takes 7 % of the volume; Table 3 takes 3 %."),
        ];
}
