namespace DesignPipeline.Engine;

/// <summary>How one quantity moves when each input in turn is lowered and raised.</summary>
public sealed class Sensitivity
{
    internal Sensitivity(
        Workbench workbench,
        Vessel vessel,
        Quantity quantity,
        double change,
        IEnumerable<Quantity>? inputs
    )
    {
        if (!(change is > 0 and < 1))
        {
            throw new InputException(
                $"the change must be a fraction between 0 and 1 (20 % is 0.2), but is {Digits.Input(change)}."
            );
        }

        Change = change;
        Base = workbench.Find([quantity], [workbench.Validate(vessel)])[0][0];
        double ValueOf(Quantity input) =>
            new FoundValue(input, Base.Resolver).Value
            ?? Base.Inputs.FirstOrDefault(used => used.Field.Equals(input))?.Datum.Number
            ?? throw new InputException($"{input.Id} has no value to vary. Give it in the vessel file.");

        Variations? everything = inputs is null && Base.Value is not null ? new(Base) : null;
        IReadOnlyList<Variation> varied =
            everything?.All ?? [.. (inputs ?? []).Select(input => Variation.Of(vessel, input, ValueOf(input)))];
        LeftOut = [.. everything?.LeftOut ?? []];

        // A value that the change makes impossible, such as a fraction above 1, is left without a result.
        Resolver?[] cases =
        [
            .. varied
                .SelectMany(each => new[] { each.Scaled(1 - change), each.Scaled(1 + change) })
                .Select(changed => changed is null ? null : new Resolver(workbench.Catalogue, changed)),
        ];
        Dictionary<Resolver, FoundValue> found = workbench
            .Find([quantity], [.. cases.OfType<Resolver>()])
            .ToDictionary(row => row[0].Resolver, row => row[0]);
        FoundValue? At(int position) => cases[position] is { } resolver ? found[resolver] : null;

        bool Moves(FoundValue? changed) =>
            changed is not null
            && !(Math.Abs((changed.Value - Base.Value) ?? double.NaN) <= 1e-9 * Math.Abs(Base.Value ?? 0));
        Effects =
        [
            .. varied
                .Select((each, i) => new Effect(each.Input, each.Value, At(2 * i), At((2 * i) + 1)))
                .Where(effect => inputs is not null || Moves(effect.Lowered) || Moves(effect.Raised))
                .OrderByDescending(effect =>
                    Math.Round(
                        Math.Abs(((effect.Raised?.Value ?? Base.Value) - (effect.Lowered?.Value ?? Base.Value)) ?? 0),
                        9
                    )
                ),
        ];
    }

    /// <summary>The quantity on the vessel as it is.</summary>
    public FoundValue Base { get; }

    /// <summary>The fraction by which each input is lowered and raised.</summary>
    public double Change { get; }

    /// <summary>
    /// One for each input that was named or, if none was, for each given value, default and row of a table that
    /// matters. The largest comes first.
    /// </summary>
    public IReadOnlyList<Effect> Effects { get; }

    /// <summary>
    /// What the result rests on and could not be varied, with the reasons. Empty if the inputs were named.
    /// </summary>
    public IReadOnlyList<string> LeftOut { get; }
}

/// <summary>One input's line in a <see cref="Sensitivity"/>.</summary>
public sealed class Effect
{
    internal Effect(Quantity input, double value, FoundValue? lowered, FoundValue? raised) =>
        (Input, Value, Lowered, Raised) = (input, value, lowered, raised);

    /// <summary>What was varied. A row of a table has an id such as <c>cost_items[Hull]</c>.</summary>
    public Quantity Input { get; }

    /// <summary>Its value on the vessel as it is.</summary>
    public double Value { get; }

    /// <summary>The result with the input lowered; null if the input cannot have that value.</summary>
    public FoundValue? Lowered { get; }

    /// <summary>The result with the input raised; null if the input cannot have that value.</summary>
    public FoundValue? Raised { get; }
}
