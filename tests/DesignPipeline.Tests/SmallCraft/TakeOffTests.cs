using static DesignPipeline.Naval.NavalQuantities;

namespace DesignPipeline.Tests;

public class TakeOffTests
{
    private const string Potter = """
        hull_material: frp
        length_overall: 10
        length_waterline: 9.4
        breadth: 3.6
        depth: 1.6
        draught: 0.9
        displacement: 13
        engine_power: 110

        """;

    private const string Listed = """
        take_off:
          - {name: Moulding, group: structure, weight: 3, lcg: 4, vcg: 1}
          - {name: Bulkhead, group: structure, weight: 250 kg, count: 4, lcg: 6, vcg: 1.5}
          - {name: Fit-out, group: outfit, weight: 2, lcg: 5, vcg: 2}
          - {name: Engine, group: machinery, weight: 2, lcg: 3, vcg: 0.5}
          - {name: Pots, group: fishing gear, weight: 1, lcg: 1, vcg: 2}
        """;

    private static Vessel Read(string yaml, string csv = "", RunLog log = null)
    {
        using var scratch = new Scratch();
        scratch.Write("items.csv", csv);
        return Bench.Read(scratch.Write("boat.yaml", Potter + yaml), log);
    }

    // By hand: 8 t, with moments of 12 + 6 + 10 + 6 and 3 + 1.5 + 4 + 1 t m.
    private static void AssertAddsUp(Vessel boat)
    {
        Calculation sums = boat.Calc("weight-take-off");
        Afloat.Near(
            [4, 2, 2, 0, 8, 34 / 8.0, 9.5 / 8, 1],
            [
                .. new[]
                {
                    StructureWeight, OutfitWeight, MachineryWeight, SolidBallast,
                    Lightship, LightshipLcg, LightshipVcg, FishingGearWeight,
                }.Select(output => sums[output].Value),
            ],
            1e-9
        );
    }

    [Fact]
    public void A_list_gives_each_group_and_the_lightship_with_its_centre() => AssertAddsUp(Read(Listed));

    [Fact]
    public void A_table_in_a_file_gives_the_same_and_names_the_columns_that_it_leaves()
    {
        var log = new RunLog();
        const string Csv = """
            Weights of the potter
            Item;Supplier;Qty;Weight (kg);Group;VCG [mm];LCG
            Moulding;Yard;;3000;Structure;1000;4
            Bulkhead;Yard;4;250,0;Structure;1500;6

            Fit-out;;1;2 t;Outfit;2000;5,0
            Engine;;1;2000;Machinery;500;3
            Pots;;50;20;Fishing gear;2000;1
            """;

        AssertAddsUp(Read("take_off: items.csv", Csv, log));
        Assert.Contains("makes no use of 'Supplier'", log.Text());
    }

    [Theory]
    [InlineData("name,group,weight\nHull,structure,3\nTotal,,3", "has no group", "items.csv:3")]
    [InlineData("name,group,weight,vcg\nHull,structure,3,5,1", "5 cells for 4 headings", "items.csv:2")]
    [InlineData("name,group,weight (m)\nHull,structure,3", "not a unit of weight", "items.csv:2")]
    [InlineData("name,group,weight,Weight (kg)\nHull,structure,3,3000", "two columns", "items.csv:1")]
    [InlineData("name,weight\nHull,3", "name, group and weight", "items.csv")]
    public void A_faulty_table_is_refused_with_its_place(string csv, string problem, string place)
    {
        InputException refusal = Assert.Throws<InputException>(() => Read("take_off: items.csv", csv));
        Assert.Contains(problem, refusal.Message);
        Assert.Contains(place, refusal.Message);
    }

    [Fact]
    public void It_is_the_reference_and_stays_out_of_the_median_unless_the_weight_is_given()
    {
        Comparison listed = Bench.Bundled.Compare(Read(Listed), Lightship);

        Assert.Equal(("weight-take-off", 8), (listed.Reference.Method, listed.Reference.Value));
        Assert.Equal(Bench.Bundled.Compare(Read(""), Lightship).Median, listed.Median);
        Assert.Equal(8.1, Bench.Bundled.Compare(Read(Listed).With(Lightship, 8.1), Lightship).Reference.Value);
        Vessel steel = Read(Listed).With(HullMaterial, Material.Steel);
        Assert.Equal(4, Bench.Bundled.Compare(steel, SteelWeight).Reference.Value);
    }

    [Fact]
    public void Part_of_a_boat_is_no_lightship_and_a_missing_centre_is_not_zero()
    {
        Vessel hullOnly = Read("take_off: [{name: Hull, group: structure, weight: 4}]");
        Calculation unplaced = Read(Listed.Replace(", vcg: 0.5", "", StringComparison.Ordinal)).Calc("weight-take-off");

        Assert.Equal(4, Bench.Bundled.Compare(hullOnly, StructureWeight).Reference.Value);
        Assert.Equal(ReferenceKind.Median, Bench.Bundled.Compare(hullOnly, Lightship).Reference.Kind);
        Assert.Equal((8, null), (unplaced[Lightship], unplaced[LightshipVcg]));
        Assert.Contains("give vcg for Engine", unplaced.Notes.Text());
    }

    [Fact]
    public void A_subtotal_among_the_items_fails() =>
        Assert.Equal(
            Status.Failed,
            Read(Listed + "\n  - {name: Structure total, group: structure, weight: 4}").Calc("weight-take-off").Status
        );
}
