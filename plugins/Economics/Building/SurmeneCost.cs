namespace DesignPipeline.Economics;

/// <summary>What a steel hull cost at the Sürmene yard in 1989, from its deck area.</summary>
internal sealed partial class SurmeneCost : IMethod
{
    private static readonly Quantity Production = Sum("production_cost", "The yard's own cost of the hull", "C_tot");
    private static readonly Quantity PriceIndex = new("price_index", "Your money for one US dollar of 1989", "k_p", "");

    public void Calculate(Worksheet sheet)
    {
        Term area = sheet.Step("LB", sheet[LengthOverall] * sheet[Breadth], "m²");
        sheet.Step("C_ov", -18.829 + 12.212 * area, "US$");
        sheet.Step("C_lb", -46.417 + 31.348 * area, "US$");
        sheet.Step("C_st", -142.66 + 96.819 * area, "US$");
        sheet.Give(BuildingCost, 2 * sheet.Give(Production, sheet[PriceIndex] * (-207.91 + 140.38 * area)));

        if (sheet[PriceIndex].Value != 1)
        {
            sheet.Note($"The hull is priced in US dollars of 1989, times a price_index of {sheet[PriceIndex]}.");
        }
        else if (sheet.Has(PriceBasis) && !sheet.Read(PriceBasis).Contains("1989", StringComparison.Ordinal))
        {
            sheet.Extrapolated(
                $"The hull is priced in US dollars of 1989, and the rest in {sheet.Read(PriceBasis)}. Give price_index."
            );
        }
        else
        {
            sheet.Note("The hull is priced in US dollars of 1989. To use it beside other prices, give price_index.");
        }
    }

    public MethodCard Card { get; } =
        new("surmene-cost", "Sürmene yard in 1989: hull cost from deck area")
        {
            Source = Dincer1992.At("eq. 6.1 to 6.4"),
            Needs = [LengthOverall, Breadth],
            Optional = [PriceBasis],
            Materials = [Material.Steel],
            Parameters = [new(PriceIndex, 1, "the result is in US dollars of 1989")],
            Gives =
            [
                Production,
                new(BuildingCost)
                {
                    BuildsOn = [Production],
                    Includes = "steel, labour and overhead, and the yard's 100 % profit",
                },
            ],
            Ranges = [new("length_overall × breadth", sheet => sheet[LengthOverall] * sheet[Breadth], 150, 350, "m²")],
            Examples = Examples,
        };
}
