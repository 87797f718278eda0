using System.Text.Json.Nodes;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class StudyPipelineTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_black_sea_study_gives_all_twelve_rates_beside_the_printed_ones()
    {
        JsonNode[] points =
        [
            .. Sections("black-sea-study.csx", "series").SelectMany(section => section["points"].AsArray()),
        ];

        // Printed to a whole percent, and from revenues rounded to a thousand. The sixth is the misprint.
        Near(
            [53, 82, 142, 88, 120, 193, 13, 40, 90, 16, 39, 99],
            points.Select(point => 100 * (double)point["results"][0]["value"]),
            0.6
        );
        Assert.Equal(1.96, (double)points[5]["reference"]["value"]);
    }

    [Fact]
    public void In_the_concept_design_a_heavier_method_costs_power_and_money()
    {
        Dictionary<string, double?>[] designs =
        [
            .. Sections("concept-design.csx", "tabulation")[0]
                ["vessels"]
                .AsArray()
                .Select(vessel =>
                    vessel["values"]
                        .AsArray()
                        .ToDictionary(value => (string)value["quantity"], value => (double?)value["value"])
                )
                .Where(design => design["displacement"] is not null)
                .OrderBy(design => design["lightship"]),
        ];

        Assert.Equal(4, designs.Length);
        Assert.All(designs, design => Assert.InRange(design["full_load_freeboard"].Value, 0.3, 1.5));
        Assert.All(designs, design => Assert.InRange(design["irr"].Value, -0.1, 0.4));
        Assert.All(designs.Zip(designs[1..]), pair =>
            Assert.True(
                pair.First["engine_power"] < pair.Second["engine_power"]
                    && pair.First["investment"] < pair.Second["investment"]
                    && pair.First["irr"] > pair.Second["irr"]
            )
        );
    }

    [Fact]
    public void The_design_search_gives_the_same_answer_twice()
    {
        JsonNode first = Sections("design-search.csx", "search", "hold_step=98")[0];

        Assert.Equal(60, (int)first["tried"]);
        Assert.InRange((int)first["kept"], 1, 59);
        Assert.Equal(first.ToJsonString(), Sections("design-search.csx", "search", "hold_step=98")[0].ToJsonString());
    }

    [Fact]
    public void The_design_search_has_its_optimum_inside_the_grid_and_names_its_prices()
    {
        JsonNode search = Sections("design-search.csx", "search", "hold_step=56")[0];

        Assert.Empty(search["warnings"].AsArray());
        Assert.InRange((double)search["designs"][0]["irr"], 0.1, 0.4);
        Assert.Contains("US dollars of 1989", search["notes"].ToJsonString());
    }

    [Fact]
    public void The_powering_pipeline_sizes_three_engines() =>
        Near(
            [257, 337, 409],
            Sections("powering.csx", "side-by-side")[0]
                ["results"]
                .AsArray()
                .Select(each => (double)each["outputs"]["brake_power"] / 0.7457),
            0.05 * 257
        );

    [Fact]
    public void The_frp_boat_is_priced_and_financed()
    {
        JsonNode[] results = Sections("frp-boat.csx", "calc");

        Near(
            [263_196, 66_050, 3146.67],
            new[] { "investment", "annual_earnings", "monthly_payment" }.Zip(results[^3..], (id, each) =>
                (double)each["outputs"][id]
            ),
            0.005
        );
    }

    private JsonNode[] Sections(string pipeline, string kind, params string[] parameters)
    {
        (JsonNode json, RunLog log) = new ScriptBench(_scratch).Run(Places.Pipeline(pipeline), null, parameters);
        Assert.True(log.Worst == Severity.Notice, log.Text());
        return [.. json["sections"].AsArray().Where(section => (string)section["kind"] == kind)];
    }
}
