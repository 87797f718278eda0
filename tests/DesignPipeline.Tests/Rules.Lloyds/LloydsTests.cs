using System.Text.Json.Nodes;
using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class LloydsTests : IDisposable
{
    private static readonly Vessel Proposed = Bench.Read(Places.Vessel("midship-proposed.yaml"));
    private static readonly Vessel Bare = new Vessel()
        .With(LengthWaterline, 27)
        .With(Breadth, 8.25)
        .With(Depth, 3)
        .With(Draught, 2)
        .With(BlockCoefficient, 0.428);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // Each limit is the thesis's, or for frames the one worked by hand with D_1 = 3 m, to the digits given.
    [Theory]
    [InlineData("bottom-plating", "bottom_thickness", 7.62)]
    [InlineData("side-plating", "side_thickness", 7.62)]
    [InlineData("sheerstrake", "sheerstrake_thickness", 7.62)]
    [InlineData("deck-plating", "deck_thickness", 5.176)]
    [InlineData("winch-deck", "winch_deck_thickness", 8.7)]
    [InlineData("frame-modulus", "frame_modulus", 20.37)]
    [InlineData("frame-inertia", "frame_inertia", 163.0)]
    [InlineData("girder-modulus", "girder_modulus", 1188)]
    [InlineData("girder-inertia", "girder_inertia", 17820)]
    [InlineData("modulus-at-deck", "section_modulus_deck", 39971)]
    [InlineData("modulus-at-keel", "section_modulus_keel", 39971)]
    [InlineData("still-water-stress", "section_modulus_deck", 275000 / 99.5)]
    [InlineData("wave-stress", "section_modulus_keel", 39971)]
    [InlineData("combined-stress", "section_modulus_deck", 19174)]
    public void Each_rule_fails_below_its_limit_and_passes_above(string rule, string key, double limit)
    {
        Verdict At(double value) =>
            Check(Proposed.With(Q(key), value)).Checks.Single(check => check.Rule.Id == rule).Verdict;

        Assert.Equal((Verdict.Fail, Verdict.Pass), (At(0.999 * limit), At(1.001 * limit)));
    }

    [Fact]
    public void Every_branch_is_the_thesiss_formula_and_each_that_can_govern_is_seen_to()
    {
        var governed = new HashSet<string>();

        Seeded
            .Between(0, 1)
            .Array[13]
            .ForAll(
                dice =>
                {
                    double Pick(int i, double least, double most) => least + (dice[i] * (most - least));
                    (double l, double d, double s, double k, double spacing) = (
                        Pick(0, 10, 90),
                        Pick(1, 1.5, 7.5),
                        Pick(2, 350, 1400),
                        Pick(3, 0.7, 1),
                        Pick(4, 0.6, 5)
                    );
                    (double b, double t, double h, double x) = (
                        l / 4,
                        Pick(5, 0.2, 1) * d,
                        Pick(6, 1, 4),
                        Pick(7, 0, 1) * d
                    );
                    double least = ((0.0412 * l) + 4) * l * l * b * 1.3,
                        still = Pick(8, 0, 0.2) * least,
                        zr = Math.Max(least, (still + (0.0785 * least)) / 0.178);
                    (double zb, double zd) = (zr * Pick(9, 1, 1.6), zr * Pick(10, 1, 1.6));
                    (double fb, double fd) = (zr / Math.Min(zb, 1.5 * zr), zr / Math.Min(zd, 1.5 * zr));
                    double sb = 470 + (l / 0.6),
                        s1 = Math.Max(s, sb),
                        f1 = 1 / (1 + Math.Pow(s / 1000 / spacing, 2)),
                        d1 = Math.Min(d, 1.6 * t);
                    double frame =
                            s
                            * k
                            * t
                            * ((1.77 * h * h) + (0.05075 * d1 * d1) + 14.5)
                            * (1 - (x / 1.4 / d))
                            * d1
                            / d
                            / 1000,
                        floor = 6 + (0.06 * l);
                    double bending = s1 * f1 * ((0.083 * l) + 10) / 1000,
                        load = (s1 * Math.Sqrt(l * k) / 1000) + 2.5,
                        head = s1 * Math.Sqrt(t * k / (2.5 - (1.5 * fb)));
                    (string, double)[][] groups =
                    [
                        [("Z_R(a)", least), ("Z_R(b)", (still + (0.0785 * least)) / 0.178)],
                        [
                            ("t_bottom(a)", s1 * f1 * ((0.056 * l) + 16.7) * Math.Sqrt(fb / k) / 1000),
                            ("t_bottom(b)", 0.0078 * head),
                            ("t_bottom(fishing)", floor),
                        ],
                        [
                            ("t_side(a i)", 0.85 * bending * Math.Sqrt(fd / k)),
                            ("t_side(a ii)", 0.0049 * s1 * Math.Sqrt(t * k)),
                            ("t_side(b i)", s1 * ((0.059 * l) + 7) * Math.Sqrt(Math.Max(fb, fd) / k) / 1000),
                            ("t_side(b ii)", 0.0059 * s1 * Math.Sqrt(t * k)),
                            ("t_side(c i)", 0.85 * bending * Math.Sqrt(fb / k)),
                            ("t_side(c ii)", 0.007 * head),
                            ("t_side(fishing)", floor),
                        ],
                        [
                            ("t_sheer(i)", bending * Math.Sqrt(fd / k)),
                            ("t_sheer(ii)", load),
                            ("t_sheer(iii)", (6.5 + (0.033 * l)) * Math.Sqrt(k * s1 / sb)),
                            ("t_sheer(fishing)", floor),
                        ],
                        [("t_deck(a)", bending * Math.Sqrt(fd / k)), ("t_deck(b)", load)],
                        [
                            ("t_winch(local)", (0.04 * Math.Max(l, 30)) + 7.5),
                            ("t_winch(deck)", Math.Max(load, bending * Math.Sqrt(fd / k))),
                        ],
                        [
                            ("Z_frame(a)", frame),
                            ("Z_frame(b)", 9.1 * s * k * d1 / 1000),
                            ("Z_frame(c)", 1.24 * frame * ((0.027 * Math.Max(d, 6)) + 1.22)),
                        ],
                        [
                            ("Z_girder(dry)", 7.75 * k * spacing * 16),
                            ("Z_girder(tank)", 11.71 * 1.025 * k * spacing * dice[11] * 16),
                        ],
                    ];
                    (string, double)[] given =
                    [
                        ("lwl", l),
                        ("b", b),
                        ("d", d),
                        ("t", t),
                        ("cb", 0.5),
                        ("frame_spacing", s),
                        ("steel_factor", k),
                        ("girder_spacing", spacing),
                        ("frame_span", h),
                        ("frame_deck_distance", x),
                        ("still_water_bending_moment", still),
                        ("section_modulus_keel", zb),
                        ("section_modulus_deck", zd),
                        ("girder_span", 4),
                        ("girder_head", 1),
                        ("tank_head", dice[11]),
                    ];

                    IReadOnlyList<Step> steps = given
                        .Aggregate(new Vessel(), (vessel, each) => vessel.With(Q(each.Item1), each.Item2))
                        .Calc("lloyds-scantlings")
                        .Sheet.Steps;

                    foreach ((string Symbol, double Value)[] group in groups)
                    {
                        Step[] ours = [.. group.Select(branch => steps.Single(step => step.Symbol == branch.Symbol))];
                        Assert.All(group.Zip(ours), pair => Seeded.Close(pair.First.Value, pair.Second.Value));
                        Seeded.Close(group.Max(branch => branch.Value), ours.Single(step => step.Governs).Value);
                        governed.Add(ours.Single(step => step.Governs).Symbol);
                    }
                },
                cases: 1500
            );

        // Of the 25, two never can: side (a ii) is always below (b ii), and frame (a) always below (c).
        Assert.Equal(23, governed.Count);
        Assert.Empty(governed.Intersect(["t_side(a ii)", "Z_frame(a)"]));
    }

    [Fact]
    public void The_thesiss_own_frame_fails_and_the_card_gives_its_scope()
    {
        Assessment result = Check(Proposed);

        Assert.Equal(Verdict.Fail, result.Verdict);
        Near(20.37, Proposed.Calc("lloyds-scantlings")[Q("required_frame_modulus")], 0.005);
        Assert.Contains("transversely framed", ((RuleSetCard)result.Sheet.Plan.Card).Scope);
    }

    [Fact]
    public void With_no_scantlings_the_requirements_show_and_nothing_is_assessed()
    {
        Assessment result = Check(Bare);

        Assert.All(result.Checks, check => Assert.Equal(Verdict.NotAssessed, check.Verdict));
        Near(7.62, result.Checks.Single(check => check.Rule.Id == "bottom-plating").Required, 1e-9);
        Assert.Contains("frame_span", result.Checks.Single(check => check.Rule.Id == "frame-modulus").Reason);
        Assert.Contains("F is taken as 2/3", result.Notes.Text());
    }

    [Fact]
    public void The_wrong_material_size_or_unit_is_declined_with_the_reason()
    {
        Assert.Equal(Verdict.NotApplicable, Check(Bare.With(HullMaterial, Material.Frp)).Verdict);
        Assert.Contains("range of 90 m or less", Check(Bare.With(LengthWaterline, 91)).Notes.Text());
        Assert.Contains("with its unit", Check(Proposed.With(Q("frame_spacing"), 0.5)).Notes.Text());
    }

    [Fact]
    public void The_manuals_vessel_passes() =>
        Assert.Equal(
            Verdict.Pass,
            Check(
                Bench.Read(
                    _scratch.Write(
                        "v.yaml",
                        File.ReadAllText(Path.Combine(Places.Root, "docs", "structure.md"))
                            .Split("```yaml")[1]
                            .Split("```")[0]
                    )
                )
            ).Verdict
        );

    [Fact]
    public void The_pipeline_sets_both_sections_side_by_side()
    {
        JsonNode sections = new ScriptBench(_scratch).Run(Places.Pipeline("structure.csx")).Json["sections"];

        // Table 5.17 and Table 5.16; the vessel files add each flat plate's own small inertia.
        Near(
            [1.9196, 1.8834],
            sections[1]["results"].AsArray().Select(each => (double)each["outputs"]["neutral_axis"]),
            5e-5
        );
        Near(
            [25_434_428, 26_299_567],
            sections[1]["results"].AsArray().Select(each => (double)each["outputs"]["section_inertia"]),
            100
        );
        Assert.Equal(
            ["frame-modulus", "frame-inertia"],
            sections[2]
                ["results"][1]["checks"]
                .AsArray()
                .Where(check => (string)check["verdict"] == "fail")
                .Select(check => (string)check["rule"])
        );
    }

    private static Assessment Check(Vessel vessel) => Bench.Bundled.Check("lloyds-1984", vessel);
}
