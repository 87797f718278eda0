using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class FigureLabelTests
{
    private static FakeMethod Third(string id, params Figure[] figures) =>
        new(
            new(id, id)
            {
                Source = Bench.Source,
                Gives = [SteelWeight],
                Examples = [new("Table 1", new Vessel(), figures)],
            },
            sheet => sheet.Give(SteelWeight, 10.0 / 3)
        );

    [Fact]
    public void Only_a_wrongly_printed_figure_counts_as_a_misprint_and_only_once()
    {
        Figure slip = new Figure(SteelWeight, 3.83m).MisprintOf(3.33m, "A slip.");
        Workbench bench = Bench.With(
            Third(
                "one",
                slip,
                new Figure(SteelWeight, 3.30m).RoundingOf(3.33m, "It takes a third as 0.33."),
                new Figure(SteelWeight, -3.33m).OppositeSignOf(3.33m, "Downwards is negative there."),
                new Figure(SteelWeight, 33.3m).FromMisprintedFormula(3.33m, "Eq. 1 has 100 for 10.")
            ),
            Third("two", slip)
        );
        Entry[] entries = [.. bench.Catalogue.Entries];

        Assert.Contains(
            "4 figures: 0 reproduced, 1 confirmed as misprints, 1 from rounding in the source, "
                + "1 by another sign convention, 1 of ours from a misprinted formula, 0 mismatched. "
                + "Figures that cards share are counted once.",
            Bench.Render(new([VerificationSection.Of(entries, bench.Verify(entries), [])]), OutputFormat.Markdown)
        );
    }

    [Fact]
    public void A_label_does_not_excuse_a_wrong_calculation()
    {
        Workbench bench = Bench.With(
            Third(
                "one",
                new Figure(SteelWeight, 3.30m).RoundingOf(3.35m, "Not what it gives."),
                new Figure(SteelWeight, 3.83m).OppositeSignOf(3.33m, "The signs are the same.")
            )
        );

        Assert.All(bench.Verify(bench.Catalogue.Entries), each => Assert.Equal(Agreement.Mismatch, each.Agreement));
    }
}
