using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DesignPipeline.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Tests;

/// <summary>What is behind the page, in this process.</summary>
public sealed class WatchSessionTests : IDisposable
{
    private const string Boat = "name: Tern\nhull_material: steel\nlength_overall: 20 m\nbreadth: 6\ndepth: 3\n";

    // 30 x 9 x 3.6 m, floating at 2 m in water of 1.025 t/m³.
    private const string Barge = """
        hull: box.txt
        length_overall: 30
        conditions:
          - {name: Upright, items: [{name: All, weight: 553.5, lcg: 15, vcg: 3}]}
          - {name: Listed, items: [{name: All, weight: 553.5, lcg: 15, vcg: 3, tcg: 0.1}]}
        """;

    private readonly Scratch _scratch = new();
    private readonly HashSet<string> _read = [];

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_change_is_shown_beside_the_saved_result_and_leaves_the_file_alone()
    {
        WatchSession session = Start(Boat);

        PageResult result = session.Run(Try("length_overall", 30, saved: 20)).Result;

        // Dinçer's 0.0367 L^2.289 is 34.9 t at 20 m, and 88.3 t at 30 m.
        Assert.Matches(@">88\.3</button></mark><del>34\.9</del>", result.Html);
        Assert.Contains("Length overall 20 m → 30 m", result.Moved);
        Assert.Equal(Boat.Replace("20 m", "30 m"), session.Vessel().Text);
        Assert.Equal(Boat, File.ReadAllText(_scratch.PathOf("boat.yaml")));
        Assert.Contains("this is not the saved design", session.Report().Text);
        Assert.False(result.HasHull);
    }

    [Fact]
    public void A_change_lapses_when_the_file_has_another_value()
    {
        PageResult result = Start(Boat).Run(Try("length_overall", 30, saved: 21)).Result;

        Assert.Equal("", result.Moved);
        Assert.Contains(">34.9<", result.Html);
    }

    [Fact]
    public void A_save_is_shown_beside_the_last_good_result_before_it()
    {
        WatchSession session = Start(Boat);
        PageResult Save(string text)
        {
            _scratch.Write("boat.yaml", text);
            session.Forget(plugins: false);
            return session.Run(Try()).Result;
        }

        Assert.Equal("", Save(Boat).Moved);
        Assert.Null(Save("length_overall: ["));
        PageResult result = Save(Boat.Replace("20 m", "30 m"));

        Assert.Contains("What moved at the last save", result.Moved);
        Assert.Matches(@">88\.3</button></mark><del>34\.9</del>", result.Html);
    }

    [Fact]
    public void An_impossible_change_is_a_mistake_with_its_line() =>
        Assert.Matches(
            "boat.yaml:4: breadth must be above zero",
            Start(Boat).Run(Try("breadth", -1, saved: 6)).Problems[0]
        );

    [Fact]
    public void A_figure_opens_its_working_and_the_origin_of_its_inputs()
    {
        WatchSession session = Start(Boat);
        string html = session.Run(Try("length_overall", 30, saved: 20)).Result.Html;

        string working = session.Working(Regex.Match(html, "data-figure=\"(\\w+)\">88\\.3<").Groups[1].Value);

        Assert.Contains("2.289", working);
        Assert.Matches("Length overall.*>30<.*>given<", working);
    }

    [Fact]
    public void Every_figure_of_an_assessment_has_a_working()
    {
        WatchSession session = Start(
            File.ReadAllText(Places.Vessel("invented-trawler.yaml")),
            File.ReadAllText(Places.Pipeline("assess.csx")).Replace("DefaultVessel(", "// ")
        );
        PageResult result = session.Run(Try()).Result;

        string[] figures =
            [.. Regex.Matches(result.Html, "data-figure=\"(\\w+)\"").Select(each => each.Groups[1].Value)];

        Assert.InRange(figures.Length, 20, 1000);
        Assert.All(figures.Take(25), figure => Assert.Matches("Origin|is given at", session.Working(figure)));
        Assert.Equal(4.4, session.Hull(0).Gravity[2], 1e-3);
    }

    [Fact]
    public void A_box_floats_as_the_wall_sided_formula_says()
    {
        File.Copy(Places.Sample("stability/box.txt"), _scratch.PathOf("box.txt"));
        WatchSession session = Start(Barge);

        PageResult result = session.Run(Try("conditions/Upright/items/All/vcg", 4.2, saved: 3)).Result;
        HullScene upright = session.Hull(0), listed = session.Hull(1);

        const double Bm = 9 * 9 / (12 * 2.0), Heel = 15 * Math.PI / 180;
        double Arm(double kg) => Math.Sin(Heel) * (1 + Bm - kg + (Bm * Math.Pow(Math.Tan(Heel), 2) / 2));
        Assert.Equal(Arm(4.2), upright.Poses[15].Gz.Value, 1e-4);
        Assert.Equal(2 * Math.Cos(Heel), upright.Poses[15].Level, 1e-6);
        Assert.Equal(-Bm * Math.Tan(Heel), upright.Poses[15].Buoyancy[1], 1e-3);
        Assert.Equal(Arm(3) - (0.1 * Math.Cos(Heel)), listed.Poses[15].Gz.Value, 1e-4);
        Assert.Equal((true, false), (upright.IsToStarboard, listed.IsToStarboard));
        Assert.Matches("Verdict of imo-fishing.*>fail<", result.Moved);
        Assert.Contains(_scratch.PathOf("box.txt"), _read);
    }

    [Fact]
    public void A_fine_mesh_is_thinned_for_drawing_and_keeps_its_size()
    {
        // A cylinder of radius 1 and length 10, in 20,000 triangles.
        const int Sides = 5000;
        double[] points =
        [
            .. from x in new[] { 0.0, 10 }
            from i in Enumerable.Range(0, Sides)
            from value in new[] { x, double.CosPi(2.0 * i / Sides), double.SinPi(2.0 * i / Sides) }
            select value,
            0, 0, 0, 10, 0, 0,
        ];
        int[] corners =
        [
            .. from i in Enumerable.Range(0, Sides)
            let j = (i + 1) % Sides
            let k = 2 * Sides
            from corner in new[] { i, j, Sides + j, i, Sides + j, Sides + i, k, j, i, k + 1, Sides + i, Sides + j }
            select corner,
        ];

        var mesh = SceneMesh.Of(Naval.Solid.Of(new HullMesh(points, corners)));

        Assert.InRange(mesh.Corners.Count / 3, 100, SceneMesh.MostTriangles);
        Assert.Equal(1, mesh.Points.Max(point => point[2]), 0.04);
    }

    [Fact]
    public void Numbers_and_flags_of_a_pipeline_can_be_tried_but_no_text()
    {
        WatchSession session = Start(Boat, """
            double margin = Param("margin", 5); // percent
            Report.Note($"{margin} {Param("ice", false)} {Param("file", "a.csv")} {Compare(SteelWeight).Median > 0}");
            """);

        RunReply reply = session.Run(new Dictionary<string, Change>
        {
            ["--param margin"] = new(7.5, 5),
            ["--param ice"] = new(1, 0),
            ["--param file"] = new(1, null),
        });

        Assert.Contains("7.5 True a.csv", reply.Result.Html);
        Assert.Equal("percent", reply.Fields[0].Remark);
        Assert.Equal(
            ["margin=7.5", "ice=1"],
            JsonNode.Parse(session.Record().Text)["parameters"].AsArray().Select(each => (string)each)
        );
    }

    [Fact]
    public void A_script_is_loaded_once_unless_it_keeps_state()
    {
        WatchSession plain = Start(
            Boat,
            "Report.Note($\"<{Array.ConvertAll([0], _ => new { }.GetType().GetHashCode())[0]}>\");"
        );
        Assert.Equal(plain.Run(Try()).Result.Html, plain.Run(Try()).Result.Html);

        WatchSession counting = Start(Boat, "static int runs; Report.Note($\"run {++runs}\");");
        counting.Run(Try());
        Assert.Contains("run 1", counting.Run(Try()).Result.Html);
    }

    [Fact]
    public void Files_are_followed_even_if_they_are_missing()
    {
        Assert.NotEmpty(Start(Boat + "pattern: sister.yaml").Run(Try()).Problems);
        Assert.NotEmpty(Start(Boat, "#load \"shared.csx\"").Run(Try()).Problems);

        Assert.Superset(new HashSet<string> { _scratch.PathOf("sister.yaml"), _scratch.PathOf("shared.csx") }, _read);
    }

    [Fact]
    public void A_pipelines_outputs_are_not_written()
    {
        _scratch.Write("fleet.csv", "name,length_overall\nA,20\n");
        string output = _scratch.Write("out.csv", "kept");

        RunReply reply = Start(Boat, """
            Report.Add(Fleet(SteelWeight, LoadTable("fleet.csv"), output: PathParam("out", "out.csv")));
            """).Run(Try());

        Assert.Empty(reply.Problems);
        Assert.Contains("out.csv is not written", reply.Result.Html);
        Assert.Equal("kept", File.ReadAllText(output));
    }

    private static Dictionary<string, Change> Try() => [];

    private static Dictionary<string, Change> Try(string id, double value, double saved) =>
        new() { [id] = new(value, saved) };

    private WatchSession Start(string vessel, string script = null)
    {
        var log = new RunLog();
        ServiceProvider services = new ServiceCollection()
            .AddSingleton(Bench.Catalogue)
            .AddSingleton(new ScriptCache(new(_scratch.PathOf("cache")), log))
            .BuildServiceProvider();
        string pipeline = script is null ? null : _scratch.Write("study.csx", script);
        return new(
            new(pipeline, _scratch.Write("boat.yaml", vessel), [], []),
            () => new(services, log),
            path => _read.Add(path)
        );
    }
}
