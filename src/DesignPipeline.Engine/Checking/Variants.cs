namespace DesignPipeline.Engine;

/// <summary>
/// A vessel, and the changed copies of it that rule sets are run on. Each is resolved once, however many rule sets ask
/// for it, so they share its curves. For one thread, or for those that hold <see cref="Gate"/>.
/// </summary>
internal sealed class Variants(Resolver resolver)
{
    private readonly Dictionary<(Field Field, object Key), Variants> _changed = [];

    public Resolver Resolver => resolver;

    /// <summary>Held by whatever is worked out only when a caller asks, which may be on any thread.</summary>
    public Lock Gate { get; private init; } = new();

    /// <summary>The vessel's own inputs that a changed copy has replaced. What they rested on still binds a pass.</summary>
    public IReadOnlyList<Input> Replaced { get; private init; } = [];

    /// <summary>The same vessel for another thread. Only its hull is shared.</summary>
    public static Variants Apart(Resolver resolver) =>
        new(new(resolver.Catalogue, resolver.Vessel) { Kept = resolver.Find(Quantities.Hull, Resolver.FinalStage) });

    public Variants With(Choice choice, string option) => Changed(choice, option, vessel => vessel.With(choice, option));

    public Variants With(Quantity quantity, int value) => Changed(quantity, value, vessel => vessel.With(quantity, value));

    /// <summary>With an input's table replaced by a changed copy, which <paramref name="key"/> tells from the others.</summary>
    public Variants Altering(Input input, object key, Func<Table> table) =>
        Changed(input.Field, key, vessel => vessel.Put(input.Field, Datum.Of(table())), input);

    /// <summary>With a table that owes nothing to the vessel's own.</summary>
    public Variants With(TableField field, object key, Func<Table> table) =>
        Changed(field, key, vessel => vessel.With(field, table()));

    private Variants Changed(Field field, object key, Func<Vessel, Vessel> change, Input? replaced = null)
    {
        if (_changed.TryGetValue((field, key), out Variants? known))
            return known;

        // A generated hull takes longer than the rules do.
        Resolver changed = resolver.For(change(resolver.Vessel));
        if (
            resolver.Find(Quantities.Hull, Resolver.FinalStage) is { Sheet: not null } hull
            && !Explanation.WithSources([hull]).Any(input => input.Sheet?.Plan.InputIndex(field) >= 0)
        )
        {
            changed.Kept = hull;
        }

        return _changed[(field, key)] = new(changed)
        {
            Gate = Gate,
            Replaced = replaced is null ? Replaced : [.. Replaced, replaced],
        };
    }
}
