using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class EconomicsTests
{
    private static readonly Vessel Plain = Boat(
        "investment=100; annual_earnings=30; annual_depreciation=0; tax_rate=0; inflation_rate=0; project_life=5"
    );

    // Computed independently, from the cash flows of Table 6.6 with depreciation added back.
    [Theory]
    [InlineData(196, 165, 18, 0.576)]
    [InlineData(167, 198, 14, 0.859)]
    [InlineData(182, 357, 16, 1.467)]
    public void The_standard_return_is_above_the_thesiss(
        double investment,
        double earnings,
        double depreciation,
        double irr
    ) =>
        Near(
            irr,
            Plain
                .Set(
                    $"investment={investment}; annual_earnings={earnings}; annual_depreciation={depreciation}; "
                        + "tax_rate=25 %; inflation_rate=0.5"
                )
                .Calc("investment-return")
                .Of("irr"),
            0.0005
        );

    [Fact]
    public void A_level_income_has_the_closed_forms_of_an_annuity()
    {
        Calculation result = Plain.Set("discount_rate=0.1; inflation_rate=0.3").Calc("investment-return");

        Seeded.Close((30 * (1 - Math.Pow(1.1, -5)) / 0.1) - 100, result.Of("npv"));
        Seeded.Close(100 / 30.0, result.Of("payback"));
    }

    [Fact]
    public void The_present_value_is_zero_at_the_rate_of_return() =>
        Gen.Select(Seeded.Between(40, 100), Seeded.Between(0, 0.4), Seeded.Between(0, 1), Gen.Int[5, 40])
            .ForAll(
                x =>
                {
                    Vessel project = Plain
                        .Set("annual_depreciation=2")
                        .With(Q("annual_earnings"), x.Item1)
                        .With(Q("tax_rate"), x.Item2)
                        .With(Q("inflation_rate"), x.Item3)
                        .With(Q("project_life"), x.Item4);
                    Near(
                        0,
                        project
                            .With(Q("discount_rate"), project.Calc("investment-return").Of("irr").Value)
                            .Calc("investment-return")
                            .Of("npv"),
                        1e-6
                    );
                },
                cases: 40
            );

    // -100 + 230 / x - 132 / x² is zero at 1.1 and at 1.2.
    [Theory]
    [InlineData("annual_earnings=10", "never pays back: after 5 years it is still 50 short")]
    [InlineData("annual_earnings=-10", "There is no rate of return")]
    [InlineData(
        "annual_earnings=230; project_life=2; residual_value=-362",
        "more than one rate of return: 0.1 and 0.2"
    )]
    [InlineData("project_life=2.5", "whole number")]
    public void A_project_without_a_plain_answer_gets_a_plain_message(string values, string message) =>
        Assert.Contains(message, Plain.Set(values).Calc("investment-return").Notes.Text());

    [Theory]
    [InlineData("tax_rate")]
    [InlineData("inflation_rate")]
    [InlineData("interest_rate")]
    [InlineData("discount_rate")]
    public void A_rate_typed_in_percent_is_refused(string id) =>
        Assert.Contains(
            "must be a fraction from 0 to 1",
            Assert.Throws<InputException>(() => Boat($"{id}=25")).Message
        );

    [Theory]
    [InlineData(0.06)]
    [InlineData(1e-9)]
    public void An_annuity_has_the_textbook_payment_and_pays_the_loan_off(double rate)
    {
        Calculation loan = Boat("loan_type=annuity; loan_amount=236000; loan_years=10; payments_per_year=12")
            .With(Q("interest_rate"), rate)
            .Calc("loan");

        Seeded.Close(236_000 * (rate / 12) / (1 - Math.Pow(1 + (rate / 12), -120)), loan.Of("monthly_payment"), 1e-5);
        Near(236_000, loan.Rows("loan_schedule").Sum(row => row["repayment"]), 1e-6);
    }

    [Fact]
    public void Earnings_just_cover_depreciation_at_the_break_even_price()
    {
        Vessel boat = Bench.Read(Places.Vessel("black-sea-27m.yaml")).Set("miscellaneous_rate=0.1");
        double price = boat.Calc("break-even").Of("break_even_price").Value;

        Near(14_000, boat.With(Q("fish_price"), price).Find("annual_earnings").Value, 1e-6);
        Assert.Contains("No catch breaks even", boat.Set("fish_price=20").Calc("break-even").Notes.Text());
    }

    [Fact]
    public void A_loan_on_the_listed_investment_is_among_the_years_costs()
    {
        Vessel boat = Bench
            .Read(Places.Vessel("black-sea-27m.yaml"))
            .Set(
                "loan_type=equal instalments; loan_share=0.6; interest_rate=0.43; loan_years=5; interest_free_years=1"
            );

        Near(198_000 - 17_234.4, boat.Find("annual_earnings").Value, 1e-6);
    }

    [Fact]
    public void Building_costs_compare_and_no_price_has_a_default()
    {
        Vessel boat = Bench.Read(Places.Vessel("black-sea-27m.yaml")).Using("dincer");
        Comparison cost = Bench.Bundled.Compare(boat.Set("steel_price=302"), Q("building_cost"));

        Near(
            [69_000, 2 * 302 * 88.266644, 2 * ((140.38 * 247.5) - 207.91)],
            cost.Results.Select(result => result.Value.Value),
            0.001
        );
        Assert.Contains("US dollars of 1989", cost["surmene-cost"].Notes.Text());
        Assert.Equal(Status.MissingInput, boat.Calc("steel-cost").Status);
        Assert.Contains(
            "fuel_price needs engine_power",
            boat.Set("fuel_price=0.5").Calc("operating-costs").Notes.Text()
        );
    }
}
