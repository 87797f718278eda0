using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class FullLoadTests
{
    private static readonly Vessel Owner = Bench.Read(Places.Vessel("owners-needs.yaml")).Using("duru-ratio");

    private static Vessel Laden(string depth) =>
        Boat("hold_volume=400; speed=10; days_at_sea=10; crew=10; engine_power=450; engine_speed=1800")
            .WithPattern(Boat($"loa=30; lwl=28; lpp=27; breadth=8; draught=3; cb=0.55; depth={depth}"))
            .Using("watson");

    // By hand: with a rectangular deck it displaces 395 t at most, and it weighs 496 t.
    [Fact]
    public void A_design_that_balances_at_half_load_and_sinks_at_full_load_fails()
    {
        Calculation sunk = Laden("3.3").Calc("displacement-balance");

        Assert.Equal((Status.Failed, null), (sunk.Status, sunk[Displacement]));
        Assert.Contains("sinks at full load", sunk.Notes.Text());
        Assert.Equal(Status.Ok, Laden("4.6").Calc("displacement-balance").Status);
    }

    // The hull's own hydrostatics are the independent calculation. Its sides flare, so it floats a little higher.
    [Fact]
    public void The_hull_floats_its_full_load_with_at_least_the_freeboard_that_is_promised() =>
        Seeded
            .Between(90, 300)
            .ForAll(
                hold =>
                {
                    Vessel design = Owner.With(Q("hold_volume"), hold);
                    double Of(string id) => design.Find(id).Value.Value;
                    double floated = new Vessel()
                        .WithPattern(Owner.Pattern)
                        .With(LengthOverall, Of("loa"))
                        .With(Breadth, Of("breadth"))
                        .With(Depth, Of("depth"))
                        .With(Draught, Of("depth") - Of("full_load_freeboard"))
                        .Using("scaled-hull")
                        .Calc("hydrostatics")[Displacement]
                        .Value;
                    Assert.InRange(floated / Of("full_load_displacement"), 1, 1.06);
                },
                cases: 3
            );

    [Fact]
    public void Chilled_water_is_among_the_loads_and_ice_is_not()
    {
        Dictionary<string, double> loads = Owner
            .Set("stowage=refrigerated sea water")
            .Calc("placed-loads")
            .Rows("loads")
            .ToDictionary(row => row.Read(LoadingColumns.Name), row => row[LoadingColumns.Weight]);

        Near([120, 44], [loads["fish"], loads["chilled water"]], 1e-9);
        Assert.DoesNotContain("ice", loads.Keys);
    }

    [Fact]
    public void Fish_and_ice_that_overflow_the_hold_are_not_ok() =>
        Assert.Equal(
            Status.Extrapolated,
            Boat("hold_volume=200; stowage=frozen tuna; ice_ratio=1; crew=10; engine_power=600; days_at_sea=4")
                .Calc("deadweight")
                .Status
        );

    [Theory]
    [InlineData("durgun-dimensions", "loa=90")]
    [InlineData("posdunine", "speed=10; displacement=9000")]
    [InlineData("steel-cost", "steel_weight=4000; steel_price=900")]
    [InlineData("deadweight", "hold_volume=9000; crew=40; engine_power=6000; days_at_sea=30")]
    [InlineData("lengthening", "added_length=-15; pattern.loa=30")]
    [InlineData(
        "similar-proportions",
        "displacement=9000; pattern.lwl=27; pattern.B=8; pattern.D=3; pattern.T=2; pattern.cb=0.45"
    )]
    public void A_vessel_far_from_those_of_the_source_is_outside_our_range(string method, string values)
    {
        Calculation result = Boat(values).Calc(method);

        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains("our range", result.Notes.Text());
    }
}
