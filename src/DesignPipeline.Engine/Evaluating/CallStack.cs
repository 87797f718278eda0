using System.Diagnostics.CodeAnalysis;
using System.Runtime;

namespace DesignPipeline.Engine;

/// <summary>
/// The calls into plugins that one thread is in, the outermost first. That thread writes, without a lock or a clock,
/// and the <see cref="CallWatch"/> reads.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Its token source has no timer or handle to release.")]
internal sealed class CallStack(CallWatch watch)
{
    // Deeper calls count as part of the last one here.
    private const int MostDepth = 32;

    private readonly Call[] _calls = new Call[MostDepth];
    private volatile int _depth;
    private long _count;
    private CancellationTokenSource? _stop;

    public CallWatch Watch => watch;

    /// <summary>Whether the thread is inside <see cref="RunStoppably"/>, which cannot be nested.</summary>
    public bool IsStoppable { get; private set; }

    public Call[] Calls => _calls[..Math.Min(_depth, MostDepth)];

    public void Push(Entry entry)
    {
        if (_depth < MostDepth)
            _calls[_depth] = new(entry, ++_count);
        _depth++;
    }

    public void Pop() => _depth--;

    /// <summary>False if it was stopped.</summary>
    public bool RunStoppably(Action action)
    {
        int depth = _depth;
        CancellationTokenSource stop = _stop is { IsCancellationRequested: false } unused ? unused : _stop = new();
        IsStoppable = true;
        try
        {
            // A loop heeds no token. An abort may leave the plugin's state half changed, so it is never called again.
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(action, stop.Token);
#pragma warning restore SYSLIB0046
            return true;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return false;
        }
        finally
        {
            if (stop.IsCancellationRequested)
                AbortedThread.Mark();
            IsStoppable = false;
            _depth = depth;
        }
    }

    /// <summary>Returns at once: code that is not managed cannot be stopped until it comes back.</summary>
    public void Stop()
    {
        if (_stop is { IsCancellationRequested: false } stop)
            new Thread(stop.Cancel) { IsBackground = true }.UnsafeStart();
    }

    /// <summary><paramref name="Number"/> tells one long call from many short ones.</summary>
    internal readonly record struct Call(Entry Entry, long Number);
}
