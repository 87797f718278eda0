using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Interest, ice, old prices and the limits on a catch. Expected values are worked by hand.</summary>
public class OwnersAccountTests
{
    private static readonly Vessel Financed = Boat(
            "investment=1000000; annual_catch=500; fish_price=1000; crew_share=0.7; annual_depreciation=50000; "
                + "tax_rate=0; inflation_rate=0; project_life=20"
        )
        .Using("operating-costs");

    private static readonly Vessel Fishing = Boat(
        "fish_weight=100; trips_per_year=40; days_at_sea=4; distance_to_grounds=150; speed=10; fishing_hours=12"
    );

    private static double[] Flows(Vessel vessel, string method = "investment-return") =>
        [.. vessel.Calc(method).Rows("cash_flows").Skip(1).Select(row => row["cash_flow"].Value)];

    [Fact]
    public void Interest_ends_with_the_loan_except_as_the_thesis_works_it()
    {
        Vessel boat = Financed.Set("loan_type=equal instalments; loan_share=0.7; interest_rate=0.08; loan_years=5");

        Near([94_000, 105_200, 116_400, 127_600, 138_800, 150_000, 150_000], Flows(boat)[..7], 1e-6);
        Near(0.1186, boat.Calc("investment-return").Of("irr"), 0.00005);
        Near(150_000 - 33_600 - 50_000, Flows(boat, "dincer-return")[^1], 1e-6);
    }

    [Theory]
    [InlineData("loan_type=flat; loan_amount=200000; interest_rate=0.05; loan_years=2", 0)]
    [InlineData("annual_interest=10000; loan_years=2", 0)]
    [InlineData("annual_interest=10000", 10_000)]
    public void Interest_does_not_rise_with_inflation(string loan, double inThirdYear) =>
        Near(
            [150_000 - (10_000 / 1.1), 150_000 - (10_000 / 1.21), 150_000 - (inThirdYear / 1.331)],
            Flows(Financed.Set($"inflation_rate=0.1; {loan}"))[..3],
            1e-6
        );

    [Theory]
    [InlineData("stowage=refrigerated sea water", 0)]
    [InlineData("stowage=frozen cartons", 0)]
    [InlineData("stowage=refrigerated sea water; ice_ratio=0.2", 18_000)]
    [InlineData("stowage=boxes", 45_000)]
    public void A_refrigerated_hold_buys_no_ice_unless_told(string stowage, double cost) =>
        Near(
            cost,
            Boat($"annual_catch=3000; fish_price=400; ice_price=30; {stowage}")
                .Calc("operating-costs")
                .Of("variable_costs"),
            1e-6
        );

    [Theory]
    [InlineData("profit_rate=0", Status.Ok)]
    [InlineData("price_index=2.6; price_basis=euros of 2025", Status.Ok)]
    [InlineData("price_basis=euros of 2025", Status.Extrapolated)]
    public void A_hull_priced_in_1989_is_named_in_what_rests_on_it(string values, Status status)
    {
        var items = (TableField)Bench.Catalogue.Vocabulary.Get("cost_items");
        FoundValue irr = Financed
            .Without(Q("investment"))
            .Set($"loa=28; breadth=8; {values}")
            .With(items, new Table(items, [["Engine", "machinery", 550_000]]))
            .Using("surmene-cost", "investment-return")
            .Find("irr");

        Assert.Equal(status, irr.Status);
        Assert.Contains("US dollars of 1989", irr.Caveats.Text());
    }

    // 30 h of steaming leave 66 h on the grounds: two days and 18 h, and so 36 h of fishing.
    [Theory]
    [InlineData("catch_rate=1", 40 * 36, 40 * 66, "The fishing limits")]
    [InlineData("catch_rate=2", 40 * 50, 40 * 66, "The hold limits")]
    [InlineData("catch_rate=1; annual_quota=900", 900, 25 * 66, "The quota limits")]
    [InlineData("catch_rate=1; speed=7.5", 40 * 32, 40 * 72, "The fishing limits")]
    public void The_least_of_hold_fishing_and_quota_limits_the_catch(
        string values,
        double tonnes,
        double hours,
        string note
    )
    {
        Calculation year = Fishing.Set(values).Calc("fishing-pattern");

        Near([tonnes, hours], [year.Of("annual_catch").Value, year.Of("running_hours").Value], 1e-9);
        Assert.Contains(note, year.Notes.Text());
    }

    [Fact]
    public void A_faster_vessel_never_lands_less() =>
        Gen.Select(Seeded.Between(4, 14), Seeded.Between(0, 3), Seeded.Between(1, 24))
            .ForAll(
                x =>
                {
                    Vessel boat = Fishing.Set("catch_rate=0.5").With(Q("fishing_hours"), x.Item3);
                    double? At(double speed) => boat.With(Speed, speed).Calc("fishing-pattern").Of("annual_catch");
                    Assert.True(At(x.Item1 + x.Item2) >= At(x.Item1));
                },
                cases: 40
            );

    [Theory]
    [InlineData("trips_per_year=100; days_at_sea=8", "365 days")]
    [InlineData("running_hours=9000", "8760")]
    [InlineData("fishing_hours=25", "hours of a day")]
    public void A_year_and_a_day_have_only_so_much_time(string values, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Fishing.Set(values).Calc("fishing-pattern")).Message
        );

    [Fact]
    public void Grounds_out_of_reach_and_a_catch_rate_without_hours_give_no_catch()
    {
        Assert.Equal(Status.Failed, Fishing.Set("distance_to_grounds=500").Calc("fishing-pattern").Status);
        Assert.Contains(
            "catch_rate needs fishing_hours",
            Fishing.Set("catch_rate=1").Without(Q("fishing_hours")).Calc("fishing-pattern").Notes.Text()
        );
    }

    [Theory]
    [InlineData("investment=200000", true)]
    [InlineData("investment=400000", false)]
    public void A_return_above_a_half_draws_a_warning(string investment, bool warns) =>
        Assert.Equal(
            warns,
            Financed.Set(investment).Using("investment-return").Find("irr").Caveats.Text().Contains("implausibly high")
        );
}
