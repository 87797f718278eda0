namespace DesignPipeline.Engine;

/// <summary>What befell some samples, and why, in the words of the first of them.</summary>
internal sealed record SampleReason(string Outcome, int Count, int FirstSample, string Example);

/// <summary>Counts reasons that differ only in their numbers as one, so that it does not grow. Thread-safe.</summary>
internal sealed class ReasonTally
{
    private readonly Lock _lock = new();
    private readonly Dictionary<(string Outcome, string Kind), SampleReason> _reasons = [];

    /// <summary>The commonest first.</summary>
    public SampleReason[] All =>
        [
            .. _reasons
                .Values.OrderByDescending(each => each.Count)
                .ThenBy(each => each.FirstSample)
                .ThenBy(each => each.Outcome + each.Example, StringComparer.Ordinal),
        ];

    public void Add(int sample, string outcome, string text, string? kind = null)
    {
        kind ??= string.Concat(text.Where(letter => !char.IsAsciiDigit(letter) && letter is not ('.' or '-')));
        var reason = new SampleReason(outcome, 1, sample, text);
        lock (_lock)
        {
            _reasons[(outcome, kind)] = _reasons.GetValueOrDefault((outcome, kind)) is { } seen
                ? (seen.FirstSample < sample ? seen : reason) with
                {
                    Count = seen.Count + 1,
                }
                : reason;
        }
    }
}
