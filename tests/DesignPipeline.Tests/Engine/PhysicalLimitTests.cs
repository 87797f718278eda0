using DesignPipeline.Naval;

namespace DesignPipeline.Tests;

/// <summary>The bounds are closed forms: ρ L B T Cb at the draught, and a box above it.</summary>
public class PhysicalLimitTests
{
    private static readonly Quantity WinchWeight = new("winch_weight", "Winch", "W_w", "t");

    private static readonly Vessel Shallow = new Vessel()
        .With(HullMaterial, Material.Steel)
        .With(LengthOverall, 27)
        .With(LengthPerpendiculars, 24)
        .With(Breadth, 7)
        .With(Depth, 3.5)
        .With(Draught, 1.6)
        .With(BlockCoefficient, 0.42)
        .With(EnginePower, 400)
        .With(EngineSpeed, 1800);

    private static readonly Vessel Box = new Vessel().With(LengthOverall, 20).With(Breadth, 5).With(Depth, 2);

    [Theory]
    [InlineData("watson")]
    [InlineData("wilson")]
    public void A_lightship_above_the_displacement_fails(string method)
    {
        Calculation result = Bench.Bundled.Calculate(method, Shallow);

        Assert.Equal(Status.Failed, result.Status);
        Assert.Null(result[Lightship]);
        Assert.NotNull(result[SteelWeight]);
        Assert.Contains("is above displacement (115.72 t)", result.Notes.Text());
    }

    [Fact]
    public void The_same_vessel_at_a_draught_that_carries_it_keeps_its_lightship() =>
        Assert.NotNull(Bench.Bundled.Calculate("wilson", Shallow.With(Draught, 2.8))[Lightship]);

    [Theory]
    [InlineData(205, Status.Ok)]
    [InlineData(206, Status.Failed)]
    public void A_strangers_own_weight_is_held_to_what_the_box_floats(double weight, Status status) =>
        Assert.Equal(status, Run(WinchWeight, weight, Box).Status);

    [Fact]
    public void A_weight_that_would_fit_as_kilograms_is_named() =>
        Assert.Contains("may be in kg", Run(SteelWeight, 58_925, new Vessel().With(LengthOverall, 24)).Notes.Text());

    [Fact]
    public void A_shared_id_that_is_declared_anew_keeps_its_limits()
    {
        var own = new Quantity("steel_weight", "Steel", "W", "t") { Limits = [] };

        Assert.Equal(Status.Failed, Run(own, 81, Box.With(Lightship, 80)).Status);
        Assert.Equal(Status.Ok, Run(own, 79, Box.With(Lightship, 80)).Status);
    }

    [Fact]
    public void A_looser_limit_in_the_same_words_does_not_replace_the_first()
    {
        var own = new Quantity("steel_weight", "Steel", "W", "t")
        {
            Limits = [.. SteelWeight.Limits.Select(limit => new PhysicalLimit(limit.Bound, _ => 1000))],
        };

        Assert.Equal(Status.Failed, Run(own, 81, Box.With(Lightship, 80)).Status);
        Assert.Equal(Status.Ok, Run(own, 79, Box.With(Lightship, 80)).Status);
    }

    [Fact]
    public void An_estimate_too_small_for_what_it_holds_fails()
    {
        Assert.Equal(Status.Failed, Run(Lightship, 50, Box.With(SteelWeight, 60)).Status);
        Assert.Equal(Status.Failed, Run(Displacement, 50, Box.With(Lightship, 60)).Status);
    }

    [Fact]
    public void Below_the_waterline_the_hull_floats_only_what_its_form_holds()
    {
        // 1.025 (20 × 5 × 1.5 × 0.5 + 20 × 5 × 0.5) = 128.125 t.
        Vessel fine = Box.With(Draught, 1.5).With(BlockCoefficient, 0.5);

        Assert.Equal(Status.Ok, Run(WinchWeight, 128, fine).Status);
        Assert.Equal(Status.Failed, Run(WinchWeight, 128.2, fine).Status);
    }

    [Theory]
    [InlineData("steel_weight=90 lightship=80", "steel_weight (90 t) is above lightship (80 t)")]
    [InlineData("lightship=101 displacement=100", "lightship (101 t) is above displacement (100 t)")]
    [InlineData("lightship=80 draught=1.5 block_coefficient=0.5", "displaces at its draught (76.88 t)")]
    [InlineData("displacement=120000", "may be in kg")]
    [InlineData("hold_volume=201", "the whole hull could hold (200 m³)")]
    public void Given_values_that_break_a_limit_are_bad_input(string values, string message)
    {
        Vessel vessel = values
            .Split(' ')
            .Select(each => each.Split('='))
            .Aggregate(Box, (sofar, pair) =>
                sofar.With(
                    Bench.Catalogue.Vocabulary.GetQuantity(pair[0]),
                    double.Parse(pair[1], System.Globalization.CultureInfo.InvariantCulture)
                )
            );

        Assert.Contains(message, Assert.Throws<InputException>(() => Bench.Bundled.Calculate("dincer", vessel)).Message);
    }

    [Fact]
    public void A_hold_must_fit_in_the_hull_itself()
    {
        // The box around this hull holds 30 × 8.25 × 3 = 742 m³, and the hull far less.
        Vessel vessel = Bench.Read(Places.Vessel("black-sea-pd1.yaml"));

        Assert.Contains(
            "the volume of the whole hull",
            Assert
                .Throws<InputException>(() =>
                    Bench.Bundled.Check("imo-fishing", vessel.Without(Draught).With(NavalQuantities.HoldVolume, 700))
                )
                .Message
        );
    }

    [Fact]
    public void What_rests_on_an_impossible_estimate_fails_too()
    {
        Workbench bench = Bench.With(
            Bench.Formula("heavy", Lightship, [Breadth], _ => 500, MethodRole.Estimate),
            Bench.Formula("power", EnginePower, [Lightship], sheet => sheet[Lightship])
        );

        Calculation result = bench.Calculate("power", Box.Using("heavy"));

        Assert.Equal(Status.Failed, result.Status);
        Assert.Contains("lightship (500 t) is above", result.Notes.Text());
    }

    [Fact]
    public void A_given_value_is_held_against_estimated_dimensions()
    {
        Workbench bench = Bench.With(
            Bench.Formula("shallow", Depth, [Breadth], _ => 1, MethodRole.Estimate),
            Bench.Formula("power", EnginePower, [NavalQuantities.HoldVolume], s => s[NavalQuantities.HoldVolume])
        );
        Vessel vessel = Box.Without(Depth).With(NavalQuantities.HoldVolume, 150);

        Assert.Equal(Status.Ok, bench.Calculate("power", vessel).Status);
        Assert.Equal(Status.Failed, bench.Calculate("power", vessel.Using("shallow")).Status);
    }

    [Fact]
    public void A_sweep_is_not_held_to_the_weights_of_the_vessel_as_it_was()
    {
        ComparisonSeries series = new Sweep(Bench.Bundled, Bench.Seiner, Breadth, [10]).Compare(SteelWeight);

        Assert.True(series.Comparisons[0]["grubisic"].Value > Bench.Seiner[Lightship]);
    }

    private static Calculation Run(Quantity gives, double value, Vessel vessel) =>
        Bench.With(Bench.Formula("stranger", gives, [LengthOverall], _ => value)).Calculate("stranger", vessel);
}
