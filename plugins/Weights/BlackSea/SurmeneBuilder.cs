namespace DesignPipeline.Weights;

/// <summary>The Sürmene builder's rule of thumb: 8 mm plate over three times the deck area, and allowances on that.</summary>
internal sealed class SurmeneBuilder : IMethod
{
    public void Calculate(Worksheet sheet) => sheet.Give(SteelWeight, 0.323 * (sheet[LengthOverall] * sheet[Breadth]));

    public MethodCard Card { get; } =
        new("surmene-builder", "Sürmene builder's rule: steel from deck area")
        {
            Source = Dincer1992.At("eq. 4.7"),
            Needs = [LengthOverall, Breadth],
            Gives =
            [
                new(SteelWeight)
                {
                    Includes = "8 mm plate, 40 % more for stiffeners, then 20 % more for the superstructure",
                },
            ],
            Materials = [Material.Steel],
            Ranges = Surmene.Ranges,
            TrackRecords = [BuiltSteelWeights.Record(bias: 13.4, mape: 23.6, logBias: 0.096, logScatter: 0.2504)],
            Examples =
            [
                Surmene.Row(25, 7, new Figure(SteelWeight, 56.53m)),
                Surmene.Row(26, 7, new Figure(SteelWeight, 58.79m)),
                Surmene.Row(27, 8, new Figure(SteelWeight, 69.77m)),
                Surmene.Row(28, 8, new Figure(SteelWeight, 72.35m)),
                Surmene.Row(30, 9, new Figure(SteelWeight, 87.21m)),
                Surmene.Row(32, 9, new Figure(SteelWeight, 93.02m)),
                Surmene.SwappedName(0.319m, 0.323m),
                new(
                    "Eq. 4.1 and 4.2",
                    Surmene.Boat(30, 9),
                    [
                        new Figure("steel density", 7.8m, sheet =>
                            Surmene.Coefficient(sheet) / (0.008 * 3 * 1.4 * 1.2)
                        ).MisprintOf(8.0m, "The 0.192 of eq. 4.2, and so the 0.323, needs steel of 8.0 t/m³."),
                    ]
                ),
            ],
        };
}
