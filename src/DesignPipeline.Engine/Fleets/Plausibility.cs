using System.Runtime.CompilerServices;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Engine;

/// <summary>
/// Screens a register's row for slips such as a wrong unit or a misplaced decimal mark. The bounds are ours, and wide
/// enough that they say nothing about good design.
/// </summary>
internal static class Plausibility
{
    /// <summary>The vessel's overall length, or else whichever kind it has.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public static double? AnyLength(Vessel vessel)
    {
        foreach (Quantity kind in Lengths)
        {
            if (vessel.Find(kind) is { } length)
                return length.Number;
        }

        return null;
    }

    [MethodImpl(EveryRow.Optimised)]
    public static string? Doubt(Vessel vessel, double? length)
    {
        double? breadth = vessel.Find(Breadth)?.Number,
            depth = vessel.Find(Depth)?.Number;
        return Outside("length", length, 2, 400, " m")
            ?? Outside("length / breadth", length / breadth, 1.5, 12)
            ?? Outside("breadth / depth", breadth / depth, 0.8, 8)
            ?? Outside("length / depth", length / depth, 2, 40);
    }

    private static string? Outside(string what, double? value, double least, double most, string unit = "") =>
        value < least || value > most ? Describe(what, value.Value, least, most, unit) : null;

    private static string Describe(string what, double value, double least, double most, string unit) =>
        $"implausible: {what} is {Digits.Working(value)}{unit}, "
        + $"outside {Digits.Input(least)} to {Digits.Input(most)}{unit}";
}
