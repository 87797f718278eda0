using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class FleetRunTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_row_of_a_long_table_keeps_its_order_and_gets_what_compare_gives()
    {
        Quantity[] columns = [LengthOverall, LengthPerpendiculars, Breadth, Depth, Draught, BlockCoefficient];
        double[] shares = [1, 0.87, 0.3, 0.11, 0.07];
        var vessels = new List<Vessel>();
        Gen.Select(Seeded.Between(8, 45), Gen.Int[0, 5].Array[6])
            .ForAll(
                row =>
                    vessels.Add(
                        columns
                            .Index()
                            .Where(each => row.Item2[each.Index] > 0)
                            .Aggregate(
                                new Vessel($"boat {vessels.Count}").Using("black-sea-proportions"),
                                (vessel, each) =>
                                    vessel.With(
                                        each.Item,
                                        each.Index == 5 ? 0.45 : Math.Round(row.Item1 * shares[each.Index], 2)
                                    )
                            )
                    ),
                cases: 5000
            );
        string table =
            $"name,{string.Join(',', columns.Select(each => each.Id))}\n"
            + string.Concat(
                vessels.Select(vessel =>
                    $"{vessel.Name},{string.Join(',', columns.Select(each => vessel.Find(each)?.Number.ToString(CultureInfo.InvariantCulture)))}\n"
                )
            );

        FleetRun run = FleetBench.Run(
            new(_scratch.Write("f.csv", table)) { Common = new Vessel().Using("black-sea-proportions") },
            methods: null
        );

        Assert.Equal(vessels.Select(vessel => vessel.Name), run["name"]);
        foreach ((Vessel vessel, Dictionary<string, string> row) in vessels.Zip(run.Rows).Where((_, i) => i % 17 == 0))
        {
            Comparison expected = Bench.Bundled.Compare(vessel, SteelWeight);
            Assert.Equal(Six(expected.Median), row["median"]);
            Assert.All(expected.Results, each =>
                Assert.Equal(
                    (Six(each.Value), Wording.Word(each.Status)),
                    (row[each.Method], row[$"{each.Method}_status"])
                )
            );
        }
    }

    [Fact]
    public void Six_digits_are_written_as_the_general_routine_writes_them() =>
        Gen.OneOf(
                Seeded.Between(-3, 7).Select(power => Math.Pow(10, power)),
                Gen.Int[0, 20_000_000].Select(n => n / 2e5),
                Gen.OneOfConst(9.9999996, 99999.96, 10, -5)
            )
            .ForAll(
                value =>
                {
                    byte[] room = new byte[32];
                    Assert.Equal(Six(value), Encoding.ASCII.GetString(room, 0, SixDigits.Write(value, room)));
                },
                cases: 50_000
            );

    [Fact]
    public void Any_quantity_can_be_run_and_given_values_only_fill_gaps()
    {
        FleetOptions table = new(_scratch.Write("f.csv", "Power (hp),rpm\n725,1800\n725,"))
        {
            Common = new Vessel().With(EngineSpeed, 725),
        };

        // Duru prints 10.11 t for the first; the second is 20 × 1^0.75.
        Assert.Equal(["10.1118", "20"], FleetBench.Run(table, "santarelli", MachineryWeight)["santarelli"]);
    }

    [Fact]
    public void A_method_that_throws_on_every_row_is_blamed_once()
    {
        var bench = new Workbench(Bench.Load(new RunLog(), Places.Fixture("Throwing")), new RunLog());

        FleetRun run = FleetBench.Run(new(_scratch.Write("f.csv", "loa\n10\n20")), null, bench: bench);

        Assert.Equal(["30", "60"], run["sound-neighbour"]);
        Assert.All(run["problem"], problem => Assert.Contains("no such row", problem));
        Assert.Equal(Severity.Fault, Assert.Single(bench.Log.Messages).Severity);
    }

    [Fact]
    public void The_command_counts_statuses_gaps_and_spread_and_writes_a_workbook_without_formulas()
    {
        _scratch.Write("f.csv", "name,loa,beam,depth\n=HYPERLINK(1),30,9,3.3\nB,45,,\nC,30,0.6,3.3");

        Run run = new Tool(_scratch).Run(
            "fleet",
            "f.csv",
            "--methods",
            "dincer,durgun-simple",
            "--output",
            "out.xlsx",
            "--format",
            "json"
        );

        JsonNode dincer = run.Json["methods"][0],
            durgun = run.Json["methods"][1],
            sized = run.Json["length_classes"][3];
        Assert.Equal(
            (0, "", 1, 1, 1),
            (
                run.ExitCode,
                run.Errors,
                (int)dincer["ok"],
                (int)dincer["extrapolated"],
                (int)durgun["lacking"]["breadth"]
            )
        );

        // (98.62 - 88.27) / 93.44; the implausible row is not counted.
        Assert.Equal((1, 11), ((int)sized["compared"], (double)sized["median_spread_percent"]));
        using ZipArchive book = ZipFile.OpenRead(_scratch.PathOf("out.xlsx"));
        string sheet = new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd();
        Assert.Matches(@"<t[^>]*>=HYPERLINK\(1\)</t>.*<v>88\.2666443", sheet);
        Assert.DoesNotContain("<f>", sheet);
    }

    [Fact]
    public void A_run_that_is_refused_half_way_leaves_the_earlier_output_and_no_draft()
    {
        string input = _scratch.Write(
            "f.csv",
            $"loa\n{string.Concat(Enumerable.Repeat("30\n", 5000))}{new string('x', 40_000)}"
        );
        string output = _scratch.Write("out.csv", "earlier");

        Assert.Throws<InputException>(() => Write(input, output));

        Assert.Equal(("earlier", 2), (File.ReadAllText(output), Directory.GetFiles(_scratch.Folder).Length));
    }

    [Fact]
    public void The_input_is_never_replaced_under_any_name()
    {
        string input = _scratch.Write("data/f.csv", "loa\n30");
        string alias = OperatingSystem.IsWindows()
            ? _scratch.PathOf("DATA")
            : Directory.CreateSymbolicLink(_scratch.PathOf("link"), "data").FullName;

        Assert.Contains(
            "is the input",
            Assert.Throws<InputException>(() => Write(input, Path.Combine(alias, ".", "f.csv"))).Message
        );
        Assert.Contains(
            "cannot be written",
            Assert.Throws<InputException>(() => Write(input, _scratch.PathOf("gone/out.csv"))).Message
        );
        Assert.Contains(
            ".csv or .xlsx",
            Assert.Throws<InputException>(() => Write(input, _scratch.PathOf("out.pdf"))).Message
        );
        Assert.Equal("loa\n30", File.ReadAllText(input));
    }

    [Fact]
    public void A_pipeline_can_run_a_fleet_and_save_a_calibration()
    {
        _scratch.Write("boats.csv", "Lengde,Stål\n10,8\n20,30\n30,100\n40,180");

        (JsonNode json, _) = new ScriptBench(_scratch).RunText(
            """
            var boats = LoadTable("boats.csv").Column(LengthOverall, "Lengde").Column(SteelWeight, "Stål").Using("black-sea-proportions");
            Report.Add(Fleet(SteelWeight, boats, methods: ["grubisic"], output: "out.csv"));
            SaveCalibration(Calibrate(SteelWeight, boats), "yard.json");
            Report.Add(Compare(SteelWeight, calibration: LoadCalibration("yard.json")));
            """
        );

        // Breadth and depth are estimated in proportion to the length, so only the fit on length is left.
        Assert.Equal(
            (4, 1),
            ((int)json["sections"][0]["rows_with_value"], json["sections"][1]["fits"].AsArray().Count)
        );
        Assert.Equal("3,,116.764,ok,116.764,", File.ReadAllLines(_scratch.PathOf("out.csv"))[3]);
    }

    private static string Six(double? value) => value?.ToString("G6", CultureInfo.InvariantCulture) ?? "";

    private static void Write(string input, string output) =>
        new FleetRunner(Bench.Bundled).Run(
            new FleetOptions(input),
            FleetBench.Request(Bench.Bundled, "dincer"),
            output
        );
}
