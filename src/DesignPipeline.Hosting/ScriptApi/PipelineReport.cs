using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>What a pipeline prints, in the order added and in the format that the user chose.</summary>
public sealed class PipelineReport
{
    private readonly Lock _lock = new();
    private readonly List<Section> _sections = [];
    private readonly List<(string Name, Verdict Verdict)> _gates = [];
    private readonly PipelineReport? _main;

    internal PipelineReport(PipelineReport? main = null) => _main = main;

    /// <summary>What is added here goes into report files and every format but the terminal's, which stays short.</summary>
    public PipelineReport Details => _main is null ? new(this) : this;

    /// <summary>A report file's title, if not the name of the script.</summary>
    internal string? Title { get; set; }

    /// <summary>Adds a result, under its usual heading or under <paramref name="title"/>.</summary>
    public void Add(Comparison comparison, string? title = null) => Add(ComparisonSection.Of(comparison), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(ComparisonSeries series, string? title = null) => Add(SeriesSection.Of(series), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(Calculation calculation, string? title = null) => Add(CalculationSection.Of(calculation), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(Assessment assessment, string? title = null) => Add(AssessmentSection.Of(assessment), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(FleetSummary fleet, string? title = null) => Add(FleetSection.Of(fleet), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(Calibration calibration, string? title = null) => Add(CalibrationSection.Of(calibration), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(Tabulation tabulation, string? title = null) => Add(TabulationSection.Of(tabulation), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(Sensitivity sensitivity, string? title = null) => Add(SensitivitySection.Of(sensitivity), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(SearchResult search, string? title = null) => Add(SearchSection.Of(search), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(RuleComparison verdicts, string? title = null) => Add(RuleComparisonSection.Of(verdicts), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(KgLimits limits, string? title = null) => Add(KgLimitsSection.Of(limits), title);

    /// <inheritdoc cref="Add(Comparison, string?)"/>
    public void Add(SimulationResult simulation, string? title = null) => Add(SimulationSection.Of(simulation), title);

    /// <summary>Adds several results side by side, without their working.</summary>
    public void Add(IEnumerable<Calculation> calculations, string? title = null) =>
        Add(SideBySideSection.Of([.. calculations]), title);

    /// <inheritdoc cref="Add(IEnumerable{Calculation}, string?)"/>
    public void Add(IEnumerable<Assessment> assessments, string? title = null) =>
        Add(SideBySideSection.Of([.. assessments]), title);

    /// <summary>Adds a paragraph of plain text. Those that open a pipeline's output are among a report's findings.</summary>
    public void Note(string text)
    {
        lock (_lock)
            Add(PipelineSections.Note(text ?? "", isFinding: _sections.TrueForAll(each => each.Kind == "note")), null);
    }

    /// <summary>Adds a table with a column for each property of the rows, which may be anonymous objects.</summary>
    public void Table<T>(string title, IEnumerable<T> rows) => Add(PipelineSections.Table(title ?? "", rows), null);

    /// <summary>Adds such a table, with a heading for each column. JSON and CSV keep the properties' names.</summary>
    public void Table<T>(string title, IEnumerable<T> rows, IReadOnlyList<string> headings) =>
        Add(PipelineSections.Table(title ?? "", rows, headings), null);

    /// <summary>
    /// Adds figures by their names, rounded for reading. Then it says once what the first vessel's figures rest on, and
    /// why any other's are extrapolated or absent.
    /// </summary>
    /// <param name="tabulation">The figures. One that no vessel has is left out.</param>
    /// <param name="title">The heading.</param>
    /// <param name="percentages">The quantities that are fractions, to be shown as percentages.</param>
    public void Summary(Tabulation tabulation, string title, IEnumerable<Quantity>? percentages = null) =>
        Add(SummarySection.Of(tabulation, [.. percentages ?? []]), title);

    internal void AddGate(string name, Verdict verdict)
    {
        lock (_lock)
            _gates.Add((name ?? "", verdict));
    }

    internal Document? ToDocument(string script, bool completed)
    {
        lock (_lock)
        {
            if (!completed && _sections.Count == 0 && _gates.Count == 0)
                return null;

            bool passed = completed && _gates.TrueForAll(gate => gate.Verdict == Verdict.Pass);
            return new Document(
                _gates.Count == 0 ? [.. _sections] : [.. _sections, PipelineSections.Gates([.. _gates])],
                () =>
                    new()
                    {
                        ["pipeline"] = Path.GetFileName(script),
                        ["completed"] = completed,
                        ["passed"] = passed,
                    }
            )
            {
                Title = Title ?? Path.GetFileNameWithoutExtension(script),
            };
        }
    }

    internal void Add(Section section, string? title)
    {
        if (_main is not null)
        {
            _main.Add(section with { IsDetail = true }, title);
            return;
        }

        lock (_lock)
            _sections.Add(title is null ? section : section with { Title = title });
    }
}
