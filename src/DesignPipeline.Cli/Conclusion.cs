using DesignPipeline.Engine;

namespace DesignPipeline.Cli;

/// <summary>Ends a run once and in one way, even if a script or plugin calls <see cref="Environment.Exit"/>.</summary>
internal sealed class Conclusion(RunLog log)
{
    private readonly Lock _lock = new();
    private bool _isReached;

    /// <summary>Writes the results and then the messages, and gives the exit code.</summary>
    public int Reach(Action writeResults)
    {
        lock (_lock)
        {
            if (_isReached)
                return (int)log.Worst;

            _isReached = true;
            try
            {
                writeResults();
            }
            catch (InputException error)
            {
                log.Add(Severity.BadInput, error.Message);
            }

            for (Severity severity = Severity.Notice; severity <= log.Worst; severity++)
            {
                foreach (Message message in log.Messages.Where(message => message.Severity == severity))
                    Messages.Write(severity, message.Text);
            }

            return (int)log.Worst;
        }
    }

    /// <summary>Says what to write if the process is ended first. The code that it was ended with never hides a failure.</summary>
    public void OnEarlyExit(Action writeResults)
    {
        ExecutionContext run = ExecutionContext.Capture()!;
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            // Not under the lock, which the thread that called Exit may hold.
            if (!_isReached)
                ExecutionContext.Run(run, _ => Reach(writeResults), null);
            if (log.Worst != Severity.Notice && Environment.ExitCode != (int)Severity.Fault)
                Environment.ExitCode = (int)log.Worst;
        };
    }
}
