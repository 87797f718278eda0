namespace DesignPipeline.Engine;

/// <summary>A quantity as a vessel supplies it: given, derived, or estimated by a method in its <c>using</c>.</summary>
public sealed class FoundValue
{
    internal FoundValue(Quantity quantity, Resolver resolver)
    {
        Quantity = quantity;
        Resolver = resolver;
        Input = resolver.Impossibility is null ? resolver.Find(quantity, Resolver.FinalStage) : null;
    }

    /// <summary>What was asked for.</summary>
    public Quantity Quantity { get; }

    /// <summary>The value, or null if there is none.</summary>
    public double? Value => Input is { Outcome.HasValue: true } ? Input.Datum.Number : null;

    /// <summary>How far the value can be relied on, or why there is none.</summary>
    public Status Status =>
        Input?.Outcome.Status ?? (Resolver.Impossibility is null ? Status.MissingInput : Status.Failed);

    /// <summary>The id of the method that it comes from; null if it is given or missing.</summary>
    public string? Method => Input?.Sheet?.Entry.Id;

    /// <summary>Everything that it rests on besides given values, or why there is no value.</summary>
    public IReadOnlyList<string> Notes =>
        field ??= Value is null
            ? [Explanation.Lack(Quantity, Input, Resolver)]
            : [.. Explanation.Filled([Input!]).Distinct()];

    internal Resolver Resolver { get; }

    internal Input? Input { get; }

    /// <summary>The notes that warn, without those that merely account for a value.</summary>
    internal IEnumerable<string> Caveats =>
        Input is null ? Notes
        : Value is null ? [Explanation.RootCause(Input)]
        : Explanation.Caveats(Input);

    internal IEnumerable<Input> Inputs =>
        Input is null ? [] : WithAdopted(Explanation.WithSources([Input])).DistinctBy(x => (x.Field, x.Origin));

    // A method that searches rests on the inputs of the trials that it adopted, too.
    private static IEnumerable<Input> WithAdopted(IEnumerable<Input> inputs) =>
        inputs.Concat(
            inputs
                .Where(input => input.Field.OnPattern is null)
                .Select(input => input.Sheet)
                .Distinct()
                .SelectMany(sheet => sheet?.Adopted ?? [])
                .SelectMany(adopted => WithAdopted(Explanation.WithSources([adopted])))
        );
}
