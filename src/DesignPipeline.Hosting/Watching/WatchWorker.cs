using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>
/// Serves a <see cref="WatchSession"/> to the page's server, with a line of JSON each way for each question. It is the
/// only process that runs users' code, and the server kills it if that does not end.
/// </summary>
internal sealed class WatchWorker
{
    // Sets our lines apart from whatever a script, or a program that it starts, may print.
    private const char Mark = '\u001e';

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Stream _output = Console.OpenStandardOutput();
    private readonly WatchSession _session;

    public WatchWorker(WatchRequest request) =>
        _session = new(request, () => WatchedPlugins.Load(request.PluginFolders), path => Send(new { read = path }));

    /// <summary>Returns when the server has gone.</summary>
    public void Serve()
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        Console.SetOut(Console.Error);
        Console.SetIn(TextReader.Null);
        BlockingCollection<Question> runs = Queue(), others = Queue();
        while (input.ReadLine() is { } line)
        {
            Question question = JsonSerializer.Deserialize<Question>(line, Json)!;
            (question.Kind == "run" ? runs : others).Add(question);
        }
    }

    private BlockingCollection<Question> Queue()
    {
        var waiting = new BlockingCollection<Question>();
        new Thread(() =>
        {
            foreach (Question question in waiting.GetConsumingEnumerable())
                Reply(question);
        })
        {
            IsBackground = true,
        }.Start();
        return waiting;
    }

    private void Reply(Question question)
    {
        try
        {
            Send(new { question.Id, answer = Answer(question) });
        }
        catch (Exception error)
        {
            Send(new { question.Id, error = error is InputException ? error.Message : Faults.Describe(error) });
        }
    }

    private object Answer(Question question)
    {
        if (question.FilesChanged)
            _session.Forget(question.PluginsChanged);
        return question.Kind switch
        {
            "run" => _session.Run(question.Changes!),
            "working" => _session.Working(question.Figure!),
            "annexes" => _session.Annexes(),
            "hull" => _session.Hull(question.Condition),
            "vessel" => _session.Vessel(),
            "report" => _session.Report(),
            "record" => _session.Record(),
            _ => throw new ArgumentOutOfRangeException(nameof(question)),
        };
    }

    private void Send(object message)
    {
        byte[] line = [(byte)Mark, .. JsonSerializer.SerializeToUtf8Bytes(message, Json), (byte)'\n'];
        lock (_output)
            _output.Write(line);
    }

    private sealed record Question(
        int Id,
        string Kind,
        Dictionary<string, Change>? Changes,
        bool FilesChanged,
        bool PluginsChanged,
        string? Figure,
        int Condition
    );
}
