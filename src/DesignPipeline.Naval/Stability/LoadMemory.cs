namespace DesignPipeline.Naval;

/// <summary>
/// What has been worked out for the last few loads of one hull. A check floats each condition many times over: for its
/// loading, for its curve, for each rule set, and for each flooding angle that is tried. Thread-safe.
/// </summary>
/// <typeparam name="T">Immutable, and the same whoever works it out.</typeparam>
internal sealed class LoadMemory<T>
{
    private const int MostKept = 32;

    private (HullLoad Load, double Side, T Result)[] _kept = [];

    public T Get(HullLoad load, double side, Func<T> workOut)
    {
        foreach (ref readonly var kept in _kept.AsSpan())
        {
            if (kept.Side == side && kept.Load.IsSameAs(load))
                return kept.Result;
        }

        // Of two threads that add at once, one may lose its entry, which costs only time.
        T result = workOut();
        var before = _kept;
        _kept = [(load, side, result), .. before.AsSpan(0, Math.Min(before.Length, MostKept - 1))];
        return result;
    }
}
