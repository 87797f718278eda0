namespace DesignPipeline.Economics;

/// <summary>What a loan costs, year by year.</summary>
internal sealed partial class Loan : IMethod
{
    private const string Instalments = "equal-instalments",
        Annuity = "annuity",
        Flat = "flat";

    private static readonly Choice Kind = new("loan_type", "How the loan is paid back", [Instalments, Annuity, Flat]);
    private static readonly Quantity Principal = new("loan_amount", "Sum borrowed", "L_0", "");
    private static readonly Quantity Share = Rate("loan_share", "Share of the investment that is borrowed", "k_L");
    private static readonly Quantity InterestRate = Rate("interest_rate", "Interest for a year", "r");
    private static readonly Quantity FreeYears = new(
        "interest_free_years",
        "First years without interest",
        "n_0",
        "years",
        Domain.NonNegative
    );
    private static readonly Quantity Payments = new("payments_per_year", "Payments in a year", "m", "");
    private static readonly Quantity TotalInterest = Sum("total_interest", "Interest over the whole loan", "I_total");
    private static readonly Quantity Monthly = Sum("monthly_payment", "Payment in an average month", "p_month");

    public static Quantity Years { get; } = new("loan_years", "Term of the loan", "n_L", "years");

    public static Quantity YearsInterest { get; } = Signed("interest", "Interest", "I");

    public static TableField Schedule { get; } =
        new(
            "loan_schedule",
            "The loan, year by year",
            [Year, Signed("balance", "Owed at start", "L"), Signed("repayment", "Repayment", "R"), YearsInterest]
        );

    public void Calculate(Worksheet sheet)
    {
        if (!sheet.Has(Principal) && !sheet.Has(Investment))
        {
            sheet.MissingInput("loan_share needs investment.");
            return;
        }

        if (
            Whole(sheet, Years, 100) is not { } years
            || Whole(sheet, Payments, 12) is not { } perYear
            || Whole(sheet, FreeYears, years) is not { } free
        )
        {
            return;
        }

        string kind = sheet.Read(Kind);
        Term principal = sheet.Has(Principal)
            ? sheet[Principal]
            : sheet.Step(Principal.Symbol, sheet[Share] * sheet[Investment]);
        double rate = sheet[InterestRate].Value / perYear,
            owed = principal.Value;
        int periods = years * perYear;
        double RateIn(int period) => period < free * perYear ? 0 : rate;

        // The level payment is the one whose present values add up to the sum, which also holds with free years and at
        // no interest.
        double discount = 1,
            level = owed / Enumerable.Range(0, periods).Sum(period => discount /= 1 + RateIn(period));
        if (kind == Annuity)
            sheet.Step("level payment", level);

        var rows = new List<(double Owed, double Repaid, double Interest)>();
        for (int period = 0; period < periods; period++)
        {
            double interest = RateIn(period) * (kind == Flat ? principal.Value : owed),
                repaid = kind == Annuity ? level - interest : principal.Value / periods;
            rows.Add((owed, repaid, interest));
            owed -= repaid;
        }

        Term total = sheet.Give(TotalInterest, rows.Sum(row => row.Interest));
        sheet.Give(Interest, total / sheet[Years]);
        sheet.Give(Monthly, (principal + total) / (12 * sheet[Years]));
        sheet.Give(
            Schedule,
            new Table(
                Schedule,
                rows.Chunk(perYear)
                    .Select(
                        (year, i) =>
                            (object[])[i + 1, year[0].Owed, year.Sum(row => row.Repaid), year.Sum(row => row.Interest)]
                    )
            )
        );
    }

    public MethodCard Card { get; } =
        new("loan", "A loan by equal instalments, annuity or flat rate")
        {
            Source = Dincer1992.At("Table 6.3"),
            Role = MethodRole.Derivation,
            Needs = [Kind, InterestRate, Years],
            NeedsOneOf = [Principal, Share],
            Optional = [Investment],
            Parameters =
            [
                new(FreeYears, 0, "interest from the start"),
                new(Payments, 1, "one at the end of each year"),
            ],
            Gives = [TotalInterest, Interest, Monthly, Schedule],
            Remarks =
            [
                "A flat rate is charged on the whole sum throughout, and so costs nearly twice as much as the same "
                    + "rate on the balance.",
            ],
            Examples = Examples,
        };
}
