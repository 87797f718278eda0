using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

public sealed class RecordTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Pipelines => [.. Places.Pipelines];

    private Tool Tool => new(_scratch);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pipelines))]
    public void Every_pipelines_record_replays_without_a_change(string pipeline)
    {
        var journal = new Journal();
        new ScriptBench(_scratch) { Journal = journal }.Bundled(pipeline);
        Replay replay = Replay(Saved(journal, Bench.Catalogue), Bench.Catalogue);

        Assert.Empty(replay.Moved);
        Assert.True(replay is { Passed: true, Compared: > 50, Changed: [] });
        Assert.Equal(pipeline, replay.Record.Scripts[0].File);
    }

    [Theory]
    [InlineData("compare v.yaml --quantity displacement")]
    [InlineData("check imo-fishing v.yaml")]
    [InlineData("fleet t.csv --format csv --column breadth=Bredde --using black-sea-proportions")]
    [InlineData("calibrate t.csv")]
    [InlineData("verify wilson")]
    public void A_record_needs_no_other_file_and_differs_only_in_its_time(string line)
    {
        string[] inputs =
        [
            _scratch.Write("v.yaml", File.ReadAllText(Places.Vessel("black-sea-pd1.yaml"))),
            _scratch.Write("black-sea-offsets.csv", File.ReadAllText(Places.Vessel("black-sea-offsets.csv"))),
            _scratch.Write("t.csv", "LOA;Bredde;Steel weight\n20;6,1;30\n24;7,0;45\n30;9,2;100\n35;10;140\n"),
        ];
        string Record(string name)
        {
            Assert.Equal(0, Tool.Run([.. line.Split(' '), "--record", name, "--report", "r.html"]).ExitCode);
            return Regex.Replace(File.ReadAllText(_scratch.PathOf(name)), "\"created\": \"[^\"]*\"", "");
        }

        string first = Record("a.json");
        Assert.Equal(first, Record("b.json"));
        Assert.DoesNotContain(Path.GetFileName(_scratch.Folder), first);

        Array.ForEach(inputs, File.Delete);
        Run run = Tool.Run("replay", "a.json", "--format", "json");
        Assert.Equal((0, true), (run.ExitCode, (int)run.Json["compared"] > 0));
    }

    [Fact]
    public void A_moved_value_and_a_method_that_is_gone_are_listed_and_the_rest_is_still_checked()
    {
        static FakeMethod Steel(string id, double factor) =>
            Bench.Formula(id, SteelWeight, [LengthOverall], sheet => factor * sheet[LengthOverall]);
        Workbench then = Bench.With(Steel("a", 2), Steel("b", 3), Steel("c", 4));
        then.Observer.Journal = new();
        then.Compare(new Vessel().With(LengthOverall, 10).With(SteelWeight, 25), SteelWeight);

        Replay replay = Replay(
            Saved(then.Observer.Journal, then.Catalogue),
            Bench.With(Steel("a", 2), Steel("b", 3.001), Steel("new", 9)).Catalogue
        );

        Assert.Equal(
            [("b", 30.0, 3.001 * 10)],
            replay.Moved.Select(each => (each.Result, (double)each.Recorded, (double)each.Now))
        );
        Assert.Equal(["c"], replay.Gone.Select(method => method.Id));
    }

    [Fact]
    public void Replay_exits_with_one_for_a_changed_verdict_or_a_missing_plugin_and_never_runs_the_script()
    {
        _scratch.Write("study.csx", "File.WriteAllText(\"ran\", \"\"); Report.Add(Check(\"yard-rules\"));");
        Tool.Run("run", "study.csx", Places.Seiner, "--plugins", Places.Fixture("YardRules"), "--record", "r.json");
        File.Delete(_scratch.PathOf("ran"));
        JsonNode record = JsonNode.Parse(File.ReadAllText(_scratch.PathOf("r.json")));
        Assert.Matches("^[0-9a-f]{64}$", (string)record["methods"].AsArray()[^1]["plugin_sha256"]);
        record["calculations"][0]["results"]["verdict"] = "pass";
        _scratch.Write("edited.json", record.ToJsonString());

        Run gone = Tool.Run("replay", "r.json"),
            moved = Tool.Run("replay", "edited.json", "--plugins", Places.Fixture("YardRules"));

        Assert.Equal((1, 1), (gone.ExitCode, moved.ExitCode));
        Assert.Contains("yard-rules, from YardRules.dll", gone.Output);
        Assert.Matches("verdict +pass +not-assessed", moved.Output);
        Assert.False(File.Exists(_scratch.PathOf("ran")));
    }

    [Theory]
    [InlineData("{\"format\": 2, \"kind\": \"record\"}", "format 2, and this version reads format 1")]
    [InlineData("{\"format\": 1, \"kind\": \"calibration\"}", "it is not a record")]
    [InlineData("{\"format\": 1,\n\"kind\": \"record\"", "r.json:2: it is not a record")]
    [InlineData("{\"format\": 1, \"kind\": \"record\"}", "A part is missing")]
    public void What_is_no_record_is_refused_by_name(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Replay(_scratch.Write("r.json", text), Bench.Catalogue)).Message
        );

    [Fact]
    public void A_table_too_long_for_a_record_is_refused()
    {
        Workbench bench = Bench.Bundled;
        bench.Observer.Journal = new();
        string table = _scratch.Write(
            "t.csv",
            "loa\n" + string.Concat(Enumerable.Repeat("30\n", Recorder.MostRows + 1))
        );

        Assert.Contains(
            "20000 vessels",
            Assert.Throws<InputException>(() => FleetBench.Run(new(table), "dincer", bench: bench)).Message
        );
    }

    private static Replay Replay(string path, Catalogue catalogue) =>
        new Replayer(catalogue, new RunLog()).Replay(RecordFile.Read(path, catalogue.Vocabulary, new RunLog()));

    private string Saved(Journal journal, Catalogue catalogue)
    {
        RecordFile.Save(Recorder.Record("test", journal, catalogue), _scratch.PathOf("saved.json"));
        return _scratch.PathOf("saved.json");
    }
}
