using System.Text.Json.Nodes;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>Runs pipelines in this process, where the compiler has to warm up only once.</summary>
internal sealed class ScriptBench(Scratch scratch)
{
    public string CacheFolder { get; set; } = Places.SharedCache;

    public Journal Journal { get; init; }

    public Catalogue Catalogue { get; init; } = Bench.Catalogue;

    /// <summary>Puts a bundled pipeline into the shared cache, which the tool would take several times as long to do.</summary>
    public static void Precompile(string name)
    {
        var log = new RunLog();
        var cache = new ScriptCache(new(Places.SharedCache), log);
        (string script, string vocabulary) = (Places.Pipeline(name), ScriptVocabulary.Source(Bench.Catalogue.Vocabulary));
        if (cache.Find(script, vocabulary) is null && ScriptCompiler.Compile(script, vocabulary, log) is { } compiled)
            cache.Store(script, vocabulary, compiled);
    }

    public (JsonNode Json, RunLog Log) RunText(string text, params string[] parameters) =>
        Run(scratch.Write("study.csx", text), Bench.Seiner, parameters);

    public (JsonNode Json, RunLog Log) Run(string script, Vessel vessel = null, params string[] parameters)
    {
        (Document document, RunLog log) = Execute(script, vessel, parameters);
        return (document is null ? null : JsonNode.Parse(Bench.Render(document, OutputFormat.Json)), log);
    }

    /// <summary>
    /// Runs a bundled pipeline on its own vessel, or on the seiner if it has none, and keeps a study short.
    /// </summary>
    public (Document Document, RunLog Log) Bundled(string name) =>
        Execute(
            Places.Pipeline(name),
            name == "compare-weights.csx" ? Bench.Seiner : null,
            name == "design-search.csx" ? ["hold_step=196"]
                : name == "design-optimum.csx" ? ["designs=12"]
                : name == "owners-risk.csx" ? ["samples=20"]
                : name == "rules-compared.csx" ? ["rules=imo-fishing"]
                : []
        );

    public (Document Document, RunLog Log) Execute(string script, Vessel vessel, string[] parameters)
    {
        var log = new RunLog();
        var runner = new ScriptRunner(
            new Workbench(Catalogue, log) { Observer = { Journal = Journal } },
            new VesselFile(Catalogue, new HullLoader(log), log),
            new ScriptCache(new(CacheFolder), log),
            log
        );
        return (runner.Run(new PipelineRequest(script, vessel, null, parameters)), log);
    }
}
