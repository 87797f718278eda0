using System.ComponentModel;
using System.Diagnostics;

namespace DesignPipeline.Live;

/// <summary>The user's own browser.</summary>
internal static class Desktop
{
    // Without a display, Linux would start a browser for text in the terminal.
    private static bool Exists =>
        !OperatingSystem.IsLinux()
        || Environment.GetEnvironmentVariable("DISPLAY") is { Length: > 0 }
        || Environment.GetEnvironmentVariable("WAYLAND_DISPLAY") is { Length: > 0 };

    public static void Open(string address)
    {
        try
        {
            if (Exists)
                Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is none, and the address has been printed.
        }
    }
}
