using CsCheck;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>A fleet keeps sheets and bounds from row to row. A comparison starts afresh, and is the oracle.</summary>
public class FleetReuseTests
{
    private static readonly Quantity[] Columns = [LengthOverall, Breadth, Depth, Draught];

    // Its own depth widens the bound on its weight, so it must not take over another method's bound.
    private static readonly FakeMethod Deep = new(
        new("deep", "Deep")
        {
            Source = Bench.Source,
            Needs = [LengthOverall],
            Gives = [Depth, SteelWeight],
        },
        sheet =>
        {
            sheet.Give(Depth, 0.3 * sheet[LengthOverall]);
            sheet.Give(SteelWeight, 12 * sheet[LengthOverall]);
        }
    );

    [Fact]
    public void Each_row_gets_what_a_comparison_gives_whatever_rows_came_before()
    {
        Workbench bench = Bench.With(
            Bench.Formula("heavy", SteelWeight, [LengthOverall], sheet => 12 * sheet[LengthOverall]),
            Deep,
            Bench.Formula("broad", SteelWeight, [Breadth], sheet => 30 * sheet[Breadth], range: new(Breadth, 4, 8))
        );
        string[] methods = ["heavy", "deep", "broad"];
        var request = new ComparisonRequest(bench.Catalogue, SteelWeight, null, methods);
        var evaluator = new FleetEvaluator(bench.Catalogue, request, fault => Assert.Fail(fault.ToString()))
        {
            KeepsSheets = false,
        };
        double[] shares = [1, 0.3, 0.11, 0.07];
        var vessels = new List<Vessel>();
        Gen.Select(Seeded.Between(8, 45), Gen.Int[0, 2].Array[4])
            .ForAll(
                row =>
                    vessels.Add(
                        Columns
                            .Index()
                            .Where(each => row.Item2[each.Index] > 0)
                            .Aggregate(new Vessel(), (all, each) => all.With(each.Item, row.Item1 * shares[each.Index]))
                    ),
                cases: 600
            );

        var seen = new HashSet<Status>();
        FleetResult[] results = null;
        foreach (Vessel vessel in vessels)
        {
            results = evaluator.Evaluate(new(1, default, vessel, null), results, null).Results;
            Comparison afresh = bench.Compare(request, new Resolver(bench.Catalogue, vessel), null);

            Assert.Equal(
                methods
                    .Select(id => afresh.Results.Single(each => each.Method == id))
                    .Select(each => (each.Status, each.Value)),
                results.Select(each => (each.Status, each.HasValue ? each.Value : (double?)null))
            );
            seen.UnionWith(results.Select(each => each.Status));
        }

        Assert.All([Status.Ok, Status.Extrapolated, Status.MissingInput, Status.Failed], each =>
            Assert.Contains(each, seen)
        );
    }

    [Fact]
    public void The_rows_that_a_summary_shows_are_not_overwritten_by_later_blocks()
    {
        using var scratch = new Scratch();
        string table = "name,loa\nfirst,20\n" + string.Concat(Enumerable.Repeat("later,30\n", 20_000));

        FleetSummary summary = new FleetRunner(Bench.Bundled).Run(
            new(scratch.Write("f.csv", table)),
            FleetBench.Request(Bench.Bundled, "dincer"),
            null
        );

        // Dinçer, Köse and Durukanoğlu, Table 1.
        Assert.Equal(34.89, summary.FirstRows[0].Results[0].Value, 2);
    }
}
