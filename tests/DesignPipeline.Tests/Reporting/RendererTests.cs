using System.Text.Json.Nodes;
using DesignPipeline.Reporting;
using nietras.SeparatedValues;

namespace DesignPipeline.Tests;

public class RendererTests
{
    private const string Awkward = "=1+1 [red]<b>|`x`\u001b[2J\"\n# end";

    private static IEnumerable<Section> EverySection(Vessel vessel)
    {
        Workbench bench = Bench.Bundled;
        Entry[] entries = [.. Bench.Catalogue.Entries];
        var yard = new Workbench(Bench.Load(new RunLog(), Places.Fixture("YardRules")), new RunLog());
        return
        [
            ComparisonSection.Of(bench.Compare(vessel, SteelWeight)),
            SeriesSection.Of(new Sweep(bench, vessel, LengthOverall, [20, 30, 45]).Compare(SteelWeight, "dincer")),
            SeriesSection.Of(bench.Compare([vessel, vessel.Without(Breadth)], SteelWeight, null, null)),
            CalculationSection.Of(bench.Calculate("duru-matrix", vessel)),
            AssessmentSection.Of(yard.Check("yard-rules", vessel)),
            SideBySideSection.Of([bench.Calculate("watson", vessel), bench.Calculate("wilson", vessel)]),
            SideBySideSection.Of([bench.Check("lloyds-1984", vessel), bench.Check("lloyds-1984", vessel.Named("b"))]),
            CatalogueSection.Of(entries),
            .. entries.Concat(yard.Catalogue.Entries).Select(CatalogueSection.Of),
            VerificationSection.Of(entries, bench.Verify(entries), []),
            PipelineSections.Table(
                "t",
                [
                    new
                    {
                        vessel.Name,
                        Value = (double?)null,
                        Count = 3,
                    },
                ]
            ),
        ];
    }

    [Fact]
    public void Every_section_fits_100_columns_and_keeps_a_users_text_as_text()
    {
        foreach (Section section in EverySection(Bench.Seiner.Named(Awkward)))
        {
            string terminal = Render(section, OutputFormat.Table),
                markdown = Render(section, OutputFormat.Markdown);
            using SepReader csv = Sep.New(',')
                .Reader(options => options with { Unescape = true })
                .FromText(Render(section, OutputFormat.Csv));

            Assert.All(terminal.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
            Assert.DoesNotContain('\u001b', terminal + markdown);
            Assert.DoesNotMatch(@"(?m)(?<!\\)<b>|^# end|(?<!\\)\|\\?`", markdown);
            Assert.Equal(1, (int)JsonNode.Parse(Render(section, OutputFormat.Json))["format"]);
            Assert.All(csv.Enumerate(row => row[..].ToStringsArray()).SelectMany(cells => cells), cell =>
                Assert.DoesNotMatch("^=", cell)
            );
        }
    }

    [Fact]
    public void A_name_survives_in_json_and_is_shown_literally_in_a_terminal()
    {
        Section section = ComparisonSection.Of(Bench.Bundled.Compare(Bench.Seiner.Named(Awkward), SteelWeight));

        Assert.Equal(Awkward, (string)JsonNode.Parse(Render(section, OutputFormat.Json))["vessel"]);
        Assert.Contains(@"[red]<b>|`x`\u001B[2J", Bench.Render(new([section]), OutputFormat.Table, colour: true));
    }

    [Fact]
    public void A_wide_sweep_is_split_without_breaking_a_number_or_losing_a_method()
    {
        ComparisonSeries series = new Sweep(Bench.Bundled, Bench.Seiner, LengthOverall, [30, 45]).Compare(SteelWeight);

        var document = new Document([SeriesSection.Of(series)]) { Verbosity = Verbosity.Verbose };
        string text = Bench.Render(document, OutputFormat.Table);

        Assert.All(series.Comparisons[0].Results, result => Assert.Contains(Digits.Fixed(result.Value.Value, 1), text));
        Assert.Contains("223.3*", text); // 0.0367 × 45^2.289
        Assert.Contains("length_overall is 45 m, outside", text);
        Assert.Contains("watson, wilson: The result does not use length_overall", text);
    }

    [Fact]
    public void The_working_has_the_formula_the_numbers_and_the_result()
    {
        Vessel boat = Bench.Read(Places.Vessel("black-sea-yard-boat.yaml"));

        string text = Render(CalculationSection.Of(Bench.Bundled.Calculate("durgun-simple", boat)), OutputFormat.Table);

        Assert.Contains("B = 0.3 × L_oa = 0.3 × 30 = 9 m", text);
        Assert.Contains("C_s = 0.24 / 1.3^log10(N) = 0.24 / 1.3^log10(891) = 0.1107", text);
        Assert.Contains("estimated by black-sea-proportions", text);
    }

    [Fact]
    public void A_pipelines_csv_is_one_table_with_numbers_at_full_precision()
    {
        Comparison steel = Bench.Bundled.Compare(Bench.Seiner, SteelWeight);
        var document = new Document(
            [ComparisonSection.Of(steel), PipelineSections.Gates([("g", Verdict.Fail)])],
            () => []
        );

        using SepReader csv = Sep.New(',')
            .Reader(options => options with { Unescape = true })
            .FromText(Bench.Render(document, OutputFormat.Csv));

        Assert.Equal(
            [.. steel.Results.Select(result => result.DeviationPercent), null],
            csv.Enumerate(row => row["deviation_percent"].TryParse<double>())
        );
    }

    private static string Render(Section section, OutputFormat format) => Bench.Render(new([section]), format);
}
