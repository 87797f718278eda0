using System.Runtime.CompilerServices;

namespace DesignPipeline;

/// <summary>What the user has said about a vessel, and nothing more. Immutable: each change gives a new vessel.</summary>
public sealed class Vessel
{
    private FieldValues _given = new();

    /// <summary>A vessel of which nothing is known yet.</summary>
    public Vessel(string name = "") => Name = name;

    /// <summary>The vessel's name; empty if it has none.</summary>
    public string Name { get; private set; }

    /// <summary>A similar existing vessel, for the methods that scale from one.</summary>
    public Vessel? Pattern { get; private set; }

    /// <summary>The ids of the methods that may estimate missing values, the preferred one first.</summary>
    public IReadOnlyList<string> Estimates { get; private set; } = [];

    /// <summary>Whether a dimension was changed, so that its given weights are those of the vessel as it was.</summary>
    internal bool IsVariation { get; private set; }

    /// <summary>What only a simulation draws from. Giving or removing a field ends its uncertainty.</summary>
    internal IReadOnlyList<Uncertainty> Uncertain { get; private set; } = [];

    /// <summary>Changed only by the reader of a fleet, in a vessel that no plugin or script ever sees.</summary>
    internal FieldValues Given => _given;

    /// <summary>The given value, in the quantity's unit.</summary>
    /// <exception cref="InputException">It is not given.</exception>
    public double this[Quantity quantity] =>
        Find(quantity)?.Number
        ?? throw new InputException(
            $"{quantity.Id} is not given. Add it to the vessel file or use --set {quantity.Id}=VALUE."
        );

    /// <summary>The given choice, text, table or hull, or null if it is not given.</summary>
    public T? Read<T>(Field<T> field)
        where T : class => (T?)Find(field)?.Content;

    /// <summary>Whether the field is given.</summary>
    public bool Has(Field field) => Find(field) is not null;

    /// <summary>This vessel with one more value, or with a value replaced.</summary>
    /// <param name="quantity">What the value is.</param>
    /// <param name="value">The value.</param>
    /// <param name="unit">Its unit, if not the quantity's own.</param>
    /// <exception cref="InputException">The value is impossible, or the unit does not fit.</exception>
    public Vessel With(Quantity quantity, double value, string? unit = null)
    {
        value *= Units.Factor(unit ?? quantity.Unit, quantity.Unit)
            ?? throw new InputException($"'{unit}' is not a unit of {quantity.Id}, which is {quantity.Shape}.");
        if (quantity.Refuse(value) is { } reason)
            throw new InputException($"{quantity.Id} {reason}, but is {Digits.Input(value)}.");

        Vessel changed = Put(quantity, new Datum(value));
        return quantity is { Unit: "m", OnPattern: null } && Has(quantity) ? changed.AsVariation() : changed;
    }

    /// <summary>This vessel with a choice, text, table or hull added or replaced.</summary>
    /// <exception cref="InputException">The field cannot hold the value.</exception>
    public Vessel With<T>(Field<T> field, T value)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value);
        return field.Refuse(value) is { } reason
            ? throw new InputException($"{field.Id} {reason}.")
            : Put(field, Datum.Of(value));
    }

    /// <summary>This vessel with a given value multiplied.</summary>
    /// <exception cref="InputException">The quantity is not given, or the product is impossible.</exception>
    public Vessel Scaled(Quantity quantity, double factor) => With(quantity, factor * this[quantity]);

    /// <summary>This vessel with the fields no longer given, so that they can be derived or estimated.</summary>
    public Vessel Without(params IEnumerable<Field> fields) =>
        fields.Aggregate(this, (vessel, field) =>
            vessel.Has(field) || vessel.IsUncertain(field) ? vessel.Put(field, null) : vessel
        );

    /// <summary>This vessel with another pattern vessel.</summary>
    public Vessel WithPattern(Vessel? pattern) => Changed(copy => copy.Pattern = pattern);

    /// <summary>This vessel under another name.</summary>
    public Vessel Named(string name) => Changed(copy => copy.Name = name);

    /// <summary>This vessel with more methods allowed to fill its gaps, after those already named.</summary>
    public Vessel Using(params IEnumerable<string> methods) =>
        Changed(copy => copy.Estimates = [.. Estimates.Union(methods)]);

    /// <summary>
    /// This vessel with a quantity that a simulation draws from a range, in the quantity's own unit: evenly, or most
    /// often near <paramref name="likely"/>.
    /// </summary>
    /// <exception cref="InputException">The values are impossible, or out of order.</exception>
    public Vessel WithRange(Quantity quantity, double low, double high, double? likely = null) =>
        With(new Uncertainty(quantity) { Low = low, High = high, Likely = likely }, null);

    /// <summary>
    /// This vessel with a quantity that a simulation draws from a normal distribution, in its own unit.
    /// </summary>
    /// <exception cref="InputException">
    /// The mean is impossible, or the standard deviation is not above zero.
    /// </exception>
    public Vessel WithScatter(Quantity quantity, double mean, double sd) =>
        With(new Uncertainty(quantity) { Mean = mean, Sd = sd }, null);

    internal Vessel With(Uncertainty uncertainty, string? place) =>
        uncertainty.Problem is { } problem ? throw new InputException($"uncertain {uncertainty.Id}: {problem}", place)
        : uncertainty.Quantity.OnPattern is Quantity own
            ? WithPattern((Pattern ?? new Vessel()).With(uncertainty with { Quantity = own }, place))
        : Changed(copy => copy.Uncertain = [.. Uncertain.Where(each => each.Id != uncertainty.Id), uncertainty]);

    internal bool IsUncertain(Field field) =>
        field.OnPattern is { } onPattern
            ? Pattern?.IsUncertain(onPattern) == true
            : Uncertain.Count > 0 && Uncertain.Any(each => each.Field.Equals(field));

    internal Vessel AsVariation() => Changed(copy => copy.IsVariation = true);

    internal Vessel WithoutEstimate(string method) =>
        Changed(copy => copy.Estimates = [.. Estimates.Where(id => id != method)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Datum? Find(Field field) =>
        field.OnPattern is { } onPattern ? FindOnPattern(onPattern) : _given.Find(field);

    /// <summary>Stores a value that has already been checked, or removes one.</summary>
    internal Vessel Put(Field field, Datum? datum) => Put([(field, datum)]);

    /// <summary>The same for several in turn, with one copy made.</summary>
    internal Vessel Put(ReadOnlySpan<(Field Field, Datum? Datum)> values)
    {
        Vessel changed = WithValues(_given.Copy(room: values.Length));
        foreach ((Field field, Datum? datum) in values)
        {
            if (field.OnPattern is { } onPattern)
            {
                changed.Pattern = (changed.Pattern ?? new Vessel()).Put(onPattern, datum);
                continue;
            }

            changed._given.Remove(field);
            if (datum is { } value)
                changed._given.TryAdd(field, value);
            if (IsUncertain(field))
                changed.Uncertain = [.. changed.Uncertain.Where(each => !each.Field.Equals(field))];
        }

        return changed;
    }

    /// <summary>This vessel's name, pattern and estimates with other values, which it takes over without copying.</summary>
    internal Vessel WithValues(FieldValues given) =>
        new(Name)
        {
            _given = given,
            Pattern = Pattern,
            Estimates = Estimates,
            IsVariation = IsVariation,
            Uncertain = Uncertain,
        };

    private Datum? FindOnPattern(Field field) => Pattern?.Find(field);

    private Vessel Changed(Action<Vessel> change)
    {
        var copy = (Vessel)MemberwiseClone();
        change(copy);
        return copy;
    }
}
