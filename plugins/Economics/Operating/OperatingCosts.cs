namespace DesignPipeline.Economics;

/// <summary>A year's revenue, costs and earnings, from the fishing pattern, from a list, or from both.</summary>
internal sealed partial class OperatingCosts : IMethod
{
    private const string Fixed = "fixed",
        Variable = "variable";

    private static readonly Choice Kind = new("kind", "Kind", [Fixed, Variable]);
    private static readonly TableField Listed = new(
        "annual_costs",
        "Listed costs of a year",
        [LoadingColumns.Name, Kind, Amount]
    );
    private static readonly Quantity FuelPrice = new("fuel_price", "Price of fuel", "p_fuel", "per l");
    private static readonly Quantity Lubricants = Rate(
        "lubricant_rate",
        "Lubricating oil, as a share of the fuel's cost",
        "k_oil"
    );
    private static readonly Quantity IcePrice = new("ice_price", "Price of ice", "p_ice", "per t");
    private static readonly Quantity Insurance = Rate(
        "insurance_rate",
        "Insurance, as a share of the vessel's cost",
        "k_ins"
    );
    private static readonly Quantity Maintenance = Rate(
        "maintenance_rate",
        "Repair and maintenance, as a share of the vessel's cost",
        "k_rep"
    );
    private static readonly Quantity DepreciationRate = Rate(
        "depreciation_rate",
        "Depreciation, as a share of the vessel's cost",
        "k_dep"
    );
    private static readonly Quantity Revenue = Sum("annual_revenue", "Revenue in a year", "R");
    private static readonly Quantity Costs = Sum("annual_operating_cost", "Operating costs in a year", "C_op");

    private static readonly (Quantity Driver, Quantity[] Needs)[] Drivers =
    [
        (FuelPrice, [EnginePower, RunningHours]),
        (Lubricants, [FuelPrice]),
        (IcePrice, []),
        (CrewShare, []),
        (Insurance, [VesselCost]),
        (Maintenance, [VesselCost]),
        (Interest, []),
        (Miscellaneous, []),
    ];

    public void Calculate(Worksheet sheet)
    {
        if (Lack(sheet) is { } lack)
        {
            sheet.MissingInput(lack);
            return;
        }

        Term revenue = sheet.Give(Revenue, sheet[Catch] * sheet[FishPrice]);
        List<Term> standing = [],
            varying = [];
        void Add(List<Term> costs, Quantity driver, string symbol, Func<Term> basis)
        {
            if (sheet.Has(driver))
                costs.Add(sheet.Step(symbol, basis() * sheet[driver]));
        }

        Add(varying, FuelPrice, "C_fuel", () =>
            sheet[SpecificFuelConsumption] * sheet[EnginePower] * sheet[RunningHours]
        );
        Add(varying, Lubricants, "C_oil", () => varying[0]);
        Add(varying, IcePrice, "C_ice", () => sheet[IceRatio] * sheet[Catch]);
        Add(varying, CrewShare, "C_crew", () => revenue);
        Add(standing, Insurance, "C_ins", () => sheet[VesselCost]);
        Add(standing, Maintenance, "C_rep", () => sheet[VesselCost]);
        foreach (Row row in sheet.Has(Listed) ? sheet.Read(Listed).Rows : [])
            (row.Read(Kind) == Fixed ? standing : varying).Add(sheet.Step(row.Read(LoadingColumns.Name), row[Amount]));
        Add(varying, Miscellaneous, "C_misc", () => Total([.. standing, .. varying]));
        if (sheet.Has(Interest))
            standing.Add(sheet[Interest]);

        Term costs = sheet.Give(
            Costs,
            sheet.Give(FixedCosts, Total(standing)) + sheet.Give(VariableCosts, Total(varying))
        );
        sheet.Give(Earnings, revenue - costs);
        sheet.Give(ChargedInterest, sheet.Has(Interest) ? sheet[Interest] : 0);
        NotePriceBasis(sheet);
        string[] absent =
        [
            .. Drivers
                .Select(each => each.Driver)
                .Where(driver => !sheet.Has(driver) && (driver != IcePrice || UsesIce(sheet)))
                .Select(driver => driver.Id),
        ];
        if (absent.Length > 0)
            sheet.Note($"Not given, and so counted only if annual_costs lists the cost: {string.Join(", ", absent)}.");

        if (!sheet.CanGive(Depreciation))
            return;
        if (sheet.Has(VesselCost))
            sheet.Give(Depreciation, sheet[DepreciationRate] * sheet[VesselCost]);
        else
            sheet.MissingInput("depreciation_rate needs vessel_cost.", Depreciation);
    }

    public MethodCard Card { get; } =
        new("operating-costs", "Revenue, operating costs and earnings of a year")
        {
            Version = 2,
            Source = Dincer1992.At("section 6.4"),
            Needs = [Catch, FishPrice],
            Optional =
            [
                Listed,
                Stowage,
                PriceBasis,
                .. Drivers.SelectMany(each => each.Needs.Prepend(each.Driver)).Distinct(),
            ],
            Parameters =
            [
                new(SpecificFuelConsumption, 0.28, "Dinçer's figure for a diesel, eq. 6.5"),
                new(
                    IceRatio,
                    sheet => UsesIce(sheet) ? 0.5 : 0,
                    "half the fish, or none in a refrigerated hold; give 1 for ice in the tropics"
                ),
            ],
            Gives =
            [
                Revenue,
                FixedCosts,
                VariableCosts,
                Costs,
                Earnings,
                ChargedInterest,
                new(Depreciation) { Needs = [DepreciationRate] },
            ],
            Remarks =
            [
                "A cost is worked out when its price or rate is given. No price or rate has a default. List any other "
                    + "cost in annual_costs.",
                "The thesis has lubricant_rate 0.05, insurance_rate 0.05, crew_share 0.25, miscellaneous_rate 0.10 and "
                    + "depreciation_rate 0.10.",
                "Fuel is taken at full power for all running hours. Sundries are not charged on interest.",
            ],
            Examples = Examples,
        };

    private static bool UsesIce(Worksheet sheet) =>
        !sheet.Has(Stowage) || !Stowages.IsRefrigerated(sheet.Read(Stowage));

    private static string? Lack(Worksheet sheet) =>
        !sheet.Has(Listed) && !Drivers.Any(each => sheet.Has(each.Driver))
            ? "No cost is given. List them in annual_costs, or give prices and rates such as fuel_price and crew_share."
            : (
                from each in Drivers
                where sheet.Has(each.Driver)
                from need in each.Needs
                where !sheet.Has(need)
                select $"{each.Driver.Id} needs {need.Id}."
            ).FirstOrDefault();
}
