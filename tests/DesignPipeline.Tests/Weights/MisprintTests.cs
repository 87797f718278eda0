namespace DesignPipeline.Tests;

/// <summary>Each label was checked against the text of the source.</summary>
public sealed class MisprintTests
{
    [Theory]
    [InlineData("dincer", 125.81, "Misprint")]
    [InlineData("lloyds-scantlings", 3118, "Misprint")]
    [InlineData("durgun", 43235, "MisprintedFormula")]
    [InlineData("lloyds-scantlings", 25886, "MisprintedFormula")]
    [InlineData("santarelli", 103.86, "MisprintedFormula")]
    [InlineData("midship-section", 185208, "Rounding")]
    [InlineData("duru-matrix", 52.74, "Rounding")]
    [InlineData("watson", 5.37, "SignConvention")]
    [InlineData("wilson", -8.70, "SignConvention")]
    public void A_figure_that_differs_says_why(string method, double figure, string label) =>
        Assert.Equal(label, Verify(method).Single(each => (double)each.Figure.Printed == figure).Agreement.ToString());

    // 57.045, 9.83 and 22.94 are shared, and each method has its own lightship.
    [Fact]
    public void A_misprint_that_two_cards_share_is_one_misprint() =>
        Assert.Equal(
            5,
            Verify("watson", "santarelli")
                .DistinctBy(each => each.Identity)
                .Count(each => each.Agreement == Agreement.Misprint)
        );

    private static IReadOnlyList<Finding> Verify(params string[] ids) =>
        Bench.Bundled.Verify(ids.Select(id => Bench.Catalogue.Get(id)));
}
