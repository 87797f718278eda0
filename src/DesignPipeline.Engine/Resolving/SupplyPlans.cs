using System.Collections.Concurrent;

namespace DesignPipeline.Engine;

/// <summary>
/// The plans of one catalogue. A design that is balanced tries dozens of vessels with the same gaps, and planning one
/// takes longer than weighing it. Thread-safe.
/// </summary>
internal sealed class SupplyPlans(Catalogue catalogue)
{
    /// <summary>A fleet may have any number of patterns of gaps, and memory must not grow with it.</summary>
    private const int Most = 512;

    private readonly ConcurrentDictionary<Key, SupplyPlan> _plans = [];

    public SupplyPlan For(Vessel vessel)
    {
        int[] given = [.. vessel.Given.Keys];
        Array.Sort(given);
        var key = new Key(
            given,
            vessel.Estimates,
            vessel.Read(Quantities.HullMaterial),
            vessel.Pattern is { } pattern ? For(pattern) : null
        );
        if (_plans.TryGetValue(key, out SupplyPlan? known))
            return known;

        if (_plans.Count >= Most)
            Clear();
        return _plans.GetOrAdd(key, new SupplyPlan(catalogue, vessel, key.Pattern));
    }

    public void Clear() => _plans.Clear();

    /// <summary>All that a plan depends on.</summary>
    private sealed record Key(int[] Given, IReadOnlyList<string> Estimates, string? Material, SupplyPlan? Pattern)
    {
        public bool Equals(Key? other) =>
            other is not null
            && (Material, Pattern) == (other.Material, other.Pattern)
            && Given.AsSpan().SequenceEqual(other.Given)
            && Estimates.SequenceEqual(other.Estimates);

        public override int GetHashCode()
        {
            int hash = Estimates.Count;
            foreach (int key in Given)
                hash = unchecked((31 * hash) + key);
            return hash;
        }
    }
}
