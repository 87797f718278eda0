using System.Text;
using System.Text.Json.Nodes;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using static DesignPipeline.Tests.Outsiders;

namespace DesignPipeline.Tests;

public sealed class RuleComparisonTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("lax,dry", Verdict.Pass)]
    [InlineData("lax,norway-small-fishing", Verdict.Pass)]
    [InlineData("lax,imo-weather", Verdict.NotAssessed)]
    [InlineData("lax,imo-weather,stiff", Verdict.Fail)]
    [InlineData("norway-small-fishing,nordic-1990", Verdict.NotApplicable)]
    public void The_verdict_is_the_gravest(string rules, Verdict verdict) =>
        Assert.Equal(verdict, Theirs.Check(Select(rules), Box()).Verdict);

    [Fact]
    public void No_rule_set_or_no_figures_make_no_pass()
    {
        Workbench empty = Bench.With();

        Assert.False(empty.Check(RuleSelection.Of("applicable", empty.Catalogue), new Vessel()).Passed);
        Assert.Equal(Verdict.NotAssessed, Theirs.Check(Select("applicable"), new Vessel()).Verdict);
    }

    [Theory]
    [InlineData(",", "name a rule set")]
    [InlineData("stiff,applicable", "Give it alone")]
    [InlineData("stiff,imo-fishng", "Did you mean 'imo-fishing'?")]
    public void A_bad_list_is_refused(string rules, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Select(rules)).Message);

    [Fact]
    public void Each_result_is_what_the_rule_set_gives_alone_on_curves_worked_out_once()
    {
        Vessel listing = Shapes.Box().Loaded(328, 10, 2.5, tcg: 0.05);
        RuleComparison both = Theirs.Check(Select("stiff, imo-fishing, stiff"), listing);
        static object Curves(Assessment result) =>
            result.Sheet.Inputs.Used().Single(input => input.Field.Id == "gz_curves").Datum.Content;

        Assert.Equal(
            both.Results.Select(each => Json(AssessmentSection.Of(Theirs.Check(each.Rules, listing))).ToJsonString()),
            Json(RuleComparisonSection.Of(both))["results"].AsArray().Select(each => each.ToJsonString())
        );
        Assert.Same(Curves(both.Results[0]), Curves(Assert.Single(both.Results.Skip(1))));
    }

    [Fact]
    public void The_table_gives_the_governing_rule_and_what_a_pass_takes_for_granted()
    {
        string text = Bench.Render(new([RuleComparisonSection.Of(Theirs.Check(Select("stiff,dry"), Box()))]), default);

        Assert.Matches(@"(?s)Verdict: fail \(1 fail and 1 pass\).*stiff +fail +gm +A +-0\.3333 +m\n", text);
        Assert.Matches(@"dry: .*nothing floods below 20 degrees", text);
        Assert.Contains("stiff: Lower the KG by 0.334 m", text);
    }

    [Fact]
    public void Applicable_says_what_it_left_out_and_exits_with_1_unless_all_pass()
    {
        Run run = new Tool(_scratch).Run("check", "applicable", "frp-boat", "--format", "json");
        JsonNode lloyds = run.Json["left_out"].AsArray().Single(each => (string)each["rules"] == "lloyds-1984");

        Assert.Equal((1, "fail"), (run.ExitCode, (string)run.Json["verdict"]));
        Assert.Contains("this one is frp", (string)lloyds["reason"]);
        Assert.Contains(run.Json["results"].AsArray(), each => (string)each["rules"] == "nordic-1990");
    }

    [Fact]
    public void Applicable_leaves_out_a_propeller_that_is_not_described_and_a_pass_says_so()
    {
        RuleSelection all = Select("lax,cavitation") with { IsApplicable = true };
        RuleComparison bare = Theirs.Check(all, Box());

        Assert.Equal((Verdict.Pass, "cavitation"), (bare.Verdict, Assert.Single(bare.LeftOut).Rules));
        Assert.Contains("it meets cavitation, which was not checked", bare.HoldsIf);
        Assert.All(Enum.GetValues<Verbosity>(), verbosity =>
            Assert.Contains(
                "leaves out cavitation",
                Bench.Render(new([RuleComparisonSection.Of(bare)]) { Verbosity = verbosity }, default)
            )
        );
    }

    [Theory]
    [InlineData("lax,cavitation", "thrust=5; propeller_diameter=1; blade_area_ratio=0.55")]
    [InlineData("lax,imo-weather", "crew=3")]
    [InlineData("cavitation", "crew=3")]
    public void Applicable_gives_no_pass_on_a_part_of_the_rules_or_without_stability(string rules, string values) =>
        Assert.Equal(
            Verdict.NotAssessed,
            Theirs.Check(Select(rules) with { IsApplicable = true }, Box().Set(values)).Verdict
        );

    [Fact]
    public void The_bundled_comparison_shows_a_remedy() =>
        Assert.Contains(
            "Lower the KG by",
            Bench.Render(new ScriptBench(_scratch).Bundled("rules-compared.csx").Document, default)
        );

    [Fact]
    public void Verdicts_remedies_and_limits_are_recorded_and_replayed()
    {
        Workbench bench = Theirs;
        Journal journal = bench.Observer.Journal = new();
        bench.Check(Select("stiff,dry"), Box());
        bench.FindKgLimits(Select("stiff,arm"), Box());
        RecordFile.Save(Recorder.Record("test", journal, Bench.Catalogue), _scratch.PathOf("r.json"));
        string saved = File.ReadAllText(_scratch.PathOf("r.json"));
        Replay Replayed(string text) =>
            new Replayer(Outsiders.Catalogue, new RunLog()).Replay(
                RecordFile.Read(_scratch.Write("r.json", text), Outsiders.Catalogue.Vocabulary, new RunLog())
            );

        Assert.Empty(Replayed(saved).Moved);
        Assert.Equal(2, Replayed(saved.Replace(": 0.334", ": 0.3").Replace(": 2.166,", ": 2.2,")).Moved.Count);
    }

    [Fact]
    public void One_check_gives_its_verdict_first_and_fits_a_screen_and_its_report_has_the_loads()
    {
        Vessel seiner = Bench.Read(Places.Vessel("black-sea-pd1.yaml"));
        var document = new Document([AssessmentSection.Of(Bench.Bundled.Check("imo-fishing", seiner))]);
        string[] lines = Bench.Render(document, default).TrimEnd().Split('\n');

        Assert.Equal("Verdict: pass", lines[2]);
        Assert.InRange(lines.Length, 10, 45);
        Assert.Matches(
            @"(?s)Load items.*Departure.*Fresh water.*Sum of the items\D*205\.[01]",
            Encoding.UTF8.GetString(Bench.Report(document, ".html"))
        );
    }

    [Fact]
    public void The_example_passes_the_code_with_each_condition_under_its_limit()
    {
        (JsonNode json, RunLog log) = new ScriptBench(_scratch).Run(
            Places.Pipeline("rules-compared.csx"),
            Bench.Read(Places.Vessel("invented-23m.yaml")),
            "rules=imo-fishing"
        );
        (JsonNode verdicts, JsonNode limits) = (json["sections"][0], json["sections"][1]);

        Assert.Equal(("", "pass"), (log.Text(), (string)verdicts["verdict"]));
        Assert.Contains("Invented", (string)verdicts["vessel"]);
        Assert.True(
            limits["conditions"].AsArray().Max(each => (double)each["kg"])
                < limits["results"][0]["limits"].AsArray().Min(each => (double)each["limiting_kg"])
        );
    }

    [Fact]
    public void A_reason_that_conditions_share_is_given_once()
    {
        Vessel seiner = Bench.Read(Places.Vessel("black-sea-pd1.yaml"));

        Assert.StartsWith(
            "All: Each of 'Light', 'Departure', 'Half load' and 'Full load' needs windage_area",
            Assert.Single(NoteParts.Reasons(Bench.Bundled.Check("imo-weather", seiner)))
        );
    }

    private static JsonObject Json(Section section)
    {
        JsonObject json = JsonNode.Parse(Bench.Render(new([section]), OutputFormat.Json)).AsObject();
        json.Remove("format");
        return json;
    }
}
