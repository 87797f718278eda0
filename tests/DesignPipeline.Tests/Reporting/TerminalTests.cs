using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>A terminal is short, and hides nothing that changes a status or a verdict.</summary>
public sealed class TerminalTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("check", 45)]
    [InlineData("concept-design.csx", 60)]
    [InlineData("compare-weights.csx", 70)]
    [InlineData("black-sea-study.csx", 100)]
    public void The_main_jobs_fit_their_lines(string job, int most)
    {
        Document document = job == "check" ? Pd1() : Pipeline(job);

        string text = Shown(document);

        Assert.True(text.Count('\n'.Equals) is var lines && lines > most / 2 && lines <= most, text);
        Assert.True(Shown(document, Verbosity.Verbose).Length > text.Length);
        Assert.True(Shown(document, Verbosity.Quiet).Length < text.Length);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(45)]
    public void Every_result_that_is_not_ok_keeps_its_reason_and_every_default_is_named(double length)
    {
        Vessel vessel = Bench.Seiner.With(LengthOverall, length);
        Quantity[] groups = [SteelWeight, OutfitWeight, Lightship];
        Comparison[] all = [.. groups.Select(group => Bench.Bundled.Compare(vessel, group))];
        MethodResult[] results = [.. all.SelectMany(each => each.Results)];
        var document = new Document([.. all.Select(ComparisonSection.Of)]);

        string text = OneLine(Shown(document)),
            quiet = OneLine(Shown(document, Verbosity.Quiet));

        Assert.Contains(results, result => result.Status == Status.Extrapolated);
        Assert.All(results.Where(result => result.Status != Status.Ok), result =>
        {
            Assert.Contains(result.Notes[0], text);
            Assert.Contains(result.Notes[0], quiet);
            Assert.Matches($@"Status {Wording.Word(result.Status)}: [^.]*{result.Method}", quiet);
        });
        Assert.All(results.SelectMany(result => result.Inputs).Where(input => input.Origin == Origin.Default), input =>
            Assert.Contains(input.Field.Id, text)
        );
    }

    [Fact]
    public void Even_a_quiet_pass_says_what_it_takes_for_granted()
    {
        string text = OneLine(Shown(Pd1(), Verbosity.Quiet));

        Assert.Contains("Verdict pass. It holds if nothing floods below", text);
        Assert.DoesNotContain("area-0-30", text);
    }

    [Fact]
    public void The_flags_work_on_any_command_and_leave_json_alone()
    {
        var tool = new Tool(_scratch);
        Run Compare(params string[] flags) => tool.Run(["compare", "black-sea-seiner", .. flags]);

        Run both = Compare("--quiet", "--verbose");

        Assert.Contains("Mean error (%)", Compare("--verbose").Output);
        Assert.DoesNotContain("Deviation (%)", Compare("--quiet").Output);
        Assert.Equal(88.3, (double)Compare("--quiet", "--format", "json").Result("dincer")["value"], 0.05);
        Assert.Equal((2, true), (both.ExitCode, both.Errors.Contains("Give one of them")));
    }

    [Theory]
    [InlineData("fleet black-sea-yards.csv", "9 of 9 vessels got a value", "Read as")]
    [InlineData("calibrate black-sea-yards.csv", "The best predictor is", "Each vessel: how far")]
    [InlineData(
        "simulate uncertain-seiner --check imo-weather --samples 5",
        "not known",
        "Drawn in each sample, with seed"
    )]
    [InlineData("verify dincer durgun watson wilson santarelli grubisic", "0 mismatched", "Printed")]
    [InlineData("limiting-kg imo-fishing black-sea-pd1", "Highest KG", "What sets each limit")]
    public void Each_command_gives_its_answer_first_and_its_details_when_asked(
        string line,
        string answer,
        string detail
    )
    {
        File.Copy(Places.Vessel("black-sea-yards.csv"), _scratch.PathOf("black-sea-yards.csv"));
        string Run(params string[] flags) => new Tool(_scratch).Run([.. line.Split(' '), .. flags]).Output;

        (string quiet, string usual, string verbose) = (Run("--quiet"), Run(), Run("--verbose"));

        Assert.All(
            [quiet, usual, verbose],
            text => Assert.Contains(answer, string.Join(' ', text.Split('\n').Take(6)))
        );
        Assert.True(quiet.Length < usual.Length, quiet);
        Assert.DoesNotContain(detail, usual);
        Assert.Contains(detail, verbose);
    }

    [Fact]
    public void A_quiet_check_says_why_it_has_no_verdict()
    {
        Assessment assessment = Bench.Bundled.Check("imo-fishing", Bench.Seiner);

        string text = OneLine(Shown(new([AssessmentSection.Of(assessment)]), Verbosity.Quiet));

        Assert.Matches("Verdict not-assessed.*Needs ", text);
    }

    [Fact]
    public void A_repeated_note_is_said_once_and_pointed_to_where_it_holds_again()
    {
        static Section Noting(string title, params string[] notes) =>
            new("note", title, () => [new Bullets(notes)], () => [], () => []);
        var document = new Document([Noting("A", "Wet.", "Cold."), Noting("B", "Dark."), Noting("C", "Cold.")]);

        Assert.Equal("A = - Wet. - [1] Cold. B = - Dark. C = - As above: [1].", OneLine(Shown(document)));
        Assert.Equal("A = - Wet. - Cold. B = - Dark. C = - Cold.", OneLine(Shown(document, Verbosity.Verbose)));
    }

    [Fact]
    public void Reports_have_the_details_and_never_their_short_form()
    {
        Document document = Pipeline("compare-weights.csx") with { Verbosity = Verbosity.Quiet };
        string[] full =
        [
            Shown(document, Verbosity.Verbose),
            Bench.Render(document, OutputFormat.Markdown),
            System.Text.Encoding.UTF8.GetString(Bench.Report(document, ".md")),
        ];

        Assert.All(full, text => Assert.Contains("Why they differ from the given value", text));
        Assert.All(full, text => Assert.DoesNotContain("Defaults taken:", text));
        Assert.Equal(
            ["steel_weight", "outfit_weight", "machinery_weight", "lightship"],
            Json(document)["sections"].AsArray().Select(section => (string)section["quantity"])
        );
    }

    // Dinçer (1992) prints 53 % and an investment of 196,000 dollars for the 21 m boat.
    [Fact]
    public void People_read_names_percentages_and_thousands_and_programs_read_fractions()
    {
        Document document = Pipeline("black-sea-study.csx");

        string text = Shown(document);

        Assert.Matches(@"Investment +196,000", text);
        Assert.Matches(@"(?s)In %\..*21 m boat +53\.0 ", text);
        Assert.DoesNotMatch(@"\birr\b", text);
        Assert.Equal(0.53, (double)Json(document)["sections"][1]["points"][0]["reference"]["value"]);
    }

    [Theory]
    [InlineData("-1234567.891*", "-1,234,567.891*")]
    [InlineData("≥ 123456", "≥ 123,456")]
    [InlineData("1989", "1989")]
    [InlineData("0.123456", "0.123456")]
    [InlineData("hull 123456", "hull 123456")]
    public void Only_a_lone_large_number_gets_commas(string cell, string expected) =>
        Assert.Equal(expected, Reading.Thousands(cell));

    [Fact]
    public void The_catalogue_tells_what_a_vessel_can_run_and_what_it_lacks()
    {
        _scratch.Write("boat.yaml", "length_overall: 24\nhull_material: steel");
        var tool = new Tool(_scratch);

        JsonNode[] all = [.. tool.Run("methods", "--for", "boat.yaml", "--format", "json").Json["methods"].AsArray()];
        JsonNode Of(string id) => all.Single(each => (string)each["id"] == id);

        Assert.Equal(Bench.Catalogue.Entries.Count(), all.Length);
        Assert.Equal((true, "Weights"), ((bool)Of("dincer")["can_run"], (string)Of("dincer")["subject"]));
        Assert.Contains("breadth", (string)Of("wilson")["reasons"][0]);
        Assert.Equal("not-applicable", (string)Of("durgun-timber")["status"]);
        Assert.False((bool)Of("imo-fishing")["can_run"]);
        Assert.All(all.Where(each => !(bool)each["can_run"]), each => Assert.NotEmpty(each["reasons"].AsArray()));
    }

    private static Document Pd1()
    {
        Vessel vessel = Bench.Read(Places.Vessel("black-sea-pd1.yaml"));
        return new([AssessmentSection.Of(Bench.Bundled.Check("imo-fishing", vessel))]);
    }

    private static string Shown(Document document, Verbosity verbosity = Verbosity.Usual) =>
        Bench.Render(document with { Verbosity = verbosity }, OutputFormat.Table);

    private static JsonNode Json(Document document) => JsonNode.Parse(Bench.Render(document, OutputFormat.Json));

    private static string OneLine(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    private Document Pipeline(string name) => new ScriptBench(_scratch).Bundled(name).Document;
}
