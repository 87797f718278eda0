using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace DesignPipeline.Engine;

/// <summary>
/// Makes every call into a method or rule set, and finds the one that does not return. Only single calls are timed, so
/// a fleet or a search may take as long as it needs. It follows its run into threads and tasks.
/// </summary>
/// <param name="limit">The work that one call may take before it is stopped.</param>
/// <param name="stoppable">The ids that may be stopped. The others are only named.</param>
/// <param name="onStopped">Told of each plugin that is stopped.</param>
/// <param name="onSlow">Told, once for each plugin, of a call that has run well past the limit by the clock.</param>
[SuppressMessage("Design", "CA1001", Justification = "A thread that a run left behind may still use its stack.")]
internal sealed class CallWatch(
    TimeSpan limit,
    HashSet<string> stoppable,
    Action<PluginFault> onStopped,
    Action<Entry, TimeSpan> onSlow
)
{
    private const double SlowShareOfLimit = 1.2;

    // Below this share of a core, the process is not short of processor time: it is waiting for something.
    private const double IdleShare = 0.01;

    private static readonly AsyncLocal<CallWatch?> Ambient = new();

    private readonly ThreadLocal<CallStack?> _own = new();
    private readonly ConcurrentQueue<CallStack> _stacks = [];
    private readonly ConcurrentDictionary<string, bool> _stopped = [];
    private readonly HashSet<string> _named = [];
    private volatile Dictionary<(CallStack, CallStack.Call), Age> _ages = [];

    public static CallWatch? Current
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    /// <summary>This thread's calls, or null if nothing watches them.</summary>
    public static CallStack? Stack => Current is { } watch ? watch._own.Value ?? watch.NewStack() : null;

    /// <summary>The innermost plugin that some thread is in now, if there is one.</summary>
    public Entry? Active => _stacks.SelectMany(stack => stack.Calls).LastOrDefault().Entry;

    /// <summary>The plugin whose call has lasted from one tick to the next, or longer, if there is one.</summary>
    public Entry? Stalled =>
        _ages
            .Where(each => each.Value.Elapsed > TimeSpan.Zero)
            .OrderByDescending(each => each.Value.Elapsed)
            .GroupBy(each => each.Key.Item1, each => (each.Key.Item2.Entry, each.Value))
            .Select(calls => Culprit([.. calls]))
            .FirstOrDefault();

    private string Problem =>
        $"It was stopped after {Digits.Input(limit.TotalSeconds)} s on one vessel. "
        + "Look for an endless loop, or raise --method-timeout.";

    public static void Calculate(MethodEntry entry, Sheet sheet) => Call(entry, sheet, null, StackFor(sheet));

    /// <summary><paramref name="stack"/> is this thread's <see cref="Stack"/>.</summary>
    public static void Calculate(MethodEntry entry, Worksheet sheet, CallStack? stack) => Call(entry, sheet, null, stack);

    public static void Check(RuleSetEntry entry, Sheet sheet, Checklist checks) =>
        Call(entry, sheet, checks, StackFor(sheet));

    /// <summary>Ages the calls in progress. For one thread, a few times a second.</summary>
    /// <param name="elapsed">The time since the last tick.</param>
    /// <param name="processorTime">What the process has had in that time, which is little on a busy machine.</param>
    public void Tick(TimeSpan elapsed, TimeSpan processorTime)
    {
        (CallStack Stack, CallStack.Call[] Calls)[] busy =
        [
            .. _stacks.Select(stack => (stack, stack.Calls)).Where(each => each.Calls.Length > 0),
        ];
        double share = processorTime / elapsed;
        TimeSpan work = share < IdleShare ? elapsed : elapsed * Math.Min(1, share / Math.Max(1, busy.Length));

        var ages = new Dictionary<(CallStack, CallStack.Call), Age>();
        foreach ((CallStack stack, CallStack.Call[] calls) in busy)
        {
            foreach (CallStack.Call call in calls)
            {
                ages[(stack, call)] = _ages.TryGetValue((stack, call), out Age age)
                    ? new(age.Elapsed + elapsed, age.Work + work)
                    : default;
            }

            Judge(stack, [.. calls.Select(call => (call.Entry, ages[(stack, call)]))]);
        }

        _ages = ages;
    }

    private static CallStack? StackFor(Sheet sheet) => sheet.Inputs.Resolver.Calls ?? Stack;

    private static void Call(Entry entry, Worksheet sheet, Checklist? checks, CallStack? stack)
    {
        if (stack is null)
        {
            Invoke(entry, sheet, checks);
            return;
        }

        stack.Push(entry);
        try
        {
            if (stack.Watch.MayStop(entry))
                stack.Watch.CallStoppably(stack, entry, sheet, checks);
            else
                Invoke(entry, sheet, checks);
        }
        finally
        {
            stack.Pop();
        }
    }

    private static void Invoke(Entry entry, Worksheet sheet, Checklist? checks)
    {
        if (checks is null)
            ((MethodEntry)entry).Method.Calculate(sheet);
        else
            ((RuleSetEntry)entry).Rules.Check(sheet, checks);
    }

    // A method that waits for another is not at fault. One that calls others without end is.
    private static Entry Culprit((Entry Entry, Age Age)[] calls) =>
        calls.Last(call => call.Age.Elapsed >= calls[0].Age.Elapsed / 2).Entry;

    private CallStack NewStack()
    {
        var stack = new CallStack(this);
        _stacks.Enqueue(stack);
        return _own.Value = stack;
    }

    private bool MayStop(Entry entry) => stoppable.Count > 0 && stoppable.Contains(entry.Id);

    private void CallStoppably(CallStack stack, Entry entry, Worksheet sheet, Checklist? checks)
    {
        if (_stopped.ContainsKey(entry.Id))
            throw new SheetMisuseException(Problem);

        if (stack.IsStoppable)
        {
            Invoke(entry, sheet, checks);
        }
        else if (AbortedThread.IsCurrent)
        {
            AbortedThread.RunElsewhere(() => CallStoppably(_own.Value = stack, entry, sheet, checks));
        }
        else if (!stack.RunStoppably(() => Invoke(entry, sheet, checks)))
        {
            throw new SheetMisuseException(
                _stopped.ContainsKey(entry.Id)
                    ? Problem
                    : $"It was waiting for {Names.List([.. _stopped.Keys])}, which did not finish."
            );
        }
    }

    private void Judge(CallStack stack, (Entry Entry, Age Age)[] calls)
    {
        if (Array.FindAll(calls, call => MayStop(call.Entry)) is [var outermost, ..] theirs)
        {
            bool isKnown = Array.Exists(theirs, call => _stopped.ContainsKey(call.Entry.Id) && call.Age != default);
            if (!isKnown && outermost.Age.Work >= limit)
            {
                Entry culprit = Culprit(theirs);
                isKnown = _stopped[culprit.Id] = true;
                onStopped(new(culprit, Problem));
            }

            if (isKnown)
                stack.Stop();
        }

        if (calls[0].Age.Elapsed >= SlowShareOfLimit * limit && Culprit(calls) is var slow && _named.Add(slow.Id))
            onSlow(slow, calls[0].Age.Elapsed);
    }

    private readonly record struct Age(TimeSpan Elapsed, TimeSpan Work);
}
