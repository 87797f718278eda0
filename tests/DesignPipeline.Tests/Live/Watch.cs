using System.Diagnostics;

namespace DesignPipeline.Tests;

/// <summary>
/// A running 'designpipe watch': the built one, or the one in the folder that DESIGNPIPE_TEST_TOOL names.
/// </summary>
internal sealed class Watch : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private Watch(Process process)
    {
        Process = process;
        Errors = process.StandardError.ReadToEndAsync();
    }

    public Process Process { get; }

    /// <summary>Complete only when the server and its worker have ended too, since they share the stream.</summary>
    public Task<string> Errors { get; }

    public Uri Address { get; private set; }

    public static Tool ToolIn(Scratch scratch) =>
        new(scratch)
        {
            Folder = Environment.GetEnvironmentVariable("DESIGNPIPE_TEST_TOOL") is { Length: > 0 } folder
                ? folder : Places.Tool,
        };

    public static async Task<Watch> Start(Scratch scratch, params string[] arguments)
    {
        var watch = new Watch(ToolIn(scratch).Start(["watch", .. arguments]));
        try
        {
            string line = await watch.Process.StandardOutput.ReadLineAsync().WaitAsync(Patience);
            watch.Address = new(line ?? throw new InvalidOperationException(await watch.Errors.WaitAsync(Patience)));
            return watch;
        }
        catch
        {
            watch.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Errors.Wait(Patience);
        Process.Dispose();
    }
}
