namespace DesignPipeline.Forms;

/// <summary>The inputs and limits that the form estimates have in common.</summary>
internal static class Waterline
{
    public static Field[] Needs { get; } = [LengthWaterline, Breadth, Draught, BlockCoefficient];

    /// <summary>The formulas are for the breadth at the waterline, and for the displaced volume.</summary>
    public static Parameter[] Parameters { get; } =
    [
        new(BreadthWaterline, sheet => sheet[Breadth], "the moulded breadth"),
        new(
            DisplacementVolume,
            sheet => sheet[BlockCoefficient] * sheet[LengthWaterline] * sheet[Breadth] * sheet[Draught],
            "Cb L B T"
        ),
    ];

    public static ValidRange SmallCraft { get; } =
        new ValidRange(BlockCoefficient, 0.30, 0.60).Ours("the source is about fast small craft, which are fine");

    public static ValidRange ShipShaped { get; } =
        new ValidRange(BlockCoefficient, 0.35, 0.85).Ours("the formula is for ship-shaped hulls");

    public static ValidRange Fullness { get; } =
        new ValidRange(WaterplaneCoefficient, 0.60, 0.90).Ours("the formula is for ship-shaped waterlines");

    public static ValidRange Proportions { get; } =
        new ValidRange("B / T", sheet => sheet[BreadthWaterline] / sheet[Draught], 2, 6).Ours("ordinary proportions");
}
