using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

public sealed class SeveralVesselsTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public SeveralVesselsTests()
    {
        _scratch.Write("boats/a.yaml", "name: <A> & \"B\"\nloa: 20\nbreadth: 6");
        _scratch.Write("boats/b.yaml", "loa: 24\nbredth: 7");
        _scratch.Write("boats/c.json", "{\"loa\": 30, \"breadth\": 9}");
        _scratch.Write("boats/record.json", "{\"format\": 1, \"kind\": \"record\"}");
        _scratch.Write("boats/notes.txt", "Not a vessel.");
    }

    private Tool Tool => new(_scratch);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_bad_file_does_not_stop_the_others_and_each_result_is_as_it_is_alone()
    {
        Run all = Tool.Run("compare", "boats", "--format", "json");
        JsonObject alone = Tool.Run("compare", "boats/c.json", "--format", "json").Json.AsObject();
        JsonArray vessels = all.Json["vessels"].AsArray();
        alone.Remove("format");

        Assert.Equal(2, all.ExitCode);
        Assert.Equal(["done", "bad-input", "done"], vessels.Select(each => (string)each["outcome"]));
        Assert.True(JsonNode.DeepEquals(alone, vessels[2]["result"]));
        Assert.Contains("b.yaml:2: unknown key 'bredth'", all.Errors);
    }

    [Fact]
    public void Junit_has_a_case_for_each_gate_on_each_vessel()
    {
        _scratch.Write(
            "gates.csx",
            "Require(Vessel[Breadth] < 8, \"fits <the> slip\"); Require(Vessel[LengthOverall] > 10, \"fits <the> slip\");"
        );

        Run run = Tool.Run("run", "gates.csx", "boats", "--format", "junit", "--record", "r.json");
        XElement root = XElement.Parse(run.Output);

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(
            ["a fits <the> slip ", "a fits <the> slip (2) ", "b run error", "c fits <the> slip failure", "c fits <the> slip (2) "],
            Cases(root)
        );
        Assert.Equal((5, 1, 1), ((int)root.Attribute("tests"), (int)root.Attribute("failures"), (int)root.Attribute("errors")));
        Assert.Equal(0, Tool.Run("replay", "r.json", "--pipeline", "gates.csx").ExitCode);
    }

    [Fact]
    public void A_rule_set_that_is_not_assessed_is_a_failure_in_junit()
    {
        Run run = Tool.Run("check", "imo-fishing", "black-sea-pd1", "boats/c.json", "--format", "junit");

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            ["black-sea-pd1 imo-fishing ", "c imo-fishing failure"],
            Cases(XElement.Parse(run.Output)).Select(each => each.Replace("system-out", ""))
        );
    }

    [Fact]
    public void A_folder_without_vessels_is_an_error_and_no_pass()
    {
        Directory.CreateDirectory(_scratch.PathOf("empty"));

        Run run = Tool.Run("check", "imo-fishing", "empty", "--format", "junit");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["empty check error"], Cases(XElement.Parse(run.Output)));
    }

    [Theory]
    [InlineData("--report", "no-such-folder/r.html", "cannot be written")]
    [InlineData("--no-such-option", "1", "unknown option")]
    public void A_command_that_cannot_start_is_an_error_in_junit(string option, string value, string reason)
    {
        Run run = Tool.Run("check", "imo-fishing", "boats", "--format", "junit", option, value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(reason, Assert.Single(XElement.Parse(run.Output).Descendants("error")).Value);
    }

    [Fact]
    public void The_manuals_design_repository_is_checked_as_it_is_printed()
    {
        string page = File.ReadAllText(Path.Combine(Places.Root, "docs", "teams.md"));
        string Block(string language) => Regex.Match(page, $"(?s)```{language}\n(.*?)```").Groups[1].Value;
        Directory.Delete(_scratch.PathOf("boats"), recursive: true);
        Directory.CreateDirectory(_scratch.PathOf("out"));
        _scratch.Write("requirements.csx", Block("csharp"));
        const string Stable = "conditions: [{name: A, gm: 1, gz: {10: 0.2, 20: 0.4, 30: 0.55, 40: 0.6, 50: 0.5}}]";
        _scratch.Write("boats/narrow.yaml", $"breadth: 8\n{Stable}");
        _scratch.Write("boats/wide.yaml", "breadth: 13");

        Run run = Tool.Run(
            Regex.Match(Block("bash"), "(?m)^designpipe (.*) > out/junit.xml$").Groups[1].Value.Split(' ')
        );

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            [
                "narrow fits the slipway ",
                "narrow meets the IMO stability criteria ",
                "wide fits the slipway failure",
                "wide meets the IMO stability criteria failure",
            ],
            Cases(XElement.Parse(run.Output))
        );
        Assert.Contains("message=\"not-assessed\"", run.Output);
        Assert.Equal(2, Directory.GetFiles(_scratch.PathOf("out"), "designs.*").Length);
    }

    [Fact]
    public void Help_lists_a_pipelines_parameters_without_running_it()
    {
        _scratch.Write("shared.csx", "var file = PathParam(\"boats\", \"built.csv\");");
        string script = _scratch.Write(
            "study.csx",
            """
            // Tries the slip.
            #load "shared.csx"
            File.WriteAllText("ran", ""); // Param("no", 1)
            var most = Param(fallback: -2.5, name: "most"); // metres
            if (Param("least") is double least) Param("a" + least, true);
            """
        );

        Assert.Equal(
            [new("boats", "built.csv", ""), new("most", "-2.5", "metres"), new("least", null, ""), new ScriptParameter(null, "true", "")],
            ScriptOutline.Read(script).Parameters
        );
        Assert.Matches(@"(?s)Tries the slip.*most +-2\.5 +metres", Tool.Run("run", "study.csx", "--help").Output);
        Assert.False(File.Exists(_scratch.PathOf("ran")));
    }

    private static IEnumerable<string> Cases(XElement root) =>
        root.Descendants("testcase")
            .Select(each =>
                $"{Path.GetFileNameWithoutExtension((string)each.Attribute("classname"))} {(string)each.Attribute("name")} "
                + each.Elements().FirstOrDefault()?.Name
            );
}
