namespace DesignPipeline;

/// <summary>A limit, ends included. Use an infinity for an open end. It is the source's unless marked <see cref="Ours"/>.</summary>
public sealed class ValidRange
{
    // Absorbs the rounding in a ratio or a unit conversion that lands exactly on an end.
    private const double Slack = 1e-12;

    /// <summary>A limit on an input or an output. It bears on the outputs that depend on that quantity.</summary>
    public ValidRange(Quantity quantity, double least, double most)
        : this(quantity.Id, sheet => sheet[quantity], least, most, quantity.Unit) => Quantity = quantity;

    /// <summary>A limit on a combination of the card's needs, such as L / B. It bears on every output.</summary>
    public ValidRange(string name, Func<Worksheet, Term> measure, double least, double most, string unit = "")
    {
        if (!(least <= most))
            throw new ArgumentException($"The range of {name} ends before it starts.");

        Name = name;
        Measure = measure;
        Least = least;
        Most = most;
        Unit = unit;
    }

    private ValidRange(ValidRange original)
        : this(original.Name, original.Measure, original.Least, original.Most, original.Unit) =>
        (Quantity, Output, Basis) = (original.Quantity, original.Output, original.Basis);

    /// <summary>What is limited.</summary>
    public string Name { get; }

    /// <summary>The lower end.</summary>
    public double Least { get; }

    /// <summary>The upper end.</summary>
    public double Most { get; }

    /// <summary>The unit of both ends.</summary>
    public string Unit { get; }

    /// <summary>What the limit rests on, if it is ours. Null if the source publishes it.</summary>
    public string? Basis { get; private init; }

    internal Quantity? Quantity { get; }

    internal Field? Output { get; private init; }

    internal Func<Worksheet, Term> Measure { get; }

    internal string Span =>
        double.IsInfinity(Least) ? $"{Digits.WithUnit(End(Most), Unit)} or less"
        : double.IsInfinity(Most) ? $"{Digits.WithUnit(End(Least), Unit)} or more"
        : Digits.WithUnit($"{End(Least)} to {End(Most)}", Unit);

    /// <summary>The limit as a card lists it.</summary>
    internal string Statement => Basis is null ? Span : $"{Span} (ours: {Basis})";

    /// <summary>
    /// The same limit, marked as set by the card's author because the source publishes none.
    /// <paramref name="basis"/> is a clause such as "the source is about trawlers of 20 to 40 m".
    /// </summary>
    public ValidRange Ours(string basis)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(basis);
        return new(this) { Basis = basis };
    }

    /// <summary>
    /// The same limit, for one output of a method and those that build on it. It is checked only where that output has
    /// a value, so its measure may read the output and what the output needs.
    /// </summary>
    public ValidRange For(Field output) => new(this) { Output = output };

    internal bool Contains(double value) =>
        value >= Least - (Math.Abs(Least) * Slack) && value <= Most + (Math.Abs(Most) * Slack);

    private static string End(double value) => Digits.Grouped(Digits.Input(value));
}
