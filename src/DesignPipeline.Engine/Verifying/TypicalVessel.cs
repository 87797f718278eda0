using static DesignPipeline.Quantities;

namespace DesignPipeline.Engine;

/// <summary>A vessel of ordinary proportions, to try a card on where it has no example. No result from it is shown as one.</summary>
internal sealed class TypicalVessel
{
    private const double UsualLength = 24;

    private readonly CardPlan _plan;
    private readonly double _scale;

    public TypicalVessel(CardPlan plan)
    {
        _plan = plan;
        ValidRange? lengths = Array.Find(plan.Ranges, range => range.Quantity is { } each && IsLength(each));
        _scale = lengths is null ? 1 : Math.Clamp(UsualLength, lengths.Least, lengths.Most) / UsualLength;

        Quantity[] wanted =
        [
            .. plan
                .Inputs.OfType<Quantity>()
                .Where(input => plan.Parameters[plan.InputIndex(input)] is null && input.Standard is null),
        ];
        IsPlausible = wanted.All(input => Usual(input.OnPattern as Quantity ?? input) is not null);
        Vessel = wanted
            .Union([LengthOverall, Breadth, Depth])
            .Aggregate(new Vessel(), (vessel, input) => vessel.With(input, ValueOf(input)));
    }

    public Vessel Vessel { get; }

    /// <summary>False if some input had to be made up, so that the size of a result means nothing.</summary>
    public bool IsPlausible { get; }

    private double ValueOf(Quantity input)
    {
        Quantity own = input.OnPattern as Quantity ?? input;
        double value = Usual(own) ?? 3;
        return
            Array.Find(_plan.Ranges, range => own.Equals(range.Quantity)) is { } range
            && Math.Clamp(value, range.Least, range.Most) is var inside
            && input.Refuse(inside) is null
            ? inside
            : value;
    }

    private double? Usual(Quantity quantity) =>
        quantity switch
        {
            _ when IsLength(quantity) => UsualLength * _scale,
            _ when quantity.Equals(Breadth) => 7 * _scale,
            _ when quantity.Equals(Depth) => 3.2 * _scale,
            _ when quantity.Equals(Displacement) => 200 * Math.Pow(_scale, 3),
            _ when quantity.Equals(Lightship) => 120 * Math.Pow(_scale, 3),
            { Domain: Domain.Coefficient or Domain.Fraction } => 0.5,
            { Unit: "m" } => 2.4 * _scale,
            { Unit: "m²" } => 100 * Math.Pow(_scale, 2),
            { Unit: "m³" } => 100 * Math.Pow(_scale, 3),
            { Unit: "t" } => 25 * Math.Pow(_scale, 3),
            { Unit: "kW" } => 400 * Math.Pow(_scale, 2),
            { Unit: "kn" } => 10,
            { Unit: "rpm" } => 1500,
            { Unit: "mm" } => 8,
            _ => null,
        };
}
