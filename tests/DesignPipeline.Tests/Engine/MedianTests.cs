namespace DesignPipeline.Tests;

public class MedianTests
{
    [Fact]
    public void A_source_that_is_counted_twice_is_named_with_the_median_that_counts_it_once()
    {
        Comparison result = Bench.Bundled.Compare(
            Bench.Seiner,
            SteelWeight,
            methods: ["durgun", "durgun-simple", "wilson"]
        );

        // Durgun's two give 83.9 t and Wilson's 55.6 t; halfway is 69.7 to 69.8.
        Assert.Equal(83.9, result.Median.Value, 1);
        Assert.Matches(
            @"^The median counts Durgun twice \(durgun, durgun-simple\)\. With each source once it is 69\.7\d t\.$",
            Assert.Single(result.Notes)
        );
    }

    [Fact]
    public void Extrapolated_values_in_the_median_are_named()
    {
        static FakeMethod Giving(string id, double value, double longest) =>
            new(
                new(id, id)
                {
                    Source = new(id, 2000, id),
                    Needs = [LengthOverall],
                    Gives = [SteelWeight],
                    Ranges = [new(LengthOverall, 10, longest)],
                },
                sheet => sheet.Give(SteelWeight, value)
            );
        Workbench bench = Bench.With(Giving("a", 20, 40), Giving("b", 22, 40), Giving("c", 30, 15));

        Comparison result = bench.Compare(new Vessel().With(LengthOverall, 16), SteelWeight);

        Assert.Equal(22, result.Median);
        Assert.Equal(["The median includes extrapolated values, from c. Without them it is 21 t."], result.Notes);
        Assert.Empty(bench.Compare(new Vessel().With(LengthOverall, 14), SteelWeight).Notes);
    }
}
