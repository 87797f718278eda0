using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace DesignPipeline.Engine;

/// <summary>
/// Outside Windows, the runtime aborts a bare loop from inside a signal's handler, which then never returns. That thread
/// can never be interrupted again: another loop on it could not be stopped, and a garbage collection would wait for it
/// for ever. The signal also stays blocked, which every thread that it starts would inherit.
/// </summary>
internal static class AbortedThread
{
    // The largest sigset_t, that of glibc and musl.
    private const int SignalSetBytes = 128;

    [field: ThreadStatic]
    public static bool IsCurrent { get; private set; }

    /// <summary>Call it on a thread whose work was aborted.</summary>
    public static void Mark()
    {
        if (OperatingSystem.IsWindows())
            return;

        IsCurrent = true;
        int replace = OperatingSystem.IsLinux() ? 2 : 3;
        _ = SetSignalMask(replace, new byte[SignalSetBytes], IntPtr.Zero);
    }

    /// <summary>Does the work on a new thread, and waits for it.</summary>
    public static void RunElsewhere(Action work)
    {
        ExceptionDispatchInfo? thrown = null;
        var thread = new Thread(() =>
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                thrown = ExceptionDispatchInfo.Capture(error);
            }
        })
        {
            IsBackground = true,
        };
        thread.Start();
        thread.Join();
        thrown?.Throw();
    }

    [DllImport("libc", EntryPoint = "pthread_sigmask")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int SetSignalMask(int how, byte[] blocked, IntPtr before);
}
