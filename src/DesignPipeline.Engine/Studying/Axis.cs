namespace DesignPipeline.Engine;

/// <summary>Something that a search varies, and the values that it may take.</summary>
/// <param name="Field">A quantity or a choice.</param>
/// <param name="Values">For a choice, the position of each of its <see cref="Options"/>.</param>
internal sealed record Axis(Field Field, double[] Values)
{
    /// <summary>A range is divided into at least this many parts.</summary>
    private const int Parts = 1000;

    public string[]? Options { get; private init; }

    /// <summary>Whether the values stand for every number from the first to the last.</summary>
    public bool IsRange { get; private init; }

    public static Axis Of(Choice choice, string[] options) =>
        new(choice, [.. options.Select((_, i) => (double)i)]) { Options = options };

    /// <summary>
    /// Takes round numbers only. The best design tends to lie against a limit, where a figure that was rounded for the
    /// report would be that of a design that was never checked.
    /// </summary>
    public static Axis Between(Quantity quantity, double from, double to)
    {
        double size = Math.Max(Math.Abs(from), Math.Abs(to));
        if (!(size is >= 1e-9 and <= 1e15 && to - from >= 1e-3 * size))
        {
            throw new InputException(
                $"{quantity.Id} cannot vary from {Digits.Input(from)} to {Digits.Input(to)}. "
                    + "The second number must be above the first, by 0.1 % or more."
            );
        }

        double exponent = Math.Floor(Math.Log10((to - from) / Parts)),
            power = Math.Pow(10, Math.Abs(exponent));
        double ValueAt(double step) => exponent < 0 ? step / power : step * power;
        double first = Math.Floor(from / ValueAt(1));
        IEnumerable<double> inside = Enumerable
            .Range(0, (10 * Parts) + 2)
            .Select(i => ValueAt(first + i))
            .Where(value => value > from && value < to);
        return new(quantity, [from, .. inside, to]) { IsRange = true };
    }

    public static Axis Of(StoredAxis stored, Vocabulary vocabulary) =>
        stored switch
        {
            { Options: { } options } when vocabulary.Get(stored.Quantity) is Choice choice => Of(choice, options),
            { IsRange: true, Values: [var from, var to] } => Between(vocabulary.GetQuantity(stored.Quantity), from, to),
            _ => new(vocabulary.GetQuantity(stored.Quantity), stored.Values),
        };

    public StoredAxis ToStored() =>
        new(Field.Id, IsRange ? [Values[0], Values[^1]] : Values) { IsRange = IsRange, Options = Options };

    /// <exception cref="InputException">The field cannot have that value.</exception>
    public Vessel Put(Vessel vessel, int position) =>
        Field is Choice choice ? vessel.With(choice, Options![position]) : vessel.With((Quantity)Field, Values[position]);

    public string Text(int position) => Options?[position] ?? Digits.Input(Values[position]);
}
