using System.Text.Json.Nodes;

namespace DesignPipeline.Tests;

/// <summary>What 'new' writes works as it is, and 'verify' finds an author's mistakes.</summary>
public sealed class AuthoringTests : IDisposable
{
    // Dinçer, Köse and Durukanoğlu, Table 1, which the template starts from.
    private const double At30Metres = 88.27;
    private const string Formula = "0.0367 * Pow(length, 2.289)";

    private readonly Scratch _scratch = new();

    private Tool Tool => new(_scratch);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_new_method_verifies_and_joins_the_comparison_and_an_edit_takes_effect()
    {
        Assert.Equal(0, Tool.Run("new", "method", "my-steel").ExitCode);
        double Mine() =>
            (double)
                Tool.Run("compare", "black-sea-seiner", "--plugins", ".", "--format", "json").Result("my-steel")[
                    "value"
                ];

        Run verified = Tool.Run("verify", "my-steel", "--plugins", ".");
        Assert.Equal((0, ""), (verified.ExitCode, verified.Errors));
        Assert.Equal(At30Metres, Mine(), 0.005);

        Edit(Formula, "2 * length");
        Assert.Equal(60, Mine());
        Assert.Equal(1, Tool.Run("verify", "my-steel", "--plugins", ".").ExitCode);
    }

    [Fact]
    public void A_method_that_was_compiled_once_loads_without_the_compiler()
    {
        Tool.Run("new", "method", "my-steel");
        Edit(
            "Term length =",
            """Console.Error.Write(AppDomain.CurrentDomain.GetAssemblies().Any(a => a.FullName!.Contains("CodeAnalysis"))); Term length ="""
        );
        string UsedCompiler() => Tool.Run("calc", "my-steel", "--set", "loa=30", "--plugins", ".").Errors;

        Assert.Equal(["True", "False"], [UsedCompiler(), UsedCompiler()]);
    }

    [Fact]
    public void A_public_class_that_is_no_method_is_left_alone()
    {
        Tool.Run("new", "method", "my-steel");
        Edit("public sealed class", "public record Coefficient(double Value); public sealed class");

        Run run = Tool.Run("methods", "my-steel", "--plugins", ".");

        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
    }

    [Fact]
    public void A_compile_error_names_its_line_and_the_other_methods_still_run()
    {
        Tool.Run("new", "method", "my-steel");
        Edit("Pow(length", "Pow(lenght");
        int line =
            1 + Array.FindIndex(File.ReadAllLines(_scratch.PathOf("my-steel.cs")), text => text.Contains("lenght"));

        Run run = Tool.Run("compare", "black-sea-seiner", "--plugins", ".", "--format", "json");

        Assert.Equal((3, "ok"), (run.ExitCode, (string)run.Result("watson")["status"]));
        Assert.Matches($@"my-steel\.cs:{line}\b.*lenght", run.Errors);
    }

    [Theory]
    [InlineData(Formula, $"length > 40 ? sheet[Breadth] : {Formula}", 3, "breadth")]
    [InlineData(Formula, $"{Formula} + 1e-9 * Random.Shared.NextDouble()", 1, "differs between runs")]
    [InlineData("\"Dinçer, Köse and Durukanoğlu\"", "\"\"", 1, "lacks the authors")]
    public void Verify_finds_what_the_examples_do_not_show(string before, string after, int exitCode, string defect)
    {
        Tool.Run("new", "method", "my-steel");
        Edit(before, after);

        Run run = Tool.Run("verify", "my-steel", "--plugins", ".", "--format", "json");

        Assert.Equal((exitCode, false), (run.ExitCode, (bool)run.Json["passed"]));
        Assert.Equal("reproduced", (string)run.Json["figures"][0]["status"]);
        Assert.Contains(defect, run.Json["defects"].ToJsonString());
        Assert.Contains(defect, run.Errors);
    }

    [Fact]
    public void A_new_plugin_builds_with_only_what_the_tool_wrote()
    {
        Assert.Equal(0, Tool.Run("new", "plugin", "YardWeights").ExitCode);
        Assert.Contains("Build its project first", Tool.Run("methods", "--plugins", "YardWeights").Errors);

        Run build = Tool.Dotnet(
            "build",
            "YardWeights",
            "--disable-build-servers",
            "-warnaserror",
            "--source",
            _scratch.Folder
        );
        Run run = Tool.Run("calc", "yard-weights", "--set", "loa=30", "--plugins", "YardWeights", "--format", "json");

        Assert.True(build.ExitCode == 0, build.Output);
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.Equal(At30Metres, (double)run.Json["outputs"]["steel_weight"], 0.005);
    }

    [Fact]
    public void A_new_plugin_packs_and_installs_and_a_record_names_its_version()
    {
        Tool.Run("new", "plugin", "YardWeights");
        _scratch.Write(
            "YardWeights/More.cs",
            "static class More { public static object[] Names = [HoldVolume, typeof(GzCurve)]; }"
        );
        Run pack = Tool.Dotnet(
            "pack",
            "YardWeights",
            "--disable-build-servers",
            "-warnaserror",
            "--source",
            _scratch.Folder
        );
        Assert.True(pack.ExitCode == 0, pack.Output);

        Run added = Tool.Run("plugin", "add", "YardWeights", "--source", "YardWeights/packages");
        Run run = Tool.Run("calc", "yard-weights", "--set", "loa=30", "--record", "run.json");

        Assert.Equal((0, "", 0, ""), (added.ExitCode, added.Errors, run.ExitCode, run.Errors));
        Assert.Contains("\"package\": \"YardWeights 1.0.0\"", File.ReadAllText(_scratch.PathOf("run.json")));
        Assert.Matches(@"YardWeights +1\.0\.0 +installed", Tool.Run("plugin", "list").Output);
        Assert.Equal(0, Tool.Run("plugin", "remove", "YardWeights").ExitCode);
        Assert.Equal(2, Tool.Run("calc", "yard-weights", "--set", "loa=30").ExitCode);
    }

    [Fact]
    public void The_editors_projects_build_and_mark_a_mistake_and_keep_what_the_user_added()
    {
        _scratch.Write("designpipe.slnx", """<Solution><Folder Name="/mine/" /></Solution>""");
        Tool.Run("new", "method", "my-steel");
        Tool.Run("new", "rules", "owner-rules");
        Tool.Run("new", "pipeline", "study");
        Edit("Term length =", "_ = (HoldVolume, FishPrice, RequiredKeelModulus); Term length =");
        File.AppendAllText(
            _scratch.PathOf("study.csx"),
            "_ = Vessel.Has(RequiredKeelModulus) && Vessel.Has(HoldVolume);"
        );
        Run Build() =>
            Tool.Dotnet("build", "--disable-build-servers", "-m:1", "-warnaserror", "--source", _scratch.Folder);

        Run sound = Build();
        Assert.True(sound.ExitCode == 0, sound.Output);
        Assert.Contains("/mine/", File.ReadAllText(_scratch.PathOf("designpipe.slnx")));
        Run verified = Tool.Run("verify", "my-steel", "owner-rules", "--plugins", ".");
        Assert.Equal((0, ""), (verified.ExitCode, verified.Errors));

        Edit("Pow(length", "Pow(lenght");
        File.AppendAllText(_scratch.PathOf("study.csx"), "Compare(Bredth);");
        string errors = Build().Output;
        Assert.Matches(@"my-steel\.cs\(\d+.*lenght", errors);
        Assert.Matches(@"study\.csx\(\d+.*Bredth", errors);
    }

    [Fact]
    public void New_rules_read_a_gz_curve_and_the_manual_shows_them_whole()
    {
        Tool.Run("new", "rules", "owner-rules");
        var log = new RunLog();
        var bench = new Workbench(Bench.Load(log, Places.BundledPlugins, _scratch.Folder), log);
        Vessel boat = Bench.Read(Places.Vessel("black-sea-pd1.yaml"));
        double?[] Areas(string rules) =>
            [
                .. bench
                    .Check(rules, boat)
                    .Checks.Where(check => check.Rule.Id == "area-0-30")
                    .Select(check => check.Actual),
            ];

        Assert.NotNull(Areas("owner-rules")[0]);
        Assert.Equal(Areas("imo-fishing"), Areas("owner-rules"));
        Assert.Contains(
            File.ReadAllText(_scratch.PathOf("owner-rules.cs")),
            File.ReadAllText(Path.Combine(Places.Root, "docs", "plugins.md"))
        );
    }

    [Fact]
    public void A_new_vessel_and_a_new_pipeline_run_apart_and_together()
    {
        Tool.Run("new", "vessel", "trawler");
        Tool.Run("new", "pipeline", "study");

        Run compared = Tool.Run("compare", "trawler.yaml", "--format", "json");
        Run alone = Tool.Run("run", "study.csx"),
            together = Tool.Run("run", "study.csx", "trawler.yaml");

        Assert.Equal(At30Metres, (double)compared.Result("dincer")["value"], 0.005);
        Assert.All([compared, alone, together], run => Assert.Equal((0, ""), (run.ExitCode, run.Errors)));
        Assert.Contains("Steel weight: trawler", together.Output);
        Assert.Equal(Tool.Run("schema").Output, File.ReadAllText(_scratch.PathOf("vessel.schema.json")));
    }

    [Fact]
    public void New_leaves_an_existing_file_as_it_is()
    {
        string path = _scratch.Write("mine.yaml", "loa: 12");

        Assert.Equal((2, "loa: 12"), (Tool.Run("new", "vessel", "mine").ExitCode, File.ReadAllText(path)));
    }

    [Fact]
    public void The_schema_offers_every_key_of_the_example_vessels_and_a_plugins_own()
    {
        Tool.Run("new", "method", "my-steel");
        Edit("Needs = [LengthOverall]", """Needs = [LengthOverall, new Quantity("winch_pull", "Pull", "F", "kN")]""");

        JsonObject keys = Tool.Run("schema", "--plugins", ".").Json["properties"].AsObject();

        Assert.Contains("kN", (string)keys["winch_pull"]["description"]);
        Assert.All(
            from file in Directory.GetFiles(Places.Vessel(""), "*.yaml")
            from line in File.ReadLines(file)
            where line is [>= 'a' and <= 'z', ..]
            select line.Split(':')[0],
            key => Assert.True(keys.ContainsKey(key), key)
        );
    }

    [Fact]
    public void Bundled_files_run_by_name_unless_the_user_has_a_file_of_that_name()
    {
        string listed = Tool.Run("examples").Output;
        Assert.All(Places.Pipelines, file => Assert.Contains(Path.GetFileNameWithoutExtension(file), listed));
        Assert.Matches(@"dincer +88\.3 +\+29\.9 +ok", Tool.Run("run", "compare-weights", "black-sea-seiner").Output);
        Assert.StartsWith("notice: bundled duru-pattern.yaml:", Tool.Run("compare", "black-sea-seiner").Errors);
        Assert.Contains("is the bundled one", Tool.Run("compare", "black-sea-seiner.yaml").Errors);

        _scratch.Write("black-sea-seiner.yaml", "name: Mine\nloa: 20");
        Assert.Contains("Steel weight: Mine", Tool.Run("compare", "black-sea-seiner.yaml").Output);
    }

    [Fact]
    public void The_example_program_uses_the_engine()
    {
        Run run = Tool.Dotnet(Places.Embedding, Places.BundledPlugins);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("dincer: Ok, 88.3 t", run.Output);
        Assert.Contains("wilson: MissingInput, Needs length_perpendiculars", run.Output);
    }

    private void Edit(string before, string after)
    {
        string text = File.ReadAllText(_scratch.PathOf("my-steel.cs"));
        Assert.Contains(before, text);
        _scratch.Write("my-steel.cs", text.Replace(before, after));
    }
}
