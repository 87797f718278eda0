using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using System.Text;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

/// <summary>
/// Runs the command in a second process, to name the method if its stack overflows: .NET ends such a process on the spot.
/// Only a user's compiled plugins need this. What the tool compiles itself checks its own stack.
/// </summary>
internal static class Supervisor
{
    private const string LifelineVariable = "DESIGNPIPE_SUPERVISOR";
    private const string Overflow = "Stack overflow";
    private const int FramesShown = 6;

    private static readonly TimeSpan TimeToFinish = TimeSpan.FromSeconds(30);

    /// <summary>Whether this process is the second one. If so, it ends from now on when the first does.</summary>
    public static bool Attach()
    {
        if (Environment.GetEnvironmentVariable(LifelineVariable) is not { Length: > 0 } handle)
            return false;

        // A script may start the tool again.
        Environment.SetEnvironmentVariable(LifelineVariable, null);
        new Thread(() =>
        {
            using var lifeline = new AnonymousPipeClientStream(PipeDirection.In, handle);
            lifeline.ReadByte();
            Environment.Exit((int)Severity.Fault);
        })
        {
            IsBackground = true,
        }.UnsafeStart();
        return true;
    }

    /// <summary><paramref name="folders"/> are the user's own. The plugins that a lock file lists are all compiled.</summary>
    public static bool IsNeeded(IEnumerable<string> folders) =>
        File.Exists(LockFile.Name) || folders.Any(HoldsAssembly);

    public static int Run(IReadOnlyList<string> pluginFolders)
    {
        string program = Environment.ProcessPath!;
        bool isHosted = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        using var lifeline = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);
        var start = new ProcessStartInfo(program, Environment.GetCommandLineArgs().Skip(isHosted ? 0 : 1))
        {
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                [LifelineVariable] = lifeline.GetClientHandleAsString(),
                [ProgressBar.TerminalVariable] = Console.IsErrorRedirected ? null : "1",
            },
        };
        using Process worker = Process.Start(start)!;
        lifeline.DisposeLocalCopyOfClientHandle();

        // Ctrl+C reaches both processes, and the second may have a search's best designs to write before it ends.
        using var interrupt = PosixSignalRegistration.Create(
            PosixSignal.SIGINT,
            signal => signal.Cancel = worker.WaitForExit(TimeToFinish)
        );

        string trace = RelayUntilOverflow(worker.StandardError);
        worker.WaitForExit();
        if (trace.Length == 0 || worker.ExitCode is >= 0 and <= (int)Severity.Fault)
        {
            Console.Error.Write(trace);
            return worker.ExitCode;
        }

        Messages.Write(Severity.Fault, Describe(trace, pluginFolders));
        return (int)Severity.Fault;
    }

    private static bool HoldsAssembly(string folder) =>
        Directory.Exists(folder)
        && Directory
            .EnumerateFiles(
                folder,
                "*.dll",
                new EnumerationOptions
                {
                    MatchCasing = MatchCasing.CaseInsensitive,
                    RecurseSubdirectories = true,
                    MaxRecursionDepth = 1,
                }
            )
            .Any();

    /// <summary>Passes the errors on as they come, and returns the runtime's report of an overflow instead.</summary>
    private static string RelayUntilOverflow(StreamReader errors)
    {
        char[] buffer = new char[4096];
        while (errors.Read(buffer) is > 0 and var count)
        {
            int at = buffer.AsSpan(0, count).IndexOf(Overflow, StringComparison.Ordinal);
            Console.Error.Write(buffer, 0, at < 0 ? count : at);
            if (at >= 0)
                return new string(buffer, at, count - at) + errors.ReadToEnd();
        }

        return "";
    }

    private static string Describe(string trace, IReadOnlyList<string> pluginFolders)
    {
        string[] frames =
        [
            .. trace
                .Split('\n', StringSplitOptions.TrimEntries)
                .Where(line => line.StartsWith("at ", StringComparison.Ordinal))
                .Select(line => line[3..]),
        ];
        IEnumerable<string> calls = frames.Distinct().Take(FramesShown).Select(frame => frame.Split('(')[0]);
        string problem = $"{Faults.OverflowAdvice} The last calls were {string.Join(", from ", calls)}.";

        // Without such a frame the overflow may have come while a plugin was loading, and would end this process too.
        if (Array.Find(frames, IsEntryPoint) is not { } entryPoint)
            return $"the stack overflowed in a plugin. {problem}";

        static bool IsIn(Type? type, string frame) =>
            type is not null
            && (frame.StartsWith($"{type.FullName}.", StringComparison.Ordinal) || IsIn(type.BaseType, frame));

        // Methods may share a base class. The one at fault has the most frames to its name.
        IEnumerable<string> suspects =
            DesignHost
                .Build(pluginFolders, new RunLog(), firstIsBundled: true)
                .GetRequiredService<Catalogue>()
                .Entries.Where(entry => IsIn(entry.Instance.GetType(), entryPoint))
                .GroupBy(entry => frames.Count(frame => IsIn(entry.Instance.GetType(), frame)))
                .MaxBy(alike => alike.Key)
                ?.Select(entry => $"{entry.File}: {entry.Id}")
            ?? ["a method"];
        return $"{string.Join(" or ", suspects)} overflowed the stack, which ended the run. {problem}";
    }

    private static bool IsEntryPoint(string frame) =>
        frame.EndsWith($".Calculate({typeof(Worksheet)})", StringComparison.Ordinal)
        || frame.EndsWith($".Check({typeof(Worksheet)}, {typeof(Checklist)})", StringComparison.Ordinal);
}
