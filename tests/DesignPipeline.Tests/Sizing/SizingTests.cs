using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class SizingTests
{
    private static readonly Vessel Needs = Boat("hold_volume=160; speed=10; days_at_sea=3; crew=12; engine_speed=1800");
    private static readonly Vessel Owner = Bench.Read(Places.Vessel("owners-needs.yaml"));

    [Fact]
    public void Durguns_dimensions_follow_from_the_length()
    {
        Calculation result = Boat("loa=30; cb=0.45").Calc("durgun-dimensions");

        Near(
            [8.262, 3.3048, 3.3048 + 0.917082, 0.555, 0.8105, 0.09 + (1.07 * 0.555)],
            new[] { "breadth", "draught", "depth", "cp", "cm", "cw" }.Select(id => result.Of(id).Value),
            1e-9
        );
        Assert.Equal(Status.Extrapolated, Boat("loa=30; lpp=26; displacement=100").Calc("durgun-dimensions").Status);
        Assert.Null(Boat("loa=30; cb=0.9").Calc("durgun-dimensions").Of("cp"));
    }

    [Fact]
    public void Similar_proportions_float_at_the_displacement_that_was_asked_for() =>
        Seeded
            .Between(30, 2000)
            .ForAll(
                tonnes =>
                {
                    Vessel vessel = new Vessel()
                        .WithPattern(Owner.Pattern)
                        .With(Displacement, tonnes)
                        .Using("similar-proportions", "scaled-hull");
                    Seeded.Close(tonnes, vessel.Calc("hydrostatics")[Displacement], 1e-9);
                },
                cases: 5
            );

    [Theory]
    [InlineData("stowage=bulk", 80 + 40)]
    [InlineData("stowage=shelves", 48 + 24)]
    [InlineData("stowage=boxes; ice_ratio=1", 40 + 40)]
    [InlineData("stowage=frozen tuna", 96)]
    [InlineData("stowage=frozen cartons", 80)]
    [InlineData("stowage=refrigerated sea water", 160 * 1.025)]
    [InlineData("stowage=refrigerated sea water; ice_ratio=0.2; water_density=1.01", 160 * 1.01)]
    public void Deadweight_adds_up_by_hand(string stowage, double fishAndIce) =>
        Seeded.Close(
            fishAndIce + (0.0046 * 400 * 3) + 1.2 + 0.18 + 0.36 + 5,
            Needs.Set($"{stowage}; engine_power=400 hp; fishing_gear_weight=5").Calc("deadweight")[Deadweight]
        );

    [Fact]
    public void With_a_given_lightship_and_engine_the_balance_is_a_sum() =>
        Near(
            100 + 1.2 + 5 + ((120 + 5.52 + 0.54) / 2),
            Needs.Set("lightship=100; engine_power=400 hp; fishing_gear_weight=5").Calc("displacement-balance")[
                Displacement
            ],
            1e-6
        );

    [Theory]
    [InlineData("durgun")]
    [InlineData("watson")]
    [InlineData("wilson")]
    public void The_balanced_vessel_weighs_what_the_named_method_says_of_it(string method)
    {
        Calculation balance = Needs.Using(method).Calc("displacement-balance");
        Quantity[] found =
        [
            LengthOverall,
            LengthPerpendiculars,
            Breadth,
            Depth,
            Draught,
            BlockCoefficient,
            Displacement,
            EnginePower,
        ];
        Vessel built = found.Aggregate(Needs, (vessel, quantity) => vessel.With(quantity, balance[quantity].Value));
        double loads = (120 + (0.0046 * 3 * built[EnginePower] / 0.7457) + 0.54) / 2;

        Seeded.Close(
            built[Displacement],
            built.Calc(method)[Lightship] + 1.2 + balance.Of("fishing_gear_weight") + loads,
            1e-6
        );
        Seeded.Close(built[Displacement], 1.025 * built[LengthOverall] * built[Breadth] * built[Draught] * 0.425, 1e-9);
    }

    [Fact]
    public void Every_later_step_of_a_concept_design_sees_the_ship_that_was_balanced()
    {
        Vessel design = Owner.Using("santarelli");

        Seeded.Close(design.Find("engine_power").Value.Value, design.Find("brake_power").Value, 1e-9);
        Seeded.Close(design.Find("lightship").Value.Value, design.Calc("santarelli")[Lightship], 1e-9);
        Seeded.Close(design.Find("displacement").Value.Value, design.Calc("hydrostatics")[Displacement], 1e-9);
        Seeded.Close(
            (302 * 3.36 * design.Find("steel_weight").Value.Value)
                + (95.8 * design.Find("engine_power").Value.Value)
                + 373_000,
            design.Find("investment").Value
        );
    }

    [Fact]
    public void A_balance_with_no_solution_says_so_and_a_narrow_one_is_found()
    {
        Calculation none = Owner.Using("wilson").Calc("displacement-balance");
        Calculation narrow = Owner.Using("wilson").Set("hold_volume=155").Calc("displacement-balance");

        // The narrow one is three times the pattern's size, and so too slow for its size to scale the power from.
        Assert.Equal((Status.Failed, Status.Extrapolated), (none.Status, narrow.Status));
        Assert.Contains("pattern's Fn", narrow.Notes.Text());
        Assert.Contains("lightship grows faster than the hull", none.Notes.Text());
        Assert.Contains("There is no balance", none.Notes.Text());
        Near(0, narrow.Of("balance_residual"), 1e-4);
    }

    [Theory]
    [InlineData(null, "name a method for it with --using")]
    [InlineData("durgun", "Needs engine_speed")]
    public void A_balance_that_cannot_weigh_says_what_it_lacks(string method, string note)
    {
        Calculation result = Needs
            .Without(EngineSpeed)
            .Using(method is null ? [] : [method])
            .Calc("displacement-balance");

        Assert.Equal(Status.MissingInput, result.Status);
        Assert.Contains(note, result.Notes.Text());
    }

    [Fact]
    public void A_given_dimension_that_the_balance_does_not_hold_is_flagged() =>
        Assert.Equal(Status.Extrapolated, Needs.Set("breadth=9").Using("durgun").Calc("displacement-balance").Status);

    [Fact]
    public void A_parallel_body_adds_its_section_times_its_length_wherever_it_is_cut()
    {
        Vessel parent = new Vessel().With(Hull, Shapes.Wigley(20, 5).Mesh()).With(Draught, 6.25);
        Calculation before = parent.Calc("hydrostatics");
        double midship = before[MidshipCoefficient].Value * 62.5;
        Calculation After(string values) =>
            Boat($"draught=6.25; {values}").WithPattern(parent).Using("parallel-body").Calc("hydrostatics");

        Seeded.Close(
            before.Of("displacement_volume").Value + (12 * midship),
            After("added_length=12").Of("displacement_volume"),
            1e-9
        );
        Seeded
            .Between(5, 95)
            .ForAll(
                x =>
                    Near(
                        112,
                        After(FormattableString.Invariant($"added_length=12; parallel_body_position={x}"))[
                            LengthWaterline
                        ],
                        1e-9
                    ),
                cases: 5
            );
        Assert.Contains("only lengthens", After("added_length=-3").Notes.Text());
    }

    [Fact]
    public void A_scaled_box_has_the_closed_form_of_the_new_box()
    {
        Vessel box = Boat("loa=30; breadth=6; depth=5; draught=2")
            .WithPattern(Boat("loa=20; breadth=8; depth=4").With(Hull, Shapes.Box().Mesh()))
            .Using("scaled-hull");

        Seeded.Close(36 / 24.0, box.Calc("hydrostatics").Of("bm_transverse"));
        Seeded.Close(1.025 * 360, box.Find("displacement").Value);
    }
}
