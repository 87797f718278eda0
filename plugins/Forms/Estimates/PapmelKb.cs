namespace DesignPipeline.Forms;

/// <summary>The height of the centre of buoyancy, from the block and waterplane coefficients.</summary>
internal sealed class PapmelKb : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        (Term t, Term cb, Term cw) = (sheet[Draught], sheet[BlockCoefficient], sheet[WaterplaneCoefficient]);
        sheet.Give(Kb, 0.961 * t * (1.048 - (cb / (cb + cw))));
    }

    public MethodCard Card { get; } =
        new("papmel-kb", "After Papmel: KB from Cb and Cw")
        {
            Source = GrubisicBegovic2012.At("eq. 24"),
            Needs = [Draught, BlockCoefficient, WaterplaneCoefficient],
            Gives = [Kb],
            Ranges = [Waterline.SmallCraft, Waterline.Fullness],
        };
}
