using System.Text.Json.Nodes;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>Expected values are closed forms. Each tolerance is about four standard errors of 20,000 samples.</summary>
public class SimulationTests
{
    private const int Many = 20_000;
    private const double Z95 = 1.6448536;

    private static readonly Quantity A = new("a", "A", "a", "", Domain.Any),
        B = new("other", "B", "b", "", Domain.Any),
        Y = new("y", "Y", "y", "", Domain.Any);
    private static readonly Rule Deep = new("deep", "1", "Deep enough", "m");
    private static readonly FakeMethod Sum = Bench.Formula("sum", Y, [A, B], sheet => (3 * sheet[A]) + sheet[B]);
    private static readonly Vessel Boat = new Vessel().With(LengthOverall, 20).With(Breadth, 6).With(Depth, 3);

    private static readonly TrackRecord Record = RecordOn(SteelWeight, bias: 0.2, scatter: 0.1);
    private static readonly FakeMethod Steel = new(
        new("steel", "Steel")
        {
            Source = Bench.Source,
            Needs = [LengthOverall],
            Gives = [SteelWeight, new(Lightship) { BuildsOn = [SteelWeight] }],
            TrackRecords = [Record],
        },
        sheet => sheet.Give(Lightship, sheet.Give(SteelWeight, 2 * sheet[LengthOverall]) + 10)
    );

    [Fact]
    public void Each_distribution_has_its_closed_form()
    {
        Vessel vessel = new Vessel().WithRange(A, 80, 140).WithRange(B, 0, 10, likely: 2).WithScatter(Y, 5, 2);

        SimulationResult result = On(vessel, Sum).Showing(A, B, Y).Run();

        AssertSpread(result[A], mean: 110, p5: 83, p50: 110, p95: 137, within: 0.9);
        AssertSpread(result[B], mean: 4, p5: 1, p50: 10 - Math.Sqrt(40), p95: 8, within: 0.13);
        AssertSpread(result[Y], mean: 5, p5: 5 - (2 * Z95), p50: 5, p95: 5 + (2 * Z95), within: 0.12);
        Assert.All(result.Quantities, each => Assert.Equal(Many, each.Histogram.Sum(bin => bin.Count)));
    }

    [Fact]
    public void A_sum_of_normals_is_normal_and_each_drives_its_share_of_the_variance()
    {
        Vessel vessel = new Vessel().WithScatter(A, 1, 1).WithScatter(B, 2, 4).Using("sum");

        SimulationResult result = On(vessel, Sum).AtLeast(Y, 0).Run();

        AssertSpread(result[Y], mean: 5, p5: 5 - (5 * Z95), p50: 5, p95: 5 + (5 * Z95), within: 0.3);
        Assert.Equal(0.8413, result.Gates[0].Probability, 0.011);
        Assert.Equal(["other", "a"], result[Y].Drivers.Select(each => each.Input));
        Assert.Equal(16.0 / 25, result[Y].Drivers[0].Share, 0.025);
        Assert.Equal(9.0 / 25, result[Y].Drivers[1].Share, 0.025);
        Assert.Contains("No track record covers sum", result.Notes.Text());
    }

    [Fact]
    public void An_input_whose_effect_falls_and_rises_is_still_the_driver_and_an_unused_one_is_named()
    {
        Vessel vessel = new Vessel().WithRange(A, -1, 1).WithRange(B, 0, 1).Using("square");

        SimulationResult result = On(vessel, Bench.Formula("square", Y, [A], sheet => sheet[A] * sheet[A]))
            .Showing(Y)
            .Run();

        Assert.True(
            result[Y].Drivers is [{ Input: "a", Share: > 0.98, Correlation: > -0.04 and < 0.04 }, { Share: < 0.01 }]
        );
        Assert.Contains("to use the uncertain other.", result.Notes.Text());
    }

    [Fact]
    public void A_methods_error_is_lognormal_and_reaches_its_other_outputs_and_all_downstream()
    {
        FakeMethod gap = Bench.Formula(
            "gap",
            Y,
            [Lightship, SteelWeight],
            sheet => sheet[Lightship] - sheet[SteelWeight]
        );

        SimulationResult result = On(Boat.Using("steel", "gap"), Steel, gap).Showing(SteelWeight, Y).Run();

        double median = 40 * Math.Exp(-0.2);
        AssertSpread(
            result[SteelWeight],
            median * Math.Exp(0.005),
            median * Math.Exp(-0.1 * Z95),
            median,
            median * Math.Exp(0.1 * Z95),
            within: 0.24
        );
        Assert.Equal("error of steel", result[SteelWeight].Drivers[0].Input);
        AssertSpread(result[Y], 10, 10, 10, 10, within: 1e-9);
    }

    [Fact]
    public void A_search_inside_a_method_meets_the_same_error_in_every_trial()
    {
        FakeMethod ratio = Bench.Formula(
            "ratio",
            Y,
            [SteelWeight],
            sheet => sheet.Adopt(sheet.Try(SteelWeight, (LengthOverall, 30))) / sheet[SteelWeight]
        );

        SimulationResult result = On(Boat.Using("steel", "ratio"), 200, Steel, ratio).Showing(Y).Run();

        AssertSpread(result[Y], 1.5, 1.5, 1.5, 1.5, within: 1e-9);
    }

    [Fact]
    public void No_error_is_drawn_if_switched_off_or_for_a_material_that_the_record_lacks()
    {
        var request = new SimulationRequest(Boat.Using("steel")) { Shown = [SteelWeight], Samples = 50 };
        Workbench bench = Bench.With(Steel);

        SimulationResult off = bench.Simulate(request with { HasMethodErrors = false }, (_, _) => { }),
            wood = bench.Simulate(request with { Vessel = request.Vessel.With(HullMaterial, "wood") }, (_, _) => { });

        Assert.All([off, wood], each => AssertSpread(each[SteelWeight], 40, 40, 40, 40, within: 1e-9));
        Assert.Contains("switched off for steel", off.Notes.Text());
        Assert.Contains("No track record covers steel", wood.Notes.Text());
    }

    [Fact]
    public void The_best_estimate_scatters_over_its_own_interval()
    {
        Vessel vessel = Bench.Seiner.Without(SteelWeight);
        BestEstimate best = Bench.Bundled.Compare(vessel, SteelWeight).Best;
        var request = new SimulationRequest(vessel.Using("best-estimate"))
        {
            Gates =
            [
                new(SteelWeight, best.Low, true),
                new(SteelWeight, best.Value, true),
                new(SteelWeight, best.High, true),
            ],
            Samples = 2000,
        };

        SimulationResult result = Bench.Bundled.Simulate(request, (_, _) => { });

        Assert.Equal(0.05, result.Gates[0].Probability, 0.02);
        Assert.Equal(0.50, result.Gates[1].Probability, 0.045);
        Assert.Equal(0.95, result.Gates[2].Probability, 0.02);
    }

    [Fact]
    public void An_impossible_sample_is_counted_and_explained_and_passes_nothing()
    {
        // A quarter of the draughts are above the depth, and a breadth is below zero 15.87 % of the time.
        Vessel sunk = Boat.WithRange(Draught, 1.5, 3.5),
            negative = new Vessel().With(Depth, 3).WithScatter(Breadth, 1, 1);

        SimulationResult first = On(sunk, Rules((_, _) => { })).Passing("rules").AtLeast(Depth, 1).Run(),
            second = On(negative, Sum).AtMost(Breadth, 100).Run();

        Assert.Equal(0.75, first.Rules[0].Probability, 0.013);
        Assert.Equal((first.Impossible, first.Impossible), (first.All.WithoutAnswer, first[Depth].WithoutValue));
        Assert.Matches("draught .* is above depth", Assert.Single(first.Rules[0].Reasons).Example);
        Assert.Equal(0.8413, second.All.Probability, 0.011);
        Assert.Matches("breadth was drawn as -.*above zero", Assert.Single(second[Breadth].Reasons).Example);
    }

    [Fact]
    public void An_impossible_result_also_bars_the_gates_that_do_not_rest_on_it()
    {
        // The box floats 1.025 x 20 x 6 x 3 = 369 t.
        FakeMethod heavy = Bench.Formula("heavy", SteelWeight, [A], sheet => sheet[A]);

        SimulationResult result = On(Boat.WithRange(A, 169, 569).Using("heavy"), heavy)
            .Showing(SteelWeight)
            .AtLeast(Depth, 1)
            .Run();

        Assert.Equal(0.5, result.Gates[0].Probability, 0.015);
        Assert.Equal(result[SteelWeight].WithoutValue, result.Gates[0].WithoutAnswer);
    }

    [Fact]
    public void An_extrapolated_sample_meets_a_gate_with_a_count_and_never_passes_a_rule_set()
    {
        FakeMethod depth = Bench.Formula(
            "depth",
            Depth,
            [Breadth],
            sheet => sheet[Breadth] / 2,
            range: new(Breadth, 4, 7)
        );
        Vessel vessel = new Vessel().WithRange(Breadth, 5, 9).Using("depth");

        SimulationResult result = On(vessel, depth, Rules((_, _) => { })).AtLeast(Depth, 2).Passing("rules").Run();

        Assert.Equal(1, result.Gates[0].Probability);
        Assert.Equal(0.5, result.Rules[0].Probability, 0.015);
        Assert.All(
            [result.Gates[0].Extrapolated, result.Rules[0].WithoutAnswer],
            count => Assert.Equal(result[Depth].Extrapolated, count)
        );
        Assert.Contains("breadth is", Assert.Single(result.Rules[0].Reasons).Example);
    }

    [Fact]
    public void Passes_on_a_condition_and_failures_are_counted_and_all_together_is_by_sample()
    {
        FakeRules rules = Rules(
            (sheet, _) =>
            {
                if (sheet[Depth] < 2.5)
                    sheet.Stipulate(Proviso.That("the hatches are shut"));
            }
        );

        SimulationResult result = On(Boat.WithRange(Depth, 1, 5), rules).Passing("rules").AtMost(Depth, 3).Run();

        Assert.Equal(0.75, result.Rules[0].Probability, 0.013);
        Assert.Equal(0.125, (double)result.Rules[0].Conditional / Many, 0.01);
        Assert.Equal(0.25, result.All.Probability, 0.013);
        Assert.Equal(["fails", "passes on a condition"], result.Rules[0].Reasons.Select(each => each.Outcome));
        Assert.Contains("It holds if the hatches are shut.", Render(result, OutputFormat.Markdown));
    }

    [Fact]
    public void Applicable_takes_the_rule_sets_that_apply_at_the_median_and_counts_the_samples_outside_them()
    {
        static FakeRules UpTo(string id, double most) =>
            new(
                new(id, id)
                {
                    Source = Bench.Source,
                    Edition = "1",
                    Needs = [LengthOverall, Depth],
                    Ranges = [new(LengthOverall, 5, most)],
                    Rules = [Deep],
                },
                (sheet, checks) => checks.AtLeast(Deep, sheet[Depth], 2)
            );

        SimulationResult result = On(Boat.WithRange(LengthOverall, 18, 26), UpTo("small", 12), UpTo("large", 24))
            .Passing("applicable")
            .Run();

        Assert.Equal("large", Assert.Single(result.Rules).Name);
        Assert.Equal(0.75, result.All.Probability, 0.013);
    }

    [Fact]
    public void A_method_that_throws_is_a_fault_and_its_samples_have_no_answer()
    {
        Workbench bench = Bench.With(
            Bench.Formula("root", Y, [A], sheet => sheet[A] < 0 ? throw new ArgumentException("no") : 1)
        );

        SimulationResult result = bench.Simulate(
            new(new Vessel().WithRange(A, -1, 3).Using("root")) { Gates = [new(Y, 0, false)], Samples = 400 },
            (_, _) => { }
        );

        Assert.Equal(0.75, result.All.Probability, 0.09);
        Assert.Equal((Severity.Fault, result[Y].WithoutValue), (bench.Log.Worst, result.All.WithoutAnswer));
    }

    [Fact]
    public void A_seed_fixes_the_result_and_another_input_does_not_move_the_draws()
    {
        Vessel vessel = new Vessel().WithRange(A, 0, 1);
        int told = 0;
        SimulationResult Run(Vessel of, int seed) =>
            Bench
                .With(Sum)
                .Simulate(
                    new(of)
                    {
                        Shown = [A],
                        Seed = seed,
                        Samples = 500,
                    },
                    (done, _) => told = done
                );

        Assert.Equal(Render(Run(vessel, 7), OutputFormat.Json), Render(Run(vessel, 7), OutputFormat.Json));
        Assert.Equal(Run(vessel, 7)[A].Mean, Run(new Vessel().WithRange(B, 0, 1).WithRange(A, 0, 1), 7)[A].Mean);
        Assert.NotEqual(Run(vessel, 7)[A].Mean, Run(vessel, 8)[A].Mean);
        Assert.Equal(500, told);
    }

    [Fact]
    public void The_json_has_the_promised_keys_and_the_report_a_histogram()
    {
        SimulationResult result = On(Boat.WithRange(Depth, 1, 5), 100, Rules((_, _) => { }))
            .Showing(Depth)
            .Passing("rules")
            .Run();

        JsonNode json = JsonNode.Parse(Render(result, OutputFormat.Json));
        Assert.Equal((100, "rules"), ((int)json["samples"], (string)json["rules"][0]["rules"]));
        Assert.Equal(result.Rules[0].Probability, (double)json["rules"][0]["pass_probability"]);
        Assert.All(
            ["quantity", "mean", "p5", "p50", "p95", "without_value", "drivers"],
            key => Assert.NotNull(json["quantities"][0][key])
        );
        Assert.Contains(
            "depth in 100 of 100 samples",
            System.Text.Encoding.UTF8.GetString(Bench.Report(new([SimulationSection.Of(result)]), ".html")),
            StringComparison.OrdinalIgnoreCase
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100_001)]
    public void The_number_of_samples_has_a_limit(int samples) =>
        Assert.Contains(
            "1 to 100000",
            Assert.Throws<InputException>(() => On(Boat, samples, Sum).Showing(Depth).Run()).Message
        );

    private static TrackRecord RecordOn(Quantity quantity, double bias, double scatter) =>
        new(quantity, new("test boats", Bench.Source) { Materials = ["steel"], Ranges = [new(LengthOverall, 10, 40)] })
        {
            Count = 30,
            BiasPercent = 23,
            MapePercent = 24,
            LogBias = bias,
            LogScatter = scatter,
        };

    private static FakeRules Rules(Action<Worksheet, Checklist> more) =>
        new(
            new("rules", "Rules")
            {
                Source = Bench.Source,
                Edition = "1",
                Needs = [Depth],
                Rules = [Deep],
            },
            (sheet, checks) =>
            {
                checks.AtLeast(Deep, sheet[Depth], 2);
                more(sheet, checks);
            }
        );

    private static Simulation On(Vessel vessel, params object[] plugins) => On(vessel, Many, plugins);

    private static Simulation On(Vessel vessel, int samples, params object[] plugins) =>
        new(new(vessel) { Samples = samples }, request => Bench.With(plugins).Simulate(request, (_, _) => { }));

    private static string Render(SimulationResult result, OutputFormat format) =>
        Bench.Render(new([SimulationSection.Of(result)]), format);

    private static void AssertSpread(
        SimulatedValue value,
        double mean,
        double p5,
        double p50,
        double p95,
        double within
    )
    {
        Assert.Equal(mean, value.Mean.Value, within);
        Assert.Equal(p5, value.Percentile(5).Value, within);
        Assert.Equal(p50, value.Percentile(50).Value, within);
        Assert.Equal(p95, value.Percentile(95).Value, within);
    }
}
