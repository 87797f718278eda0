using System.IO.Compression;
using System.Text;
using CsCheck;
using DesignPipeline.Formats;

namespace DesignPipeline.Tests;

/// <summary>Table 1 of Dinçer, Köse and Durukanoğlu prints 88.27 t by dincer and 98.62 t by durgun-simple for 30 × 9 × 3.3 m.</summary>
public sealed class FleetTableTests : IDisposable
{
    private const string Dincer = "88.2666",
        Durgun = "98.6211";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("name,length_overall,breadth,depth\nA,30,9,3.3")]
    [InlineData("sep=;\r\nFleet list, 2020;;;\r\n;;;\r\n\r\nVessel;L.O.A.;BEAM;Moulded Depth\r\nA;30,00;9;3,3\r\n\r\n")]
    [InlineData("Name of vessel\tOverall length [m]\tBreadth, moulded (cm)\tdepth_mm\rA\t30\t900\t3 300\r")]
    [InlineData("vesselName|lengthOverAll|Width in metres|D\n A | 30 | 9 | 3.3 ")]
    [InlineData("name  LOA  B  D\nA     30   9  3.3\n")]
    [InlineData(
        "\"Name\",\"Length\n(overall)\",\"Beam\",\"Depth\",\"Notes\"\n\"A\",\"30\",\"9\",\"3,3\",\"two, \"\"long\"\"\nlines\""
    )]
    [InlineData("Name,Length (LOA),Beam,Depth\nA,30 m,m 9,330cm,\n")]
    [InlineData("Name,LOA,Beam,Depth\n,m,cm,(mm)\nA,30,900,3300")]
    [InlineData("Name,LOA,Unit,Beam,Unit,Depth,\nA,30,M,900,cm,3300,mm")]
    [InlineData("Name,LOA,Beam,Depth,Units\nA,3000,900,330,cm")]
    [InlineData(
        "Name,Length,Type of length,Unit of length,Beam,Depth,Depth type\nA,3000,Length Overall,cm,9,3.3,Molded Depth"
    )]
    [InlineData(
        "Name,LOA (m),LOA (ft),Beam,Depth,Power of auxiliary engine\nA,30,98,9,3.3,x\nName,LOA (m),LOA (ft),Beam,Depth,Power of auxiliary engine"
    )]
    [InlineData("Name,LOA,Beam (mm),Depth\nA,３０,9000,\"=\"\"3.3\"\"\"")]
    [InlineData("Name,LOA,Beam (mm),Depth\nA,30,\"9,000\",3.3")]
    public void However_a_register_is_laid_out_the_vessel_is_the_same(string table)
    {
        FleetRun run = Run(table);

        Dictionary<string, string> row = Assert.Single(run.Rows);
        Assert.Equal(
            ("1", "A", Dincer, Durgun, ""),
            (row["row"], row["name"], row["dincer"], row["durgun-simple"], row["problem"])
        );
    }

    [Theory]
    [InlineData("utf-8", true, null, false)]
    [InlineData("utf-16", true, null, false)]
    [InlineData("utf-16BE", false, null, false)]
    [InlineData("windows-1252", false, null, true)]
    [InlineData("windows-1254", false, "cp1254", false)]
    public void Names_survive_each_encoding(string saved, bool withMark, string stated, bool noticed)
    {
        Encoding encoding = TextDecoder.Named(saved);
        string name = saved == "windows-1252" ? "Hörvik’s é" : "Şahin Reis ğ";
        string path = _scratch.Write(
            "fleet.csv",
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"name,loa\n{name},30")]
        );

        FleetRun run = FleetBench.Run(new(path) { Encoding = stated });

        Assert.Equal(
            (name, noticed),
            (run["name"].Single(), run.Log.Text().Contains("--encoding", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("register.xlsx")]
    [InlineData("register.xls")]
    public void A_workbook_is_read_from_the_sheet_with_the_vessels(string sample)
    {
        FleetRun run = FleetBench.Run(new(Places.Sample(sample)));

        double n = 30 * 27.5 * 0.3048 * 3.125;
        Assert.Equal(["Şahin", "'=1+1"], run["name"]);
        Assert.Equal(0.24 / Math.Pow(1.3, Math.Log10(n)) * n, Number(run.Rows[0]["durgun-simple"]), 1e-4);
        Assert.Equal(0.0367 * Math.Pow(24.5, 2.289), Number(run.Rows[1]["dincer"]), 1e-4);
        Assert.Matches("(?s)sheet 'Vessels'.*headers in row 3.*sheet 'Sold' was not read", run.Summary);
        Assert.Single(FleetBench.Run(new(Places.Sample(sample)) { Sheet = "sold" }).Rows);
        Assert.Contains(
            "'Notes', 'Vessels' and 'Sold'",
            Assert.Throws<InputException>(() => FleetBench.Run(new(Places.Sample(sample)) { Sheet = "x" })).Message
        );
    }

    [Fact]
    public void Another_kind_of_length_stands_in_only_on_request_and_a_draught_never()
    {
        const string Table =
            "Length,Length type,Beam,Depth,Depth type\n30,overall,9,3.3,\n30,Length Registered,9,3.3,moulded\n30,Type Unknown,9,3.3,\n30,LOA,9,3.3,Draft";

        FleetRun plain = Run(Table),
            asked = FleetBench.Run(Options(Table) with { Common = new Vessel().Using("any-length") });

        Assert.Equal([Durgun, "", "", ""], plain["durgun-simple"]);
        Assert.Matches("2 vessels have a length that is not the overall one.*--using any-length", plain.Summary);
        Assert.Equal([Durgun, Durgun, Durgun, ""], asked["durgun-simple"]);
        Assert.Contains("2 values rest on estimates (any-length)", asked.Summary);
    }

    [Fact]
    public void Materials_are_read_as_words_letters_and_codes()
    {
        FleetRun run = Run(
            "loa,Hull material\n30,Steel\n30,S\n30,2\n30,\n30,5\n30,1\n30,3\n30,W\n30,Fibreglass\n30,4\n30,HDPE"
        );

        Assert.Equal([.. Enumerable.Repeat("ok", 5), .. Enumerable.Repeat("not-applicable", 6)], run["dincer_status"]);
        Assert.Matches(
            "(?s)1 hulls are listed as metal.*2 vessels with a value have no known hull_material",
            run.Summary
        );
    }

    [Theory]
    [InlineData("B,30,0,n/a,m", Dincer, "")]
    [InlineData("B,30,wide,3.3,m", Dincer, "breadth 'wide' is not a number")]
    [InlineData("B,30,-9,3.3,m", Dincer, "must be above zero")]
    [InlineData("B,30,9 kg,3.3,m", Dincer, "has the unit 'kg'")]
    [InlineData("B,30,9,3.3,", Dincer, "depth '3.3' has no unit")]
    [InlineData("B,30,2,3.3,m", Dincer, "implausible: length / breadth is 15")]
    [InlineData("B,30", Dincer, "only 2 cells")]
    [InlineData("B, Jr,30,9,3.3,m", "", "6 cells for 5 headers")]
    [InlineData("\"B,30,9,3.3,m", Dincer, "quotation mark is not closed")]
    [InlineData("B\" Höganäs,30,9,3.3,m", Dincer, "")]
    [InlineData("Total,90,27,9.9,m", "", "looks like a total")]
    public void A_bad_row_keeps_its_place_and_costs_no_other(string row, string dincer, string problem)
    {
        FleetRun run = Run($"name,loa,beam,depth,depth unit\nA,30,9,3.3,m\n{row}\nC 12\",30,9,3.3,m\n\"D\",30,9,3.3,m");

        Assert.Equal([Dincer, dincer, Dincer, Dincer], run["dincer"]);
        Assert.Equal([false, problem != "", false, false], run["problem"].Select(text => text != ""));
        Assert.Contains(problem, run.Rows[1]["problem"]);
    }

    [Fact]
    public void A_number_that_the_table_leaves_in_doubt_is_not_guessed()
    {
        FleetOptions table = Options("loa;beam;depth\n30,000;9,000;3,300");

        Assert.Contains("--decimal-mark", FleetBench.Run(table)["problem"].Single());
        Assert.Equal([Durgun], FleetBench.Run(table with { DecimalMark = DecimalMarks.Comma })["durgun-simple"]);
    }

    [Theory]
    [InlineData(
        "Nimi,Suurin pituus\nA,30",
        "Headers seen: Nimi, Suurin pituus. Name one with --column length_overall=HEADER",
        "loa=suurin pituus"
    )]
    [InlineData("Name,Length\nA,30", "does not say which length", "length_overall=Length")]
    [InlineData("LOA,LOA\n26,30", "could each be length_overall, and differ", "length_overall=#2")]
    [InlineData("LOA (alen)\n3000", "'alen' in the header 'LOA (alen)' is not a unit", "length_overall=#1 [cm]")]
    public void An_ambiguous_header_is_refused_with_a_remedy_that_works(string table, string cause, string remedy)
    {
        string message = Refusal(table);

        Assert.Contains(cause, message);
        Assert.Contains("--column", message);
        Assert.Equal([Dincer], FleetBench.Run(Options(table) with { Columns = [remedy] })["dincer"]);
    }

    [Fact]
    public void The_summary_says_what_was_assumed_and_what_was_nearly_read()
    {
        string summary = Run("LOA,Depth (ft),Beam overall\n30,10,9").Summary;

        Assert.Contains("| LOA | length_overall | m, assumed |", summary);
        Assert.Contains("| Depth (ft) | depth | ft |", summary);
        Assert.Contains("--column \"breadth=Beam overall\"", summary);
    }

    [Fact]
    public void Each_limit_is_stated_when_it_is_passed()
    {
        using (ZipArchive zip = ZipFile.Open(_scratch.PathOf("big.xlsx"), ZipArchiveMode.Create))
        using (Stream strings = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= TableLimits.SharedTextMegabytes; i++)
                strings.Write(megabyte);
        }

        Assert.Contains(
            "fleet.csv:3: a cell has more than 32767",
            Refusal($"loa,name\n30,a\n30,{new string('x', 40_000)}")
        );
        Assert.Contains("a row has more than 250000", Refusal($"loa,name\n{new string(',', 3_000_000)}"));
        Assert.Contains(
            "100 MB of shared text",
            Assert.Throws<InputException>(() => FleetBench.Run(new(_scratch.PathOf("big.xlsx")))).Message
        );
        Assert.Contains("cannot be read as a workbook", Refusal("PK\u0003\u0004 and no more"));
        Assert.Contains("it is empty", Refusal("\n\n"));
        Assert.Contains("no vessels", Refusal("name,loa\n"));
    }

    [Fact]
    public void A_damaged_table_gives_results_or_a_message_and_never_a_crash()
    {
        const string Sound =
            "Name,Length,Length type,Unit,Beam (ft),material\n\"A, B\",30.5,overall,m,27,2\nC,\"98,5\",registered,ft,20 ft,S\n";

        Gen.Select(Gen.Int[0, Sound.Length - 1], Gen.Char["\",;\t\n\r ()#0.-e"])
            .Array[1, 5]
            .ForAll(
                edits =>
                {
                    char[] text = Sound.ToCharArray();
                    foreach ((int at, char c) in edits)
                        text[at] = c;
                    Assert.True(
                        Xunit.Record.Exception(() => Run(new string(text))) is null or InputException,
                        new string(text)
                    );
                },
                cases: 300
            );
    }

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private FleetOptions Options(string table) => new(_scratch.Write("fleet.csv", table));

    private FleetRun Run(string table) => FleetBench.Run(Options(table));

    private string Refusal(string table) => Assert.Throws<InputException>(() => Run(table)).Message;
}
