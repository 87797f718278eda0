using System.Text.Json.Nodes;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>The expected values follow from the made-up formulas and files by plain arithmetic.</summary>
public sealed class DiffTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static Vessel Boat => new Vessel("One").With(LengthOverall, 10).With(SteelWeight, 25);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_moved_result_is_put_down_to_the_input_or_the_plugin_that_changed()
    {
        RunRecord first = Record(2, Boat);
        RunRecord revised = Record(3, Boat);
        revised = revised with { Methods = [revised.Methods[0] with { Version = 2 }] };

        Assert.Empty(Diff(first, first with { Created = "later" }));
        Assert.Equal(
            ["Input length_overall (m) 10 11 ", "Result a 20 22 Input"],
            Diff(first, Record(2, Boat.With(LengthOverall, 11)))
        );
        Assert.Equal(["Plugin a version 1 version 2 ", "Result a 20 30 Plugin"], Diff(first, revised));
        Assert.Equal([$"Tool version {first.Version} 9.0.0 "], Diff(first, first with { Version = "9.0.0" }));
    }

    [Fact]
    public void Calculations_are_paired_by_their_vessels_and_one_without_a_partner_is_listed()
    {
        Vessel other = Boat.Named("Two").With(LengthOverall, 20);

        Assert.Empty(Diff(Record(2, Boat, other), Record(2, other, Boat)));
        Assert.Equal(
            ["Calculation 1: compare steel_weight, Two  made "],
            Diff(Record(2, Boat), Record(2, other, Boat))
        );
    }

    [Fact]
    public void Vessels_differ_by_their_values_and_not_by_units_or_order()
    {
        const string Items = "{name: Hull, weight: 80, lcg: 10, vcg: 2}";
        Vessel Read(string text) => Bench.Read(_scratch.Write("v.yaml", text));
        Vessel first = Read($"breadth: 27 ft\nloa: 30\nconditions: [{{name: Out, items: [{Items}]}}]");

        Assert.Empty(
            VesselDiff.Of(first, Read($"conditions: [{{name: Out, items: [{Items}]}}]\nlength_overall: 30 m\nbreadth: 8.2296"))
        );
        Assert.Equal(
            ["conditions[Out].items[Hull].vcg (m)", "pattern.depth (m)"],
            VesselDiff
                .Of(
                    first,
                    Read(
                        "breadth: 27 ft\nloa: 30\npattern: {depth: 3}\n"
                            + $"conditions: [{{name: Out, items: [{Items.Replace("vcg: 2", "vcg: 2.001")}]}}]"
                    )
                )
                .Select(each => each.Name)
        );
    }

    [Fact]
    public void Two_vessel_files_show_the_verdict_that_moved()
    {
        const string Box = "hull: box.txt\nloa: 30\nconditions: [{name: Out, items: [{name: All, weight: 400, lcg: 15, vcg: KG}]}]";
        _scratch.Write("box.txt", File.ReadAllBytes(Places.Sample("stability/box.txt")));
        _scratch.Write("a.yaml", Box.Replace("KG", "2.5"));
        _scratch.Write("b.yaml", Box.Replace("KG", "5.5"));

        Run run = new Tool(_scratch).Run("diff", "a.yaml", "b.yaml", "--format", "json");
        JsonNode[] found = [.. run.Json["differences"].AsArray()];

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(5.5, (double)found.Single(each => (string)each["kind"] == "input")["b"]);
        Assert.Contains(found, each => $"{each["where"]} {each["name"]} {each["b"]}" == "check imo-fishing verdict fail");
    }

    [Fact]
    public void Replay_runs_a_pipeline_only_if_it_is_named_and_is_the_recorded_one()
    {
        const string Script =
            "File.WriteAllText(Param(\"mark\", \"ran\"), \"\"); Require(Vessel[Breadth] < Param(\"most\", 1), \"narrow\");";
        var tool = new Tool(_scratch);
        _scratch.Write("study.csx", Script);
        _scratch.Write("other.csx", Script + " ");
        tool.Run("run", "study.csx", "--set", "breadth=6", "--param", "most=7", "--record", "r.json");
        File.Delete(_scratch.PathOf("ran"));
        string record = File.ReadAllText(_scratch.PathOf("r.json"));
        _scratch.Write("edited.json", record.Replace("most=7", "most=5"));
        _scratch.Write("text.json", record.Replace("most=7", "mark=elsewhere"));

        Run unnamed = tool.Run("replay", "r.json", "--format", "json"),
            other = tool.Run("replay", "r.json", "--pipeline", "other.csx"),
            text = tool.Run("replay", "text.json", "--pipeline", "study.csx");
        Assert.Equal((0, 2, 2), (unnamed.ExitCode, other.ExitCode, text.ExitCode));
        Assert.Equal("results-unmoved", (string)unnamed.Json["gates_check"]);
        Assert.False(File.Exists(_scratch.PathOf("ran")) || File.Exists(_scratch.PathOf("elsewhere")));

        Run same = tool.Run("replay", "r.json", "--pipeline", "study.csx"),
            edited = tool.Run("replay", "edited.json", "--pipeline", "study.csx");
        Assert.Equal((0, 1), (same.ExitCode, edited.ExitCode));
        Assert.Matches("narrow +met +not met", edited.Output);
    }

    [Fact]
    public void A_steel_method_that_stood_in_for_the_structure_replays()
    {
        Workbench bench = Bench.Bundled;
        bench.Observer.Journal = new();
        bench.Compare(Bench.Seiner, bench.Catalogue.Vocabulary.GetQuantity("structure_weight"));
        RunRecord record = Recorder.Record("compare", bench.Observer.Journal, bench.Catalogue);

        Assert.Contains("wilson", record.Calculations[0].Methods);
        Assert.Empty(new Replayer(bench.Catalogue, new RunLog()).Replay(record).Moved);
    }

    private static RunRecord Record(double factor, params Vessel[] vessels)
    {
        Workbench bench = Bench.With(Bench.Formula("a", SteelWeight, [LengthOverall], s => factor * s[LengthOverall]));
        bench.Observer.Journal = new();
        Array.ForEach(vessels, vessel => bench.Compare(vessel, SteelWeight));
        return Recorder.Record("compare", bench.Observer.Journal, bench.Catalogue);
    }

    private static string[] Diff(RunRecord a, RunRecord b) =>
        [
            .. new RecordDiff(a, b, new Catalogue())
                .Find()
                .Select(each => $"{each.Kind} {each.Name} {each.A} {each.B} {string.Join(',', each.Causes)}"),
        ];
}
