using static DesignPipeline.Economics.ItemisedCost;

namespace DesignPipeline.Economics;

/// <summary>The listed cost of the hull, to set beside the estimates.</summary>
internal sealed class ItemisedHull : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Row[] rows = [.. sheet.Read(ItemisedCost.Items).Rows.Where(row => row.Read(Kind) == HullKind)];
        if (rows.Length == 0)
            sheet.MissingInput("cost_items has no row of the kind 'hull'.");
        else
            sheet.Give(BuildingCost, Total(rows.Select(row => sheet.Step(row.Read(LoadingColumns.Name), row[Amount]))));
        NotePriceBasis(sheet);
    }

    public MethodCard Card { get; } =
        new("itemised-hull", "Hull cost from a list of items")
        {
            Source = FirstPrinciples("The sum of the items of the kind 'hull'"),
            ComparedOnlyWith = ItemisedCost.Items,
            Needs = [ItemisedCost.Items],
            Optional = [PriceBasis],
            Gives = [new(BuildingCost) { Includes = "what is listed, before any profit_rate" }],
        };
}
