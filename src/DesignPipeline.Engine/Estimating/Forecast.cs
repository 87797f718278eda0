namespace DesignPipeline.Engine;

/// <summary>What one method says of a vessel, once its track record and the pattern vessel have corrected it.</summary>
internal sealed class Forecast
{
    private readonly int _output;

    private Forecast(Sheet sheet, TrackRecord record, Coverage coverage, double value)
    {
        Sheet = sheet;
        Record = record;
        Coverage = coverage;
        _output = sheet.Plan.OutputIndex(record.Quantity);
        Inputs = [.. Explanation.WithSources(sheet.Inputs.Used(sheet.Plan.Demands[_output]))];
        Pattern = PatternLesson.Of((MethodEntry)sheet.Entry, record, sheet.Inputs.Resolver, sheet.Inputs.Stage);

        // The conditional distribution of one of two correlated errors, when the other is known.
        double likeness = Pattern?.Likeness ?? 0;
        Belief = new(
            Math.Log(value) - record.LogBias + (likeness * (Pattern?.Surprise ?? 0)),
            Belief.WidthOf(record.LogScatter + coverage.ExtraScatter, record.Count)
                * Math.Sqrt(1 - (likeness * likeness))
        );
    }

    public Sheet Sheet { get; }

    public TrackRecord Record { get; }

    public Coverage Coverage { get; }

    /// <summary>Everything that it rests on, at any remove.</summary>
    public Input[] Inputs { get; }

    public PatternLesson? Pattern { get; }

    public Belief Belief { get; }

    /// <summary>Its part in the best estimate, from 0 to 1.</summary>
    public double Share { get; set; }

    /// <summary>Whether it is outside its own card's ranges, or rests on something that is.</summary>
    public bool IsExtrapolated =>
        Sheet.Outputs[_output].Outcome.Status == Status.Extrapolated
        || Array.Exists(Inputs, input => input.Outcome.Status == Status.Extrapolated);

    /// <summary>What the method itself said about its value, other than that it is out of range.</summary>
    public IEnumerable<string> Remarks =>
        Sheet
            .Remarks.Where(remark => remark.Status != Status.Extrapolated && remark.BearsOn(Sheet, _output))
            .Select(remark => remark.Text);

    /// <summary>Null if the method has no value, or one that rests on an estimate of the very same quantity.</summary>
    public static Forecast? Of(Sheet sheet, TrackRecord record, Coverage coverage) =>
        ValueOn(sheet, record.Quantity) is { } value
        && new Forecast(sheet, record, coverage, value) is var forecast
        && !Array.Exists(forecast.Inputs, input => input.Field.Equals(record.Quantity))
            ? forecast
            : null;

    /// <summary>
    /// The method's number, even if a physical limit ruled it out: its record counts such numbers too, and the limits
    /// are put on the estimate as a whole.
    /// </summary>
    public static double? ValueOn(Sheet sheet, Quantity quantity) =>
        sheet.Outputs[sheet.Plan.OutputIndex(quantity)]
            is { IsGiven: true, Datum.Number: > 0, Outcome: { HasValue: true } or { IsImpossible: true } } produced
            ? produced.Datum.Number
            : null;
}
