using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>Uncertain inputs on their way through files, records, scripts and the command line.</summary>
public sealed class UncertainVesselTests : IDisposable
{
    private const string Loaded = """
        breadth: 8
        conditions:
          - name: Out
            items: [{name: Light ship, weight: 90, lcg: 0, vcg: 3}, {name: Fuel, weight: 20, lcg: 0, vcg: 1}]
          - name: Home
            items: [{name: Light ship, weight: 90, lcg: 0, vcg: 3}, {name: Fuel, weight: 2, lcg: 0, vcg: 1}]
        uncertain:

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Ranges_take_units_and_aliases_and_leave_the_plain_values_alone()
    {
        Vessel vessel = Read("  Beam: {low: 25 ft, likely: 8, HIGH: 850 cm}\n  pattern.depth: {mean: 3, sd: 10 cm}");

        Assert.True(vessel.Uncertain is [{ Id: "breadth", Low: > 7.6199 and < 7.6201, Likely: 8, High: 8.5 }]);
        Assert.True(vessel.Pattern.Uncertain is [{ Id: "depth", Mean: 3, Sd: 0.1 }]);
        Assert.Equal(8, vessel[Breadth]);
        Assert.Empty(vessel.With(Breadth, 8.2).Uncertain);
        Assert.Empty(vessel.Without(Depth.OfPattern).Pattern.Uncertain);
    }

    [Theory]
    [InlineData("bredth: {low: 7, high: 9}", "Did you mean 'breadth'")]
    [InlineData("breadth: 8", "takes a range")]
    [InlineData("breadth: {low: 9, high: 7}", "low must be below high")]
    [InlineData("breadth: {low: 7, likely: 10, high: 9}", "likely must be from low to high")]
    [InlineData("breadth: {low: -1, high: 9}", "low must be above zero")]
    [InlineData("breadth: {low: 7}", "give low and high")]
    [InlineData("breadth: {low: 7, high: 9, sd: 1}", "give low and high")]
    [InlineData("breadth: {low: 7, hihg: 9}", "unknown key 'hihg'")]
    [InlineData("breadth: {mean: 8, sd: 0}", "sd must be above zero")]
    [InlineData("breadth: {mean: 8, sd: 5 %}", "cannot be a percentage")]
    [InlineData("breadth: {mean: 8, sd: 1 t}", "not a unit of breadth")]
    [InlineData("hull_material: {low: 1, high: 2}", "not a number")]
    [InlineData("conditions[Lihgt ship].vcg: {low: 1, high: 2}", "Did you mean 'Light ship'")]
    [InlineData("conditions[Fuel].weight: {low: 1, high: 2}", "one draw cannot serve them all")]
    [InlineData("{breadth: {low: 7, high: 9}, beam: {low: 7, high: 9}}", "repeated")]
    public void A_mistake_is_refused_with_its_line(string line, string message) =>
        Assert.Matches(
            $"v.yaml:8: .*{Regex.Escape(message)}",
            Assert.Throws<InputException>(() => Read($"  {line}")).Message
        );

    [Fact]
    public void Every_row_of_one_name_takes_the_same_draw()
    {
        Vessel vessel = Read("  conditions[light ship].vcg: {low: 3.5, high: 4}");

        Vessel drawn = new Sampler(Bench.Catalogue, new(vessel)).Draw(0).Resolver.Vessel;

        var table = (Table)drawn.Find(Conditions).Value.Content;
        double[] centres =
        [
            .. NamedCells
                .In(table, NamedCells.Columns(Conditions).First(each => each.Id == "vcg"))
                .Select(each => each.Value),
        ];
        Assert.InRange(centres[0], 3.5, 4);
        Assert.Equal([centres[0], 1, centres[0], 1], centres);
    }

    [Fact]
    public void The_schema_offers_it() =>
        Assert.NotNull(
            JsonNode.Parse(VesselSchema.Text(Bench.Catalogue))["properties"]["uncertain"]["properties"]["fish_price"]
        );

    [Fact]
    public void The_stored_sample_of_a_record_replays()
    {
        var log = new RunLog();
        RunRecord record = RecordFile.Read(
            Places.Released("1.1", "simulation-record.json"),
            Bench.Catalogue.Vocabulary,
            log
        );

        Replay replay = new Replayer(Bench.Catalogue, log).Replay(record);

        Assert.Equal(
            Bench.Read(Places.Released("1.1", "uncertain.yaml")).Uncertain,
            record.Calculations[0].Vessel.Uncertain
        );
        Assert.Empty(replay.Moved);
        Assert.True(replay is { Passed: true, Compared: > 10 });
    }

    [Fact]
    public void The_command_gives_the_same_on_one_core_as_on_eight()
    {
        string Run(string cores) =>
            new Tool(_scratch) { Environment = { ["DOTNET_PROCESSOR_COUNT"] = cores } }
                .Run([
                    "simulate",
                    Places.Released("1.1", "uncertain.yaml"),
                    .. "--using dincer --quantity steel_weight displacement".Split(' '),
                    .. "--at-most draught=2.5 --seed 5 --format json".Split(
                        ' '
                    ),
                ])
                .Output;

        string alone = Run("1");

        Assert.Equal(alone, Run("8"));
        Assert.Contains("error of dincer", JsonNode.Parse(alone)["quantities"][0]["drivers"].ToJsonString());
    }

    [Fact]
    public void The_manuals_script_runs()
    {
        string code = File.ReadAllText(Path.Combine(Places.Root, "docs", "uncertainty.md"))
            .Split("```csharp")[1]
            .Split("```")[0];

        JsonNode json = new ScriptBench(_scratch)
            .Run(
                _scratch.Write("risk.csx", code.Replace("500", "10")),
                Bench.Read(Places.Vessel("uncertain-seiner.yaml"))
            )
            .Json;

        Assert.Equal((true, 0), ((bool)json["completed"], (int)json["sections"][0]["quantities"][0]["without_value"]));
    }

    private Vessel Read(string lines) => Bench.Read(_scratch.Write("v.yaml", Loaded + lines));
}
