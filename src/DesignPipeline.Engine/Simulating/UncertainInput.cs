namespace DesignPipeline.Engine;

/// <summary>An uncertain number of a vessel, or of its pattern at some remove.</summary>
internal sealed record UncertainInput(Uncertainty Uncertainty, int Remove)
{
    public string Id { get; } = string.Concat(Enumerable.Repeat(Field.PatternPrefix, Remove)) + Uncertainty.Id;

    public static IEnumerable<UncertainInput> Of(Vessel? vessel, int remove = 0) =>
        vessel is null
            ? []
            : vessel.Uncertain.Select(each => new UncertainInput(each, remove)).Concat(Of(vessel.Pattern, remove + 1));

    /// <summary>The vessel with a value that the quantity can have.</summary>
    public Vessel Put(Vessel vessel, double value) => Put(vessel, value, Remove);

    private Vessel Put(Vessel vessel, double value, int remove)
    {
        if (remove > 0)
            return vessel.WithPattern(Put(vessel.Pattern!, value, remove - 1));

        // Not With: this is the same vessel better known, so its given weights still bind it.
        return Uncertainty is { Table: { } table, Row: { } row }
            ? vessel.Put(
                table,
                Datum.Of(NamedCells.With((Table)vessel.Find(table)!.Value.Content!, row, Uncertainty.Quantity, value))
            )
            : vessel.Put(Uncertainty.Quantity, new Datum(value));
    }
}
