namespace DesignPipeline.Weights;

/// <summary>Steel weight of a fishing vessel from its cubic number.</summary>
internal sealed class DurgunSimple : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term n = sheet.Step("N", sheet[LengthOverall] * sheet[Breadth] * sheet[Depth], "m³");
        Term cs = sheet.Step("C_s", 0.24 / Pow(1.3, Log10(n)));
        sheet.Give(SteelWeight, cs * n);
    }

    public MethodCard Card { get; } =
        new("durgun-simple", "Durgun: steel from the cubic number, without form corrections")
        {
            Source = Durgun1989.QuotedBy(DincerKoseDurukanoglu.At("eq. 6 and 7")),
            Needs = [LengthOverall, Breadth, Depth],
            Gives = [new(SteelWeight) { Includes = "hull steel, with no correction for fullness or superstructure" }],
            Materials = [Material.Steel],
            Ranges = YardBoats.Ranges,
            Remarks = ["Both brackets of eq. 7 are taken as 1, as column W2 of Table 1 does."],
            TrackRecords = [BuiltSteelWeights.Record(bias: 8.7, mape: 16.4, logBias: 0.0679, logScatter: 0.1953)],
            Examples =
            [
                YardBoats.Row(10, new("N", 33.00m), new(SteelWeight, 5.32m)),
                YardBoats.Row(15, new("N", 111.38m), new(SteelWeight, 15.62m)),
                YardBoats.Row(
                    20,
                    new Figure("N", 284.00m).MisprintOf(264.00m, "20 × 6.00 × 2.20 is 264."),
                    new(SteelWeight, 33.57m)
                ),
                YardBoats.Row(24, new("N", 456.19m), new(SteelWeight, 54.50m)),
                YardBoats.Row(25, new("N", 515.63m), new(SteelWeight, 60.74m)),
                YardBoats.Row(30, new("N", 891.00m), new(SteelWeight, 98.62m)),
                YardBoats.Row(33, new("N", 1185.92m), new(SteelWeight, 127.06m)),
                YardBoats.Row(35, new("N", 1414.88m), new(SteelWeight, 148.57m)),
                YardBoats.Row(40, new("N", 2112.00m), new(SteelWeight, 211.87m)),
            ],
        };
}
