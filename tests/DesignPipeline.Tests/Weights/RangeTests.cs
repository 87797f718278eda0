using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class RangeTests
{
    private static readonly Vessel Duru = Bench.Read(Places.Vessel("duru-new-vessel.yaml"));

    [Fact]
    public void No_empirical_method_is_unbounded()
    {
        string[] plugins = ["Weights", "Powering", "Structure", "Rules.Lloyds"];
        string[] unbounded =
        [
            .. Bench
                .Catalogue.Methods.Where(method =>
                    plugins.Any(name => Path.GetFileName(method.File) == $"DesignPipeline.{name}.dll")
                )
                .Where(method => method.Card is { Role: not MethodRole.Derivation, Ranges.Count: 0 })
                .Select(method => method.Id)
                .Order(),
        ];

        // Two stand-ins that copy a value, and plain arithmetic on the user's own figures.
        Assert.Equal(
            ["any-length", "brake-curve", "combined-bending", "engine-for-speed", "frp-laminate", "part-load-fuel"],
            unbounded
        );
    }

    [Theory]
    [InlineData("wilson", 300, 45, 25)]
    [InlineData("wilson", 80, 15, 8)]
    [InlineData("wilson", 30, 20, 9)]
    [InlineData("watson", 3, 1.2, 0.6)]
    [InlineData("santarelli", 4, 1.6, 0.8)]
    [InlineData("santarelli", 180, 28, 15)]
    [InlineData("durgun", 100, 16, 9)]
    [InlineData("durgun-simple", 4, 1.5, 0.6)]
    [InlineData("grubisic", 90, 15, 7)]
    public void Far_from_its_sources_vessels_no_weight_is_ok(string method, double l, double b, double d) =>
        Assert.All([SteelWeight, Lightship], quantity =>
        {
            if (Bench.Catalogue.GetMethod(method).Gives(quantity))
                Assert.NotEqual(Status.Ok, StatusOf(method, quantity, Boat(l, b, d)));
        });

    [Theory]
    [InlineData(16, 5.2, 2.4)]
    [InlineData(24, 7.2, 3.4)]
    [InlineData(45, 10, 5)]
    public void An_ordinary_fishing_vessel_keeps_its_ok(double l, double b, double d) =>
        Assert.All(["durgun", "durgun-simple", "grubisic", "santarelli", "wilson"], method =>
            Assert.Equal(Status.Ok, StatusOf(method, SteelWeight, Boat(l, b, d)))
        );

    // E is 183, 361 and 2772 m², worked by hand with the default erections.
    [Theory]
    [InlineData(19.2, 6.18, 2.65, 1.69, Status.Extrapolated)]
    [InlineData(25.93, 8.30, 4.45, 3.13, Status.Ok)]
    [InlineData(96.4, 16.03, 10.2, 5.9, Status.Extrapolated)]
    public void Watsons_range_of_E_bears_on_his_steel_alone(double l, double b, double d, double t, Status status)
    {
        Vessel vessel = Boat(l, b, d).With(Draught, t);

        Assert.Equal(status, StatusOf("watson", SteelWeight, vessel));
        Assert.Equal(Status.Ok, StatusOf("watson", MachineryWeight, vessel));
        Assert.Equal(Status.Ok, StatusOf("watson", MachineryWeight, vessel.Without(Depth)));
    }

    [Fact]
    public void The_default_outfit_holds_only_near_26_m_and_a_given_one_anywhere()
    {
        Vessel large = Boat(45, 10, 5);

        Assert.Equal(Status.Ok, StatusOf("watson", OutfitWeight, Duru));
        Assert.Equal(Status.Extrapolated, StatusOf("watson", OutfitWeight, large));
        Assert.Equal(Status.Ok, StatusOf("watson", OutfitWeight, large.With(Q("outfit_coefficient"), 0.45)));
    }

    [Fact]
    public void Watsons_own_margin_is_on_the_groups_and_needs_no_displacement()
    {
        Calculation book = Duru.Calc("watson-1998");

        // 2 % of 113.24 + 58.05 + 10.11, against Duru's 3 % of 338.
        Assert.Equal(3.63, book[WeightMargin].Value, 0.005);
        Assert.Equal(185.03, book[Lightship].Value, 0.015);
        Assert.Equal(10.14, Duru.Calc("watson")[WeightMargin].Value, 0.005);
        Assert.DoesNotContain(Displacement, book.Sheet.Plan.Inputs);
    }

    private static Status StatusOf(string method, Quantity quantity, Vessel vessel) =>
        Bench.Bundled.Compare(vessel, quantity, methods: [method])[method].Status;

    private static Vessel Boat(double lpp, double breadth, double depth) =>
        new Vessel()
            .With(LengthOverall, 1.12 * lpp)
            .With(LengthWaterline, 1.03 * lpp)
            .With(LengthPerpendiculars, lpp)
            .With(Breadth, breadth)
            .With(Depth, depth)
            .With(Draught, 0.8 * depth)
            .With(BlockCoefficient, 0.55)
            .With(EnginePower, 400)
            .With(EngineSpeed, 1800);
}
