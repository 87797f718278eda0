using System.Runtime.ExceptionServices;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>What one thread does with each of its blocks. It returns what is to be done in the order of the rows.</summary>
internal delegate Action BlockWork(RowBlock block, long rowsBefore);

/// <summary>
/// Takes a table through all cores. Each thread reads a block when the file is free, works on it, and leaves it to be
/// handed in by whoever ends the rows before it. A thread has two blocks, so memory does not grow with the table.
/// </summary>
internal sealed class BlockRelay(FleetFile fleet, Func<BlockWork> newWork)
{
    // Reading and handing in are a quarter of the work, so more threads would only wait.
    private static readonly int MostThreads = Math.Min(Environment.ProcessorCount, 8);

    private readonly object _reading = new();
    private readonly object _handingIn = new();
    private readonly List<Thread> _others = [];
    private readonly List<Done> _waiting = [];
    private volatile ExceptionDispatchInfo? _error;
    private bool _isAtEnd;
    private long _rowsRead;
    private long _rowsHandedIn;

    /// <summary>Throws the first exception of any thread, once all have ended.</summary>
    public void Run()
    {
        Work();
        lock (_reading)
            _isAtEnd = true;
        _others.ForEach(thread => thread.Join());
        _error?.Throw();
    }

    private void Work()
    {
        try
        {
            BlockWork work = newWork();
            (RowBlock block, RowBlock other) = (new(), new());
            for (; Read(block) is { } rowsBefore; (block, other) = (other, block))
                HandIn(new(work(block, rowsBefore), rowsBefore, block), other);
        }
        catch (Exception error)
        {
            lock (_handingIn)
            {
                _error ??= ExceptionDispatchInfo.Capture(error);
                Monitor.PulseAll(_handingIn);
            }
        }
    }

    /// <summary>The number of rows before the block, or null at the end.</summary>
    private long? Read(RowBlock block)
    {
        lock (_reading)
        {
            if (_isAtEnd || _error is not null)
                return null;

            // It stays so if reading throws.
            _isAtEnd = true;
            if (!fleet.Read(block))
                return null;

            _isAtEnd = false;
            if (FleetFile.IsFull(block) && _others.Count + 1 < MostThreads)
            {
                _others.Add(new(Work) { IsBackground = true });
                _others[^1].Start();
            }

            _rowsRead += block.Count;
            return _rowsRead - block.Count;
        }
    }

    /// <summary>Returns when the thread's <paramref name="next"/> block is free.</summary>
    private void HandIn(Done done, RowBlock next)
    {
        lock (_handingIn)
        {
            _waiting.Add(done);
            while (_error is null && _waiting.Find(each => each.RowsBefore == _rowsHandedIn) is { } turn)
            {
                _waiting.Remove(turn);
                turn.InOrder();
                _rowsHandedIn += turn.Block.Count;
            }

            Monitor.PulseAll(_handingIn);
            while (_error is null && _waiting.Exists(each => each.Block == next))
                Monitor.Wait(_handingIn);
        }
    }

    private sealed record Done(Action InOrder, long RowsBefore, RowBlock Block);
}
