using System.Text.Json.Nodes;
using DesignPipeline.Reporting;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>The pipelines assess and concept-design, and the invented boats. One cache compiles each script once.</summary>
public sealed class AssessTests(AssessTests.Scripts scripts) : IClassFixture<AssessTests.Scripts>
{
    private const string Boat = "length_overall: 19\nbreadth: 6\ndepth: 3\ndraught: 2.1\nblock_coefficient: 0.47\n";

    [Theory]
    [InlineData("potter", 0.09, 0.16)]
    [InlineData("longliner", 0.12, 0.20)]
    [InlineData("trawler", 0.17, 0.29)]
    public void An_invented_boat_agrees_with_independent_checks(string name, double lightest, double heaviest)
    {
        Vessel boat = Bench.Read(Places.Vessel($"invented-{name}.yaml"));
        Run run = scripts.Of("assess", boat);
        (double l, double b, double t) = (run["length_waterline"], boat[Breadth], boat[Draught]);
        double cb = boat[BlockCoefficient],
            cw = boat.Using("parametric-hull").Calc("hydrostatics")[WaterplaneCoefficient].Value;

        Assert.Contains("Invented", boat.Name);
        Near(1, run["displacement"] / (1.025 * l * b * t * cb), 0.005);

        // Morrish's KB and McCloghrie's BM, which are 5 % out in KM on the Black Sea hull.
        Near(1, run["km"] / ((t * ((5.0 / 6) - (cb / 3 / cw))) + (1.04 * cw * cw * b * b / (12 * cb * t))), 0.08);

        // Tonnes for each m³ of L B D. FRP: Shamsuddin's boat has 0.149. Steel: the fit to 39 built designs gives
        // 0.27 and the Black Sea seiner has 0.14. Wood lies between FRP and steel.
        Assert.InRange(run["lightship"] / (boat[LengthOverall] * b * boat[Depth]), lightest, heaviest);

        // Durgun's Admiralty coefficient is 105; Shamsuddin's resistance table gives 75 at 8 kn.
        double admiralty = Math.Pow(run["displacement"], 2.0 / 3) * Math.Pow(run["speed"], 3) * 0.7457;
        Assert.InRange(admiralty / run["brake_power"], 60, 160);

        // No propeller beats an actuator disc of its diameter.
        double v = run["speed"] * 1852 / 3600,
            load = run["effective_power"] / v / (1 - 0.207)
                / (0.5 * 1.025 * Math.Pow(v * (1 - 0.227) * run["propeller_diameter"], 2) * Math.PI / 4);
        Assert.InRange(run["effective_power"] / run["brake_power"], 0.35, 2 / (1 + Math.Sqrt(1 + load)));
        Assert.InRange(run["deepest_displacement"] / run["displacement"], 0.85, 1.001);
        Assert.InRange(run.Lines, 30, 66);
    }

    [Fact]
    public void The_highest_kg_is_where_the_verdict_turns()
    {
        Vessel boat = scripts.Read(Boat + "hull_material: wood");
        Run unknown = scripts.Of("assess", boat);
        double highest = (double)unknown.Section("table")["rows"][0]["Kg"];
        Run With(double kg) => scripts.Of("assess", boat.Set(FormattableString.Invariant($"kg={kg}")));

        Assert.Contains("no verdict, since KG is not known", unknown.Text);
        Assert.Null(unknown.Section("check"));
        Assert.Equal("pass", (string)With(highest - 0.003).Section("check")["verdict"]);
        Assert.Equal("fail", (string)With(highest + 0.003).Section("check")["verdict"]);
    }

    [Theory]
    [InlineData("material=frp; LOA=6; B=2.3; D=1.0; T=0.55; Cb=0.38")]
    [InlineData("material=steel; LOA=12; B=4.4; D=2.2; T=1.6; Cb=0.48")]
    [InlineData("material=aluminium; LOA=18; B=5.8; D=2.7; T=1.6; Cb=0.48")]
    [InlineData("material=steel; LOA=120; B=19; D=12.2; T=7; Cb=0.68")]
    public void A_bare_boat_is_loaded_to_no_more_than_its_draught(string particulars)
    {
        Run run = scripts.Of("assess", Afloat.Boat(particulars));

        // The 39 built designs have lightships of 39 to 89 % of their displacement.
        Assert.InRange(run["lightship"] / run["displacement"], 0.39, 0.89);
        Assert.InRange(run["deepest_displacement"], run["lightship"], 1.0001 * run["displacement"]);
        Assert.Contains("Not given, so taken as", run.Text);
    }

    [Fact]
    public void The_users_own_values_win()
    {
        Vessel boat = scripts.Read(Boat + "hull_material: steel\nspeed: 8.5");
        Run seiner = scripts.Of("assess", Bench.Read(Places.Vessel("black-sea-pd1.yaml")));

        Near(
            7,
            scripts.Of("assess", boat.Set("steel_weight=47"))["lightship"]
                - scripts.Of("assess", boat.Set("steel_weight=40"))["lightship"],
            1e-9
        );
        Assert.Equal(111.8, seiner["lightship"]);
        Assert.DoesNotContain("generated", seiner.Text);
        Assert.Equal("pass", (string)seiner.Section("check")["verdict"]);
    }

    [Fact]
    public void The_lcb_of_a_generated_hull_reaches_the_powering_methods_from_midships() =>
        Near(-2, scripts.Read(Boat).Using("parametric-hull").Calc("lcb-in-percent").Of("lcb_percent"), 0.1);

    [Fact]
    public void An_lcb_far_from_midships_is_not_taken_as_from_the_aft_end_unless_the_file_says_so()
    {
        Vessel boat = Afloat.Boat("lwl=20; lcb=9.6");

        Assert.Equal(Status.Failed, boat.Calc("lcb-in-percent").Status);
        Assert.Contains("waterline_centre: 10", boat.Calc("lcb-in-percent").Notes.Text());
        Near(-2, boat.Set("waterline_centre=10").Calc("lcb-in-percent").Of("lcb_percent"), 1e-9);
    }

    [Fact]
    public void Rules_that_cannot_be_assessed_are_no_failure_and_no_pass()
    {
        Vessel boat = scripts.Read(Boat + "hull_material: steel\nloaded_kg: 2");
        (Document document, RunLog log) = new ScriptBench(scripts.Scratch).Execute(
            Places.Pipeline("assess.csx"),
            boat,
            ["rules=imo-weather"]
        );
        var run = new Run(document, log.Text());

        Assert.Matches("the vessel passes imo-weather +not-assessed", run.Text);
        Assert.Equal((false, Severity.NotPassed), ((bool)run.Section("gates")["gates"][0]["passed"], log.Worst));
    }

    [Fact]
    public void A_refusal_is_the_only_error()
    {
        var log = new RunLog();
        var bench = new Workbench(Bench.Catalogue, log);
        bench.Calculate("wanted-inputs", new Vessel());
        log.Add(Severity.BadInput, "too few particulars.");

        bench.Observer.Finish();

        Assert.Single(log.Messages);
    }

    [Theory]
    [InlineData("owners-risk", "material: frp\nhold_volume: 20\nspeed: 8", "a boat that has been drawn")]
    [InlineData("assess", "length_overall: 12\nbreadth: 4\ndraught: 1\nCb: 0.4", "file: depth (m")]
    [InlineData("assess", Boat, "file: hull_material")]
    [InlineData(
        "assess",
        Boat + "material: frp\nconditions: [{name: A, items: [{name: B, weight: 90, lcg: -0.3, vcg: 2}]}]",
        "waterline_centre: 0"
    )]
    [InlineData("concept-design", "material: frp\nhold_volume: 20\nspeed: 8", "file: days_at_sea, crew.")]
    public void Too_little_is_refused_with_what_to_add(string pipeline, string file, string advice) =>
        Assert.Contains(advice, scripts.Of(pipeline, scripts.Read(file)).Log);

    [Fact]
    public void A_concept_without_a_pattern_has_room_and_is_made_stable()
    {
        Run run = scripts.Of(
            "concept-design",
            scripts.Read("material: frp\nhold_volume: 20\nspeed: 8\ndays_at_sea: 2\ncrew: 3\nstowage: boxes")
        );
        double l = run["length_overall"];

        // Eq. 3.1 to 3.3 of Dinçer (1992).
        Near(0.762 + (l / 4), run["breadth"], 1e-6);
        Assert.InRange(run["breadth"] / run["draught"], 2.5, 3.25 + 1e-9);
        Assert.True(run["full_load_freeboard"] >= (0.111 * run["breadth"]) - 1e-9);
        Assert.Contains("IMO stability: pass, +", run.Text);
        Assert.Contains("lightship's KG is at most", run.Text);
    }

    [Fact]
    public void A_light_catch_sizes_the_hull_by_volume()
    {
        Vessel needs = scripts
            .Read("material: wood\nhold_volume: 60\nspeed: 8\ndays_at_sea: 3\ncrew: 4\nstowage: boxes\nrpm: 1800")
            .Using("displacement-balance", "durgun-timber");
        Vessel roomy = needs.Set("sized_for=weight-and-volume").Using("parametric-hull");
        Calculation balance = roomy.Calc("displacement-balance");
        double fuel = 0.0046 * balance[EnginePower].Value / 0.7457 * 3,
            needed = ((1.1 * 60) + (fuel / 0.85) + 0.12) / 0.65;

        Vessel byWeight = Bench.Read(Places.Vessel("owners-needs.yaml")).Set("stowage=boxes").Using("duru-ratio");
        Assert.Contains("makes room for them", byWeight.Calc("displacement-balance").Notes.Text());
        Near(needed, balance.Of("under_deck_volume"), 1e-6);
        Near(0, balance.Of("balance_residual"), 1e-3);

        // The generated hull, with its flare and sheer, has at least that room.
        double meshed = Naval.Solid.Of(roomy.Calc("parametric-hull").Read(Hull)).Volume;
        Assert.InRange(meshed / needed, 1, 1.35);
    }

    [Fact]
    public void The_bundled_concept_fits_a_screen_and_says_why_a_method_has_no_stable_design()
    {
        Run run = scripts.Of("concept-design", null);

        Assert.StartsWith("By duru-ratio:", run.Text);
        Assert.InRange(run.Lines, 30, 60);
        Assert.Contains("none stable within the bounds", run.Text);
        Assert.Contains("lightship grows faster than the hull", run.Text);
        Assert.NotNull(run.Section("tabulation"));
    }

    public sealed class Scripts : IDisposable
    {
        private readonly Scratch _scratch = new();

        internal Scratch Scratch => _scratch;

        public void Dispose() => _scratch.Dispose();

        internal Vessel Read(string text) => Bench.Read(_scratch.Write("boat.yaml", text));

        internal Run Of(string pipeline, Vessel vessel)
        {
            (Document document, RunLog log) = new ScriptBench(_scratch).Execute(
                Places.Pipeline($"{pipeline}.csx"),
                vessel,
                []
            );
            return new(document, log.Text());
        }
    }

    internal sealed record Run(Document Document, string Log)
    {
        public string Text => Terminal.ReplaceLineEndings(" ");

        public int Lines => Terminal.Count(c => c == '\n');

        private string Terminal => Bench.Render(Document, OutputFormat.Table);

        public double this[string quantity] =>
            (double)Section("summary")["vessels"][0]["values"]
                .AsArray()
                .Single(each => (string)each["quantity"] == quantity)["value"];

        public JsonNode Section(string kind) =>
            JsonNode
                .Parse(Bench.Render(Document, OutputFormat.Json))["sections"]
                .AsArray()
                .FirstOrDefault(each => (string)each["kind"] == kind);
    }
}
