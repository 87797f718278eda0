using System.Text;
using System.Text.Json.Nodes;

namespace DesignPipeline.Tests;

public sealed class ScriptTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private ScriptBench Scripts => new(_scratch);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("max_spread=0,6", true)]
    [InlineData("max_spread=0.5", false)]
    public void A_gate_decides_the_outcome_and_the_report_is_kept_either_way(string parameter, bool passed)
    {
        // The seiner's steel weights spread by (101.96 - 55.55) / 80.96 = 0.57.
        (JsonNode json, RunLog log) = Scripts.RunText(
            """
            var steel = Compare(SteelWeight);
            Report.Add(steel);
            Report.Add(Sweep(LengthOverall, from: 20, to: 40, step: 2).Compare(SteelWeight));
            Require(steel.Spread < Param("max_spread", 0.5), "the steel-weight methods agree");
            """,
            parameter
        );

        Assert.Equal((passed, passed ? Severity.Notice : Severity.NotPassed), ((bool)json["passed"], log.Worst));
        Assert.Equal(
            ["compare", "sweep", "gates"],
            json["sections"].AsArray().Select(section => (string)section["kind"])
        );
        Assert.Equal(11, json["sections"][1]["points"].AsArray().Count);
    }

    [Fact]
    public void An_empty_file_does_not_pass()
    {
        (_, RunLog log) = Scripts.RunText("\n");

        Assert.Equal(Severity.BadInput, log.Worst);
        Assert.Contains("it is empty", log.Text());
    }

    [Fact]
    public void Loads_and_vessel_paths_start_from_the_file_that_holds_them()
    {
        _scratch.Write("lib/boat.yaml", "name: Çamburnu");
        _scratch.Write(
            "lib/inner.csx",
            [
                .. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes("Vessel Boat() => LoadVessel(\"boat.yaml\");\r\n"),
            ]
        );
        _scratch.Write("lib/outer.csx", "#load \"inner.csx\"");

        (JsonNode json, _) = Scripts.RunText("#load \"lib/outer.csx\"\nawait Task.Yield();\nReport.Note(Boat().Name);");

        Assert.Equal("Çamburnu", (string)json["sections"][0]["text"]);
    }

    [Fact]
    public void A_plugins_quantity_has_a_name_in_scripts_which_a_scripts_own_name_overrides()
    {
        (JsonNode json, _) = Scripts.RunText(
            """
            var TimberWeight = "mine";
            var watson = Calc("watson", Vessel.With(MarginFraction, 0.1));
            Report.Table("t", new[] { new { TimberWeight, Margin = watson[WeightMargin] } });
            """
        );

        Assert.Equal(19.73, (double)json["sections"][0]["rows"][0]["Margin"], 12);
    }

    [Theory]
    [InlineData("var x = Compare(SteelWieght);", 3, "study.csx:2: The name 'SteelWieght' does not exist")]
    [InlineData("#load \"gone.csx\"", 3, "study.csx:2: Source file 'gone.csx'")]
    [InlineData("#r \"nuget: Anything\"", 3, "study.csx:2: a pipeline cannot use #r")]
    [InlineData("var first = new int[0].First();", 3, "study.csx:2: the pipeline threw InvalidOperationException")]
    [InlineData("Report.Table(\"t\", new[] { new { X = Sqrt(-1) } });", 3, "not a finite number")]
    [InlineData("Calc(\"watsen\");", 2, "study.csx:2: unknown method 'watsen'. Did you mean 'watson'?")]
    [InlineData("Vessel.With(Breadth, -1);", 2, "study.csx:2: breadth must be above zero")]
    public void An_error_has_its_file_and_line_whether_compiled_or_cached(string line, int exitCode, string message)
    {
        for (int run = 0; run < 2; run++)
        {
            (_, RunLog log) = Scripts.RunText($"// A study\n{line}\n");

            Assert.Equal(exitCode, (int)log.Worst);
            Assert.Contains(message, log.Text());
        }
    }

    [Fact]
    public void An_error_in_a_loaded_file_names_that_file_and_keeps_the_report_so_far()
    {
        _scratch.Write("lib.csx", "\n\nvoid Fail() => throw new Exception(\"no\");");

        (JsonNode json, RunLog log) = Scripts.RunText("#load \"lib.csx\"\nReport.Note(\"so far\");\nFail();");

        Assert.Contains("lib.csx:3: ", log.Text());
        Assert.Equal(
            (false, false, "so far"),
            ((bool)json["completed"], (bool)json["passed"], (string)json["sections"][0]["text"])
        );
    }

    [Fact]
    public void A_misspelt_or_malformed_parameter_is_refused()
    {
        const string Script =
            "Report.Note($\"{Param(\"length\", 30)} {Param(\"verbose\", false)} {Param(\"who\", \"me\")}\");";

        Assert.Equal(
            "20 True you",
            (string)Scripts.RunText(Script, "length=20", "verbose=yes", "who=you").Json["sections"][0]["text"]
        );
        Assert.Contains(
            "Did you mean 'length'?",
            Assert.Throws<InputException>(() => Scripts.RunText(Script, "lenght=20")).Message
        );
        Assert.Equal(Severity.BadInput, Scripts.RunText(Script, "length=long").Log.Worst);
    }

    [Fact]
    public void A_rule_set_can_be_a_gate()
    {
        var scripts = new ScriptBench(_scratch) { Catalogue = Bench.Load(new RunLog(), Places.Fixture("YardRules")) };

        (JsonNode json, RunLog log) = scripts.RunText(
            "var rules = Check(\"yard-rules\"); Report.Add(rules); Require(rules.Passed, \"rules\");"
        );

        Assert.Equal(("not-assessed", Severity.NotPassed), ((string)json["sections"][0]["verdict"], log.Worst));
    }

    [Fact]
    public void Dincer_table_gives_the_papers_weights_and_their_errors()
    {
        JsonNode table = Scripts.Run(Places.Pipeline("dincer-table.csx")).Json["sections"][0];

        Assert.Equal(
            [88.27, 98.62, 116.76],
            table["points"][5]["results"].AsArray().Select(each => Math.Round((double)each["value"], 2))
        );

        // From the printed columns of Table 1.
        Assert.Equal(
            [14.3, 16.4, 31.4],
            table["methods"].AsArray().Select(each => Math.Round((double)each["mean_absolute_deviation_percent"], 1))
        );
    }

    [Fact]
    public void Dincer_table_lends_the_papers_boats_nothing_of_a_users_vessel()
    {
        (JsonNode json, RunLog log) = Scripts.Run(Places.Pipeline("dincer-table.csx"), Bench.Seiner);

        Assert.Equal(98.62, (double)json["sections"][0]["points"][5]["results"][1]["value"], 0.005);
        Assert.Contains("does not use the vessel", log.Text());
    }

    [Fact]
    public void The_template_sweeps_the_seiner_without_contradicting_it()
    {
        string template = Path.Combine(Places.Root, "src", "DesignPipeline.Cli", "Templates", "pipeline.csx.txt");

        (JsonNode json, RunLog log) = Scripts.RunText(File.ReadAllText(template));

        Assert.Equal(4, json["sections"][2]["points"].AsArray().Count);
        Assert.DoesNotContain("sweep", log.Text());
    }

    [Fact]
    public void Duru_table_gives_the_papers_steel_weights_and_the_corrected_lightships()
    {
        JsonNode sections = Scripts.Run(Places.Pipeline("duru-table.csx")).Json["sections"];
        IEnumerable<double> Values(int section) =>
            sections[section]["results"].AsArray().Select(each => Math.Round((double)each["value"], 1));

        // Wilson's figures are for L = 25.93 m, where the paper has 83.4 and 233.8 at 25.95 m.
        Assert.Equal([119.7, 111.8, 113.2, 101.0, 83.4], Values(0));
        Assert.Equal([253.1, 240.3, 191.5, 179.3, 233.6], Values(4));
    }
}
