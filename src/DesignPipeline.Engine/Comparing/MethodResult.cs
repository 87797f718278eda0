namespace DesignPipeline.Engine;

/// <summary>One method's line in a <see cref="Comparison"/>.</summary>
public sealed class MethodResult
{
    private readonly int _output;

    internal MethodResult(Sheet sheet, Quantity quantity)
    {
        Sheet = sheet;
        _output = sheet.Plan.OutputFor(quantity, sheet.Inputs.Resolver.Material);
    }

    /// <summary>The method's id.</summary>
    public string Method => Sheet.Entry.Id;

    /// <summary>How far the value can be relied on, or why there is none.</summary>
    public Status Status => Outcome.Status;

    /// <summary>The value, or null if there is none.</summary>
    public double? Value => Outcome.HasValue ? Sheet.Outputs[_output].Datum.Number : null;

    /// <summary>100 (value - reference) / reference, or null if either is missing or the reference is zero.</summary>
    public double? DeviationPercent { get; internal set; }

    /// <summary>Why it has that status, and what it rests on besides given values.</summary>
    public IReadOnlyList<string> Notes => field ??= Explanation.Of(Sheet, _output);

    /// <summary>How the method did on built vessels, or null if its card does not say.</summary>
    public TrackRecord? TrackRecord => ((MethodCard)Sheet.Plan.Card).RecordFor(Quantity);

    /// <summary>Parts that add up to the value less the reference, or null if that cannot be split.</summary>
    public IReadOnlyList<GapPart>? Gap => field ??= Splitter?.Split(this);

    internal GapSplitter? Splitter { get; set; }

    internal Sheet Sheet { get; }

    /// <summary>The method's own name for what is compared.</summary>
    internal Quantity Quantity => (Quantity)Sheet.Plan.Outputs[_output];

    internal Outcome Outcome => Sheet.Outputs[_output].Outcome;

    /// <summary>Everything that the value rests on, at any remove.</summary>
    internal IEnumerable<Input> Inputs => Explanation.WithSources(Sheet.Inputs.Used(Sheet.Plan.Demands[_output]));

    internal string? Includes => ((MethodCard)Sheet.Plan.Card).Gives[_output].Includes;
}
