namespace DesignPipeline.Weights;

/// <summary>One year's steel at the Sürmene yard, shared among its six boats by deck area.</summary>
internal sealed class SurmeneYard : IMethod
{
    public void Calculate(Worksheet sheet) => sheet.Give(SteelWeight, 0.319 * (sheet[LengthOverall] * sheet[Breadth]));

    public MethodCard Card { get; } =
        new("surmene-yard", "Sürmene yard's 1986 consumption: steel from deck area")
        {
            Source = Dincer1992.At("Table 4.2 and section 7.1"),
            Needs = [LengthOverall, Breadth],
            Gives = [new(SteelWeight) { Includes = "the invoiced steel, less 3 % scrap" }],
            Materials = [Material.Steel],
            Ranges = Surmene.Ranges,
            TrackRecords = [BuiltSteelWeights.Record(bias: 12.0, mape: 23.1, logBias: 0.0835, logScatter: 0.2504)],
            Examples =
            [
                Surmene.Row(25, 7, Share(55.73m)),
                Surmene.Row(26, 7, Share(57.89m)),
                Surmene.Row(27, 8, Share(68.69m)),
                Surmene.Row(28, 8, Share(71.28m)),
                Surmene.Row(30, 9, Share(85.97m)),
                Surmene.Row(32, 9, Share(92.02m)),
                Surmene.SwappedName(0.323m, 0.319m),
            ],
        };

    // 0.0005 × 432 t from the rounded share, and (0.319 - 432 / 1355) × 288 m² from the rounded coefficient.
    private static Figure Share(decimal printed) =>
        new Figure(SteelWeight, printed).Within(
            0.216 + 0.052,
            "The table multiplies 432 t by a share rounded to three decimals, and 0.319 is 432 / 1355 rounded."
        );
}
