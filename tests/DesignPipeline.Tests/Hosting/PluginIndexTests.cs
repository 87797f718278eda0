using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Tests;

/// <summary>A run from the index must be the same as one that loads every plugin.</summary>
public sealed class PluginIndexTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Pipelines => [.. Places.Pipelines];

    private Tool Tool => new(_scratch, ownCache: true);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pipelines))]
    public void Each_pipeline_gives_the_same_text(string pipeline)
    {
        string Text(Catalogue catalogue)
        {
            (Document document, RunLog log) = new ScriptBench(_scratch) { Catalogue = catalogue }.Bundled(pipeline);
            return Bench.Render(document, OutputFormat.Json) + log.Text();
        }

        Assert.Equal(Text(Bench.Catalogue), Text(Indexed()));
    }

    [Fact]
    public void The_vocabulary_and_the_cards_are_the_same()
    {
        static string Text(Catalogue catalogue) =>
            VesselSchema.Text(catalogue)
            + string.Join(
                ' ',
                Bench.Catalogue.Vocabulary.Outlines.SelectMany(field => field.Names).Select(catalogue.Vocabulary.Find)
            )
            + string.Join(' ', catalogue.Derivations.Select(method => method.Id))
            + Bench.Render(new([CatalogueSection.Of([.. catalogue.Entries])]), OutputFormat.Json);

        Assert.Equal(Text(Bench.Catalogue), Text(Indexed()));
    }

    [Fact]
    public void A_second_run_loads_only_the_plugin_that_it_uses()
    {
        _scratch.Write(
            "study.csx",
            """
            Compare(SteelWeight);
            var loaded = AppDomain.CurrentDomain.GetAssemblies().Select(each => each.GetName().Name).ToArray();
            Report.Note($"{loaded.Contains("DesignPipeline.Weights")} {loaded.Contains("DesignPipeline.Economics")}");
            """
        );
        string Loaded() => Tool.Run("run", "study.csx", Places.Seiner).Output.Trim();

        Assert.Equal(["True True", "True False"], [Loaded(), Loaded()]);
    }

    [Fact]
    public void Other_folders_are_loaded_and_held_against_the_index_on_every_run()
    {
        string[] line =
        [
            "compare",
            Places.Seiner,
            "--plugins",
            Places.Fixture("Duplicate"),
            "--plugins",
            Places.BundledPlugins,
        ];
        Run whole = Tool.Run(line);
        Assert.Empty(Directory.GetFiles(_scratch.Folder, "*.plugins", SearchOption.AllDirectories));

        Tool.Run("methods");

        Assert.Single(Directory.GetFiles(_scratch.Folder, "*.plugins", SearchOption.AllDirectories));
        Assert.Contains("duplicate id", whole.Errors);
        Assert.Equal(whole, Tool.Run(line));
    }

    [Theory]
    [InlineData("added")]
    [InlineData("removed")]
    [InlineData("replaced")]
    public void A_change_in_the_folder_makes_it_void(string change)
    {
        _scratch.CopyFixture("YardRules");
        string folder = _scratch.PathOf("YardRules");
        Remember(folder);
        Assert.NotNull(Index(folder).Read());

        string plugin = Path.Combine(folder, "YardRules.dll");
        if (change == "removed")
            File.Delete(plugin);
        else
            File.WriteAllText(change == "added" ? Path.Combine(folder, "Other.dll") : plugin, "no assembly");

        Assert.Null(Index(folder).Read());
    }

    [Fact]
    public void A_plugin_that_is_gone_by_the_time_it_is_used_is_named()
    {
        _scratch.CopyFixture("YardRules");
        string folder = _scratch.PathOf("YardRules");
        Remember(folder);
        Catalogue catalogue = Index(folder).Read();
        File.Delete(Path.Combine(folder, "YardRules.dll"));

        Assert.Contains(
            "YardRules.dll: yard-rules has changed",
            Assert.Throws<InputException>(() => catalogue.Get("yard-rules").Plan).Message
        );
    }

    private PluginIndex Index(string folder) => new(folder, new(_scratch.PathOf("index")));

    private Catalogue Indexed()
    {
        Remember(Places.BundledPlugins);
        return Assert.IsType<Catalogue>(Index(Places.BundledPlugins).Read());
    }

    private void Remember(string folder)
    {
        var log = new RunLog();
        var registry = new PluginRegistry(new(new(null), log), log, Index(folder), null);
        var services = new ServiceCollection();
        registry.Register([folder], services);
        using ServiceProvider provider = services.BuildServiceProvider();
        registry.CreateCatalogue(provider);
    }
}
