using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace DesignPipeline.Cli;

/// <summary>What the console needs before it shows UTF-8 and colour.</summary>
internal static class Terminal
{
    private const int StandardOutput = -11;
    private const uint VirtualTerminalProcessing = 4;

    public static bool HasColour =>
        !Console.IsOutputRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || EnableEscapes());

    public static void UseUtf8()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        try
        {
            if (OperatingSystem.IsWindows())
                RestoreCodePageOnExit();
            Console.OutputEncoding = utf8;
        }
        catch (IOException)
        {
            // On Windows a service or a scheduled task has no console whose code page could be set.
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
            Console.SetError(new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true });
        }
    }

    // The code page belongs to the console, and would stay changed for the programs that follow.
    [SupportedOSPlatform("windows")]
    private static void RestoreCodePageOnExit()
    {
        uint before = GetConsoleOutputCP();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => SetConsoleOutputCP(before);
        Console.CancelKeyPress += (_, _) => SetConsoleOutputCP(before);
    }

    // The older console prints colour codes as text unless it is asked not to.
    [SupportedOSPlatform("windows")]
    private static bool EnableEscapes()
    {
        nint output = GetStdHandle(StandardOutput);
        return GetConsoleMode(output, out uint mode) && SetConsoleMode(output, mode | VirtualTerminalProcessing);
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint handle, out uint mode);

    [DllImport("kernel32")]
    private static extern bool SetConsoleMode(nint handle, uint mode);

    [DllImport("kernel32")]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32")]
    private static extern bool SetConsoleOutputCP(uint codePage);
}
