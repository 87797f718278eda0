using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class FormEstimateTests
{
    private const string Parent = "lwl=27; breadth=8.25; draught=2; cb=0.428; cw=0.769; speed=10";

    // Worked out independently from the formulas, for the parent hull of Dinçer (1992).
    [Theory]
    [InlineData("townsin-block", "block_coefficient", 0.558, 0.0005)]
    [InlineData("dincer-form", "prismatic_coefficient", 0.554, 0.0005)]
    [InlineData("dincer-form", "waterplane_coefficient", 0.683, 0.0005)]
    [InlineData("grubisic-form", "prismatic_coefficient", 0.626, 0.0005)]
    [InlineData("grubisic-form", "midship_coefficient", 0.683, 0.0005)]
    [InlineData("grubisic-form", "waterplane_coefficient", 0.761, 0.0005)]
    [InlineData("grubisic-form", "lcb_percent", -4.6, 0.05)]
    [InlineData("papmel-kb", "kb", 1.327, 0.0005)]
    [InlineData("morrish-kb", "kb", 1.296, 0.0005)]
    [InlineData("grubisic-bm", "bm_transverse", 4.09, 0.005)]
    [InlineData("grubisic-bm", "bm_longitudinal", 38.8, 0.05)]
    [InlineData("mccloghrie-bm", "bm_transverse", 4.08, 0.005)]
    [InlineData("linear-bm", "bm_transverse", 4.18, 0.005)]
    [InlineData("grubisic-wetted", "wetted_area", 201.5, 0.05)]
    [InlineData("denny-mumford", "wetted_area", 187.14, 0.005)]
    public void Each_estimate_gives_its_worked_figure(string method, string quantity, double expected, double digit) =>
        Near(expected, Boat(Parent).Calc(method).Of(quantity), digit);

    [Fact]
    public void Townsin_is_extrapolated_on_a_small_vessel() =>
        Assert.Equal(Status.Extrapolated, Boat(Parent).Calc("townsin-block").Status);

    [Theory]
    [InlineData("kb")]
    [InlineData("bm_transverse")]
    [InlineData("midship_coefficient")]
    public void No_estimate_fills_a_gap_unasked(string quantity) => Assert.Null(Boat(Parent).Find(quantity).Value);

    [Fact]
    public void Nothing_can_rest_on_an_estimated_bm()
    {
        IEnumerable<Card> cards = Bench.Catalogue.Entries.Select(Card (entry) =>
            entry is MethodEntry method ? method.Card : ((RuleSetEntry)entry).Card
        );

        Assert.Null(Boat(Parent).Using("grubisic-bm", "morrish-kb").Find("km").Value);
        Assert.DoesNotContain(cards, card => card.Needs.Concat(card.Optional).Contains(Q("bm_transverse")));
    }
}
