using System.Text;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Naval;

namespace DesignPipeline.Tests;

/// <summary>
/// Table 1 of Dinçer, Köse and Durukanoğlu prints 88.27 t by dincer and 98.62 t by durgun-simple for 30 × 9 × 3.3 m.
/// </summary>
public sealed class FleetTableSlipTests : IDisposable
{
    private const string Dincer = "88.2666",
        Durgun = "98.6211";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("-,-,-,-")]
    [InlineData(",[-],(–),")]
    [InlineData("----,---,----,-----")]
    public void A_row_of_dashes_under_the_headers_is_no_vessel(string dashes)
    {
        Dictionary<string, string> row = Run($"Name,LOA,Beam,Depth\n{dashes}\nA,30,9,3.3").Rows.Single();

        Assert.Equal(("1", "A", Durgun), (row["row"], row["name"], row["durgun-simple"]));
    }

    [Fact]
    public void A_named_vessel_with_only_dashes_keeps_its_place() =>
        Assert.Equal(["A", "B"], Run("Name,LOA,Beam,Depth\nA,-,-,-\nB,30,9,3.3")["name"]);

    [Theory]
    [InlineData("hold_volume", "2000", "hold_volume", Durgun)]
    [InlineData("hold_volume,displacement", "2000,90000", "displacement", Durgun)]
    [InlineData("lightship,displacement", "300,250", "lightship and displacement", Durgun)]
    [InlineData("draught", "4", "draught and depth", "")]
    public void An_impossible_value_costs_only_the_methods_that_need_it(
        string headers,
        string cells,
        string dropped,
        string durgun
    )
    {
        Dictionary<string, string> row = Run($"Name,LOA,Beam,Depth,{headers}\nA,30,9,3.3,{cells}").Rows.Single();

        Assert.Equal((Dincer, durgun), (row["dincer"], row["durgun-simple"]));
        Assert.Contains("is above", row["problem"]);
        Assert.Contains($"without {dropped}", row["problem"]);
    }

    [Theory]
    [InlineData("Name;LOA;Extra\nA;30,0;12,5", false, ",12.5")]
    [InlineData("Name;LOA;Extra\nA;30,0;1.200", false, ",1.200")]
    [InlineData("Name,LOA,Extra\nA,30.0,12.50", true, ";\"12,50\"")]
    [InlineData("Name,LOA,Extra\nA,30.0,03.11", true, ";03.11")]
    [InlineData("Name,LOA,Extra\nA,30.0,1.2.2020", true, ";1.2.2020")]
    [InlineData("Name,LOA,Extra\nA,30.0,\"1,2\"", false, ",\"1,2\"")]
    public void A_carried_decimal_takes_the_mark_of_the_output(string table, bool semicolons, string ending)
    {
        using var output = new MemoryStream();

        new FleetRunner(Bench.Bundled, new CsvStyle(semicolons, false)).RunToStream(
            Table(table) with { Carried = ["Extra"] },
            FleetBench.Request(Bench.Bundled, "dincer"),
            output
        );

        Assert.EndsWith(ending + "\n", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void The_methods_for_steel_give_the_structure_weight_of_the_steel_rows()
    {
        FleetRun run = FleetBench.Run(
            Table("Name,LOA,Beam,Depth,Material\nA,30,9,3.3,steel\nB,30,9,3.3,wood\nC,30,9,3.3,"),
            methods: null,
            NavalQuantities.StructureWeight
        );

        Assert.Equal([Dincer, "", Dincer], run["dincer"]);
        Assert.Equal(["ok", "not-applicable", "ok"], run["dincer_status"]);
    }

    [Fact]
    public void A_calibration_of_structure_weight_scores_them_as_one_of_steel_weight_does()
    {
        MethodScore Score(Quantity quantity) =>
            new FleetRunner(Bench.Bundled)
                .Calibrate(
                    Table($"LOA,Material,{quantity.Id}\n15,steel,20\n20,steel,33\n25,steel,64\n30,steel,85"),
                    FleetBench.Request(Bench.Bundled, "dincer", quantity)
                )
                .Stored.Methods.Single();

        MethodScore general = Score(NavalQuantities.StructureWeight);

        Assert.Equal(4, general.Count);
        Assert.Equivalent(Score(SteelWeight), general);
    }

    private FleetOptions Table(string text) => new(_scratch.Write("fleet.csv", text));

    private FleetRun Run(string table) => FleetBench.Run(Table(table));
}
