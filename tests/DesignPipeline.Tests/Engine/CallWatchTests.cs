using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>The tests give the ticks themselves, so none of them depends on the clock.</summary>
public sealed class CallWatchTests
{
    private const long MostTurns = 20_000_000_000;

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);
    private static readonly Vessel Boat = new Vessel().With(LengthOverall, 20);

    private readonly List<string> _slow = [];
    private volatile bool _isInside;
    private volatile bool _isReleased;

    [Fact]
    public async Task A_method_that_loops_fails_once_and_for_all_and_the_others_give_their_values()
    {
        Workbench bench = Bench.With(Looping("endless", SteelWeight), Double("honest", LengthOverall));
        CallWatch watch = Watch(bench);

        Task<Comparison> first = await Started(() => bench.Compare(Boat, SteelWeight));
        Tick(watch, 21, Second);

        Assert.All([await first, bench.Compare(Boat, SteelWeight)], comparison =>
            Assert.Equal((Status.Failed, 40), (comparison["endless"].Status, comparison["honest"].Value))
        );
        Assert.Equal(Severity.Fault, bench.Log.Worst);
        Assert.Contains("endless failed. It was stopped after 20 s", Assert.Single(bench.Log.Messages).Text);
    }

    [Fact]
    public void Neither_a_bundled_method_nor_the_best_estimate_may_be_stopped()
    {
        Catalogue catalogue = Bench.Load(new RunLog(), Places.BundledPlugins);
        Assert.Null(catalogue.Add(Double("mine", LengthOverall), "mine.cs"));

        Assert.Contains(catalogue.Entries, entry => entry.Id == "best-estimate");
        Assert.Equal(["mine"], Watchdog.Stoppable(catalogue, Places.BundledPlugins));
    }

    [Fact]
    public async Task A_second_loop_on_the_same_thread_is_stopped_too()
    {
        Workbench bench = Bench.With(Looping("first", SteelWeight), Looping("second", Lightship));
        CallWatch watch = Watch(bench);
        var first = new TaskCompletionSource<Comparison>(TaskCreationOptions.RunContinuationsAsynchronously);

        Task<Comparison> second = await Started(() =>
        {
            first.SetResult(bench.Compare(Boat, SteelWeight));
            return bench.Compare(Boat, Lightship);
        });
        Tick(watch, 21, Second);
        await first.Task;
        await UntilInside(second);
        Tick(watch, 21, Second);

        Assert.Equal(
            (Status.Failed, Status.Failed),
            ((await first.Task)["first"].Status, (await second)["second"].Status)
        );
    }

    [Fact]
    public async Task On_a_busy_machine_a_slow_method_is_named_and_not_stopped()
    {
        Workbench bench = Bench.With(Looping("slow", SteelWeight));
        CallWatch watch = Watch(bench);

        Task<Comparison> comparison = await Started(() => bench.Compare(Boat, SteelWeight));
        Tick(watch, 60, Second / 10);
        string stalled = watch.Stalled.Id;
        _isReleased = true;

        Assert.Equal((20, Severity.Notice), ((await comparison)["slow"].Value, bench.Log.Worst));
        Assert.Equal(["slow", "slow"], [stalled, .. _slow]);
    }

    [Fact]
    public void Many_short_calls_are_no_loop()
    {
        Workbench bench = Bench.With(
            Bench.Formula("short", SteelWeight, [LengthOverall], sheet =>
            {
                Tick(CallWatch.Current, 5, Second);
                return sheet[LengthOverall];
            })
        );
        Watch(bench);

        Assert.All(Enumerable.Range(0, 50), _ => Assert.Equal(20, bench.Compare(Boat, SteelWeight)["short"].Value));
        Assert.Empty(_slow);
    }

    [Fact]
    public async Task A_looping_estimate_is_named_and_not_the_method_that_needs_it()
    {
        Workbench bench = Bench.With(Looping("endless", Breadth), Double("honest", Breadth));
        CallWatch watch = Watch(bench);

        Task<Comparison> comparison = await Started(() => bench.Compare(Boat.Using("endless"), SteelWeight));
        Tick(watch, 21, Second);

        Assert.Null((await comparison)["honest"].Value);
        Assert.Contains("endless failed", bench.Log.Messages[0].Text);
    }

    private static void Tick(CallWatch watch, int count, TimeSpan processorTime)
    {
        for (int i = 0; i < count; i++)
            watch.Tick(Second, processorTime);
    }

    private static FakeMethod Double(string id, Quantity input) =>
        Bench.Formula(id, SteelWeight, [input], sheet => 2 * sheet[input]);

    private FakeMethod Looping(string id, Quantity gives) =>
        Bench.Formula(id, gives, [LengthOverall], sheet =>
        {
            // If the runtime cannot interrupt the loop, no other thread runs to release it, so it must end by itself.
            for (long turn = 0; !_isReleased && turn < MostTurns; turn++)
                _isInside = true;
            return sheet[LengthOverall];
        });

    private CallWatch Watch(Workbench bench) =>
        CallWatch.Current = new(
            20 * Second,
            [.. bench.Catalogue.Entries.Select(entry => entry.Id)],
            bench.Observer.ReportFault,
            (entry, _) => _slow.Add(entry.Id)
        );

    private async Task<Task<Comparison>> Started(Func<Comparison> compare)
    {
        // Neither the pool nor the next test gets a thread that was aborted.
        Task<Comparison> task = Task.Factory.StartNew(
            compare,
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );
        await UntilInside(task);
        return task;
    }

    private async Task UntilInside(Task task)
    {
        _isInside = false;
        while (!_isInside && !task.IsCompleted)
            await Task.Delay(10);
    }
}
