namespace DesignPipeline.Weights;

/// <summary>Steel weight from length alone, fitted to nine boats from two Black Sea yards.</summary>
internal sealed class Dincer : IMethod
{
    public void Calculate(Worksheet sheet) => sheet.Give(SteelWeight, 0.0367 * Pow(sheet[LengthOverall], 2.289));

    public MethodCard Card { get; } =
        new("dincer", "Dinçer, Köse and Durukanoğlu: steel from length")
        {
            Source = DincerKoseDurukanoglu.At("eq. 5"),
            Needs = [LengthOverall],
            Gives = [new(SteelWeight) { Includes = "the steel that the yards report using for each boat" }],
            Materials = [Material.Steel],
            Ranges = [new(LengthOverall, 10, 40)],
            Remarks =
            [
                "Fitted to nine boats built at Yeniay and Çamburnu in 1994 and 1995.",
                "The printed formula is not the least-squares fit of its own data, which is 0.02296 L^2.4237 on logarithms "
                    + "and 0.0176 L^2.510 on the weights. It is used as printed.",
            ],
            TrackRecords =
            [
                // The scatter is that of a L^b, fitted anew without each boat in turn.
                BuiltSteelWeights.Record(bias: 5.8, mape: 14.3, logBias: 0.0417, logScatter: 0.2886, fitted: true),
            ],
            Examples =
            [
                YardBoats.Row(10, new Figure(SteelWeight, 7.14m)),
                YardBoats.Row(15, new Figure(SteelWeight, 18.06m)),
                YardBoats.Row(20, new Figure(SteelWeight, 34.89m)),
                YardBoats.Row(24, new Figure(SteelWeight, 52.98m).MisprintOf(52.96m, "One digit differs from eq. 5.")),
                YardBoats.Row(25, new Figure(SteelWeight, 58.15m)),
                YardBoats.Row(30, new Figure(SteelWeight, 88.27m)),
                YardBoats.Row(33, new Figure(SteelWeight, 109.79m)),
                YardBoats.Row(
                    35,
                    new Figure(SteelWeight, 125.81m).MisprintOf(125.61m, "One digit differs from eq. 5.")
                ),
                YardBoats.Row(40, new Figure(SteelWeight, 170.52m)),
            ],
        };
}
