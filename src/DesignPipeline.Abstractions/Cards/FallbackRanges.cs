using static DesignPipeline.Quantities;

namespace DesignPipeline;

/// <summary>The limits for an empirical method whose card states none: no range does not mean any size.</summary>
internal static class FallbackRanges
{
    private const string Basis = "the card states none, and this is wide enough for any fishing vessel";

    public static IReadOnlyList<ValidRange> All { get; } =
    [
        Ours(LengthOverall, 2.5, 160),
        Ours(LengthWaterline, 2, 160),
        Ours(LengthPerpendiculars, 2, 160),
        Ours(LengthRegistered, 2, 160),
        Ours(LengthUnspecified, 2, 160),
        Ours(Breadth, 0.5, 30),
        Ours(Depth, 0.2, 20),
        Ours(Draught, 0.05, 12),
        Ours(Displacement, 0.05, 40_000),
    ];

    private static ValidRange Ours(Quantity quantity, double least, double most) =>
        new ValidRange(quantity, least, most).Ours(Basis);
}
