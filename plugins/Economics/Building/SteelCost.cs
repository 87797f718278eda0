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
    }

    public MethodCard Card { get; } =
        new("steel-cost", "Hull cost from steel weight and price")
        {
            Source = DincerKoseDurukanoglu,
            Needs = [SteelWeight, SteelPrice],
            Optional = [PriceBasis],
            Ranges = [new ValidRange(SteelWeight, 3, 300).Ours("the source is about hulls of 10 to 40 m")],
            Materials = [Material.Steel],
            Parameters = [new(LabourRatio, 1, "as much again for labour")],
            Gives = [new(BuildingCost) { Includes = "steel and labour" }],
        };
}
