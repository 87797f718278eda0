using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Invented boats, on which a result once looked sound and was not.</summary>
public sealed class InventedFleetTests(AssessTests.Scripts scripts) : IClassFixture<AssessTests.Scripts>
{
    private const string Screw = "blade_count=4; blade_area_ratio=0.55; wake_fraction=0.2; thrust_deduction=0.2; speed=10";

    [Theory]
    [InlineData("france-226")]
    [InlineData("norway-fishing")]
    [InlineData("spain-rd543")]
    public void Ballast_that_sinks_the_vessel_mends_nothing(string rules)
    {
        Vessel laden = scripts.Read(
            """
            {material: steel, LOA: 24.9, B: 8.6, D: 4.2, T: 3.6, Cb: 0.6, engine_power: 750, using: [parametric-hull],
             conditions: [{name: Out, items: [{name: Ship, weight: 390, lcg: 11.2, vcg: 3.5}]},
                          {name: Home, items: [{name: Ship, weight: 520, lcg: 11.0, vcg: 3.0}]}]}
            """
        );
        string notes = string.Join(' ', Bench.Bundled.Check(rules, laden).Mending.Notes);

        Assert.Contains("Still failing: freeboard", notes);
        Assert.DoesNotContain("Nothing then fails", notes);
    }

    // By hand: the thrust is 100 / 5.144 / 0.8 = 24.3 kN, and Keller asks for 2.5 × 24.3 / (p D²) + 0.2, where
    // p = 99.05 + 10.06 (T - D / 2). That is 1.08 for 0.79 m and 1.01 for 0.82 m, at a draught of 1.6 m.
    [Theory]
    [InlineData("draught=1.6; max_propeller_diameter=0.79", "would cavitate")]
    [InlineData("draught=1.6; max_propeller_diameter=0.82", null)]
    [InlineData("draught=1.6; max_propeller_diameter=0.79; propeller_count=2", null)]
    [InlineData("draught=1.6; propeller_speed=150", "larger than the draught")]
    [InlineData("draught=3.0; propeller_speed=150", null)]
    public void A_propeller_is_ok_only_in_open_water(string given, string doubt)
    {
        Calculation result = Boat($"{Screw}; effective_power=100; {given}").Calc("wageningen-b");
        Status power = Boat($"{Screw}; effective_power=100; {given}").Using("wageningen-b").Find("brake_power").Status;

        Assert.Equal(doubt is null ? Status.Ok : Status.Extrapolated, power);
        Assert.Contains(doubt ?? "", result.Notes.Text());
    }

    [Theory]
    [InlineData("material=frp; LOA=9.95; B=4.6; D=2.2; T=1.5; Cb=0.52; engine_power=150")]
    [InlineData("material=aluminium; LOA=14.99; B=6.5; D=3.4; T=2.4; Cb=0.55; speed=9; engine_power=400")]
    public void A_beamy_displacement_boat_does_not_plane(string particulars)
    {
        AssessTests.Run run = scripts.Of("assess", Boat(particulars));
        double knots = double.Parse(
            run.Text.Split("Speed with her engine ")[1].Split(' ')[0],
            System.Globalization.CultureInfo.InvariantCulture
        );

        // Hull speed is a Froude number of 0.4, and such a boat cannot climb the hump at 0.5.
        Assert.InRange(knots * 1852 / 3600 / Math.Sqrt(9.81 * run["length_waterline"]), 0.3, 0.5);
    }

    [Fact]
    public void A_concept_is_not_mixed_with_given_dimensions() =>
        Assert.Contains(
            "Leave out length_overall, breadth,",
            scripts
                .Of("concept-design", Boat("material=frp; LOA=28; B=6; hold_volume=95; speed=11; days_at_sea=30; crew=12"))
                .Log
        );

    [Fact]
    public void No_verdict_comes_with_its_own_reason() =>
        Assert.Contains(
            "cannot rest on an extrapolated value",
            scripts.Of("assess", Boat("material=frp; LOA=9.95; B=4.6; D=2.2; T=1.5; Cb=0.52; kg=1.7")).Text.Split("At her")[0]
        );
}
