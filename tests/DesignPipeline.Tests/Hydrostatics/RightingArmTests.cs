using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class RightingArmTests
{
    private const double Radian = Math.PI / 180;

    // Fuller aft than forward, so that heel brings trim with it.
    private static readonly double[][] Skewed = Shapes
        .Wigley(8, 5)
        .Moved((x, y, z) => (x / 4, y * (1.3 - (x / 200)), z * 0.45));

    private static readonly Gen<(double Weight, double Lcg, double Kg)> Loads = Gen.Select(
        Seeded.Between(150, 500),
        Seeded.Between(11.2, 12.2),
        Seeded.Between(1.5, 3.2)
    );

    [Theory]
    [InlineData("box-draught-2-gz.csv", 328)]
    [InlineData("box-draught-3.5-gz.csv", 574)]
    public void A_box_matches_its_exact_curve_to_90_degrees(string exact, double weight) =>
        Near(Csv(exact).Select(row => row[1]), Shapes.Box().Loaded(weight, 10, 2.5).Arms(), 5.1e-6);

    [Fact]
    public void The_curve_is_odd_in_heel_and_agrees_with_the_scalar_oracle()
    {
        var oracle = new ScalarOracle(Skewed);

        Gen.Select(Loads, Gen.Int[1, 18])
            .ForAll(
                each =>
                {
                    ((double weight, double lcg, double kg), int step) = each;
                    double ours = Skewed.Loaded(weight, lcg, kg).Arms()[step];
                    Near(
                        [ours, -ours],
                        [oracle.Gz(5 * step, weight / 1.025, lcg, kg), oracle.Gz(-5 * step, weight / 1.025, lcg, kg)],
                        1e-6
                    );
                },
                cases: 30
            );
    }

    [Fact]
    public void Origin_triangle_order_and_subdivision_change_nothing_and_size_scales_the_arms()
    {
        Gen.Select(Loads, Seeded.Between(-500, 500), Seeded.Between(0.1, 8), Gen.Shuffle(Skewed.ToArray()))
            .ForAll(
                each =>
                {
                    ((double weight, double lcg, double kg), double shift, double scale, double[][] shuffled) = each;
                    double[] arms = Skewed.Loaded(weight, lcg, kg).Arms();

                    Near(
                        arms,
                        Skewed
                            .Moved((x, y, z) => (x + shift, y, z + (shift / 100)))
                            .Loaded(weight, lcg + shift, kg + (shift / 100))
                            .Arms(),
                        1e-6
                    );
                    Near(arms, shuffled.Subdivided().Loaded(weight, lcg, kg).Arms(), 1e-6);
                    Near(
                        arms.Select(arm => scale * arm),
                        Skewed
                            .Moved((x, y, z) => (scale * x, scale * y, scale * z))
                            .Loaded(weight * Math.Pow(scale, 3), scale * lcg, scale * kg)
                            .Arms(),
                        1e-6 * scale
                    );
                },
                cases: 15
            );
    }

    [Fact]
    public void The_slope_at_zero_is_gm_and_every_slope_is_the_curves_own()
    {
        var oracle = new ScalarOracle(Skewed);

        Loads.ForAll(
            load =>
            {
                Calculation result = Skewed.Loaded(load.Weight, load.Lcg, load.Kg).Calc("righting-arms");
                double SlopeAt(double heel) =>
                    (
                        oracle.Gz(heel + 0.01, load.Weight / 1.025, load.Lcg, load.Kg)
                        - oracle.Gz(heel - 0.01, load.Weight / 1.025, load.Lcg, load.Kg)
                    ) / (0.02 * Radian);

                // Heel is about the hull's own axis, so a trimmed hull turns by its cosine.
                Near(
                    SlopeAt(0),
                    result.Rows("stability")[0]["gm"] * Math.Cos(result.Rows("gz")[0]["trim"].Value * Radian),
                    1e-3
                );
                Near(SlopeAt(40), result.Rows("gz_curves").Single(row => row["heel"] == 40)["slope"], 1e-3);
            },
            cases: 10
        );
    }

    [Fact]
    public void A_negative_gm_gives_the_wall_sided_angle_of_loll()
    {
        // GM = 1 + 8/3 - 3.8, and tan² φ = -2 GM / BM = 0.1.
        Vessel vessel = Shapes.Box().Loaded(328, 10, 3.8);

        Near(Math.Atan(Math.Sqrt(0.1)) / Radian, vessel.Summary()["angle_of_loll"], 1e-4);
        Assert.Contains("lolls to 17.55°", vessel.Calc("loading").Notes.Text());
        Assert.Contains("capsizes", Shapes.Box().Loaded(328, 10, 6).Calc("righting-arms").Notes.Text());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void An_off_centre_weight_lists_the_box_and_lowers_its_curve_on_either_side(int side)
    {
        // tan φ (GM + BM tan² φ / 2) = TCG, here for tan φ = 0.2.
        double tcg = 0.2 * ((7 / 6.0) + (4 / 3.0 * 0.04));
        Vessel vessel = Shapes.Box().Loaded(328, 10, 2.5, side * tcg);

        Row afloat = vessel.Calc("loading").Rows("loading")[0];

        Near(Math.Atan(0.2) / Radian, afloat["list"], 1e-5);
        Near((2 - (4 * 0.2)) * Math.Cos(Math.Atan(0.2)), afloat["freeboard"], 1e-6);
        Near(
            Csv("box-draught-2-gz.csv").Select(row => row[1] - (tcg * Math.Cos(row[0] * Radian))),
            vessel.Arms(),
            5.1e-6
        );
    }

    [Fact]
    public void Free_surfaces_act_as_a_higher_centre_of_gravity() =>
        Near(
            Shapes.Box().Loaded(328, 10, 2.75).Arms(),
            Shapes.Box().Loaded(328, 10, 2.5, freeSurface: 82).Arms(),
            1e-8
        );

    [Fact]
    public void A_weight_forward_trims_the_box_as_the_wall_sided_formula_says()
    {
        // tan θ (GML + BML tan² θ / 2) = LCG - LCB, here for tan θ = 0.05.
        Row afloat = Shapes
            .Box()
            .Loaded(328, 10 + (0.05 * (1 + (50 / 3.0) - 2.5 + (25 / 3.0 * 0.0025))), 2.5)
            .Calc("loading")
            .Rows("loading")[0];

        Near(
            [1.5, 2.5, Math.Atan(0.05) / Radian],
            [afloat["draught_aft"].Value, afloat["draught_fore"].Value, afloat["trim"].Value],
            1e-6
        );
    }

    [Theory]
    [InlineData(3, 3, 18.434949)]
    [InlineData(-3, 3, 18.434949)]
    [InlineData(3, 1, 0)]
    public void An_opening_on_either_side_floods_when_the_water_reaches_it(double y, double z, double angle) =>
        Near(
            angle,
            Shapes.Box().Loaded(328, 10, 2.5).WithRows("openings", [5, y, z]).Summary()["flooding_angle"],
            1e-5
        );

    [Theory]
    [InlineData(656, 10, "it sinks")]
    [InlineData(700, 10, "it sinks")]
    [InlineData(600, 14, "goes down by the head")]
    [InlineData(328, -10, "goes down by the stern")]
    public void A_load_that_cannot_float_fails_with_its_cause_and_no_curve(double weight, double lcg, string cause)
    {
        Workbench bench = Bench.Bundled;
        Vessel vessel = Shapes.Box().Loaded(weight, lcg, 2.5);

        Calculation result = bench.Calculate("righting-arms", vessel);

        Assert.Equal((Status.Failed, false, Severity.Notice), (result.Status, bench.Observer.HasComputed, bench.Log.Worst));
        Assert.Contains(cause, result.Notes.Text());
        Assert.Equal(Verdict.NotAssessed, bench.Check("imo-fishing", vessel).Verdict);
    }

    [Fact]
    public void From_nearly_empty_to_nearly_awash_a_box_gives_a_true_curve_or_a_clear_failure()
    {
        var oracle = new ScalarOracle(Shapes.Box());

        Gen.Select(Seeded.Between(1, 655), Seeded.Between(9, 11), Seeded.Between(0.2, 3), Gen.Int[0, 18])
            .ForAll(
                each =>
                {
                    Workbench bench = Bench.Bundled;
                    Calculation result = bench.Calculate(
                        "righting-arms",
                        Shapes.Box().Loaded(each.Item1, each.Item2, each.Item3)
                    );
                    Assert.Equal(Severity.Notice, bench.Log.Worst);
                    if (result.Status == Status.Failed)
                    {
                        Assert.InRange(each.Item1, 500, 655);
                    }
                    else if (each.Item1 < 500)
                    {
                        Near(
                            oracle.Gz(5 * each.Item4, each.Item1 / 1.025, each.Item2, each.Item3),
                            result.Rows("gz")[each.Item4]["gz"],
                            1e-6
                        );
                    }
                },
                cases: 200
            );
    }

    [Fact]
    public void The_black_sea_curves_peak_where_an_independent_strip_calculation_has_them()
    {
        IReadOnlyList<Row> peaks = Bench
            .Read(Places.Vessel("black-sea-pd1.yaml"))
            .Calc("righting-arms")
            .Rows("stability");

        // From 108 strips faired with SciPy's PCHIP. The two differ in their fairing and panels, not in their mechanics.
        Near([0.62, 0.84, 0.92, 0.68], peaks.Select(row => row["max_gz"].Value), 0.005);
        Near([26.2, 27.3, 28.8, 26.5], peaks.Select(row => row["angle_of_max_gz"].Value), 0.25);
    }
}
