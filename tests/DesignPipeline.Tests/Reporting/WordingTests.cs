using System.Text;
using System.Text.RegularExpressions;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>The answer comes first, in a reader's words, and each thing is said once.</summary>
public sealed class WordingTests
{
    private const string Bare = "material=frp; LOA=11.9; B=4.4; D=2.1; T=1.35; Cb=0.42";

    // Dinçer (1992) gives the 27 m boat an investment of 167,000 and a tax of 25 %.
    [Fact]
    public void A_calculation_opens_with_its_results_by_name_and_in_percent()
    {
        Section section = CalculationSection.Of(Bench.Bundled.Calculate("investment-return", Example("black-sea-27m")));

        string text = Shown(section);

        Assert.Matches(
            @"(?s)Internal rate of return +8\d\.\d+ +% +ok.*Investment +I +167,000.*Tax rate +τ +25 +%",
            text
        );
        Assert.DoesNotContain("is derived from", text);
        Assert.Matches("(?s)Tax rate.*tax_rate", Shown(section, Verbosity.Verbose));
        Assert.Matches(
            @"^Status ok: internal rate of return 8\d\.\d+ %",
            Report.Of(new([section]), "", new()).Chapters[0].Headlines[0].Text
        );
    }

    [Fact]
    public void A_note_sets_thousands_apart()
    {
        Calculation returns = Bench.Bundled.Calculate("investment-return", Example("black-sea-27m"));

        Assert.Contains("investment = 167,000 is", returns.Notes.Text());
        Assert.Equal("-1,234,567 and 9999", $"{(Term)(-1_234_567)} and {(Term)9999}");
    }

    [Fact]
    public void A_range_with_one_end_reads_as_a_phrase() =>
        Assert.Contains(
            "outside the published range of 24 m or more.",
            Bench.Bundled.Check("us-46cfr28", Afloat.Boat(Bare)).Notes[0]
        );

    [Fact]
    public void A_pass_does_not_repeat_its_conditions_as_notes_but_any_other_verdict_keeps_the_notes()
    {
        Vessel seiner = Example("black-sea-pd1");
        Section pass = AssessmentSection.Of(Bench.Bundled.Check("imo-fishing", seiner)),
            fail = AssessmentSection.Of(Bench.Bundled.Check("imo-fishing", seiner.Set("required_gm=3")));

        Assert.Contains("nothing floods below", Shown(pass));
        Assert.DoesNotMatch("No flooding angle|hull_mismatch|[Dd]erived", Shown(pass));
        Assert.Contains("required_gm 0.35 m", Shown(pass));
        Assert.All([Shown(pass, Verbosity.Verbose), Shown(fail)], text => Assert.Contains("No flooding angle", text));
    }

    [Fact]
    public void A_report_sets_out_a_formula_once_and_gives_each_vessels_value()
    {
        Section Of(double length) =>
            CalculationSection.Of(Bench.Bundled.Calculate("dincer", Bench.Seiner.With(LengthOverall, length)));

        Report report = Report.Of(new([Of(30), Of(40)]), "", new());
        Step[] steps = [.. report.Chapters.Select(each => each.Blocks.OfType<Working>().Single().Steps[^1])];

        // Table 1 of Dinçer, Köse and Durukanoğlu.
        Assert.Equal([88.27, 170.52], steps.Select(step => Math.Round(step.Value, 2)));
        Assert.Equal([true, false], steps.Select(step => step.Formula is not null));
    }

    [Fact]
    public void A_note_that_returns_for_other_cases_is_pointed_to_with_those_cases()
    {
        static Section Noting(string note) => new("note", "", () => [new Bullets([note])], () => [], () => []);
        var document = new Document([Noting("Too high. (at 21 m)"), Noting("Too high. (at 33 m)")]);

        Assert.All([Bench.Render(document, default), Encoding.UTF8.GetString(Bench.Report(document, ".html"))], text =>
            Assert.Matches(@"(?s)\[1\] Too high\. \(at 21 m\).*As above: \[1\] \(at 33 m\)\.", text)
        );
    }

    [Fact]
    public void A_chance_that_no_sample_answers_is_not_known()
    {
        SimulationResult result = Bench.Bundled.Simulate(
            new SimulationRequest(Bench.Seiner) { Samples = 5, Rules = ["imo-fishing"] },
            (_, _) => { }
        );
        Section section = SimulationSection.Of(result);

        Assert.All(Enum.GetValues<Verbosity>(), verbosity =>
        {
            Assert.Matches("(?s)not known.*Needs conditions", Shown(section, verbosity));
            Assert.DoesNotContain("0.0", Shown(section, verbosity));
        });
    }

    [Fact]
    public void A_check_without_conditions_tells_how_to_get_one_from_a_kg()
    {
        static string Why(string more) => Bench.Bundled.Check("imo-fishing", Afloat.Boat(Bare + more)).Notes[0];

        Assert.Contains("With loaded_kg, --using parametric-hull,condition-at-draught estimates conditions.", Why(""));
        Assert.Contains("file. --using parametric-hull,condition-at-draught", Why("; KG=1.7"));
        Assert.True(
            Bench
                .Bundled.Check(
                    "imo-fishing",
                    Afloat.Boat(Bare + "; KG=1.7").Using("parametric-hull", "condition-at-draught")
                )
                .Passed
        );
    }

    [Fact]
    public void The_catalogue_names_all_that_a_method_lacks()
    {
        Vessel boat = Afloat.Boat(Bare);
        var returns = Readiness.Of(Bench.Catalogue.GetMethod("investment-return"), new Resolver(Bench.Catalogue, boat));

        Assert.Matches(
            @"Needs investment, .* and project_life\. Some results also need discount_rate\.",
            Regex.Replace(Shown(ReadinessSection.Of(boat, [returns])), @"\s+", " ")
        );
    }

    [Fact]
    public void The_catalogue_says_once_what_every_condition_lacks()
    {
        Vessel boat = Example("black-sea-pd1");
        var weather = Readiness.Of(Bench.Catalogue.Get("imo-weather"), new Resolver(Bench.Catalogue, boat));

        string shown = Regex.Replace(Shown(ReadinessSection.Of(boat, [weather])), @"\s+", " ");

        Assert.True(weather.Reasons.Count > 1);
        Assert.Single(Regex.Matches(shown, "windage_area"));
    }

    private static Vessel Example(string name) => Bench.Read(Places.Vessel($"{name}.yaml"));

    private static string Shown(Section section, Verbosity verbosity = Verbosity.Usual) =>
        Bench.Render(new([section]) { Verbosity = verbosity }, OutputFormat.Table);
}
