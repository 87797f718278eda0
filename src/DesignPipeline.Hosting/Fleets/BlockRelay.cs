using System.Runtime.ExceptionServices;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>What one thread does with each of its blocks. It returns what is to be done in the order of the rows.</summary>
internal delegate Action BlockWork(RowBlock block, long rowsBefore);

/// <summary>
/// Takes a table through all cores. Each thread reads a block when the file is free, works on it, and hands it in when
/// its turn has come. So a block stays with one core, and memory does not grow with the table.
/// </summary>
internal sealed class BlockRelay(FleetFile fleet, Func<BlockWork> newWork)
{
    // Reading and handing in are a quarter of the work, so more threads would only wait.
    private static readonly int MostThreads = Math.Min(Environment.ProcessorCount, 8);

    private readonly object _reading = new();
    private readonly object _handingIn = new();
    private readonly List<Thread> _others = [];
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
            for (var block = new RowBlock(); Read(block) is { } rowsBefore;)
                HandIn(work(block, rowsBefore), rowsBefore, block.Count);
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

    private void HandIn(Action inOrder, long rowsBefore, int rows)
    {
        lock (_handingIn)
        {
            while (_rowsHandedIn != rowsBefore && _error is null)
                Monitor.Wait(_handingIn);
            if (_error is null)
                inOrder();
            _rowsHandedIn += rows;
            Monitor.PulseAll(_handingIn);
        }
    }
}
