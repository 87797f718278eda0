namespace DesignPipeline.Forms;

/// <summary>Wetted surface as two sides and a bottom.</summary>
internal sealed class DennyMumford : IMethod
{
    public void Calculate(Worksheet sheet) =>
        sheet.Give(
            WettedArea,
            sheet[LengthWaterline] * ((1.7 * sheet[Draught]) + (sheet[BlockCoefficient] * sheet[BreadthWaterline]))
        );

    public MethodCard Card { get; } =
        new("denny-mumford", "Denny and Mumford: wetted surface from L, B, T and Cb")
        {
            Source = Textbook("Denny and Mumford", "The wetted surface of a ship"),
            Needs = Waterline.Needs,
            Parameters = [Waterline.Parameters[0]],
            Gives = [WettedArea],
            Ranges = [Waterline.ShipShaped, Waterline.Proportions],
        };
}
