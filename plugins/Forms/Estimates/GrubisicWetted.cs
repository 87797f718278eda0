namespace DesignPipeline.Forms;

/// <summary>Wetted surface from length, volume and B / T.</summary>
internal sealed class GrubisicWetted : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term ratio = sheet[BreadthWaterline] / sheet[Draught];
        Term c = sheet.Step("C_S", 2.61 + (ratio * (ratio - 0.244) / 81));
        sheet.Give(WettedArea, c * Sqrt(sheet[LengthWaterline] * sheet[DisplacementVolume]));
    }

    public MethodCard Card { get; } =
        new("grubisic-wetted", "Grubisic and Begovic: wetted surface from L, volume and B / T")
        {
            Source = GrubisicBegovic2012.At("eq. 27 and 28"),
            Needs = Waterline.Needs,
            Parameters = Waterline.Parameters,
            Gives = [WettedArea],
            Ranges = [Waterline.SmallCraft, Waterline.Proportions],
        };
}
