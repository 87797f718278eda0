namespace DesignPipeline.Economics;

/// <summary>
/// The standard cash flow, in which depreciation only lowers the tax and interest ends with the loan.
/// </summary>
internal sealed class InvestmentReturn()
    : ReturnMethod(
        "investment-return",
        "Cash flow, NPV, payback and rate of return",
        FirstPrinciples("Discounted cash flow, with inflation and tax as in Dinçer (1992), Table 6.6"),
        "earnings less tax; depreciation is no payment",
        [ChargedInterest, Loan.Schedule, Loan.Years],
        []
    )
{
    protected override Term Cash(Term earnings, Term tax, Term depreciation) => earnings - tax;

    protected override (Term Average, double[] ByYear) InterestByYear(Worksheet sheet, int life)
    {
        if (!sheet.Has(ChargedInterest) && sheet.Has(Loan.Years))
        {
            sheet.Note(
                "annual_earnings is taken as it is for every year, so the loan plays no part. "
                    + "To charge its interest year by year, work the earnings out with operating-costs."
            );
        }

        if (!sheet.Has(ChargedInterest) || sheet[ChargedInterest] <= 0)
            return (0, []);
        if (!sheet.Has(Loan.Years))
        {
            sheet.Note("With no loan_years, annual_interest is paid in every year of the project.");
            return (sheet[ChargedInterest], [.. Enumerable.Repeat(sheet[ChargedInterest].Value, life)]);
        }

        double average = sheet[ChargedInterest].Value,
            term = sheet[Loan.Years].Value;
        sheet.Note(
            term > life
                ? "The loan outlasts the project, and its interest after project_life is not charged."
                : $"Each year pays its own interest, which ends with the loan after year {sheet[Loan.Years]}."
        );

        // A given annual_interest may differ from the schedule's, and then takes only its course from there.
        double[] due = sheet.Has(Loan.Schedule)
            ? [.. sheet.Read(Loan.Schedule).Rows.Select(row => row[Loan.YearsInterest])]
            : [];
        double[] shares =
            due.Sum() > 0
                ? [.. due.Select(interest => interest / due.Average())]
                : [.. Enumerable.Range(0, life).Select(year => Math.Clamp(term - year, 0, 1))];
        return (sheet[ChargedInterest], [.. shares.Select(share => share * average)]);
    }
}
