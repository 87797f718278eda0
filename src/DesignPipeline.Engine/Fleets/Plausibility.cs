using System.Runtime.CompilerServices;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Engine;

/// <summary>
/// Screens a register's row for slips such as a wrong unit or a misplaced decimal mark. The bounds are ours, and wide
/// enough that they say nothing about good design.
/// </summary>
internal static class Plausibility
{
    /// <summary>The kind of length to go by: the overall one, or else whichever the vessel has.</summary>
    public static Quantity? LengthKind(Vessel vessel) => Array.Find(Lengths, vessel.Has);

    public static double? AnyLength(Vessel vessel) => LengthKind(vessel) is { } kind ? vessel[kind] : null;

    /// <summary>A dimension that is not known is NaN.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public static string? Doubt(double length, double breadth, double depth) =>
        Outside("length", length, 2, 400, " m")
        ?? Outside("length / breadth", length / breadth, 1.5, 12)
        ?? Outside("breadth / depth", breadth / depth, 0.8, 8)
        ?? Outside("length / depth", length / depth, 2, 40);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static string? Outside(string what, double value, double least, double most, string unit = "") =>
        value < least || value > most ? Describe(what, value, least, most, unit) : null;

    private static string Describe(string what, double value, double least, double most, string unit) =>
        $"implausible: {what} is {Digits.Working(value)}{unit}, "
        + $"outside {Digits.Input(least)} to {Digits.Input(most)}{unit}";
}
