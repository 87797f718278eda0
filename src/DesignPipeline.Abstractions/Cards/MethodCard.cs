namespace DesignPipeline;

/// <summary>The card of an <see cref="IMethod"/>.</summary>
public sealed class MethodCard(string id, string title) : Card(id, title)
{
    /// <summary>The outputs. A bare quantity will do for one that needs no more than <see cref="Card.Needs"/>.</summary>
    public required IReadOnlyList<Output> Gives { get; init; }

    /// <summary>When the engine uses the method.</summary>
    public MethodRole Role { get; init; }

    /// <summary>If set, the method stays out of a comparison unless it is named or the vessel has this field.</summary>
    public Field? ComparedOnlyWith { get; init; }

    /// <summary>
    /// Whether it adds up the vessel's own figures, as a weight take-off does. For a vessel that has
    /// <see cref="ComparedOnlyWith"/> it is then the reference of a comparison, unless the quantity is given, and
    /// stays out of the median.
    /// </summary>
    public bool IsReference { get; init; }

    /// <summary>
    /// How it did on built vessels, at most one for each output. With one, it can go into the best estimate.
    /// </summary>
    public IReadOnlyList<TrackRecord> TrackRecords { get; init; } = [];

    internal TrackRecord? RecordFor(Field output) => TrackRecords.FirstOrDefault(each => each.Quantity.Equals(output));
}

/// <summary>When the engine uses a method.</summary>
public enum MethodRole
{
    /// <summary>Takes part in comparisons, and fills other methods' inputs if the user names it in <c>using</c>.</summary>
    Method,

    /// <summary>Meant for <c>using</c>. It joins a comparison only by name, or where no other method gives the quantity.</summary>
    Estimate,

    /// <summary>
    /// Exact, as a definition or the hull's geometry is, and so fills other methods' inputs unasked. Never give this
    /// role to an empirical formula.
    /// </summary>
    Derivation,
}
