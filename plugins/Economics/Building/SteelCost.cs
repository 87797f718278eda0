namespace DesignPipeline.Economics;

/// <summary>Hull cost from the steel weight, so that the choice of weight method shows in the price.</summary>
internal sealed class SteelCost : IMethod
{
    private static readonly Quantity SteelPrice = new("steel_price", "Price of steel", "p_st", "per t");
    private static readonly Quantity LabourRatio = new(
        "labour_ratio",
        "Cost of labour over cost of steel",
        "k_lb",
        "",
        Domain.NonNegative
    );

    public void Calculate(Worksheet sheet)
    {
        sheet.Give(BuildingCost, sheet.Step("C_st", sheet[SteelWeight] * sheet[SteelPrice]) * (1 + sheet[LabourRatio]));
        NotePriceBasis(sheet);

        // With a yard's own ratio it is plain arithmetic, at any size.
        if (sheet[LabourRatio].Value == 1 && sheet[SteelWeight].Value is < 3 or > 300)
        {
            sheet.Extrapolated(
                $"steel_weight is {sheet[SteelWeight]} t, outside our range of 3 to 300 t for labour that costs as "
                    + "much as the steel. Give your yard's labour_ratio."
            );
        }
    }

    public MethodCard Card { get; } =
        new("steel-cost", "Hull cost from steel weight and price")
        {
            Source = DincerKoseDurukanoglu,
            Needs = [SteelWeight, SteelPrice],
            Optional = [PriceBasis],
            Remarks =
            [
                "For a labour_ratio of 1, our range is 3 to 300 t of steel, since the source's hulls have 8 to 180 t.",
            ],
            Materials = [Material.Steel],
            Parameters = [new(LabourRatio, 1, "as much again for labour")],
            Gives = [new(BuildingCost) { Includes = "steel and labour" }],
        };
}
