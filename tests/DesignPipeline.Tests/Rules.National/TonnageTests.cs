using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>The figures are our own calculations from the rules' formulas, unless a test says otherwise.</summary>
public sealed class TonnageTests
{
    // K1 as the Convention's appendix 2 prints it.
    [Theory]
    [InlineData(100, 0.2400)]
    [InlineData(500, 0.2540)]
    [InlineData(1000, 0.2600)]
    public void Gross_tonnage_follows_the_conventions_table(int volume, double k1) =>
        Near(k1, Boat($"loa=25; enclosed_volume={volume}").Calc("tonnage-1969").Of("gross_tonnage") / volume, 5e-5);

    [Theory]
    [InlineData("cargo_volume=200; draught=2.2", 47.04)]
    [InlineData("cargo_volume=200; draught=2.6", 49.20)]
    [InlineData("cargo_volume=150; draught=2.2", 38.89)]
    [InlineData("cargo_volume=0; draught=2.2", 38.89)]
    public void A_box_with_a_deckhouse_is_measured_from_its_hull(string values, double net)
    {
        Calculation result = Boat($"loa=25; depth=3; superstructure_volume=60; {values}")
            .With(Hull, Shapes.Box(25, 6, 3).Mesh())
            .Calc("tonnage-1969");

        Near(129.62, result.Of("gross_tonnage"), 0.005);
        Near(net, result.Of("net_tonnage"), 0.005);
    }

    [Fact]
    public void A_deckhouse_is_never_taken_as_absent() =>
        Assert.Null(Boat("loa=25").With(Hull, Shapes.Box(25, 6, 3).Mesh()).Calc("tonnage-1969").Of("gross_tonnage"));

    [Fact]
    public void Holds_larger_than_the_vessel_give_no_net_tonnage() =>
        Assert.Null(
            Boat("loa=25; depth=3; draught=2; enclosed_volume=500; cargo_volume=501")
                .Calc("tonnage-1969")
                .Of("net_tonnage")
        );

    [Theory]
    [InlineData("loa=12; breadth=4; depth=1.8", 14.11)]
    [InlineData("loa=5; breadth=2; depth=1", 1.293)]
    public void The_eu_formula_has_a_least_factor(string values, double gross) =>
        Near(gross, Boat(values).Calc("tonnage-eu").Of("gross_tonnage"), 0.005);

    [Theory]
    [InlineData("engine_in_hull=yes", 20.90, 16.72)]
    [InlineData("engine_in_hull=no", 20.90, 20.90)]
    [InlineData("engine_in_hull=yes; tonnage_hull=barge", 26.21, 20.97)]
    [InlineData("engine_in_hull=yes; tonnage_hull=sailing", 15.60, 14.04)]
    [InlineData("engine_in_hull=yes; superstructure_volume=2090 ft3", 20.90, 16.72)]
    [InlineData("engine_in_hull=yes; superstructure_volume=2091 ft3", 41.81, 33.45)]
    public void Register_tons_follow_the_kind_of_hull(string values, double gross, double net)
    {
        Calculation result = Boat($"loa=40 ft; breadth=13 ft; depth=6 ft; {values}").Calc("tonnage-us-simplified");

        Near(gross, result.Of("gross_register_tons"), 0.005);
        Near(net, result.Of("net_register_tons"), 0.005);
    }

    [Theory]
    [InlineData("tonnage-eu", "gross_tonnage", "14.99", "15")]
    [InlineData("tonnage-us-simplified", "gross_register_tons", "78.9 ft", "79 ft")]
    public void A_simple_rule_ends_at_its_length(string method, string output, string inside, string outside)
    {
        Assert.NotNull(Boat($"loa={inside}; breadth=5; depth=2").Calc(method).Of(output));
        Assert.Null(Boat($"loa={outside}; breadth=5; depth=2").Calc(method).Of(output));
    }
}
