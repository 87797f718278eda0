namespace DesignPipeline.Tests;

public class StudyTests
{
    private static readonly Quantity Volume = new("volume", "Volume", "V", "m³");
    private static readonly Rule Wide = new("wide", "1", "Breadth of a quarter of the length", "m");
    private static readonly Vessel Start = new Vessel()
        .With(LengthOverall, 20)
        .With(Breadth, 5)
        .With(Depth, 3)
        .With(Draught, 2)
        .Using("box");

    private readonly Workbench _bench = Bench.With(
        Bench.Formula("box", Volume, [LengthOverall, Breadth], sheet =>
            sheet[LengthOverall] * sheet[Breadth] * sheet[Breadth]
        ),
        new FakeRules(
            new("yard", "yard")
            {
                Source = Bench.Source,
                Edition = "1",
                Needs = [LengthOverall, Breadth],
                Rules = [Wide],
            },
            (sheet, checks) => checks.AtLeast(Wide, sheet[Breadth], sheet[LengthOverall] / 4)
        )
    );

    private Search Search => new(new SearchRequest(Start), request => _bench.Search(request, (_, _) => { }));

    [Fact]
    public void A_search_keeps_ranks_and_counts_as_a_plain_loop_does()
    {
        SearchResult result = Search
            .Vary(LengthOverall, 10, 49, 1)
            .Vary(Breadth, 3, 12, 1)
            .Vary(Depth, [1.5, 3])
            .Passing("yard")
            .AtMost(Volume, 2000)
            .Maximise(Volume);
        (double L, double B)[] grid =
        [
            .. from l in Enumerable.Range(10, 40) from b in Enumerable.Range(3, 10) select ((double)l, (double)b),
        ];
        (double L, double B)[] light = [.. grid.Where(x => x.L * x.B * x.B <= 2000)];

        Assert.Equal(800, result.Tried);
        Assert.Equal(
            light.Where(x => x.B >= x.L / 4).OrderByDescending(x => x.L * x.B * x.B),
            result.Ranked.Select(each => (each.Vessel[LengthOverall], each.Vessel[Breadth]))
        );
        Assert.Equal(
            new Dictionary<string, int>
            {
                ["impossible"] = 400,
                ["volume is above 2000"] = 400 - light.Length,
                ["yard: wide fails"] = light.Count(x => x.B < x.L / 4),
            },
            result.Rejections.ToDictionary(each => each.Reason, each => each.Count)
        );
        Assert.Equal(
            "length_overall 13, breadth 3, depth 3: 3 against 3.25 m",
            result.Rejections.Single(each => each.Reason.StartsWith('y')).Example
        );
    }

    [Fact]
    public void Progress_counts_every_design_once_and_one_without_the_goal_is_rejected()
    {
        var seen = new List<int>();
        SearchResult result = _bench.Search(
            new(Start) { Axes = [new(Breadth, [4, 5, 6])], Goal = new(Lightship, IsMaximised: false) },
            (done, _) => seen.Add(done)
        );

        Assert.Equal([1, 2, 3], seen);
        Assert.Equal(("lightship has no value", 3), (result.Rejections[0].Reason, result.Rejections[0].Count));
    }

    [Fact]
    public void A_search_that_makes_no_sense_is_refused_before_it_starts() =>
        Assert.All(
            new (Search Search, string Message)[]
            {
                (Search, "takes 1 to 100000"),
                (Search.Vary(Breadth, 1, 1000, 1).Vary(Depth, 1, 1000, 1), "takes 1 to 100000"),
                (Search.Vary(Breadth, [4]).Vary(Breadth, [5]), "twice"),
                (Search.Vary(Breadth, [-4]), "above zero"),
                (Search.Vary(Breadth, [4]).Passing("yart"), "Did you mean"),
            },
            each =>
                Assert.Contains(
                    each.Message,
                    Assert.Throws<InputException>(() => each.Search.Minimise(Volume)).Message
                )
        );

    [Fact]
    public void Sensitivity_finds_the_inputs_that_matter_and_puts_the_largest_first()
    {
        var study = new Sensitivity(_bench, Start, Volume, 0.2, null);

        Assert.Equal(
            [(Breadth, 320, 720), (LengthOverall, 400, 600)],
            study.Effects.Select(each => (each.Input, each.Lowered.Value, each.Raised.Value))
        );
        Assert.Contains(
            "20 % is 0.2",
            Assert.Throws<InputException>(() => new Sensitivity(_bench, Start, Volume, 20, null)).Message
        );
    }
}
