namespace DesignPipeline.Engine;

/// <summary>One quantity resolved on a changed copy of a sheet's vessel.</summary>
internal sealed class SheetTrial : Trial
{
    private readonly Resolver _resolver;

    public SheetTrial(Sheet sheet, Quantity wanted, ReadOnlySpan<(Quantity Quantity, double? Value)> changes)
    {
        Resolver original = sheet.Inputs.Resolver;
        // Without the method that asks, every nested trial has fewer estimates, and so the nesting ends.
        Vessel vessel = original.Vessel.WithoutEstimate(sheet.Entry.Id);
        var values = new (Field, Datum?)[changes.Length];
        int count = 0;
        foreach ((Quantity quantity, double? value) in changes)
        {
            if (value is { } number && quantity.Refuse(number) is { } reason)
                throw new SheetMisuseException($"It tried {Digits.Working(number)} for {quantity.Id}, which {reason}.");
            values[count++] = (quantity, value is null ? null : new Datum(value.Value));
        }

        Wanted = wanted;
        _resolver = original.For(vessel.Put(values), isTrial: true);
        Found = _resolver.Impossibility is null ? _resolver.Find(wanted, Resolver.FinalStage) : null;
        if (Found is { Outcome.IsFault: true })
            throw new SheetMisuseException(Problem!);

        // A method may try many values and adopt one. A rule set can pass on a value that it never adopts.
        if (sheet.Entry is RuleSetEntry && Found is { Outcome.Status: Status.Extrapolated })
            sheet.Extrapolated($"It tried a vessel whose {wanted.Id} is extrapolated.");
    }

    public Quantity Wanted { get; }

    public Input? Found { get; }

    public override double? Value => Found is { Outcome.HasValue: true } ? Found.Datum.Number : null;

    public override bool IsEstimated => Found is { Origin: Origin.Estimated };

    public override string? Problem => Value is null ? Explanation.Lack(Wanted, Found, _resolver) : null;
}
