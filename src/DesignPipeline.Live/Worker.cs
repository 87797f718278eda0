using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace DesignPipeline.Live;

/// <summary>What is asked of a worker. <c>WatchWorker</c>, in Hosting, answers it.</summary>
internal sealed record Question(string Kind)
{
    public int Id { get; init; }

    public IReadOnlyDictionary<string, Change>? Changes { get; init; }

    public bool FilesChanged { get; init; }

    public bool PluginsChanged { get; init; }

    public string? Figure { get; init; }

    public int Condition { get; init; }
}

/// <summary>An answer, why there is none, or word of a file that the run is about to read.</summary>
internal sealed record Reply(int Id = 0, JsonElement Answer = default, string? Error = null, string? Read = null);

/// <summary>
/// A process that makes the runs. To kill it is the only safe way to stop a loop, or to unload a script.
/// </summary>
internal sealed class Worker : IDisposable
{
    private const char Mark = '\u001e';

    private readonly Process _process;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<Reply>> _waiting = [];
    private volatile string? _end;
    private int _asked;

    public Worker(string[] command, Action<string> onRead)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        _process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                StandardInputEncoding = utf8,
                StandardOutputEncoding = utf8,
            }
        )!;
        new Thread(() => Listen(onRead)) { IsBackground = true }.Start();
    }

    /// <summary>None of this JSON is ever put into HTML, so its markup need not be escaped.</summary>
    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public bool HasEnded => _end is not null;

    public Task<Reply> Ask(Question question)
    {
        int id = Interlocked.Increment(ref _asked);
        TaskCompletionSource<Reply> reply = _waiting[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            lock (_process)
            {
                if (!HasEnded)
                    _process.StandardInput.WriteLine(JsonSerializer.Serialize(question with { Id = id }, Json));
            }
        }
        catch (IOException)
        {
            // It has just ended, which the listener is about to find.
        }

        if (_end is { } reason)
            End(reason);
        return reply.Task;
    }

    public void Dispose()
    {
        lock (_process)
        {
            if (!HasEnded)
                _process.Kill(entireProcessTree: true);
            End("This needs a result. Wait for the run to end, or mend the mistake.");
        }
    }

    private void Listen(Action<string> onRead)
    {
        while (_process.StandardOutput.ReadLine() is { } line)
        {
            int start = line.LastIndexOf(Mark);
            if (start != 0)
                Console.Error.WriteLine(start < 0 ? line : line[..start]);
            if (start < 0 || Parse(line.AsSpan(start + 1)) is not { } reply)
                continue;

            if (reply.Read is { } path && !HasEnded)
                onRead(path);
            else if (_waiting.TryRemove(reply.Id, out TaskCompletionSource<Reply>? waiting))
                waiting.SetResult(reply);
        }

        _process.WaitForExit();
        lock (_process)
        {
            End(
                $"The run ended its own process, with the code {_process.ExitCode}. Look for Environment.Exit in the "
                    + "pipeline or a method, and at what the terminal says."
            );
            _process.Dispose();
        }
    }

    private static Reply? Parse(ReadOnlySpan<char> line)
    {
        try
        {
            return JsonSerializer.Deserialize<Reply>(line, Json);
        }
        catch (JsonException)
        {
            // It was killed in the middle of a line.
            return null;
        }
    }

    private void End(string reason)
    {
        _end ??= reason;
        foreach (int id in _waiting.Keys)
        {
            if (_waiting.TryRemove(id, out TaskCompletionSource<Reply>? waiting))
                waiting.SetResult(new(Error: _end));
        }
    }
}
