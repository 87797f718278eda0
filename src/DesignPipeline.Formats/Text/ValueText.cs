using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Reads a field's value as a person writes it, in a file or on the command line.</summary>
internal static class ValueText
{
    /// <summary>A number with an optional unit, a choice or a text.</summary>
    public static Datum Parse(Field field, string text, string? place, DecimalMarks marks = DecimalMarks.None)
    {
        text = text.Trim();
        if (text.Length == 0)
            throw new InputException($"{field.Id} has no value. Give one, or leave {field.Id} out.", place);

        return field switch
        {
            Quantity quantity => new Datum(Number(quantity, text, place, marks), Place: place),
            Choice choice => Datum.Of(
                Option(choice, text)
                    ?? MaterialInOtherWords(choice, text)
                    ?? throw new InputException(
                        $"{choice.Id} must be {choice.Shape}, not '{Names.Shorten(text)}'. {Names.Suggest(text, choice.Options, "")}".TrimEnd(),
                        place
                    ),
                place
            ),
            TextField => Datum.Of(text, place),
            _ => throw new InputException(
                $"{field.Id} is {field.Shape}, and cannot be written as one value. Give it in the vessel file.",
                place
            ),
        };
    }

    public static string? Option(Choice choice, string text)
    {
        string folded = Names.Fold(text);
        return choice.Options.FirstOrDefault(option => Names.Fold(option) == folded)
            ?? choice.Synonyms.FirstOrDefault(each => Names.Fold(each.Spelling) == folded).Option;
    }

    // Not the letters and codes of registers, nor "metal": a vessel's own file can say which.
    private static string? MaterialInOtherWords(Choice choice, string text) =>
        Quantities.HullMaterial.Equals(choice.OnPattern ?? choice)
        && text.Length > 2
        && Words.Bundled.MaterialOf(text, byLetter: false) is { } material
        && choice.Options.Contains(material)
            ? material
            : null;

    private static double Number(Quantity quantity, string text, string? place, DecimalMarks marks)
    {
        string quoted = $"'{Names.Shorten(text)}'";
        Measurement measured = Measurement.Read(text, marks);
        if (measured.Doubt is { } doubt)
            throw new InputException($"{quantity.Id}: {doubt}", place);
        if (double.IsNaN(measured.Number))
        {
            throw new InputException(
                $"{quantity.Id} must be a finite number, but is {quoted}. Write it as in '{Digits.WithUnit("0.5", quantity.Unit)}'.",
                place
            );
        }

        double value =
            measured.Number
            * (
                Units.Factor(measured.Unit ?? quantity.Unit, quantity.Unit)
                ?? throw new InputException(
                    $"'{measured.Unit}' is not a unit of {quantity.Id}. {UnitChoices(quantity)}",
                    place
                )
            );
        return quantity.Refuse(value) is { } reason
            ? throw new InputException(
                $"{quantity.Id} {reason}, but is {quoted}. Correct it, or leave it out if it is unknown.",
                place
            )
            : value;
    }

    private static string UnitChoices(Quantity quantity) =>
        quantity.Unit.Length == 0
            ? "It is a pure number: leave the unit out."
            : $"Use {Names.List(Units.Like(quantity.Unit), "or")}.";
}
