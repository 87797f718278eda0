namespace DesignPipeline.Economics;

/// <summary>A hull's share of the labour and consumables that the Sürmene yard used in 1989.</summary>
internal sealed class SurmeneConsumables : IMethod
{
    private static readonly Quantity Hours = new("building_hours", "Man-hours to build the hull", "N_h", "h");
    private static readonly Quantity Electrodes = new("electrode_count", "Welding electrodes", "N_e", "");
    private static readonly Quantity Electricity = new("building_electricity", "Electricity to build it", "E_b", "kWh");

    public void Calculate(Worksheet sheet)
    {
        // The six hulls of that year add up to 1355 m².
        Term c = sheet.Step("c", sheet[LengthOverall] * sheet[Breadth] / 1355);
        sheet.Give(Hours, c * 96_000);
        sheet.Give(Electrodes, c * 375_000);
        sheet.Give(Electricity, c * 130_000);
    }

    public MethodCard Card { get; } =
        new("surmene-consumables", "Sürmene yard in 1989: man-hours, electrodes and electricity")
        {
            Source = Dincer1992.At("Table 6.1"),
            Needs = [LengthOverall, Breadth],
            Materials = [Material.Steel],
            Gives = [new(Hours) { Includes = "all the hours of the yard's 40 workers" }, Electrodes, Electricity],
            Ranges = [new("length_overall × breadth", sheet => sheet[LengthOverall] * sheet[Breadth], 150, 350, "m²")],
            Remarks = ["Only the year's totals were recorded. The thesis shares them out by length times breadth."],
            Examples =
            [
                Row(25, 7, 0.129m, 12_384, 48_375, 16_770),
                Row(26, 7, 0.134m, 12_864, 50_250, 17_420),
                Row(27, 8, 0.159m, 15_264, 59_625, 20_670),
                Row(28, 8, 0.165m, 15_840, 61_875, 21_450),
                Row(30, 9, 0.199m, 19_104, 74_625, 25_870),
                Row(32, 9, 0.213m, 20_448, 79_875, 27_690),
            ],
        };

    private static Example Row(int length, int breadth, decimal c, decimal hours, decimal electrodes, decimal energy) =>
        new(
            $"Table 6.1, {length} m",
            new Vessel().With(LengthOverall, length).With(Breadth, breadth),
            [
                new("c", c),
                Shared(Hours, hours, 96_000),
                Shared(Electrodes, electrodes, 375_000),
                Shared(Electricity, energy, 130_000),
            ]
        );

    private static Figure Shared(Quantity output, decimal printed, double total) =>
        new Figure(output, printed).Within(0.0005 * total, "The table rounds each share to three decimals.");
}
