using System.Diagnostics;

namespace DesignPipeline.Reporting;

/// <summary>One line on standard error, shown only on a terminal and only once the work has taken a second.</summary>
internal sealed class ProgressBar(string activity) : IDisposable
{
    /// <summary>Set by a process that passes this one's standard error on to a terminal.</summary>
    public const string TerminalVariable = "DESIGNPIPE_ON_TERMINAL";

    private const int Cells = 30;

    private readonly bool _isOnTerminal =
        !Console.IsErrorRedirected || Environment.GetEnvironmentVariable(TerminalVariable) is not null;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private long _dueMilliseconds = 1000;
    private int _shownWidth;

    public void Show(double share, long done)
    {
        if (!_isOnTerminal || _clock.ElapsedMilliseconds < _dueMilliseconds)
            return;

        _dueMilliseconds = _clock.ElapsedMilliseconds + 200;
        share = Math.Clamp(share, 0, 1);
        string line =
            $"{activity} [{new string('#', (int)(share * Cells)).PadRight(Cells, '.')}] {(int)(100 * share),3} %, {Wording.Count(done)} done";
        _shownWidth = line.Length;
        Console.Error.Write($"\r{line}");
    }

    public void Dispose()
    {
        if (_shownWidth > 0)
            Console.Error.Write($"\r{new string(' ', _shownWidth)}\r");
    }
}
