namespace DesignPipeline.Tests;

/// <summary>What users wrote or stored with a release keeps working. The files are in tests/released.</summary>
public sealed class ReleaseTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Places.Released("", "")).Select(Path.GetFileName)];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_pipeline_passes_with_its_plugin_vessel_and_calibration(string release)
    {
        Run run = Run(release, "plugin", "run", Places.Released(release, "pipeline.csx"));

        Assert.Equal((true, true), ((bool)run.Json["completed"], (bool)run.Json["passed"]));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_plugin_verifies_both_compiled_and_as_source(string release) =>
        Assert.All(["plugin", "source"], folder =>
            Assert.Equal(
                ["reproduced", "misprint"],
                Run(release, folder, "verify", "box-weight", "box-rules")
                    .Json["figures"]
                    .AsArray()
                    .Select(figure => (string)figure["status"])
            )
        );

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_record_replays_whole(string release)
    {
        string record = Places.Released(release, "record.json");
        int stored = System
            .Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(record))["calculations"]
            .AsArray()
            .Sum(each => each["results"].AsObject().Count);

        Assert.Equal(stored, (int)Run(release, "plugin", "replay", record).Json["compared"]);
    }

    private Run Run(string release, string plugins, params string[] arguments)
    {
        Run run = new Tool(_scratch).Run([
            .. arguments,
            "--plugins",
            Places.Released(release, plugins),
            "--format",
            "json",
        ]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return run;
    }
}
