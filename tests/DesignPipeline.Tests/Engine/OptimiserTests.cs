using System.Text;
using System.Text.Json.Nodes;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>The optimiser, on an open box whose best proportions are known in closed form.</summary>
public sealed class OptimiserTests : IDisposable
{
    private static readonly Quantity X = new("x", "Long side", "x", "m");
    private static readonly Quantity Y = new("y", "Short side", "y", "m");
    private static readonly Quantity Z = new("z", "Height", "z", "m");
    private static readonly Quantity Volume = new("volume", "Volume", "V", "m³");
    private static readonly Quantity Plate = new("plate", "Plate", "A", "m²");
    private static readonly Quantity Merit = new("merit", "Merit", "M", "", Domain.Any);
    private static readonly Quantity Spare = new("spare", "Spare", "s", "m");
    private static readonly Choice Paint = new("paint", "Paint", ["red", "green", "blue", "grey"]);
    private static readonly Rule Low = new("low", "1", "At most 2 m high", "m");

    private readonly Scratch _scratch = new();

    private readonly Workbench _bench = Bench.With(
        Bench.Formula("volume", Volume, [X, Y, Z], s => s[X] * s[Y] * s[Z]),
        Bench.Formula("trusted", Volume, [X, Y, Z], s => s[X] * s[Y] * s[Z], range: new(X, 1, 4)),
        Bench.Formula("plate", Plate, [X, Y, Z], s => (s[X] * s[Y]) + (2 * s[Z] * (s[X] + s[Y]))),
        Bench.Formula("spare", Spare, [X], s => 5 - s[X]),
        Bench.Formula("merit", Merit, [X, Y, Paint], s =>
        {
            (double top, double x, double y) = s.Read(Paint) switch
            {
                "red" => (10, 2, 3),
                "green" => (11, 7, 6),
                _ => (9, 5, 9),
            };
            return top - (((s[X] - x) * (s[X] - x)) + ((s[Y] - y) * (s[Y] - y))) / 8;
        }),
        new FakeRules(
            new("yard", "Yard")
            {
                Source = Bench.Source,
                Edition = "1",
                Needs = [X, Z],
                Rules = [Low],
            },
            (sheet, checks) =>
            {
                if (sheet[X] > 9)
                    checks.NotAssessed(Low, "It is too long to tell.");
                else
                    checks.AtMost(Low, sheet[Z], 2);
            }
        )
    );

    private Search Boxes => BoxesBy("volume");

    public void Dispose() => _scratch.Dispose();

    // With 75 m² of plate, the largest open box is 5 by 5 by 2.5 m. No grid can better its 62.5 m³.
    [Fact]
    public void It_comes_within_half_a_percent_of_a_fine_grid_with_a_twentieth_of_the_designs()
    {
        double[] sides = [.. Enumerable.Range(0, 25).Select(i => 1 + (i * 9.0 / 24))];
        SearchResult grid = From("volume").Vary(X, sides).Vary(Y, sides).Vary(Z, sides).AtMost(Plate, 75).Maximise(Volume);

        Assert.InRange(grid.Ranked[0].Value, 0, 62.5);
        Assert.All(Enumerable.Range(1, 10), seed =>
        {
            SearchResult found = Boxes.AtMost(Plate, 75).Trying(grid.Tried / 20, seed).Maximise(Volume);

            Assert.InRange(found.Tried, 1, grid.Tried / 20);
            Assert.InRange(found.Ranked[0].Value, 0.995 * 62.5, 62.5);
            Assert.Empty(found.Warnings);
        });
    }

    // At a height of 2 m, a square of side a takes a² + 8a of plate, so 65 m² gives a = 5.
    [Fact]
    public void Only_designs_that_pass_are_kept()
    {
        SearchResult found = Boxes.AtMost(Plate, 65).Passing("yard").Maximise(Volume);

        Assert.InRange(found.Ranked[0].Value, 0.995 * 50, 50);
        Assert.All(found.Ranked, each => Assert.True(each[Z] <= 2 && each[X] <= 9 && each[Plate] <= 65));
        Assert.InRange(Boxes.Passing("yard").Maximise(Volume).Ranked[0].Vessel[X], 8.9, 9);
    }

    [Fact]
    public void It_finds_the_best_choice_and_the_best_values_for_it()
    {
        SearchResult found = Painted.Maximise(Merit);
        Design best = found.Ranked[0];

        Assert.Equal("green", best.Vessel.Read(Paint));
        Assert.InRange(best.Value, 0.995 * 11, 11);
        Assert.Matches(@"1  green +7\.0+ +6\.0+ ", Bench.Render(new([SearchSection.Of(found)]), OutputFormat.Table));
        Assert.Equal(
            ["red", "blue"],
            From("merit").Vary(Paint, ["blue", "red"]).Vary(X, [2]).Vary(Y, [3]).Maximise(Merit)
                .Ranked.Select(each => each.Vessel.Read(Paint))
        );
    }

    [Fact]
    public void The_seed_alone_decides_which_designs_are_tried()
    {
        string Designs(int seed, Action<int, int> progress) =>
            Json(BoxesBy("volume", progress).AtMost(Plate, 75).Trying(200, seed).Maximise(Volume))["designs"].ToJsonString();

        Assert.Equal(Designs(7, (_, _) => { }), Designs(7, (done, _) => Thread.Sleep(done % 17 == 0 ? 1 : 0)));
        Assert.NotEqual(Designs(7, (_, _) => { }), Designs(8, (_, _) => { }));
    }

    [Fact]
    public void An_extrapolated_or_failed_design_does_not_win()
    {
        SearchResult wary = BoxesBy("trusted").Maximise(Volume);
        SearchResult beyond = From("trusted").Vary(X, 5, 6).Vary(Y, [1]).Vary(Z, [1]).Maximise(Volume);

        Assert.InRange(wary.Ranked[0].Value, 0.995 * 400, 400);
        Assert.Equal(Status.Ok, wary.Ranked[0].Status);
        Assert.Contains("ranked behind, because it is extrapolated in its volume", wary.Warnings.Text());
        Assert.Contains("The best design is extrapolated, in its volume. So are all", beyond.Warnings.Text());
        Assert.InRange(Boxes.Showing(Spare).Maximise(Volume).Ranked[0].Vessel[X], 4.9, 4.999);
    }

    [Fact]
    public void It_says_when_its_best_may_be_no_optimum()
    {
        Assert.Contains(
            "edge of the search, with the greatest x (10 m), the greatest y (10 m) and the greatest z (10 m)",
            Boxes.Maximise(Volume).Warnings.Single()
        );
        Assert.Contains("same merit with any z", Painted.Vary(Z, 1, 2).Maximise(Merit).Warnings.Single());
        Assert.Contains("still improving", Boxes.Trying(24).Maximise(Volume).Warnings.Text());
    }

    // The largest open box that takes A of plate holds (A / 3)^1.5 / 2.
    [Fact]
    public void Two_goals_give_the_front_and_a_chart_of_it()
    {
        SearchResult found = Boxes.AtMost(Plate, 200).AlsoMinimising(Plate).Maximise(Volume);
        bool Beats(Design one, Design other) =>
            one.Value >= other.Value && one[Plate] <= other[Plate] && (one.Value, one[Plate]) != (other.Value, other[Plate]);

        Assert.Equal(
            found.Ranked.Where(each => !found.Ranked.Any(other => Beats(other, each))).DistinctBy(each => each.Value),
            found.Front
        );
        Assert.All([20, 50, 100, 150, 200], plate =>
            Assert.InRange(found.Front.First(each => each[Plate] <= plate).Value / (Math.Pow(plate / 3.0, 1.5) / 2), 0.93, 1)
        );
        Assert.Equal(found.Front.Count, Json(found)["designs"].AsArray().Count(each => (bool)each["on_front"]));
        Assert.Contains(
            "aria-label=\"Volume against plate\"",
            Encoding.UTF8.GetString(Bench.Report(new([SearchSection.Of(found)]), ".html"))
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_search_that_is_stopped_gives_its_best_so_far_and_replays(bool isGrid)
    {
        using var stop = new CancellationTokenSource();
        void StopAtFifty(int done, int total)
        {
            if (done == 50)
                stop.Cancel();
        }

        Journal journal = _bench.Observer.Journal = new();
        Search search = From("volume", StopAtFifty, stop.Token).Vary(X, 1, 10, 1).Vary(Y, 1, 10, 0.1);
        SearchResult found = (isGrid ? search.Vary(Z, [1]) : search.Vary(Z, 1, 10)).Maximise(Volume);

        Assert.True(found.IsCutShort && (bool)Json(found)["cut_short"]);
        Assert.InRange(found.Ranked.Count, 50, 50 + Environment.ProcessorCount);
        Assert.StartsWith($"The search was cut short after {found.Tried} of {(isGrid ? 910 : 600)}", found.Warnings[0]);
        Assert.Equal(Severity.NotPassed, _bench.Log.Worst);
        Assert.Empty(Replayed(journal, text => text).Moved);
    }

    [Fact]
    public void Ranges_choices_goals_and_the_seed_are_recorded()
    {
        Journal journal = _bench.Observer.Journal = new();
        Painted.Trying(100, seed: 77).AlsoMinimising(X).Maximise(Merit);

        Assert.Empty(Replayed(journal, text => text).Moved);
        Assert.NotEmpty(Replayed(journal, text => text.Replace("\"seed\": 77", "\"seed\": 78")).Moved);
    }

    [Fact]
    public void A_small_space_ends_the_search_early()
    {
        SearchResult found = From("volume").Vary(X, [1, 2]).Vary(Y, [1, 3]).Vary(Z, [1]).Trying(5000).Maximise(Volume);

        Assert.Equal((4, 6, false), (found.Tried, found.Ranked[0].Value, found.IsCutShort));
    }

    [Fact]
    public void A_range_takes_round_numbers_and_its_own_ends()
    {
        double[] values = Axis.Between(X, 0.123456, 2.5).Values;

        Assert.Equal([0.123456, 0.124, 0.125, 2.499, 2.5], [.. values[..3], .. values[^2..]]);
        Assert.Equal([1e6, 1_001_000], Axis.Between(X, 1e6, 5e6).Values[..2]);
    }

    [Fact]
    public void What_makes_no_sense_is_refused() =>
        Assert.All(
            new (Func<Search> Search, string Message)[]
            {
                (() => From("volume").Vary(X, 2, 1), "must be above the first"),
                (() => From("volume").Vary(X, 1, double.PositiveInfinity), "cannot vary from"),
                (() => From("volume").Vary(X, -1, 1), "above zero"),
                (() => Boxes.Vary(Paint, ["pink"]), "one of red, green"),
                (() => Boxes.Vary(Paint, []), "takes 1 to 100000"),
                (() => Boxes.Trying(0), "takes 1 to 100000"),
                (() => Boxes.AlsoMinimising(Volume), "both goals"),
                (() => Boxes.AlsoMinimising(Plate).AlsoMaximising(X), "at most two goals"),
            },
            each => Assert.Contains(each.Message, Assert.Throws<InputException>(() => each.Search().Maximise(Volume)).Message)
        );

    private Search Painted => From("merit").Vary(X, 1, 10).Vary(Y, 1, 10).Vary(Paint, Paint.Options);

    private static JsonNode Json(SearchResult found) =>
        JsonNode.Parse(Bench.Render(new([SearchSection.Of(found)]), OutputFormat.Json));

    private Search From(string method, Action<int, int> progress = null, CancellationToken stop = default) =>
        new(
            new(new Vessel().Using(method, "plate", "spare")),
            request => _bench.Search(request, progress ?? ((_, _) => { }), stop)
        );

    private Search BoxesBy(string method, Action<int, int> progress = null) =>
        From(method, progress).Vary(X, 1, 10).Vary(Y, 1, 10).Vary(Z, 1, 10);

    private Replay Replayed(Journal journal, Func<string, string> edit)
    {
        string path = _scratch.PathOf("r.json");
        RecordFile.Save(Recorder.Record("test", journal, _bench.Catalogue), path);
        File.WriteAllText(path, edit(File.ReadAllText(path)));
        return new Replayer(_bench.Catalogue, new RunLog()).Replay(
            RecordFile.Read(path, _bench.Catalogue.Vocabulary, new RunLog())
        );
    }
}
