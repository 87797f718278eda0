using DesignPipeline.Reporting;
using static DesignPipeline.TermMath;
using Book = System.Collections.Generic.Dictionary<string, object[][]>;

namespace DesignPipeline.Tests;

/// <summary>LibreOffice works out the formulas with no stored results, and so is independent of the engine.</summary>
public sealed class LiveWorkbookTests
{
    private const int Now = 3,
        Written = 4,
        Warning = 6,
        Deviation = 7;

    private static readonly string[] Boats = ["black-sea-seiner", "black-sea-27m", "frp-boat", "black-sea-tank-test"];
    private static readonly Quantity[] Stretched = [Breadth, Depth, LengthOverall, LengthPerpendiculars, LengthWaterline];
    private static readonly Lazy<Dictionary<string, Book>> Books = new(() => Spreadsheets.Recalculate(Write()));

    private static Vessel Sketch =>
        new Vessel(ReportTests.Markup).With(LengthOverall, 30).Using("black-sea-proportions");

    private static Vessel Box => new Vessel("Box").With(Breadth, 6).With(Depth, 3).With(Draught, 2);

    private static Workbench Odd =>
        Bench.With(
            Bench.Formula("functions", SteelWeight, [Breadth, Depth], Functions),
            Bench.Formula("greatest", SteelWeight, [Breadth, Depth], s =>
                s.Greatest("t", ("a", 3 * s[Depth]), ("b", s[Breadth]))
            ),
            Bench.Formula("branch", SteelWeight, [Breadth], s => s[Breadth] < 8 ? 2 * s[Breadth] : 3 * s[Breadth]),
            Bench.Formula("plain", SteelWeight, [Breadth, Depth], s => s[Depth] * Math.Floor(s[Breadth].Value)),
            Bench.Formula("long", SteelWeight, [Breadth], s =>
                Enumerable.Range(0, 300).Aggregate(s[Breadth], (sum, _) => sum + s[Breadth])
            ),
            Bench.Formula("deep", SteelWeight, [Breadth], s =>
                Enumerable.Range(0, 90).Aggregate(s[Breadth], (most, i) => Max(most, i / 20.0))
            )
        );

    [OfficeFact]
    public void Every_formula_gives_our_figure_and_no_warning()
    {
        foreach (Book book in Books.Value.Where(each => !each.Key.Contains('+')).Select(each => each.Value))
        {
            object[][] rows = [.. book["Working"].Skip(1).Where(row => row[0] is not "…").Concat(book["Live"].Skip(4))];
            Assert.True(rows.Count(row => row[Written] is double) > 10);
            foreach (object[] row in rows)
            {
                Assert.True(row[Warning] is null or "", string.Join(" | ", row));
                Agree(row[Written], row[Now], row);
                if (row.Length > Deviation + 1)
                    Agree(row[Deviation + 1], row[Deviation], row);
            }
        }
    }

    [OfficeFact]
    public void A_changed_breadth_moves_each_weight_its_deviation_and_the_median_as_the_engine_does()
    {
        Follows(Books.Value["steel+"], Bench.Bundled.Compare(Bench.Seiner.With(Breadth, 9.1), SteelWeight));
        Follows(Books.Value["sketch+"], Bench.Bundled.Compare(Sketch.With(LengthOverall, 28.5), SteelWeight));
    }

    [OfficeFact]
    public void What_the_formulas_cannot_follow_is_marked_and_the_rest_is_right()
    {
        string[] Stale(string book) =>
            [.. Books.Value[book]["Live"].Where(row => row[Warning] is LiveRow.OutOfDate).Select(row => (string)(row[1] ?? row[0]))];
        object[] Row(string method) => Books.Value["odd+wide"]["Live"].First(row => Equals(row[1], method));

        Assert.Equal(["long", "plain", "Median", "Spread", "the median of the methods"], Stale("odd+near"));
        Assert.Equal(["branch", "long", "plain", "Median", "Spread", "the median of the methods"], Stale("odd+wide"));
        foreach (string method in (string[])["functions", "greatest", "deep"])
            Agree(Odd.Compare(Box.With(Breadth, 10), SteelWeight)[method].Value, Row(method)[Now], Row(method));
    }

    [OfficeFact]
    public void No_method_shows_a_stale_number_without_a_warning()
    {
        int moved = 0;
        foreach (string boat in Boats)
        {
            Vessel changed = Stretched.Where(Boat(boat).Has).Aggregate(Boat(boat), (each, size) => each.Scaled(size, 1.03));
            var rows = Books.Value[$"{boat}+"]["Live"].Where(row => row[Now] is double && row[Warning] is null or "");
            foreach (IGrouping<string, object[]> method in rows.GroupBy(row => (string)row[1]))
            {
                Sheet sheet = Bench.Bundled.Calculate(method.Key, changed).Sheet;
                foreach (object[] row in method)
                {
                    Produced ours = sheet.Outputs[Array.FindIndex(sheet.Plan.Outputs, each => each.Name.Equals(row[0]))];
                    Agree(ours.Datum.Number, row[Now], row);
                    moved += Math.Abs((double)row[Now] / (double)row[Written] - 1) > 1e-6 ? 1 : 0;
                }
            }
        }

        Assert.True(moved > 100, $"Only {moved} results followed the change.");
    }

    [OfficeFact]
    public void A_name_that_looks_like_a_formula_stays_text() =>
        Assert.Contains(ReportTests.Markup, Books.Value["sketch"]["Inputs"].Select(row => row[2]));

    [Fact]
    public void A_study_has_six_sheets() =>
        Assert.Equal(
            ["Summary", "Inputs", "Live", "Working", "Tables", "Methods"],
            Spreadsheets.Read(Bench.Report(Pipeline("black-sea-study.csx"), ".xlsx")).Keys
        );

    private static Term Functions(Worksheet sheet)
    {
        Term b = sheet[Breadth],
            d = sheet[Depth];
        Term signs = sheet.Step("s", -Pow(b, 2) + Pow(-d, 3) - (b - d) - -2 * b / (d * b) / Cbrt(-b) + 1e-7 * b);
        return Abs(signs) + Sqrt(b) + Exp(-d) + Log(b) + Log10(b) + Sin(b) * Cos(d) + Tan(d) + Atan(b) + Min(b, d);
    }

    private static void Follows(Book book, Comparison changed)
    {
        object[][] live = book["Live"];
        Assert.True(changed.Results.Count(result => result.Value is not null) > 3);
        foreach (MethodResult result in changed.Results)
        {
            object[] row = live.First(row => Equals(row[1], result.Method));
            Assert.True(row[Warning] is null or "", result.Method);
            Agree(result.Value, row[Now], row);
            Agree(result.DeviationPercent, row[Deviation], row);
        }

        object[] median = live.Single(row => row[0] is "Median");
        Agree(changed.Median, median[Now], median);
        Assert.NotEqual(median[Written], median[Now]);
    }

    private static void Agree(object ours, object theirs, object[] row) =>
        Assert.True(
            (ours, theirs) is (double a, double b) ? Math.Abs(a - b) <= 1e-9 * Math.Abs(a) + 1e-12 : Equals(ours, theirs),
            $"Expected {ours} in: {string.Join(" | ", row)}"
        );

    private static Vessel Boat(string name) => Bench.Read(Places.Pipeline($"vessels/{name}.yaml"));

    private static Document Pipeline(string name)
    {
        using var scratch = new Scratch();
        return new ScriptBench(scratch).Bundled(name).Document;
    }

    private static Document Steel(Workbench bench, Vessel vessel) =>
        new([ComparisonSection.Of(bench.Compare(vessel, SteelWeight))]);

    private static Dictionary<string, byte[]> Write()
    {
        var books = new Dictionary<string, byte[]>
        {
            ["steel"] = Blank(Steel(Bench.Bundled, Bench.Seiner)),
            ["steel+"] = Blank(Steel(Bench.Bundled, Bench.Seiner), Bench.Seiner.With(Breadth, 9.1)),
            ["sketch"] = Blank(Steel(Bench.Bundled, Sketch)),
            ["sketch+"] = Blank(Steel(Bench.Bundled, Sketch), Sketch.With(LengthOverall, 28.5)),
            ["odd"] = Blank(Steel(Odd, Box)),
            ["odd+near"] = Blank(Steel(Odd, Box), Box.With(Breadth, 7)),
            ["odd+wide"] = Blank(Steel(Odd, Box), Box.With(Breadth, 10)),
            ["study"] = Blank(Pipeline("black-sea-study.csx")),
            ["concept"] = Blank(Pipeline("concept-design.csx")),
            ["stability"] = Blank(Pipeline("stability.csx")),
        };
        foreach (string name in Boats)
        {
            Vessel boat = Boat(name);
            var all = new Document([
                .. Bench.Catalogue.Entries.OfType<MethodEntry>()
                    .Select(method => CalculationSection.Of(Bench.Bundled.Calculate(method.Id, boat))),
            ]);
            books[name] = Blank(all);
            books[$"{name}+"] = Blank(all, Stretched.Where(boat.Has).Aggregate(boat, (each, size) => each.Scaled(size, 1.03)));
        }

        return books;
    }

    /// <summary>The workbook without the results of its formulas, and with the values of a changed vessel typed in.</summary>
    private static byte[] Blank(Document document, Vessel changed = null)
    {
        BookSheet[] sheets = [.. XlsxReport.Sheets(Report.Of(document, "A test.", new RunLog()))];
        foreach (BookCell[] row in sheets.SelectMany(sheet => sheet.Rows))
        {
            for (int i = 0; i < row.Length; i++)
            {
                if (row[i].Formula is not null)
                    row[i] = row[i] with { Value = null };
                else if (row[i].Look == CellLook.Editable && row[6].Value is "given" && Equals(row[2].Value, changed?.Name))
                    row[i] = row[i] with { Value = changed[Bench.Catalogue.Vocabulary.GetQuantity((string)row[0].Value)] };
            }
        }

        using var bytes = new MemoryStream();
        BookWriter.Write(sheets, bytes);
        return bytes.ToArray();
    }
}
