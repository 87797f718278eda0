namespace DesignPipeline.Engine;

/// <summary>Everything that a run asked and was told, kept for its record. Thread-safe.</summary>
internal sealed class Journal
{
    private readonly Lock _lock = new();
    private readonly List<Question> _questions = [];
    private readonly List<StoredGate> _gates = [];
    private readonly HashSet<string> _used = [];

    public IReadOnlyList<StoredScript> Scripts { get; set; } = [];

    public IReadOnlyList<string> Parameters { get; set; } = [];

    public IReadOnlyList<Vessel> PipelineVessels { get; set; } = [];

    /// <summary>Adds a question, and notes every method behind the sheets that answered it.</summary>
    public void Add(Question question, params IEnumerable<Sheet?> sheets)
    {
        IEnumerable<Sheet> all = sheets
            .OfType<Sheet>()
            .SelectMany(sheet =>
                Explanation.WithSources(sheet.Inputs.Used()).Select(input => input.Sheet).Append(sheet)
            )
            .OfType<Sheet>();
        string[] ids = [.. question.Methods, .. all.Select(sheet => sheet.Entry.Id), .. EstimatesOf(question.Vessel)];
        lock (_lock)
        {
            _questions.Add(question);
            _used.UnionWith(ids);
        }
    }

    public void Add(StoredGate gate)
    {
        lock (_lock)
            _gates.Add(gate);
    }

    /// <summary>As it stands now. A script that has timed out may still be adding to it.</summary>
    public (Question[] Questions, StoredGate[] Gates, HashSet<string> Used) Read()
    {
        lock (_lock)
            return ([.. _questions], [.. _gates], [.. _used]);
    }

    public static IEnumerable<string> EstimatesOf(Vessel? vessel) =>
        vessel is null ? [] : vessel.Estimates.Concat(EstimatesOf(vessel.Pattern));
}
