using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace DesignPipeline.Hosting;

/// <summary>Knows whether any task, thread or timer that a script started is still to finish.</summary>
/// <remarks>
/// .NET keeps no list of a script's tasks. But each holds the execution context in which it was started, until it ends.
/// So a marker in that context can be collected exactly when no work is left.
/// </remarks>
internal sealed class ScriptWork
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(200);

    private readonly AsyncLocal<object?> _context;
    private readonly WeakReference _marker = new(null);
    private int _threads;

    public ScriptWork()
    {
        static int Count(object? marker) => marker is null ? 0 : 1;
        _context = new(move => Interlocked.Add(ref _threads, Count(move.CurrentValue) - Count(move.PreviousValue)));
    }

    /// <summary>For a script that has not returned, and so holds the marker: whether there is more than that one thread.</summary>
    public bool MayHaveMore =>
        Volatile.Read(ref _threads) > 1 || Timer.ActiveCount > 0 || ThreadPool.PendingWorkItemCount > 0;

    // Its frame, which has seen the marker, must be gone before the wait.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Run(Action script)
    {
        _context.Value = _marker.Target = new object();
        try
        {
            script();
        }
        finally
        {
            _context.Value = null;
        }
    }

    /// <summary>Whether all the work has ended within that time. By then the runtime has reported any task that threw.</summary>
    public bool Wait(TimeSpan patience)
    {
        var clock = Stopwatch.StartNew();
        for (int round = 0; ; round++)
        {
            GC.Collect();
            if (!_marker.IsAlive)
            {
                // A task lets go of its context just before it becomes garbage itself.
                if (round > 0)
                    GC.Collect();
                GC.WaitForPendingFinalizers();
                return true;
            }

            if (clock.Elapsed > patience)
                return false;
            Thread.Sleep(LongestPause * Math.Min(1, (round + 1) / 20.0));
        }
    }
}
