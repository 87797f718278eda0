namespace DesignPipeline.Engine;

/// <summary>The values that the vocabulary's physical limits leave for a quantity on one vessel.</summary>
internal sealed class Room : KnownValues
{
    private readonly Resolver _resolver;
    private readonly int _stage;
    private readonly IReadOnlyList<Forecast> _forecasts;

    public Room(Quantity quantity, Resolver resolver, int stage, IReadOnlyList<Forecast> forecasts)
    {
        (_resolver, _stage, _forecasts) = (resolver, stage, forecasts);
        if (quantity.Domain is Domain.Coefficient or Domain.Fraction)
            (Most, Ceiling) = (1, "1");
        foreach (PhysicalLimit limit in quantity.Limits)
        {
            if (limit.Most(this) is { } most && most < Most)
                (Most, Ceiling) = (most, limit.Bound);
        }

        foreach (Quantity part in Quantities.All.OfType<Quantity>())
        {
            if (
                part.Limits.Any(limit => quantity.Equals(limit.Upper))
                && this[part] is { } least
                && least > Least
                && least < Most
            )
            {
                (Least, Floor) = (least, part.Id);
            }
        }
    }

    public double Least { get; }

    public double Most { get; } = double.PositiveInfinity;

    /// <summary>What sets <see cref="Least"/>, if anything does.</summary>
    public string? Floor { get; }

    /// <summary>What sets <see cref="Most"/>, if anything does.</summary>
    public string? Ceiling { get; }

    public override HullMesh? Hull => _resolver.Vessel.Find(Quantities.Hull)?.Content as HullMesh;

    public override double? this[Quantity quantity]
    {
        get
        {
            // As for any method: a weight of the vessel as it was, or an estimated one, binds only what rests on it.
            bool isFirm = _resolver.Vessel.Has(quantity)
                ? !_resolver.Vessel.IsVariation
                : _resolver.Plan.RouteTo(quantity) is { Exact: true };
            return (quantity.Unit != "t" || isFirm || IsRead(quantity))
                && _resolver.Find(quantity, _stage) is { Outcome.HasValue: true } found
                ? found.Datum.Number
                : null;
        }
    }

    internal override bool IsGiven(Quantity quantity) => _resolver.Vessel.Has(quantity);

    private bool IsRead(Quantity quantity) =>
        _forecasts.Any(forecast => Array.Exists(forecast.Inputs, input => input.Field.Equals(quantity)));
}
