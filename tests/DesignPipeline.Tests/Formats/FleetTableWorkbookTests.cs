using System.IO.Compression;
using CsCheck;
using DesignPipeline.Formats;

namespace DesignPipeline.Tests;

public sealed class FleetTableWorkbookTests : IDisposable
{
    private const string Sheet = """
        <sheetData>
        <row r="1"><c r="A1" t="str"><v>Harbour list</v></c></row>
        <row r="2"><c r="A2" t="str"><v>Name</v></c><c r="B2" t="str"><v>LOA</v></c><c r="C2" t="str"><v>Beam</v></c><c r="D2" t="str"><v>Material</v></c></row>
        <row r="3"><c r="A3" t="str"><v>A</v></c><c r="B3"><v>30</v></c><c r="C3" t="e"><v>#REF!</v></c><c r="D3" t="str"><v>Wood</v></c></row>
        <row r="4"><c r="A4" t="str"><v>B</v></c><c r="B4"><v>30</v></c><c r="C4"><f>B4*0.3</f></c></row>
        <row r="5"><c r="A5" t="str"><v>C</v></c><c r="B5"><f>B4</f><v>30</v></c><c r="C5"><v>9</v></c></row>
        <row r="6"><c r="E6" t="str"><v>second engine</v></c></row>
        </sheetData>
        <mergeCells><mergeCell ref="A1:D1"/><mergeCell ref="D3:D4"/><mergeCell ref="A5:A6"/><mergeCell ref="B5:B6"/></mergeCells>
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Merged_cells_hold_for_their_range_and_cells_with_no_value_are_named()
    {
        FleetRun run = FleetBench.Run(new(Book(Sheet)));

        Assert.Equal(["not-applicable", "not-applicable", "ok"], run["dincer_status"]);
        Assert.Equal("breadth holds the error #REF!", run.Rows[0]["problem"]);
        Assert.StartsWith("breadth holds the formula =B4*0.3 with no saved value", run.Rows[1]["problem"]);
        Assert.Contains("merged with the vessel above were passed over: 1", run.Summary);
    }

    [Fact]
    public void A_zero_that_a_script_saved_for_every_formula_is_no_value() =>
        Assert.Contains(
            "formula =B4 with no saved value",
            FleetBench.Run(new(Book(Sheet.Replace("</f><v>30", "</f><v>0")))).Rows[2]["problem"]
        );

    [Fact]
    public void An_error_in_an_xls_file_is_named()
    {
        // The first number on the sheet becomes a BoolErr record of the same length (MS-XLS 2.4.24).
        byte[] book = File.ReadAllBytes(Places.Sample("register.xls"));
        byte[][] starts = [[0x7E, 2, 10, 0, 3, 0], [3, 2, 14, 0, 3, 0]];
        int at = starts.Select(start => book.AsSpan().IndexOf(start)).First(index => index > 0);
        (book[at], book[at + 10], book[at + 11]) = (5, 0x17, 1);

        Assert.Contains("holds the error #REF!", FleetBench.Run(new(_scratch.Write("e.xls", book))).Rows[0]["problem"]);
    }

    [Theory]
    [InlineData("0.0\" ft\"", "", " ft", 1)]
    [InlineData("#,##0\\ \\h\\p;[Red]-0", "", " hp", 1)]
    [InlineData("General\\'", "", " '", 1)]
    [InlineData("0.0,\"t\"", "", " t", 1000)]
    [InlineData("\"WL \"0", "WL ", "", 1)]
    [InlineData("_(* #,##0.00_);_(* (#,##0.00)", "", "", 1)]
    [InlineData("[$$-409]#,##0", "", "", 1)]
    [InlineData("0.00E+00", "", "", 1)]
    [InlineData("0.0%", "", "", 1)]
    public void A_number_format_gives_up_its_words(string code, string before, string after, double divisor) =>
        Assert.Equal(new NumberFormat(before, after, divisor), NumberFormat.Parse(code));

    [Fact]
    public void Fuzz_a_damaged_sheet_gives_results_or_a_message() =>
        Gen.Select(Gen.Int[0, Sheet.Length - 1], Gen.Char["0199AEZf:-#"])
            .Array[1, 3]
            .ForAll(
                edits =>
                {
                    char[] text = Sheet.ToCharArray();
                    foreach ((int at, char c) in edits)
                        text[at] = c;
                    Exception error = Xunit.Record.Exception(() => FleetBench.Run(new(Book(new(text)))));
                    Assert.True(error is null or InputException, error?.ToString());
                },
                cases: 200
            );

    private string Book(string sheet)
    {
        const string Part = "xl/worksheets/sheet1.xml";
        string path = _scratch.Write("book.xlsx", File.ReadAllBytes(Places.Sample("tables/12-merged-unit.xlsx")));
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Update);
        zip.GetEntry(Part).Delete();
        using var writer = new StreamWriter(zip.CreateEntry(Part).Open());
        writer.Write(
            $"<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\">{sheet}</worksheet>"
        );
        return path;
    }
}
