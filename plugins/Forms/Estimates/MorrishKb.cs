namespace DesignPipeline.Forms;

/// <summary>The height of the centre of buoyancy, from the block and waterplane coefficients.</summary>
internal sealed class MorrishKb : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        (Term t, Term cb, Term cw) = (sheet[Draught], sheet[BlockCoefficient], sheet[WaterplaneCoefficient]);
        sheet.Give(Kb, t * (((Term)5 / 6) - (cb / (3 * cw))));
    }

    public MethodCard Card { get; } =
        new("morrish-kb", "Morrish: KB from Cb and Cw")
        {
            Source = Textbook("Morrish", "The height of the centre of buoyancy"),
            Needs = [Draught, BlockCoefficient, WaterplaneCoefficient],
            Gives = [Kb],
            Ranges = [Waterline.ShipShaped, Waterline.Fullness],
        };
}
