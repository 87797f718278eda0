using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Hosting;

namespace DesignPipeline.Live;

/// <summary>
/// Has a run made after each change or save, and puts its result on the board. There is one at a time, always of the
/// latest state, so none can be shown out of order.
/// </summary>
internal sealed class Runs(Settings settings, Board board, FollowedFiles files) : BackgroundService
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(50);

    // A new worker takes a second or two to get up to speed, so a run that is no longer wanted may have this long.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private volatile Worker? _worker;
    private bool _isWorn;

    // Only touched inside the board's updates, so that it goes with the count of what was asked.
    private Saved _saved;

    /// <summary>Asks for a run with these values, and gives its number.</summary>
    public long Try(IReadOnlyDictionary<string, Change> changes) =>
        board.Update(view => view with { Asked = view.Asked + 1, Changes = changes }).Asked;

    /// <summary>A question about the last good result.</summary>
    public async Task<Reply> Ask(Question question)
    {
        try
        {
            return _worker is { } worker
                ? await worker.Ask(question).WaitAsync(settings.Timeout)
                : new(Error: "There is no result yet.");
        }
        catch (TimeoutException)
        {
            _isWorn = true;
            return new(Error: $"There was no answer in {settings.TimeoutSeconds} s.");
        }
    }

    public override void Dispose()
    {
        _worker?.Dispose();
        base.Dispose();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAny(Follow(stoppingToken), RunEach(stoppingToken)).Unwrap();

    private static View Showing(View view, JsonElement answer)
    {
        string[] problems = answer.GetProperty("problems").Deserialize<string[]>()!;
        JsonArray? fields = answer.GetProperty("fields").Deserialize<JsonArray>();
        bool isGood = problems.Length == 0;
        bool keepsFields = fields is null || JsonNode.DeepEquals(fields, view.Fields);
        return view with
        {
            Problems = problems,
            Fields = keepsFields ? view.Fields : fields,
            Result = isGood || !view.HasGoodResult
                ? answer.GetProperty("result").Deserialize<JsonObject>()
                : view.Result,
            HasGoodResult = isGood || view.HasGoodResult,
        };
    }

    private async Task Follow(CancellationToken stop)
    {
        using var timer = new PeriodicTimer(LookEvery);
        while (await timer.WaitForNextTickAsync(stop))
        {
            if (files.Look() is not Saved.Nothing and var saved)
            {
                board.Update(view =>
                {
                    _saved = saved > _saved ? saved : _saved;
                    return view with { Asked = view.Asked + 1 };
                });
            }
        }
    }

    private async Task RunEach(CancellationToken stop)
    {
        while (true)
        {
            await board.When(view => view.Asked > view.Answered, stop);
            Saved saved = default;
            View asked = board.Update(view =>
            {
                (saved, _saved) = (_saved, Saved.Nothing);
                return view;
            });
            if (await Run(asked, saved, stop) is not { } reply)
                continue;

            View shown = board.Update(view =>
                (reply.Error is { } error ? view with { Problems = [error] } : Showing(view, reply.Answer)) with
                {
                    Answered = asked.Asked,
                }
            );
            _isWorn |= reply.Error is null && reply.Answer.GetProperty("isWorn").GetBoolean();
            if (shown.Problems.Count == 0 && saved != Saved.Nothing)
                files.DropUnread();
        }
    }

    /// <summary>Null if the run was given up for a later one.</summary>
    private async Task<Reply?> Run(View asked, Saved saved, CancellationToken stop)
    {
        if (_worker is not { HasEnded: false } || _isWorn || saved == Saved.Assembly)
        {
            _worker?.Dispose();
            (_worker, _isWorn) = (new(settings.Worker, files.NoteRead), false);
        }

        files.StartRun();
        Task<Reply> run = _worker.Ask(
            new("run")
            {
                Changes = asked.Changes,
                FilesChanged = saved != Saved.Nothing,
                PluginsChanged = saved >= Saved.Method,
            }
        );
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task superseded = Task.WhenAll(
            Task.Delay(Patience, ended.Token),
            board.When(view => view.Asked > asked.Asked, ended.Token)
        );
        Task first = await Task.WhenAny(run, superseded, Task.Delay(settings.Timeout, ended.Token));
        await ended.CancelAsync();
        stop.ThrowIfCancellationRequested();
        if (first == run)
            return await run;

        _worker.Dispose();
        return first == superseded
            ? null
            : new(
                Error: $"The run was stopped after {settings.TimeoutSeconds} s. Look for an endless loop in the "
                    + "pipeline or a method, or raise --timeout."
            );
    }
}
