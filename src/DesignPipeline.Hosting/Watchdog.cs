using System.Diagnostics;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Gives a run its <see cref="CallWatch"/>, and keeps the time for it until disposed.</summary>
internal sealed class Watchdog : IDisposable
{
    public const int UsualLimitSeconds = 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    // A longer gap means that the process was suspended, which is no time spent in a plugin.
    private static readonly TimeSpan LongestGap = TimeSpan.FromSeconds(5);

    private readonly CallWatch _watch;
    private volatile bool _isDisposed;

    /// <summary><paramref name="tell"/> gets the notices that cannot wait for the end of the run.</summary>
    public Watchdog(Workbench workbench, TimeSpan limit, Action<string> tell)
    {
        CallWatch.Current = _watch = new(
            limit,
            Stoppable(workbench.Catalogue, Path.Combine(AppContext.BaseDirectory, "plugins")),
            workbench.Observer.ReportFault,
            (entry, elapsed) =>
                tell(
                    $"{entry.File}: {entry.Id} has been at one vessel for {(int)elapsed.TotalSeconds} s. "
                        + "The machine may be busy, or it may be in an endless loop."
                )
        );
        new Thread(KeepTime) { IsBackground = true }.UnsafeStart();
    }

    /// <summary>The ids of the user's own plugins. The others are not stopped: on a very large hull they may need the time.</summary>
    public static HashSet<string> Stoppable(Catalogue catalogue, string bundledFolder) =>
        [
            .. catalogue
                .Entries.Where(each => each.File != Entry.BuiltIn && !FilePaths.IsInside(each.File, bundledFolder))
                .Select(each => each.Id),
        ];

    public void Dispose()
    {
        _isDisposed = true;
        CallWatch.Current = null;
    }

    private void KeepTime()
    {
        while (!_isDisposed)
        {
            (long start, TimeSpan used) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
            Thread.Sleep(Interval);
            if (Stopwatch.GetElapsedTime(start) is var elapsed && elapsed < LongestGap)
                _watch.Tick(elapsed, Environment.CpuUsage.TotalTime - used);
        }
    }
}
