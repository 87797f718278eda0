using System.Text;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class GapTests
{
    private static readonly Vessel Duru = Bench.Read(Places.Vessel("duru-new-vessel.yaml"));

    [Theory]
    [InlineData("given")]
    [InlineData("median")]
    [InlineData("wilson")]
    [InlineData("duru-matrix")]
    public void The_parts_add_up_to_the_gap(string reference)
    {
        int split = 0;
        foreach (Vessel vessel in new[] { Bench.Seiner, Duru.With(Lightship, 250).With(SteelWeight, 120) })
        {
            foreach (Quantity quantity in new[] { Lightship, SteelWeight })
            {
                Comparison comparison = Bench.Bundled.Compare(vessel, quantity, reference);
                foreach (MethodResult result in comparison.Results.Where(result => result.Gap is not null))
                {
                    split++;
                    double gap = result.Value.Value - comparison.Reference.Value.Value;
                    Assert.Equal(gap, result.Gap.Sum(part => part.Value), 1e-9);
                }
            }
        }

        Assert.True(split >= 4);
    }

    [Fact]
    public void Ballast_that_only_wilson_counts_is_a_part_of_its_own()
    {
        // Duru's section 2.2, with the ballast coefficient as corrected.
        double cn = 25.93 * 8.3 * 4.45 / 2.834;
        GapPart part = Bench
            .Bundled.Compare(Duru, Lightship, "watson")["wilson"]
            .Gap.Single(each => each.Cause == "solid ballast, which the reference leaves out");

        Assert.Equal((0.104 + (cn / 10_670)) * cn * 1.0163, part.Value, 1e-9);
    }

    [Fact]
    public void A_default_accounts_for_what_it_adds_and_a_given_value_does_not()
    {
        var house = new Quantity("house_weight", "House", "W_h", "t", Domain.NonNegative);
        Workbench bench = Bench.With(
            new FakeMethod(
                new("a", "a")
                {
                    Source = Bench.Source,
                    Needs = [Breadth],
                    Parameters = [new(house, 7, "a guess")],
                    Gives = [SteelWeight],
                },
                sheet => sheet.Give(SteelWeight, (10 * sheet[Breadth]) + sheet[house])
            )
        );
        Vessel vessel = new Vessel().With(Breadth, 8).With(SteelWeight, 75);

        Assert.Equal(
            [("default house_weight", 7), ("the rest, not split", 5)],
            bench.Compare(vessel, SteelWeight)["a"].Gap.Select(part => (part.Cause, part.Value))
        );
        Assert.Null(bench.Compare(vessel.With(house, 7), SteelWeight)["a"].Gap);
    }

    [Fact]
    public void A_group_that_the_user_did_not_give_is_not_taken_for_zero()
    {
        Comparison comparison = Bench.Bundled.Compare(Duru.With(Lightship, 250).With(SteelWeight, 120), Lightship);

        Assert.Equal(
            ["steel weight", "the rest, not itemised alike"],
            comparison["wilson"].Gap.Select(part => part.Cause)
        );
    }

    [Fact]
    public void A_report_draws_each_gap_and_names_those_that_cannot_be_split()
    {
        Comparison comparison = Bench.Bundled.Compare(Bench.Seiner, SteelWeight);
        string page = Encoding.UTF8.GetString(Bench.Report(new([ComparisonSection.Of(comparison)]), ".html"));

        Assert.Contains("watson, in all", page);
        Assert.Contains("Its gap cannot be split", page);
    }
}
