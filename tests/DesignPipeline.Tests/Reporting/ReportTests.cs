using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class ReportTests : IDisposable
{
    public const string Markup = "=<b>\"a\"</b> & x_{y} <img src=x>";

    private readonly Scratch _scratch = new();

    private static Document Steel => new([ComparisonSection.Of(Bench.Bundled.Compare(Bench.Seiner, SteelWeight))]);

    public void Dispose() => _scratch.Dispose();

    /// <summary>A calculation whose vessel, step, note, line and cell all bear <see cref="Markup"/>.</summary>
    internal static Document WithMarkup()
    {
        var table = new TableField("curve", "Curve", [LoadingColumns.Name, Breadth, Depth]);
        var method = new FakeMethod(
            new("odd", Markup)
            {
                Source = new(Markup, null, "\uFFFF\uD800"),
                Gives = [table],
                Charts = [new(Markup, table, Breadth, Depth) { LineFor = LoadingColumns.Name }],
            },
            sheet =>
            {
                sheet.Step(Markup, 1);
                sheet.Note(Markup);
                sheet.Give(
                    table,
                    new Table(
                        table,
                        [
                            [Markup, 1, 1],
                            [Markup, 2, 2],
                            ["\uFFFF\uD800\u001B", 1, 2],
                        ]
                    )
                );
            }
        );
        return new([CalculationSection.Of(Bench.With(method).Calculate("odd", new Vessel(Markup)))]);
    }

    [Fact]
    public void The_findings_come_first_and_the_reasons_follow()
    {
        string page = Encoding.UTF8.GetString(Bench.Report(Steel, ".md"));

        Assert.Matches(
            @"(?s)## Findings.*Reference: 67\.95 t.*Outliers.*grubisic \(102\.0 t\) and wilson.*## Results.*against each other.*includes.*each range.*1 % more.*<details>",
            page
        );

        // 88.27 / 55.55 - 1; 30 m in 10 to 40; and 1.01 to the power 2.289.
        Assert.Matches(@"\| dincer \|  \| \+5\.2 .* \+58\.9 \|", page);
        Assert.Contains("| dincer | length_overall | 30 | 10 to 40 m | inside, 67 % of the way up |", page);
        Assert.Contains("| length_overall | 2.30 |", page);
        Assert.Contains("W_steel = 0.0367 × L_oa^2.289 = 0.0367 × 30^2.289 = 88.27 t", page);
        Assert.Contains("125.81 should be 125.61", page);
    }

    [Fact]
    public void A_failed_check_is_a_finding_with_its_figures_and_its_curve_is_drawn()
    {
        string page = Html(
            AssessmentSection.Of(
                Bench.Bundled.Check("norway-small-fishing", Bench.Read(Places.Vessel("frp-boat.yaml")))
            )
        );

        Assert.Matches(
            @"(?s)Findings.*Verdict fail\..*0\.056 against at least 0\.1 m.*<svg.*Heel \(deg\).*0\.10 m from 40°.*Results",
            page
        );
    }

    [Fact]
    public void A_sweep_dashes_only_its_extrapolated_stretch()
    {
        string Page(params double[] lengths) =>
            Html(
                SeriesSection.Of(
                    new Sweep(Bench.Bundled, new Vessel(), LengthOverall, lengths).Compare(
                        SteelWeight,
                        methods: ["dincer"]
                    )
                )
            );

        Assert.DoesNotContain("stroke-dasharray", Page(20, 30, 40));
        Assert.Matches("(?s)stroke-dasharray.*extrapolated \\(hollow\\)", Page(30, 40, 50));
    }

    [Theory]
    [InlineData("a + b × c", "y=2+3×4")]
    [InlineData("(a + b) × c", "y=(2+3)×4")]
    [InlineData("a - (b - c)", "y=2−(3−4)")]
    [InlineData("a × (a + b + c + a)", "y=2×(2+3+4+2)")]
    [InlineData("a - (a + b + c + a)", "y=2−(2+3+4+2)")]
    [InlineData("(-a) ^ b", "y=(−2)3")]
    public void Typesetting_keeps_the_brackets_that_matter(string formula, string expected)
    {
        static Term Named(double value) => new(value, new Expression.Symbol(Digits.Input(value), value, asTyped: true));
        Term a = Named(2),
            b = Named(3),
            c = Named(4);
        Term result = formula switch
        {
            "a + b × c" => a + (b * c),
            "(a + b) × c" => (a + b) * c,
            "a - (b - c)" => a - (b - c),
            "a × (a + b + c + a)" => a * (a + b + c + a),
            "a - (a + b + c + a)" => a - (a + b + c + a),
            _ => TermMath.Pow(-a, b),
        };

        Assert.StartsWith(
            expected + "=",
            Regex.Replace(MathMl.Line(new Step("y", result.Expression, result.Value, "")), "<[^>]*>", "")
        );
    }

    [Fact]
    public void The_workbook_says_where_each_table_is_and_has_numbers_at_full_precision()
    {
        Dictionary<string, object[][]> sheets = Spreadsheets.Read(Bench.Report(Steel, ".xlsx"));
        object[][] tables = sheets["Tables"];
        int[] rows =
        [
            .. from row in sheets["Summary"]
            let match = Regex.Match(row[0] as string ?? "", @"^See the sheet Tables, row (\d+)")
            where match.Success
            select int.Parse(match.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture),
        ];

        Assert.Equal(["Method", "Steel weight (t)", "Deviation (%)", "Status"], tables[rows[0]][..4]);
        Seeded.Close(0.0367 * Math.Pow(30, 2.289), (double)tables[rows[0] + 1][1]);
        Assert.All(rows, row => Assert.StartsWith("Steel weight", (string)tables[row - 1][0]));
    }

    [Fact]
    public void Names_stay_text_in_the_workbook_and_in_markdown()
    {
        byte[] book = Bench.Report(WithMarkup(), ".xlsx");
        using var parts = new ZipArchive(new MemoryStream(book));

        Assert.Contains(Markup, Spreadsheets.Read(book).Values.SelectMany(rows => rows).SelectMany(row => row));
        Assert.All(parts.Entries, part => Assert.DoesNotContain("<f>", new StreamReader(part.Open()).ReadToEnd()));
        Assert.DoesNotMatch(
            @"(?<!\\)<(b|img)",
            Regex.Replace(Encoding.UTF8.GetString(Bench.Report(WithMarkup(), ".md")), "(?s)```.*?```", "")
        );
    }

    [Fact]
    public void The_validation_dossier_has_every_figure_and_misprint()
    {
        Run run = new Tool(_scratch).Run("verify", "--report", "v.md", "--format", "json");
        string page = File.ReadAllText(_scratch.PathOf("v.md"));

        Assert.Equal(
            run.Json["figures"].AsArray().Count,
            Regex.Count(page, @"\| (reproduced|misprint|rounding|sign-convention|misprinted-formula) \|\n")
        );
        Assert.Equal(Regex.Count(page, @"\| misprint \|\n"), Regex.Count(page, @"(?m)^- .*\d should be -?\d"));
    }

    [Theory]
    [InlineData("compare v.json --report r.pdf", "End its name in .html, .xlsx or .md")]
    [InlineData("compare v.json --report gone/r.html", "cannot be written")]
    [InlineData("compare v.json --record v.json", "is the input")]
    [InlineData("compare v.json --record v.yaml", "a record is JSON")]
    [InlineData("fleet t.csv --output old.xlsx --report old.xlsx", "named for two outputs")]
    [InlineData("compare v.json --set breadth=-1 --report old.xlsx", "above zero")]
    public void A_report_that_cannot_be_had_is_a_clear_error_and_leaves_every_file_as_it_was(
        string line,
        string message
    )
    {
        string[] files =
        [
            _scratch.Write("v.json", "{\"loa\": 30}"),
            _scratch.Write("t.csv", "loa\n30\n"),
            _scratch.Write("old.xlsx", "earlier"),
        ];
        string[] before = Array.ConvertAll(files, File.ReadAllText);
        Run run = new Tool(_scratch).Run(line.Split(' '));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Errors);
        Assert.Equal(before, Array.ConvertAll(files, File.ReadAllText));
        Assert.Equal(3, Directory.GetFiles(_scratch.Folder).Length);
    }

    [Theory]
    [InlineData(".html")]
    [InlineData(".xlsx")]
    [InlineData(".md")]
    public void A_disk_that_fills_up_leaves_the_earlier_report(string extension)
    {
        string path = _scratch.Write("r" + extension, "earlier");
        Report report = Report.Of(Steel, "", new RunLog());

        InputException error = Assert.Throws<InputException>(() =>
            Formats.WholeFile.Write(path, _ => ReportWriter.For(path)(report, new FullDisk()))
        );

        Assert.Contains("has room", error.Message);
        Assert.Equal(["earlier"], Directory.GetFiles(_scratch.Folder).Select(File.ReadAllText));
    }

    private static string Html(Section section) => Encoding.UTF8.GetString(Bench.Report(new([section]), ".html"));

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            throw new IOException("No space left on device");
    }
}
