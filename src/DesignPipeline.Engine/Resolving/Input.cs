namespace DesignPipeline.Engine;

/// <summary>Where an input came from, in order of preference.</summary>
internal enum Origin
{
    Given,
    Derived,
    Estimated,
    Default,
}

/// <summary>A value as a method receives it, with its origin.</summary>
internal sealed record Input(Field Field, Origin Origin, Datum Datum)
{
    /// <summary>Whether it has a value, and if not, why. Only a derived or estimated input can lack one.</summary>
    public Outcome Outcome { get; init; } = Outcome.Ok;

    /// <summary>The sheet that it was derived or estimated on.</summary>
    public Sheet? Sheet { get; init; }

    /// <summary>Its position among the outputs of <see cref="Sheet"/>.</summary>
    public int Output { get; init; }

    /// <summary>Where a default comes from.</summary>
    public string? Basis { get; init; }

    /// <summary>How it was worked out, if the working is being recorded.</summary>
    public Step? Step { get; init; }

    /// <summary>The inputs that it was derived or estimated from.</summary>
    public IEnumerable<Input> Sources
    {
        get
        {
            IEnumerable<Input> sources = Sheet?.Inputs.Used(Sheet.Plan.Demands[Output]) ?? [];
            return Field.OnPattern is null ? sources : sources.Select(source => source.AsPatterns());
        }
    }

    public string Number => Origin == Origin.Given ? Digits.Input(Datum.Number) : Digits.Working(Datum.Number);

    /// <summary>Its number in a sentence, as in "25 %" or "167,000".</summary>
    public string Amount =>
        Field is Quantity { IsPercentage: true }
            ? $"{Digits.Working(100 * Datum.Number)} %"
            : Digits.WithUnit(Digits.Grouped(Number), (Field as Quantity)?.Unit ?? "");

    private Input AsPatterns() =>
        Field is Quantity quantity ? this with { Field = quantity.OfPattern }
        : Field.Equals(Quantities.Hull) ? this with { Field = Quantities.HullOfPattern }
        : this;
}
