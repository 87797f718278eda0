using DesignPipeline.Naval;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>
/// Every expected value is a closed form for a box, or was found by clipping its section as a polygon.
/// </summary>
public sealed class HeelingArmTests
{
    private const string Well = "bulwarks: [{name: Waist, x_from: 5, x_to: 20, height: 1}]";

    private static Vessel Barge(string more, double tcg = 0) =>
        Shapes
            .Box(25, 6, 3)
            .Described(
                FormattableString.Invariant(
                    $"conditions: [{{name: A, items: [{{name: All, weight: 338.25, lcg: 12.5, vcg: 2, tcg: {tcg}}}]}}]\n{more}"
                )
            );

    [Fact]
    public void A_hanging_load_heels_a_box_as_the_wall_sided_formula_says()
    {
        LoadedVessel lifting = Barge("").Afloat().Carrying(new("Derrick", GearKinds.Lift, 4, 12.5, 5, 8));

        var balance = new HeelingBalance(lifting.Condition.Curve, HeelingArm.OfMoment(20, lifting.Displacement));

        Near(0.3906, lifting.Gm, 1e-4);
        Near(8.218, balance.Equilibrium, 1e-3);
        Near(0.00902, balance.Reserve(lifting.Condition.Curve.Greatest().Heel), 1e-5);
        Near(0.00943, balance.Reserve(balance.Residual.Greatest().Heel), 1e-5);
    }

    [Fact]
    public void A_pull_straight_down_is_a_weight_and_a_level_one_acts_at_its_height()
    {
        Near(2 * ((3 * double.CosPi(1 / 9.0)) + (4 * double.SinPi(1 / 9.0))) / 50, HeelingArm.OfPull(2, 3, 4, 90, 50)[20], 1e-12);
        Near(2 * ((4 * double.CosPi(1 / 9.0)) - (3 * double.SinPi(1 / 9.0))) / 50, HeelingArm.OfPull(2, 3, 4, 0, 50)[20], 1e-12);
    }

    [Fact]
    public void Water_on_deck_has_the_arms_and_areas_of_its_section()
    {
        LoadedVessel vessel = Barge(Well).Afloat();
        DeckWater water = vessel.WaterOnDeck();
        GzCurve curve = vessel.Condition.Curve;

        HeelingBalance goingOn = new(curve, water.Arm),
            ending = new(curve, water.Arm.EndingAt(water.TopImmersion)),
            remnant = new(curve, water.Remnant);

        Near([0.0956, 0.1707, 0.1731, 0.1508, 0.1088, 0.0772], new[] { 5, 10, 15, 20, 30, 40 }.Select(heel => water.Arm[heel]), 1e-4);
        Near([28.79, 18.72], [water.TopImmersion, goingOn.Equilibrium.Value], 0.01);
        Near([0.01614, 0.00682, 0.02528], [goingOn.Deficit, goingOn.Reserve(40), ending.Reserve(40)], 1e-5);
        Near([0.00274, 0.01545], [remnant.Deficit, remnant.Reserve(40)], 2e-5);
    }

    [Fact]
    public void The_reserve_ends_at_flooding_and_a_vessel_that_floods_first_fails()
    {
        GzCurve curve = Barge("").Afloat().Condition.Curve;
        var arm = HeelingArm.Steady(0.05);
        var rule = new Rule("heel", "1", "Heel", "deg");

        Assessment flooded = Barge("flooding_angle: 4").CheckedBy(rule, (sheet, checks) =>
            new HeelingBalance(StabilityCondition.ReadAll(sheet)[0].Curve, arm).CheckHeel(checks, rule, 10, "A")
        );

        Near(
            new HeelingBalance(curve, arm).Reserve(12), new HeelingBalance(curve.FloodingAt(12), arm).Reserve(40), 1e-9
        );
        Assert.Equal(Verdict.Fail, flooded.Verdict);
    }

    [Theory]
    [InlineData(0.02, 5)]
    [InlineData(0.02, -5)]
    [InlineData(-0.02, 5)]
    public void Gear_is_taken_on_the_side_of_the_list(double tcg, int y)
    {
        var rule = new Rule("heel", "1", "Heel", "deg");

        Assessment result = Barge("", tcg)
            .With(NavalQuantities.FishingGear, new Table(NavalQuantities.FishingGear, [["Boom", "lift", 4, 12.5, y, 8]]))
            .CheckedBy(rule, (sheet, checks) =>
            {
                GearItem gear = GearItem.ReadAll(sheet)[0];
                LoadedVessel lifting = LoadedVessel.Of(sheet, StabilityCondition.ReadAll(sheet)[0]).Carrying(gear);
                var arm = HeelingArm.OfMoment(gear.Pull * gear.Outreach, lifting.Displacement);
                new HeelingBalance(lifting.Condition.Curve, arm).CheckHeel(checks, rule, 10, "A");
            });

        double tan = double.TanPi(result.Checks[0].Actual.Value / 180);
        Near((20 + (338.25 * 0.02)) / 342.25, tan * (0.3906 + (1.3477 * tan * tan / 2)), 2e-5);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void Heights_are_measured_to_the_deck_edge_and_to_a_forecastle_that_is_long_and_wide_enough()
    {
        static double Bow(string box, double length)
        {
            LoadedVessel vessel =
                Barge($"deckhouses: [{{name: Fore, x_from: 22, x_to: 30, {box}, z_from: 0, z_to: 5}}]").Afloat();
            return vessel.BowHeight(vessel.Upright, vessel.Stem, length);
        }

        LoadedVessel listed = Barge(Well, tcg: 0.02).Afloat();
        double heel = listed.Condition.Summary["list"].Value / 180,
            freeboard = (0.8 * double.CosPi(heel)) - (3 * double.SinPi(heel));

        Near([freeboard, freeboard], [listed.FreeboardAt(listed.Amidships), listed.LeastFreeboard], 1e-6);
        Near(freeboard + double.CosPi(heel), listed.BulwarkTopHeight, 1e-6);
        Near([2.8, 0.8, 0.8], [Bow("y_from: -9, y_to: 9", 2.5), Bow("y_from: -9, y_to: 9", 4), Bow("y_from: -2, y_to: 2", 2.5)], 1e-6);
    }

    [Fact]
    public void A_deckhouse_takes_its_room_from_a_well_and_both_catch_the_wind_once()
    {
        Naval.Well well = null;
        LoadedVessel vessel = Barge(
                $$"""
                {{Well}}
                deckhouses: [{name: House, x_from: 2, x_to: 8, y_from: -2, y_to: 2, z_from: 3, z_to: 5.5}]
                superstructure: []
                """
            )
            .Afloat(sheet => well = Naval.Well.ReadAll(sheet)[0]);

        Near([(15 * 6) - (3 * 4), 42, 0], [well.DeckArea.Value, well.Perimeter.Value, well.Sheer.Value], 1e-3);
        Near([25 * 0.8, 6 * 2.5, 12], vessel.Windage.Select(part => part.Area), 1e-6);
        Near([1.5, 3.15, 2.4], vessel.Windage.Select(part => part.Lever), 1e-6);
        Near(4 * 2.5, vessel.FrontArea.Area, 1e-6);
    }
}
