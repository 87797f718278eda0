using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using DesignPipeline.Hosting;

namespace DesignPipeline.Cli;

/// <summary>
/// Starts DesignPipeline.Live, which serves the page and starts this same command again for its runs.
/// </summary>
internal static class LiveServer
{
    private const string WorkerVariable = "DESIGNPIPE_WATCH_WORKER";
    private const string Framework = "Microsoft.AspNetCore.App";

    /// <summary>Whether the server started this process. Asked once, since a script may start the tool again.</summary>
    public static bool IsWorker()
    {
        bool isWorker = Environment.GetEnvironmentVariable(WorkerVariable) is { Length: > 0 };
        Environment.SetEnvironmentVariable(WorkerVariable, null);
        return isWorker;
    }

    /// <summary>Serves until Ctrl+C, and gives the exit code.</summary>
    public static int Run(int port, TimeSpan timeout, bool opensBrowser, IEnumerable<string> pluginFolders)
    {
        // The profile is for the worker, which does the work.
        StartupProfile.Discard();
        string root = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        if (!Directory.Exists(Path.Combine(root, "shared", Framework)))
        {
            throw new InputException(
                $"'watch' needs the ASP.NET Core runtime, which is not in {root}. Install that, or the .NET SDK."
            );
        }

        string dotnet = Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        static JsonArray Array(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
        var settings = new JsonObject
        {
            ["port"] = port,
            ["timeoutSeconds"] = timeout.TotalSeconds,
            ["opensBrowser"] = opensBrowser,
            ["worker"] = Array([dotnet, .. Environment.GetCommandLineArgs()]),
            ["pluginFolders"] = Array(pluginFolders.Select(Path.GetFullPath)),
            ["lockFile"] = Path.GetFullPath(LockFile.Name),
        };
        string program = Path.Combine(AppContext.BaseDirectory, "live", "DesignPipeline.Live.dll");
        using Process server = Process.Start(
            new ProcessStartInfo(dotnet, [program, settings.ToJsonString()])
            {
                // The server ends when its input does, and so also if this process is killed.
                RedirectStandardInput = true,
                Environment = { [WorkerVariable] = "1" },
            }
        )!;

        bool isStopped = false;
        void Stop(PosixSignalContext signal)
        {
            isStopped = signal.Cancel = true;
            server.StandardInput.Close();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        server.WaitForExit();
        return isStopped ? 0 : server.ExitCode;
    }
}
