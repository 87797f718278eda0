using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class PropellerTests : IDisposable
{
    private const double Hp = 0.7457;

    private static readonly Vessel Seiner = Boat(
        "speed=10; effective_power=135 hp; thrust_deduction=0.207; wake_fraction=0.227; propeller_speed=700; blades=4; blade_area_ratio=0.55"
    );

    private static readonly Vessel Trawler = Boat(
        "propeller_diameter=52 in; propeller_pitch=36 in; blades=3; propeller_speed=266; trawling_speed=4"
    );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // Here and in the next three tests, the values were computed from the published polynomials by another program.
    [Theory]
    [InlineData(3, 0.50, 0.7335, 0.3276, 0.192663, 0.023163)]
    [InlineData(4, 0.55, 1.0, 0.5, 0.265249, 0.041784)]
    [InlineData(4, 0.70, 1.0, 0.8, 0.129733, 0.023973)]
    [InlineData(5, 0.75, 1.2, 0.6, 0.343684, 0.064056)]
    public void The_series_gives_its_coefficients(int blades, double area, double ratio, double j, double kt, double kq)
    {
        Calculation result = OpenWater(ratio, j)
            .With(Q("blade_count"), blades)
            .With(Q("blade_area_ratio"), area)
            .Calc("wageningen-b");

        Near([kt, kq], [result.Of("thrust_coefficient").Value, result.Of("torque_coefficient").Value], 5e-7);
    }

    [Fact]
    public void The_reynolds_correction_is_applied_when_asked_for()
    {
        double viscosity = 2.073 * 0.55 / 4 * double.Hypot(5, 7.5 * Math.PI) / 2e7;
        Calculation result = OpenWater(1, 0.5)
            .Set("reynolds_correction=yes")
            .With(Q("water_viscosity"), viscosity)
            .Calc("wageningen-b");

        Near(
            [0.265249 + 0.000382, 0.041784 - 0.000876],
            [result.Of("thrust_coefficient").Value, result.Of("torque_coefficient").Value],
            1e-6
        );
    }

    [Theory]
    [InlineData(106, 0.215, 0.240, 38.5, 24.3, 0.476, 250, 38, 24)]
    [InlineData(135, 0.207, 0.227, 40.8, 25.3, 0.463, 329, 40, 25)]
    [InlineData(161, 0.190, 0.205, 42.4, 26.2, 0.460, 397, 42, 26)]
    public void The_best_propellers_of_the_thesis(
        double power,
        double t,
        double w,
        double d,
        double p,
        double efficiency,
        double brake,
        int stockD,
        int stockP
    )
    {
        Calculation best = Seiner
            .With(Q("effective_power"), power, "hp")
            .With(Q("thrust_deduction"), t)
            .With(Q("wake_fraction"), w)
            .Calc("wageningen-b");

        Near([d, p], [best.Of("propeller_diameter").Value / 0.0254, best.Of("propeller_pitch").Value / 0.0254], 0.05);
        Near(efficiency, best.Of("open_water_efficiency"), 0.0005);
        Near(brake, best.Of("brake_power") / Hp, 1);
        Assert.Equal((stockD, stockP), (best.Of("stock_diameter"), best.Of("stock_pitch")));
        Seeded.Close(0.28 * best.Of("brake_power").Value / 10, best.Of("fuel_per_mile"));
    }

    [Fact]
    public void Traungs_trawler_by_the_polynomials()
    {
        Calculation result = Trawler.Set("engine_power=225 hp").Calc("traung");

        Assert.Equal(Status.Ok, result.Status);
        Near(11.68, result.Of("thrust"), 0.005);
        Near(0.274, result.StepValue("K_T0"), 0.0005);
    }

    [Fact]
    public void No_other_diameter_beats_the_best_and_the_chosen_propeller_gives_the_thrust() =>
        Gen.Select(Seeded.Between(30, 400), Seeded.Between(200, 800), Seeded.Between(0.9, 1.05))
            .ForAll(
                x =>
                {
                    Vessel vessel = Seiner.With(Q("effective_power"), x.Item1).With(Q("propeller_speed"), x.Item2);
                    Calculation best = vessel.Calc("wageningen-b");
                    Calculation other = vessel
                        .With(Q("propeller_diameter"), x.Item3 * best.Of("propeller_diameter").Value)
                        .Calc("wageningen-b");
                    Seeded.Close(x.Item1 / (18520 / 3600.0) / 0.793, best.Of("thrust"), 1e-8);
                    Assert.False(other.Of("open_water_efficiency") > best.Of("open_water_efficiency") + 1e-9);
                },
                cases: 40
            );

    [Fact]
    public void A_diameter_limit_is_kept_by_the_stock_size_too()
    {
        Calculation limited = Seiner.Set("max_propeller_diameter=37.5 in").Calc("wageningen-b");

        Near(37.5 * 0.0254, limited.Of("propeller_diameter"), 1e-12);
        Assert.Equal(36, limited.Of("stock_diameter"));
        Assert.True(limited.Of("brake_power") > Seiner.Calc("wageningen-b").Of("brake_power"));
    }

    [Fact]
    public void A_built_propeller_turns_as_fast_as_it_was_designed_to()
    {
        Calculation best = Seiner.Calc("wageningen-b");
        Vessel built = Built(Seiner, best).Without(Q("propeller_speed"));

        Near(700, built.Calc("wageningen-b").Of("propeller_speed"), 1e-5);
        Assert.True(
            built.Without(Q("propeller_pitch")).Calc("wageningen-b").Of("brake_power") <= best.Of("brake_power")
        );
    }

    [Theory]
    [InlineData("propeller_diameter=1; propeller_pitch=0.6; propeller_speed=200", Status.Failed, "past zero thrust")]
    [InlineData("propeller_diameter=1; propeller_pitch=0.6; propeller_speed=100", Status.Failed, "past zero thrust")]
    [InlineData("max_propeller_diameter=0.4", Status.Failed, "No pitch ratio from 0.5 to 1.4")]
    [InlineData("blades=3.5", Status.Failed, "whole number")]
    [InlineData("propeller_pitch=0.6", Status.Failed, "without propeller_diameter")]
    [InlineData("blade_area_ratio=1.2", Status.Extrapolated, "blade_area_ratio is 1.2")]
    [InlineData("propeller_diameter=1; propeller_pitch=1.5", Status.Extrapolated, "pitch_ratio is 1.5")]
    public void What_is_outside_the_series_is_refused_or_flagged(string values, Status status, string note)
    {
        Calculation result = Seiner.Set(values).Calc("wageningen-b");

        Assert.Equal(status, result.Status);
        Assert.Contains(note, result.Notes.Text());
    }

    [Fact]
    public void An_engine_reaches_the_speed_that_it_was_sized_for_and_a_built_propeller_caps_a_larger_one()
    {
        Vessel vessel = Seiner
            .Without(Q("effective_power"))
            .Using("similar-ship")
            .Set("displacement=200; pattern.displacement=200; pattern.speed=9; pattern.effective_power=70");
        Calculation best = vessel.Calc("wageningen-b");
        Calculation Reach(Vessel each, double share) =>
            each.With(EnginePower, share * best.Of("brake_power").Value).Calc("wageningen-b");

        Near(10, Reach(vessel.Without(Speed), 1).Of("attainable_speed"), 1e-6);
        Near(10, Reach(Built(vessel, best), 2).Of("attainable_speed"), 1e-6);

        // With resistance as the square of speed J is constant, so half the torque gives the root of half the speed.
        Near(10 / Math.Sqrt(2), Reach(Built(vessel, best), 0.5).Of("attainable_speed"), 1e-6);
        Assert.Contains("engine's torque", Reach(Built(vessel, best), 0.5).Notes.Text());
    }

    [Fact]
    public void One_effective_power_says_nothing_of_other_speeds_and_a_table_is_not_left()
    {
        Calculation fixedPower = Seiner.Set("engine_power=400").Calc("wageningen-b");
        Calculation offTable = Bench
            .Read(Places.Vessel("frp-boat.yaml"))
            .Using("residuary-table")
            .Set("speed=10; engine_power=900")
            .Calc("wageningen-b");

        Assert.Equal((null, null), (fixedPower.Of("attainable_speed"), offTable.Of("attainable_speed")));
        Assert.Contains("resistance at any speed", fixedPower.Notes.Text());
        Assert.Contains("beyond residuary_coefficients", offTable.Notes.Text());
    }

    [Fact]
    public void Wake_and_thrust_deduction_can_come_from_a_regression()
    {
        Vessel vessel = Bench
            .Read(Places.Vessel("black-sea-tank-test.yaml"))
            .Set("propeller_speed=700; blades=4; blade_area_ratio=0.55")
            .Using("model-test", "holtrop-1984");
        Calculation result = vessel.Calc("wageningen-b");

        Assert.Equal(Status.Extrapolated, result.Status);
        Seeded.Close(
            vessel.Calc("model-test").Of("resistance").Value
                / (1 - vessel.Calc("holtrop-1984").Of("thrust_deduction").Value),
            result.Of("thrust"),
            1e-8
        );
    }

    // Keller's formula by hand, with the shaft 1 m deep: (1.3 + 0.3 × 4) T / (109.1 kPa × 1 m²) + 0.2.
    [Theory]
    [InlineData(450, false)]
    [InlineData(700, true)]
    public void A_propeller_with_less_area_than_keller_asks_says_so(double rpm, bool isShort)
    {
        Calculation screw = Boat(
                "propeller_diameter=1; speed=8; T=1.5; blades=4; blade_area_ratio=0.55; wake_fraction=0.2"
            )
            .Set(FormattableString.Invariant($"propeller_pitch=0.8; propeller_speed={rpm}"))
            .Calc("wageningen-b");

        Assert.Equal(isShort, (2.5 * screw.Of("thrust") / 109.1) + 0.2 > 0.55);
        Assert.Equal(isShort, screw.Notes.Text().Contains("It may cavitate"));
    }

    // Computed independently, for 1 m and 0.55 at 1 m depth and 600 rpm: p0 = 109.1 kPa, q = 256.05 kPa, σ = 0.4261 and A_P = 0.4016 m².
    [Theory]
    [InlineData("blade-pressure", "trawler", 23.758)]
    [InlineData("keller", "trawler", 15.274)]
    [InlineData("burrill", "trawler", 14.161)]
    [InlineData("burrill", "5", 17.904)]
    public void Each_cavitation_rule_turns_at_its_limit(string rule, string line, double thrust)
    {
        Vessel screw = Boat(
            $"propeller_diameter=1; propeller_pitch=0.6; propeller_speed=600; blades=4; blade_area_ratio=0.55; shaft_immersion=1; advance_speed=4; burrill_line={line}"
        );
        Verdict At(double factor) =>
            Bench
                .Bundled.Check("cavitation", screw.With(Q("thrust"), factor * thrust))
                .Checks.Single(check => check.Rule.Id == rule)
                .Verdict;

        Assert.Equal((Verdict.Pass, Verdict.Fail), (At(0.999), At(1.001)));
    }

    [Fact]
    public void Without_the_shafts_depth_cavitation_is_not_assessed() =>
        Assert.Equal(Verdict.NotAssessed, Bench.Bundled.Check("cavitation", Seiner.Using("wageningen-b")).Verdict);

    [Fact]
    public void Traung_runs_over_a_fleet_and_names_the_two_slips_that_he_met()
    {
        string table = _scratch.Write(
            "trawlers.csv",
            "Name,Propeller diameter (in),Propeller pitch (in),Blades,Propeller rpm,Engine power (hp)\nSound,52,36,3,266,225\nRadius,26,36,3,266,225\nTrial,52,36,3,450,225\n"
        );
        FleetRun run = FleetBench.Run(new(table), "traung", Q("thrust"));

        Assert.Equal(["ok", "extrapolated", "extrapolated"], run["traung_status"]);
        Assert.Matches("(?s)^\n.*radius.*\n.*trial", run["problem"].Text());
    }

    [Fact]
    public void Pull_at_rest_follows_from_the_torque_and_a_nozzle_adds_to_it()
    {
        Calculation result = Boat(
                "propeller_diameter=2; propeller_pitch=2; nozzle_propeller_pitch=2; blades=4; blade_area_ratio=0.55; propeller_speed=300; engine_power=500; shaft_efficiency=1; towing_thrust_deduction=0"
            )
            .Calc("trawl-pull");
        double torque = 500 / (10 * Math.PI);

        // T = Q KT / (KQ D), with the coefficients at J = 0 computed by another program.
        Seeded.Close(torque * 0.424253 / 0.061290 / 2, result.Of("bollard_pull"), 1e-5);
        Seeded.Close(torque * 0.52568 / 0.04424 / 2, result.Of("nozzle_bollard_pull"), 2e-4);
        Near(0.26882, result.StepValue("K_TN at rest"), 0.000005);
        Assert.All(result.Rows("pull_curve"), row =>
            Assert.True(row["open_rpm"] <= 300 && row["nozzle_trawl_pull"] <= result.Of("nozzle_bollard_pull"))
        );
    }

    private static Vessel OpenWater(double ratio, double j) =>
        Boat("propeller_diameter=1; propeller_speed=600; wake_fraction=0; blades=4; blade_area_ratio=0.55")
            .With(Q("propeller_pitch"), ratio)
            .With(Speed, 10 * j, "m/s");

    private static Vessel Built(Vessel vessel, Calculation best) =>
        vessel
            .With(Q("propeller_diameter"), best.Of("propeller_diameter").Value)
            .With(Q("propeller_pitch"), best.Of("propeller_pitch").Value);
}
