using System.Text;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class OutputFileTests : IDisposable
{
    private const string Built = "Name,LOA,Breadth,Depth,Steel weight\nMåken,18,5.6,2.4,29\nB,21,6.4,2.8,41\nC,24,7.2,3.1,57\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("Calibrate(SteelWeight, LoadTable(\"a.csv\")); Fleet(SteelWeight, LoadTable(\"b.csv\"), output: \"a.csv\");")]
    [InlineData("var a = LoadTable(\"a.csv\"); Fleet(SteelWeight, LoadTable(\"b.csv\"), output: \"a.csv\");")]
    [InlineData("SaveCalibration(Calibrate(SteelWeight, LoadTable(\"a.csv\")), \"./a.csv\");")]
    [InlineData("PathParam(\"in\", \"a.csv\"); Fleet(SteelWeight, LoadTable(\"b.csv\"), output: PathParam(\"out\", \"a.csv\"));")]
    public void No_call_replaces_a_file_that_the_run_read(string script)
    {
        _scratch.Write("a.csv", Built);
        _scratch.Write("b.csv", Built);

        RunLog log = new ScriptBench(_scratch).RunText(script).Log;

        Assert.Contains("never replaced", log.Text());
        Assert.Equal((Severity.BadInput, Built), (log.Worst, File.ReadAllText(_scratch.PathOf("a.csv"))));
    }

    [Fact]
    public void A_run_may_replace_an_earlier_output_and_its_own_work()
    {
        _scratch.Write("a.csv", Built);
        _scratch.Write("yard.json", "earlier");

        RunLog log = new ScriptBench(_scratch)
            .RunText(
                """
                string yard = PathParam("save", "yard.json");
                SaveCalibration(Calibrate(SteelWeight, LoadTable("a.csv")), yard);
                SaveCalibration(LoadCalibration(yard), yard);
                """
            )
            .Log;

        Assert.Equal(Severity.Notice, log.Worst);
        Assert.Contains("\"calibration\"", File.ReadAllText(_scratch.PathOf("yard.json")));
    }

    [Fact]
    public void A_compiled_plugin_is_an_input_and_a_later_run_starts_afresh()
    {
        _scratch.CopyFixture("YardRules");
        string table = _scratch.Write("a.csv", Built);
        using (RunFiles.Track(new RunLog()))
        {
            Bench.Load(new RunLog(), _scratch.PathOf("YardRules"));
            UserFile.ReadAll(table, 1);
            Assert.All([table, _scratch.PathOf("YardRules/YardRules.dll")], path =>
                Assert.Contains("never replaced", Assert.Throws<InputException>(() => WholeFile.Write(path, _ => { })).Message)
            );
        }

        using (RunFiles.Track(new RunLog()))
            WholeFile.Write(table, _ => { });
        Assert.Empty(File.ReadAllText(table));
    }

    [Theory]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.GroupWrite)]
    public void A_replaced_file_keeps_its_mode_and_a_link_stays_a_link(UnixFileMode mode)
    {
        if (OperatingSystem.IsWindows())
            return;

        string file = _scratch.Write("out.csv", "earlier");
        File.SetUnixFileMode(file, mode);

        WholeFile.Write(File.CreateSymbolicLink(_scratch.PathOf("link.csv"), file).FullName, stream => stream.Write("new"u8));

        Assert.Equal((mode, "new"), (File.GetUnixFileMode(file), File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("read-only")]
    [InlineData("locked")]
    public void A_file_that_cannot_be_had_is_left_alone_and_the_results_still_come(string state)
    {
        var file = new FileInfo(_scratch.Write("out.csv", "earlier")) { IsReadOnly = state == "read-only" };
        Workbench bench = Bench.Bundled;
        FleetSummary summary;
        using (state == "locked" ? file.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.None) : null)
        {
            summary = new FleetRunner(bench).Run(
                new(_scratch.Write("a.csv", Built)),
                FleetBench.Request(bench, "dincer"),
                file.FullName
            );
        }

        file.IsReadOnly = false;
        Assert.Equal((3, null, Severity.BadInput), (summary.RowsWithValue, summary.Output, bench.Log.Worst));
        Assert.Contains($"because it is {state}", bench.Log.Text());
        Assert.Equal("earlier", File.ReadAllText(file.FullName));
    }

    [Fact]
    public void Csv_can_have_semicolons_decimal_commas_and_a_byte_order_mark()
    {
        var style = new CsvStyle(HasSemicolons: true, HasByteOrderMark: true);
        Workbench bench = Bench.With(Bench.Formula("quarter", SteelWeight, [LengthOverall], sheet => sheet[LengthOverall] / 4));
        using var rows = new MemoryStream();
        using var text = new StringWriter();

        new FleetRunner(bench, style).RunToStream(
            new(_scratch.Write("a.csv", "Name,LOA\nSt. Måken,21\n")),
            FleetBench.Request(bench, "quarter"),
            rows
        );
        Comparison comparison = bench.Compare(new Vessel().With(LengthOverall, 21), SteelWeight);
        Renderer.Write(new([ComparisonSection.Of(comparison)]), OutputFormat.Csv, text, csv: style);

        Assert.Equal(
            "\uFEFFrow;name;quarter;quarter_status;median;problem\n1;St. Måken;5,25;ok;5,25;\n",
            Encoding.UTF8.GetString(rows.ToArray())
        );
        Assert.Equal('\uFEFF', text.ToString()[0]);
        Assert.Contains(";5,25;", text.ToString());
    }
}
