using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class OwnRangeTests
{
    private static Workbench Guess(ValidRange range = null, MethodRole role = MethodRole.Method) =>
        Bench.With(Bench.Formula("guess", SteelWeight, [LengthOverall], sheet => sheet[LengthOverall], role, range));

    private static MethodResult At(Workbench bench, double length) =>
        bench.Compare(new Vessel().With(LengthOverall, length), SteelWeight, methods: ["guess"]).Results[0];

    [Fact]
    public void A_range_of_ours_is_never_called_published()
    {
        Workbench bench = Guess(new ValidRange(LengthOverall, 10, 40).Ours("its source is about seiners"));
        Section card = CatalogueSection.Of(bench.Catalogue.Get("guess"));

        Assert.Equal(Status.Ok, At(bench, 20).Status);
        Assert.Equal(Status.Extrapolated, At(bench, 50).Status);
        Assert.Contains(
            "length_overall is 50 m, outside our range of 10 to 40 m (its source is about seiners).",
            At(bench, 50).Notes
        );
        Assert.Contains("publishes no range", At(bench, 20).Notes.Text());
        Assert.Contains(
            "10 to 40 m (ours: its source is about seiners)",
            Bench.Render(new Document([card]), OutputFormat.Markdown)
        );
    }

    [Theory]
    [InlineData(1, MethodRole.Method, Status.Extrapolated)]
    [InlineData(4, MethodRole.Method, Status.Ok)]
    [InlineData(144, MethodRole.Method, Status.Ok)]
    [InlineData(300, MethodRole.Method, Status.Extrapolated)]
    [InlineData(300, MethodRole.Estimate, Status.Extrapolated)]
    public void A_card_with_no_range_holds_only_for_the_size_of_a_fishing_vessel(
        double length,
        MethodRole role,
        Status status
    ) => Assert.Equal(status, At(Guess(role: role), length).Status);

    [Fact]
    public void A_stated_range_or_an_exact_method_takes_no_fallback()
    {
        Assert.Equal(Status.Ok, At(Guess(new(LengthOverall, 100, 400)), 300).Status);
        Assert.Empty(Guess(role: MethodRole.Derivation).Catalogue.Get("guess").Plan.Ranges);
    }
}
