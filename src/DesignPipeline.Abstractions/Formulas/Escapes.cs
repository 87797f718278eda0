namespace DesignPipeline;

/// <summary>A point where C# looked at a term, so that what follows may depend on it in a way that no formula shows.</summary>
/// <param name="Subject">What it looked at; null for anything about the vessel.</param>
/// <param name="Outcome">How it came out, if it is a comparison.</param>
internal sealed record Escape(Expression? Subject, bool? Outcome = null);

/// <summary>
/// The escapes of one sheet, in order. While none of those before a step changes, the method takes the same path to it,
/// and so the step's formula holds for other inputs too. Thread-safe.
/// </summary>
internal sealed class Escapes
{
    // A solver may look at millions of terms.
    private const int Most = 2000;

    private readonly List<Escape> _all = [];

    public int Count => _all.Count;

    public Escape this[int position] => _all[position];

    public void Add(Expression? subject, bool? outcome = null)
    {
        lock (_all)
        {
            if (_all.Count <= Most)
                _all.Add(_all.Count < Most ? new(subject, outcome) : new(Subject: null));
        }
    }

    public void Clear() => _all.Clear();
}
