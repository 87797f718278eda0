using System.Text.Json.Nodes;

namespace DesignPipeline.Live;

/// <summary>A value that is tried on the page, with the one that it replaces.</summary>
internal sealed record Change(double Value, double? Saved)
{
    [System.Text.Json.Serialization.JsonIgnore]
    public bool IsFinite => double.IsFinite(Value) && double.IsFinite(Saved ?? 0);
}

/// <summary>All that a page shows.</summary>
/// <param name="Asked">Counts the changes and the saves.</param>
/// <param name="Answered">The last of those that has been run. It never goes down.</param>
/// <param name="Changes">As they were last asked for.</param>
/// <param name="Problems">The mistakes of the last run.</param>
internal sealed record View(
    long Asked,
    long Answered,
    IReadOnlyDictionary<string, Change> Changes,
    IReadOnlyList<string> Problems
)
{
    /// <summary>The fields, as the worker lists them.</summary>
    public JsonArray? Fields { get; init; }

    /// <summary>The last good result. Until there is one, what the last run got to.</summary>
    public JsonObject? Result { get; init; }

    public bool HasGoodResult { get; init; }

    /// <summary>Without the long parts that a page has already.</summary>
    public View Since(View? sent) =>
        this with
        {
            Fields = Fields == sent?.Fields ? null : Fields,
            Result = Result == sent?.Result ? null : Result,
        };
}

/// <summary>Holds the one current view, for every page that is open. Thread-safe.</summary>
internal sealed class Board
{
    private readonly Lock _lock = new();
    private TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public View Current { get; private set; } = new(Asked: 1, Answered: 0, new Dictionary<string, Change>(), []);

    public View Update(Func<View, View> change)
    {
        lock (_lock)
        {
            Current = change(Current);
            _changed.SetResult();
            _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
            return Current;
        }
    }

    /// <summary>The current view, as soon as it is another than <paramref name="seen"/>.</summary>
    public Task<View> After(View? seen, CancellationToken cancel) => When(view => !ReferenceEquals(view, seen), cancel);

    public async Task<View> When(Func<View, bool> isWanted, CancellationToken cancel)
    {
        while (true)
        {
            Task changed;
            lock (_lock)
            {
                if (isWanted(Current))
                    return Current;
                changed = _changed.Task;
            }

            await changed.WaitAsync(cancel);
        }
    }
}
