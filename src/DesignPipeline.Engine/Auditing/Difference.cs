namespace DesignPipeline.Engine;

/// <summary>What differs. The kinds before <see cref="Gate"/> are causes, and the rest are their effects.</summary>
internal enum DifferenceKind
{
    Tool,
    Plugin,
    Pipeline,
    Input,
    Calculation,
    Gate,
    Verdict,
    Status,
    Result,
}

/// <summary>One thing that is not the same in two runs or vessels. A side is a number or a text, or null if it has none.</summary>
/// <param name="Kind">What sort of thing.</param>
/// <param name="Where">The vessel or calculation that it belongs to; empty if to the whole run.</param>
/// <param name="Name">The input, plugin or result.</param>
/// <param name="A">In the first.</param>
/// <param name="B">In the second.</param>
internal sealed record Difference(DifferenceKind Kind, string Where, string Name, object? A, object? B)
{
    // Processors round differently, and a search for an optimum carries that into the seventh digit.
    private const double Relative = 1e-6,
        Absolute = 1e-7;

    public bool IsEffect => Kind >= DifferenceKind.Gate;

    /// <summary>For an effect, each kind of cause that bears on its calculation.</summary>
    public IReadOnlyList<DifferenceKind> Causes { get; init; } = [];

    public double? ChangePercent => (A, B) is (double a and not 0, double b) ? 100 * (b - a) / Math.Abs(a) : null;

    /// <summary>Whether a result differs by more than rounding.</summary>
    public static bool HasMoved(object? before, object? after) =>
        (before, after) is (double a, double b)
            ? !(Math.Abs(a - b) <= Absolute + (Relative * Math.Abs(b)))
            : !Equals(before, after);
}
