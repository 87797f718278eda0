using System.Text;
using DesignPipeline.Reporting;
using static DesignPipeline.LoadingColumns;
using static DesignPipeline.Tests.Afloat;
using static DesignPipeline.Tests.Outsiders;

namespace DesignPipeline.Tests;

public sealed class KgLimitTests
{
    private static Vessel Bare => Box().Without(Conditions).With(Draught, 2);

    // Closed forms: KM less the GM, and the wall-sided formula at 20 degrees.
    [Theory]
    [InlineData("stiff", BoxKm - 1.5)]
    [InlineData("stiff-not-too", BoxKm - 1.5)]
    [InlineData("lax", BoxKm + 0.5)]
    [InlineData("arm", BoxKm + (64 / 48.0 * 0.132474) - (0.4 / 0.342020))]
    public void A_strangers_limit_needs_no_kg_and_is_rounded_down(string rules, double exact)
    {
        KgLimit limit = Theirs.FindHighestKg(rules, Bare);

        Assert.Equal((Math.Floor(1000 * exact) / 1000, Verdict.Pass), (limit.Kg, limit.Verdict));
        Near(328, limit.Displacement, 1e-6);
    }

    [Theory]
    [InlineData("trim")]
    [InlineData("house")]
    [InlineData("flooding-limit")]
    public void It_agrees_with_the_method_that_solves_the_imo_criteria_on_cross_curves(string sample)
    {
        Vessel vessel = Bench.Read(Places.Sample($"stability/{sample}.yaml")).Set("draught_from=2; draught_to=2");
        Row solved = Assert.Single(vessel.Calc("limiting-kg").Rows("limiting_kg"));

        KgLimit limit = Assert.Single(Theirs.FindKgLimits(Select("imo-fishing"), vessel).Limits);

        Near(solved["limiting_kg"].Value, limit.Kg, 0.002);
        Assert.Equal(solved.Cells[2], limit.GoverningRule);
    }

    [Fact]
    public void A_trimmed_condition_passes_at_its_limit_and_fails_just_above()
    {
        double kg = 3;
        for (int round = 0; round < 2; round++)
            kg = Assert.Single(Theirs.FindKgLimits(Select("imo-fishing"), Box(kg, 400, lcg: 9)).Limits).Kg.Value;

        Assert.True(Theirs.Check("imo-fishing", Box(kg - 0.002, 400, lcg: 9)).Passed);
        Assert.False(Theirs.Check("imo-fishing", Box(kg + 0.003, 400, lcg: 9)).Passed);
    }

    [Fact]
    public void A_conditions_own_flooding_angle_counts()
    {
        Table items = ((Table)Box().Find(Conditions).Value.Content).Rows[0].Read(Items);
        Vessel vessel = Box().With(Conditions, new Table(Conditions, [["A", items, null, 28]]));

        KgLimit limit = Assert.Single(Theirs.FindKgLimits(Select("imo-fishing"), vessel).Limits);

        Assert.Equal((null, Verdict.Fail), (limit.Kg, limit.Verdict));
        Assert.Contains("area-30-40", limit.Reason);
    }

    [Fact]
    public void A_limit_names_what_was_not_assessed_and_what_it_takes_for_granted()
    {
        KgLimit limit = Theirs.FindHighestKg("stiff-surveyed", Bare);

        Assert.Equal((2.166, Verdict.NotAssessed), (limit.Kg, limit.Verdict));
        Assert.Equal(["surveyed"], limit.NotAssessed);
        Assert.Equal(["nothing floods below 20 degrees"], Theirs.FindHighestKg("arm", Bare).HoldsIf);
    }

    [Theory]
    [InlineData("stiff-hopeless", "No KG was found that meets other.")]
    [InlineData("dry", "No rule that could be assessed limits the KG.")]
    [InlineData("imo-weather", "No rule that could be assessed limits the KG.")]
    [InlineData("norway-small-fishing", "outside")]
    public void There_is_no_limit_without_a_rule_that_sets_one(string rules, string reason)
    {
        KgLimit limit = Theirs.FindHighestKg(rules, Bare);

        Assert.Null(limit.Kg);
        Assert.NotEqual(Verdict.Pass, limit.Verdict);
        Assert.Contains(reason, limit.Reason);
    }

    [Fact]
    public void A_hull_that_is_not_the_vessels_gives_no_limit() =>
        Assert.Contains("contradicts", Theirs.FindHighestKg("stiff", Bare.With(Displacement, 250)).Reason);

    [Fact]
    public void It_asks_for_a_hull() =>
        Assert.Contains(
            "needs a hull",
            Assert.Throws<InputException>(() => Theirs.FindKgLimits(Select("stiff"), Bench.Seiner)).Message
        );

    [Fact]
    public void The_chart_has_a_line_for_each_rule_set_and_marks_the_conditions()
    {
        Vessel vessel = Shapes.Box().Loaded(328, 10, 2.5, freeSurface: 32.8).Set("draught_from=1.5; draught_to=2.5; draught_step=0.5");
        var document = new Document([KgLimitsSection.Of(Theirs.FindKgLimits(Select("stiff,stiff-surveyed"), vessel))]);

        Plot plot = Report.Of(document, "", new RunLog()).Chapters[0].Blocks.OfType<Plot>().Single();

        Assert.Equal(["stiff", "stiff-surveyed (in part)", "A"], plot.Lines.Select(line => line.Name));
        Near([2.805, 2.166, 1.883], plot.Lines[0].Points.Select(point => point.Y.Value), 1e-9);
        Near(2.6, plot.Lines[2].Points[0].Y, 1e-9);
        Assert.Contains("surveyed could not be assessed", Encoding.UTF8.GetString(Bench.Report(document, ".html")));
    }
}
