namespace DesignPipeline.Economics;

/// <summary>The price of a vessel, and the whole investment, from a list.</summary>
internal sealed partial class ItemisedCost : IMethod
{
    public const string HullKind = "hull";

    private const string Machinery = "machinery",
        Equipment = "equipment",
        Gear = "gear";

    private static readonly Quantity EnginePrice = new("engine_price", "Price of the main engine", "p_e", "per kW");
    private static readonly Quantity Profit = Rate("profit_rate", "The yard's profit on the vessel", "k_profit");

    public static Choice Kind { get; } = new("kind", "Kind", [HullKind, Machinery, Equipment, Gear]);

    public static TableField Items { get; } = new("cost_items", "Items of cost", [LoadingColumns.Name, Kind, Amount]);

    public void Calculate(Worksheet sheet)
    {
        ILookup<string, Row> items = sheet.Read(Items).Rows.ToLookup(row => row.Read(Kind));
        Term Listed(string kind) => sheet.Step($"C_{kind}", items[kind].Sum(row => row[Amount]));
        string? lack =
            !items.Contains(HullKind) && !sheet.Has(BuildingCost)
                ? "List the hull in cost_items, or give building_cost, or name a method for it such as "
                    + "--using steel-cost."
            : sheet.Has(EnginePrice) && !sheet.Has(EnginePower) ? "engine_price needs engine_power."
            : null;
        if (lack is not null)
        {
            sheet.MissingInput(lack);
            return;
        }

        Term vessel =
            (items.Contains(HullKind) ? Listed(HullKind) : sheet[BuildingCost]) + Listed(Machinery) + Listed(Equipment);
        vessel = sheet.Step(
            "C_items",
            sheet.Has(EnginePrice) ? vessel + sheet[EnginePrice] * sheet[EnginePower] : vessel
        );
        sheet.Give(
            Investment,
            sheet.Give(VesselCost, sheet.Has(Profit) ? vessel * (1 + sheet[Profit]) : vessel) + Listed(Gear)
        );
        NotePriceBasis(sheet);
    }

    public MethodCard Card { get; } =
        new("itemised-cost", "Vessel cost and investment from a list of items")
        {
            Source = Dincer1992.At("Table 6.2"),
            Role = MethodRole.Derivation,
            ComparedOnlyWith = Items,
            Needs = [Items],
            Optional = [BuildingCost, EnginePrice, EnginePower, Profit, PriceBasis],
            Gives = [VesselCost, Investment],
            Remarks =
            [
                "With no item of the kind 'hull', it adds building_cost. With engine_price, it adds the engine.",
                "Items of the kind 'gear', such as nets and skiffs, count in the investment but not in the "
                    + "vessel's cost.",
            ],
            Examples = Examples,
        };
}
