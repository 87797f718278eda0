namespace DesignPipeline.Engine;

/// <summary>
/// Sees every answer and gate of one run, whether or not the caller looks at it. It alone reports faults, fills the
/// record and settles the exit code. Thread-safe.
/// </summary>
internal sealed class RunObserver(RunLog log)
{
    private volatile bool _wasAskedForValue;
    private volatile bool _hasComputed;

    /// <summary>Set if the run is to be recorded.</summary>
    public Journal? Journal { get; set; }

    /// <summary>Whether any answer has had a value.</summary>
    public bool HasComputed => _hasComputed;

    public void Observe(Answer answer)
    {
        foreach (PluginFault fault in answer.Faults)
            ReportFault(fault);
        if (answer.HasValue is not null)
            _wasAskedForValue = true;
        if (answer.HasValue is true)
            _hasComputed = true;
        Journal?.Add(answer.ToRecord(), answer.Sheets);
    }

    public void Observe(StoredGate gate)
    {
        Journal?.Add(gate);
        if (!gate.Passed)
            log.Add(Severity.NotPassed, $"the gate '{gate.Gate}' is not met.");
    }

    public void ReportFault(PluginFault fault) =>
        log.Add(Severity.Fault, $"{fault.Entry.File}: {fault.Entry.Id} failed. {fault.Problem}");

    /// <summary>Adds what can be said only after the last answer. The log's worst message is then the exit code.</summary>
    public void Finish()
    {
        if (_wasAskedForValue && !_hasComputed && log.Worst != Severity.BadInput)
            log.Add(Severity.BadInput, "nothing could be computed. The notes on the methods say why.");
    }
}
