using System.Text.Json.Nodes;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class NordicTests : IDisposable
{
    private const string Ample =
        "gm: 1, gz: {10: 0.17, 20: 0.32, 30: 0.42, 40: 0.44, 50: 0.4, 60: 0.3, 65: 0.25, 70: 0.2, 80: 0.1, 90: 0.01}";

    private static readonly Vessel Boat = Bench.Read(Places.Vessel("frp-boat.yaml"));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // Printed in Shamsuddin's appendix 4; the bow height is 43 × 13.11 + 310 mm.
    [Theory]
    [InlineData("nordic-1990", "keel-thickness", "keel_thickness", 18.40)]
    [InlineData("nordic-1990", "keel-modulus", "keel_modulus", 583_461)]
    [InlineData("nordic-1990", "keel-width", "keel_width", 300.8)]
    [InlineData("norway-small-fishing", "bow-height", "bow_height", 0.87373)]
    [InlineData("norway-small-fishing", "freeboard", "least_freeboard", 0.2)]
    [InlineData("norway-small-fishing", "lightship-gm", "lightship_gm", 0)]
    public void Each_rule_fails_below_its_limit_and_passes_above(string rules, string rule, string key, double limit)
    {
        Verdict At(double value) => Verdicts(rules, Boat.With(Q(key), value), rule).Single();

        Assert.Equal((Verdict.Fail, Verdict.Pass), (At((0.999 * limit) - 1e-6), At((1.001 * limit) + 1e-6)));
    }

    [Theory]
    [InlineData("gz-40-65", "65: 0.25, 70: 0.2, 80: 0.1", "65: 0.101, 70: 0.06, 80: 0.03", Verdict.Pass)]
    [InlineData("gz-40-65", "65: 0.25, 70: 0.2, 80: 0.1", "65: 0.099, 70: 0.06, 80: 0.03", Verdict.Fail)]
    [InlineData("gz-40-65", ", 65: 0.25, 70: 0.2, 80: 0.1, 90: 0.01", "", Verdict.NotAssessed)]
    [InlineData("range-of-stability", "80: 0.1, 90: 0.01", "80: 0.002, 90: -0.2", Verdict.Pass)]
    [InlineData("range-of-stability", "80: 0.1, 90: 0.01", "80: -0.002, 90: -0.2", Verdict.Fail)]
    [InlineData("range-of-stability", ", 80: 0.1, 90: 0.01", "", Verdict.NotAssessed)]
    public void Norways_limits_at_large_heels_are_decided_only_where_the_curve_reaches(
        string rule,
        string original,
        string edited,
        Verdict verdict
    ) => Assert.Equal([verdict], Verdicts("norway-small-fishing", Read(Ample.Replace(original, edited)), rule));

    [Fact]
    public void A_complete_boat_passes_both_and_nordic_needs_an_iced_condition()
    {
        Assert.Equal(Verdict.Pass, Bench.Bundled.Check("nordic-1990", Read($"{Ample}, icing: yes")).Verdict);
        Assert.Equal(Verdict.NotAssessed, Bench.Bundled.Check("nordic-1990", Read(Ample)).Verdict);
        Assert.Equal(Verdict.Pass, Bench.Bundled.Check("norway-small-fishing", Read(Ample)).Verdict);
        Assert.Equal(
            [Verdict.NotApplicable],
            Verdicts("norway-small-fishing", Read(Ample, "fishing_waters: sheltered"), "gz-40-65")
        );
    }

    [Fact]
    public void With_a_hull_the_freeboard_is_that_of_the_deepest_condition()
    {
        Vessel box = Shapes.Box(12, 4, 2).Loaded(1.025 * 48 * 1.85, 6, 1).With(LengthOverall, 12);

        Near(
            0.15,
            Bench
                .Bundled.Check("norway-small-fishing", box)
                .Checks.Single(check => check.Rule.Id == "freeboard")
                .Actual,
            1e-7
        );
    }

    [Theory]
    [InlineData("nordic-1990", 14.99, "frp", false)]
    [InlineData("nordic-1990", 15, "frp", true)]
    [InlineData("nordic-1990", 13, "wood", true)]
    [InlineData("norway-small-fishing", 15, "frp", true)]
    [InlineData("norway-small-fishing", 5.9, "frp", true)]
    [InlineData("norway-small-fishing", 6, "wood", false)]
    public void The_wrong_size_or_material_is_not_applicable(
        string rules,
        double length,
        string material,
        bool isOutside
    ) =>
        Assert.Equal(
            isOutside,
            Bench.Bundled.Check(rules, Boat.With(LengthOverall, length).With(HullMaterial, material)).Verdict
                == Verdict.NotApplicable
        );

    [Fact]
    public void The_pipeline_checks_the_malaysian_boat()
    {
        (JsonNode json, RunLog log) = new ScriptBench(_scratch).Run(Places.Pipeline("frp-boat.csx"));

        Assert.Equal(Severity.Notice, log.Worst);
        Near(18.40, (double)json["sections"][0]["outputs"]["required_keel_thickness"], 0.005);
        Assert.Equal(
            ["not-assessed", "fail"],
            json["sections"]
                .AsArray()
                .Where(each => (string)each["kind"] == "check")
                .Select(each => (string)each["verdict"])
        );
    }

    private static IEnumerable<Verdict> Verdicts(string rules, Vessel vessel, string rule) =>
        Bench.Bundled.Check(rules, vessel).Checks.Where(check => check.Rule.Id == rule).Select(check => check.Verdict);

    private Vessel Read(string condition, string more = "") =>
        Bench.Read(
            _scratch.Write(
                "v.yaml",
                "loa: 13\nbreadth: 4\nspeed: 10\nlightship: 12\nkeel_thickness: 20\nkeel_modulus: 600 cm3\nkeel_width: 350\nbow_height: 1.2\n"
                    + $"least_freeboard: 0.4\nlightship_gm: 0.9\nbulwarks: []\n{more}\nconditions: [{{name: A, {condition}}}]"
            )
        );
}
