namespace DesignPipeline.Rules;

/// <summary>The Nordic Boat Standard's three formulas for an FRP keel, for the method and the rule set alike.</summary>
internal static class Keel
{
    public static Source Standard { get; } =
        new Source("Nordic Boat Standard", 1990, "Commercial Boats Less than 15 Metres").QuotedBy(
            Shamsuddin2003.At("appendices 1 and 4")
        );

    public static Parameter LaminateFactor { get; } =
        new(new("laminate_factor", "Factor for laminate thickness", "f_1", ""), 1, "as in Shamsuddin's example");

    public static ValidRange Under15 { get; } = new(LengthOverall, double.NegativeInfinity, 15);

    public static Term Thickness(Worksheet sheet) =>
        1.15 * (2.9 + 0.9 * sheet[LaminateFactor.Quantity] * sheet[LengthOverall] + 0.1 * sheet[Speed]);

    public static Term Modulus(Worksheet sheet) => 3.45 * sheet.In(Lightship, "kg") * sheet[LengthOverall];

    public static Term Width(Worksheet sheet) => 80 * sheet[Breadth];

    /// <summary>Declines a vessel of 15 m or more. These rules end there, and are not to be extrapolated.</summary>
    public static bool IsTooLong(Worksheet sheet)
    {
        if (sheet[LengthOverall] < 15)
            return false;

        sheet.NotApplicable($"It is for boats under 15 m, and this one is {sheet[LengthOverall]} m.");
        return true;
    }
}
