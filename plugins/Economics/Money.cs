namespace DesignPipeline.Economics;

/// <summary>
/// The quantities that this plugin's methods share. Sums are in the user's own currency and year, and so have no unit.
/// </summary>
internal static class Money
{
    public static Quantity BuildingCost { get; } = Sum("building_cost", "Building cost of the hull", "C_hull");
    public static Quantity VesselCost { get; } = Sum("vessel_cost", "Cost of the vessel, without gear", "C_vessel");
    public static Quantity Investment { get; } = new("investment", "Investment", "I", "");
    public static Quantity Interest { get; } =
        Sum("annual_interest", "Interest in an average year of the loan", "C_int");

    public static Quantity ChargedInterest { get; } =
        Sum("charged_interest", "Interest that is counted in the operating costs", "C_int,op");
    public static TextField PriceBasis { get; } = new("price_basis", "Currency and year of the prices");

    public static Quantity RunningHours { get; } =
        new("running_hours", "Hours that the engine runs in a year", "N", "h")
        {
            Limits = [new("the hours of a year", _ => 365 * 24)],
        };
    public static Quantity Catch { get; } = new("annual_catch", "Catch in a year", "X", "t");
    public static Quantity FishPrice { get; } = new("fish_price", "Price of fish", "A", "per t");
    public static Quantity FixedCosts { get; } =
        Sum("fixed_costs", "Fixed costs in a year, without depreciation", "C_fixed");
    public static Quantity VariableCosts { get; } = Sum("variable_costs", "Variable costs in a year", "C_var");
    public static Quantity CrewShare { get; } = Rate("crew_share", "The crew's share of the revenue", "k_crew");
    public static Quantity Miscellaneous { get; } =
        Rate("miscellaneous_rate", "Sundries, as a share of the other operating costs", "k_misc");
    public static Quantity Earnings { get; } =
        new("annual_earnings", "Earnings in a year, before depreciation and tax", "E", "", Domain.Any);
    public static Quantity Depreciation { get; } = Sum("annual_depreciation", "Depreciation in a year", "D_a");
    public static Quantity TaxRate { get; } = Rate("tax_rate", "Tax rate", "τ");

    public static Quantity Amount { get; } = Sum("amount", "Amount", "C");
    public static Quantity Year { get; } = new("year", "Year", "n", "", Domain.NonNegative);

    public static Quantity Sum(string id, string name, string symbol) => new(id, name, symbol, "", Domain.NonNegative);

    public static Quantity Signed(string id, string name, string symbol) => new(id, name, symbol, "", Domain.Any);

    public static Quantity Rate(string id, string name, string symbol) =>
        new(id, name, symbol, "", Domain.Fraction) { IsPercentage = true };

    /// <summary>A count from 1 to <paramref name="most"/>, or null after failing the sheet.</summary>
    public static int? Whole(Worksheet sheet, Quantity count, int most)
    {
        if (sheet[count].Value is var value && double.IsInteger(value) && value <= most)
            return (int)value;
        sheet.Fail($"{count.Id} must be a whole number, of at most {most}.");
        return null;
    }

    /// <summary>Names the currency and year, so that they reach every result that rests on this one.</summary>
    public static void NotePriceBasis(Worksheet sheet)
    {
        if (sheet.Has(PriceBasis))
            sheet.Note($"Prices are in {sheet.Read(PriceBasis)}.");
    }

    /// <summary>Adds terms up without a leading zero in the working.</summary>
    public static Term Total(IEnumerable<Term> terms) => terms.DefaultIfEmpty(0).Aggregate((sum, term) => sum + term);
}
