namespace DesignPipeline.Economics;

/// <summary>Cash flow under inflation and tax, in today's money, and the measures of it.</summary>
internal abstract class ReturnMethod(
    string id,
    string title,
    Source source,
    string includes,
    IReadOnlyList<Field> optional,
    IReadOnlyList<Example> examples
) : IMethod
{
    // Ours. An investment that repays itself every two years would have drawn others into the fishery.
    private const double HighestLikelyRate = 0.5;

    private static readonly Quantity DiscountRate = Rate("discount_rate", "Return required, above inflation", "r_d");
    private static readonly Quantity Residual = Signed(
        "residual_value",
        "Value at the end, in today's money and after tax",
        "S_n"
    );
    private static readonly Quantity RunningTotal = Signed("cumulative", "Running total", "ΣCF");
    private static readonly Quantity Npv = Signed("npv", "Net present value", "NPV");
    private static readonly Quantity Payback = new("payback", "Time to pay back", "t_pb", "years");

    protected static Quantity Inflation { get; } = Rate("inflation_rate", "Inflation in a year", "i");

    protected static Quantity Life { get; } = new("project_life", "Life of the project", "n", "years");

    protected static Quantity Irr { get; } =
        new("irr", "Internal rate of return", "IRR", "", Domain.Any) { IsPercentage = true };

    private static TableField Flows { get; } =
        new(
            "cash_flows",
            "Cash flows, in each year's money and then in today's",
            [
                Year,
                Signed("earnings", "Earnings", "E"),
                Signed("tax", "Tax", "T"),
                Signed("cash_flow", "Today's money", "CF"),
                RunningTotal,
            ]
        );

    public void Calculate(Worksheet sheet)
    {
        if (Whole(sheet, Life, 100) is not { } life)
            return;

        (Term average, double[] interest) = InterestByYear(sheet, life);
        List<double> flows = [-sheet[Investment].Value];
        List<object[]> rows =
        [
            [0, 0, 0, flows[0], flows[0]],
        ];
        for (int year = 1; year <= life; year++)
        {
            // Every year is worked alike, so the first shows how.
            Term Show(string symbol, Term value) => year == 1 ? sheet.Step(symbol, value) : value.Value;
            Term growth = Pow(1 + sheet[Inflation], year);
            Term earnings = Show(
                "E_1",
                average > 0
                    ? (sheet[Earnings] + average) * growth - interest.ElementAtOrDefault(year - 1)
                    : sheet[Earnings] * growth
            );
            Term tax = Show("T_1", sheet[TaxRate] * Max(earnings - sheet[Depreciation], 0));
            flows.Add(
                Show("CF_1", Cash(earnings, tax, sheet[Depreciation]) / growth).Value
                    + (year == life && sheet.Has(Residual) ? sheet[Residual].Value : 0)
            );
            rows.Add([year, earnings, tax, flows[^1], flows.Sum()]);
        }

        sheet.Give(Flows, new Table(Flows, rows));
        if (sheet[Depreciation] * life > sheet[Investment] * 1.001)
            sheet.Note("Over project_life, annual_depreciation adds up to more than the investment.");
        if (sheet.CanGive(Npv))
            sheet.Give(Npv, Discounting.PresentValue([.. flows], sheet[DiscountRate].Value));

        if (Discounting.Payback(flows) is { } years)
        {
            sheet.Give(Payback, years);
        }
        else
        {
            sheet.Fail(
                $"The project never pays back: after {life} years it is still {(Term)(-flows.Sum())} short.",
                Payback
            );
        }

        switch (Discounting.Rates([.. flows]))
        {
            case [var rate]:
                sheet.Give(Irr, rate);
                if (rate > HighestLikelyRate)
                {
                    sheet.Note(
                        $"A return of over {(Term)(100 * HighestLikelyRate)} % a year after inflation is, in our view, "
                            + "implausibly high. Check the catch and the prices, and that no cost is missing."
                    );
                }

                break;
            case []:
                sheet.Fail(
                    "There is no rate of return: the present value is not zero at any rate from -99 % to 1,000,000 %.",
                    Irr
                );
                break;
            case var rates:
                sheet.Fail(
                    $"There is more than one rate of return: {string.Join(" and ", rates.Select(rate => (Term)rate))}. "
                        + "Judge it by npv.",
                    Irr
                );
                break;
        }
    }

    public MethodCard Card { get; } =
        new(id, title)
        {
            Version = 2,
            Source = source,
            Needs = [Investment, Earnings, Depreciation, TaxRate, Inflation, Life],
            Optional = [Residual, .. optional],
            Gives =
            [
                new(Irr) { Includes = includes },
                new(Npv) { Needs = [DiscountRate], Includes = includes },
                new(Payback) { Includes = includes },
                Flows,
            ],
            Charts = [new("Running total of the cash flow, in the currency of the prices", Flows, Year, RunningTotal)],
            Remarks =
            [
                "Earnings rise with inflation and depreciation does not. Flows come at the end of each year and are "
                    + "taken back to today's money, so irr is a real rate.",
                "A loss earns no tax relief. Payback is without discounting.",
            ],
            Examples = examples,
        };

    /// <summary>The interest that annual_earnings is net of, and what each year pays in its place.</summary>
    protected virtual (Term Average, double[] ByYear) InterestByYear(Worksheet sheet, int life) => (0, []);

    /// <summary>What the owner has left of a year's earnings.</summary>
    protected abstract Term Cash(Term earnings, Term tax, Term depreciation);
}
