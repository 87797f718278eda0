namespace DesignPipeline.Weights;

/// <summary>Steel weight from the cubic number, fullness and slenderness.</summary>
internal sealed class Grubisic : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term d = sheet[Depth];
        Term n = sheet.Step("N", sheet[LengthOverall] * sheet[Breadth] * d, "m³");
        sheet.Give(SteelWeight, 0.0024 * (19.5 - sheet[BlockCoefficient]) * Sqrt(sheet[LengthWaterline] / d) * n);
    }

    public MethodCard Card { get; } =
        new("grubisic", "Grubisic: steel from cubic number and L / D")
        {
            Source = Sources.Grubisic1988.QuotedBy(DincerKoseDurukanoglu.At("eq. 8")),
            Needs = [LengthOverall, LengthWaterline, Breadth, Depth, BlockCoefficient],
            Gives = [new(SteelWeight) { Includes = "steel; the quoting paper does not say which parts" }],
            Materials = [Material.Steel],
            Ranges = YardBoats.Ranges,
            Remarks =
            ["Column W3 of Table 1 is reproduced with Cb = 0.42 and Lwl = L / 1.11, which the paper does not state."],
            TrackRecords = [BuiltSteelWeights.Record(bias: 21.2, mape: 31.4, logBias: 0.1583, logScatter: 0.3046)],
            Examples =
            [
                YardBoats.Row(10, new Figure(SteelWeight, 4.32m)),
                YardBoats.Row(15, new Figure(SteelWeight, 14.60m)),
                YardBoats.Row(20, new Figure(SteelWeight, 34.60m)),
                YardBoats.Row(24, new Figure(SteelWeight, 59.78m)),
                YardBoats.Row(25, new Figure(SteelWeight, 67.57m)),
                YardBoats.Row(30, new Figure(SteelWeight, 116.76m)),
                YardBoats.Row(33, new Figure(SteelWeight, 155.41m)),
                YardBoats.Row(35, new Figure(SteelWeight, 185.42m)),
                YardBoats.Row(40, new Figure(SteelWeight, 276.77m)),
            ],
        };
}
