using System.Collections.Concurrent;

namespace DesignPipeline.Engine;

/// <summary>The first fault of each plugin, for a question that calls it many times. Thread-safe.</summary>
internal sealed class FirstFaults
{
    private readonly ConcurrentDictionary<Entry, PluginFault> _faults = [];

    public IEnumerable<PluginFault> All => _faults.Values.OrderBy(fault => fault.Entry.Id, StringComparer.Ordinal);

    public void Add(PluginFault fault) => _faults.TryAdd(fault.Entry, fault);
}
