using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class BookletTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_booklet_has_each_part_in_a_surveyors_order_and_says_that_it_is_preliminary()
    {
        (Document document, RunLog log) = new ScriptBench(_scratch).Bundled("stability-booklet.csx");

        Assert.Matches(
            "(?s)^# Preliminary stability booklet.*not for use on board.*## Particulars.*## Lines.*## Hydrostatics"
                + ".*## Cross curves.*## Tank tables.*Soundings: Fresh water.*## Condition 1.*Lightship.*GZ \\(m\\)"
                + ".*Criteria of imo-fishing.*## Condition 4.*## Verdicts.*## Limiting KG",
            Encoding.UTF8.GetString(Bench.Report(document, ".md", log))
        );
    }

    [Fact]
    public void A_booklet_without_tanks_says_so_and_adds_up_its_items()
    {
        string page = Booklet("black-sea-pd1.yaml", "imo-fishing");

        Assert.Contains("no tank tables", page);

        // 111.8 + 27 + 1.5 + 3 + 10 + 51.75 t, and the sum of each weight times its VCG, by hand from the file.
        Assert.Matches(@"\| Sum of the items \| 205\.[01] \|.*\| 531\.6 \|", page);
    }

    [Fact]
    public void A_booklet_without_a_hull_says_what_it_lacks_and_shows_a_failure()
    {
        string page = Booklet("frp-boat.yaml", "norway-small-fishing");

        Assert.Matches("(?s)With no hull there are no lines.*Verdict fail.*not met", page);
        Assert.DoesNotContain("## Hydrostatics", page);
    }

    [Fact]
    public void A_rule_sets_own_iced_case_stands_on_the_page_of_its_condition_and_in_its_count()
    {
        string page = Booklet(IcedBox("no"), "imo-fishing,torremolinos");

        Assert.Matches(@"(?s)## Condition 1: Out.*Criteria of torremolinos, in Out \+ ice.*fail.*## Verdicts", page);
        Assert.Matches(@"\| Out \|.* not met", page);
        Assert.Contains("no condition carries ice for imo-fishing.", page);
    }

    [Fact]
    public void An_iced_condition_lists_its_ice()
    {
        string page = Booklet(IcedBox("yes"), "imo-fishing");
        double Weight(string item) =>
            double.Parse(Regex.Match(page, $@"\| {item} \| ([\d.]+) ").Groups[1].Value, CultureInfo.InvariantCulture);

        // The Code's 30 kg/m² on 30 × 8 m of deck is 7.2 t, and the sides add a little.
        Assert.InRange(Weight("Ice allowance"), 7.2, 9.5);
        Assert.Equal(Weight("With the ice"), Weight("Sum of the items") + Weight("Ice allowance"), 0.11);
        Assert.DoesNotContain("no condition carries ice", page);
    }

    [Fact]
    public void A_report_names_only_the_plugins_that_were_run()
    {
        Run run = new Tool(_scratch).Run("calc", "dincer", "--set", "LOA=30", "--report", "r.md");
        string page = File.ReadAllText(_scratch.PathOf("r.md"));

        Assert.Equal((0, true, false), (run.ExitCode, page.Contains("Weights.dll"), page.Contains("Economics.dll")));
    }

    [Theory]
    [InlineData(".html")]
    [InlineData(".md")]
    [InlineData(".xlsx")]
    public void A_report_names_the_hash_of_a_file_as_it_was_read(string extension)
    {
        string input = _scratch.Write("input.txt", "abc");
        using IDisposable run = RunFiles.Track(new RunLog());
        RunFiles.Current.KeepsHashes = true;
        Assert.Equal("abc"u8.ToArray(), UserFile.ReadAll(input, 1));
        File.WriteAllText(input, "changed since");

        using var bytes = new MemoryStream();
        Report report = Report
            .Of(new([]), Provenance.Line("calc", new(2026, 3, 4, 5, 6, 0, DateTimeKind.Utc)), new RunLog())
            .With(Provenance.Sources(["calc"], Bench.Catalogue));
        ReportWriter.For(extension)(report, bytes);
        string text =
            extension == ".xlsx"
                ? string.Join(' ', Spreadsheets.Read(bytes.ToArray()).Values.SelectMany(rows => rows).SelectMany(row => row))
                : Encoding.UTF8.GetString(bytes.ToArray());

        // The first example of FIPS 180-2.
        Assert.Contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", text);
        Assert.Contains($"2026-03-04 at 05:06 UTC by DesignPipeline {Recorder.Version}", text);
    }

    [Fact]
    public void A_crowded_first_page_keeps_every_failure_and_doubt()
    {
        Headline[] plain = [.. Enumerable.Range(0, 60).Select(i => new Headline($"Figure {i}."))];
        Chapter chapter = new("Study", [], [.. plain, new("Failed.", Tone.Bad), new("Doubtful.", Tone.Doubtful)]);

        Assert.Equal(plain[1..], new HtmlFirstPage(new("", "", [], [chapter], [])).Deferred(chapter));
    }

    // A box of 30 × 8 × 4 m at a draught of 2 m has KM 3.667 m, so its GM of 0.357 m does not survive any ice.
    private string IcedBox(string isIced)
    {
        _scratch.Write("box.csv", "x,0,2,4\n0,4,4,4\n15,4,4,4\n30,4,4,4\n");
        return _scratch.Write(
            "box.yaml",
            $$"""
            hull: box.csv
            length_overall: 30
            rule_length: 30
            icing_zone: moderate
            superstructure: []
            conditions:
              - {name: Out, icing: {{isIced}}, items: [{name: All, weight: 492, lcg: 15, vcg: 3.31}]}
            """
        );
    }

    private string Booklet(string vessel, string rules)
    {
        string script = _scratch.Write("b.csx", $"ReportBooklet(\"{rules}\", LoadVessel(@\"{Places.Vessel(vessel)}\"));");
        var log = new RunLog();
        var runner = new ScriptRunner(
            new Workbench(Bench.Catalogue, log),
            new VesselFile(Bench.Catalogue, new HullLoader(log), log),
            new ScriptCache(new(_scratch.PathOf("cache")), log),
            log
        );
        return Encoding.UTF8.GetString(Bench.Report(runner.Run(new PipelineRequest(script, null, null, [])), ".md", log));
    }
}
