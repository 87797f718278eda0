using CsCheck;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

public class VesselTextTests
{
    [Theory]
    [InlineData("beam: 27 ft  # as built\r\ndepth: 3", "breadth", 28.5, "beam: 28.5 ft  # as built\r\ndepth: 3")]
    [InlineData("name: Ærø 🐟\nbreadth: '8 m'", "breadth", 9, "name: Ærø 🐟\nbreadth: '9 m'")]
    [InlineData("breadth: 8\ndepth: 3,5", "breadth", 8.5, "breadth: 8,5\ndepth: 3,5")]
    [InlineData("breadth: 8,5\ndepth: 3,125", "breadth", 9, "breadth: 9,0\ndepth: 3,125")]
    [InlineData("breadth: 8,5", "breadth", 8.125, "breadth: 8,1250")]
    [InlineData("breadth: 27 ft 6 in", "breadth", 333, "breadth: 333 in")]
    [InlineData("loa: &l 30\nlwl: *l", "length_overall", 31, "loa: &l 31\nlwl: *l")]
    [InlineData("pattern: {breadth: 7}", "pattern/breadth", 6, "pattern: {breadth: 6}")]
    [InlineData(
        "loads: [{name: A, weight: 27,5, vcg: 2}]", "loads/A/weight", 3.5,
        "loads: [{name: A, weight: 3,5, vcg: 2}]"
    )]
    [InlineData(
        "loads: [{name: A, vcg: 1}, {name: A, vcg: 2}]", "loads/A (2)/vcg", 3,
        "loads: [{name: A, vcg: 1}, {name: A, vcg: 3}]"
    )]
    public void Only_the_number_is_replaced(string before, string id, double value, string after)
    {
        VesselText text = Read(before);

        Assert.Equal(after, text.With([(text.Numbers.Single(number => number.Id == id), value)]));
    }

    [Theory]
    [InlineData("loa: 30.5\nbreadth: 27 ft\ndepth: 3.125")]
    [InlineData("loa: 30,5\nbreadth: 27 ft\ndepth: 3,125")]
    [InlineData("{loa: 30,5, breadth: 27 ft, depth: 3,125}")]
    public void The_changed_text_is_read_as_the_changed_vessel(string before)
    {
        VesselText text = Read(before);
        var files = new VesselFile(Bench.Catalogue, new HullLoader(new()), new());

        Gen.Select(Gen.Int[10, 90], Gen.Int[1, 99_999]).ForAll(each =>
        {
            (double length, double feet) = (each.Item1, each.Item2 / 1000.0);
            Vessel vessel = files.ReadAs("v.yaml", text.With([(text.Numbers[0], length), (text.Numbers[1], feet)]));

            Assert.Equal((length, 3.125), (vessel[LengthOverall], vessel[Depth]));
            Seeded.Close(feet * 0.3048, vessel[Breadth]);
        });
    }

    [Fact]
    public void Json_stays_json()
    {
        VesselText text = Read("""{"breadth": 8, "depth": "3,5"}""", "v.json");

        Assert.Equal("""{"breadth": 8.5, "depth": "3,5"}""", text.With([(text.Numbers[0], 8.5)]));
    }

    private static VesselText Read(string text, string file = "v.yaml") => new(text, file, Bench.Catalogue.Vocabulary);
}
