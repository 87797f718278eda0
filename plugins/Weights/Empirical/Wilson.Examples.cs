namespace DesignPipeline.Weights;

internal sealed partial class Wilson
{
    private static Example[] Examples =>
        [
            new(
                "Section 2.2 and Table 3",
                DuruExample.NewVessel.With(LengthPerpendiculars, 25.95),
                [
                    new("C_A", 0.2428m),
                    new(SteelWeight, 83.441m),
                    new("C_O", 0.2157m),
                    new(OutfitWeight, 74.15m),
                    new("C_M", 0.06609m),
                    new(MachineryWeight, 22.716m),
                    new("C_B", 0.1357m),
                    new(SolidBallast, 46.641m),
                    new Figure("C_B", -0.0213m).FromMisprintedFormula(
                        0.1357m,
                        "This is what the printed 0.0104 - CN / 10670 gives. Only 0.104 + CN / 10670 gives the paper's 0.1357."
                    ),
                    new(WeightMargin, 6.808m),
                    new(Lightship, 233.76m),
                    new("steel and ballast", 130.08m, SteelAndBallast),
                    DuruExample.SteelDeviation(-8.70m, SteelAndBallast),
                ]
            ),
        ];

    private static Term SteelAndBallast(Worksheet sheet) => sheet.Result(SteelWeight) + sheet.Result(SolidBallast);
}
