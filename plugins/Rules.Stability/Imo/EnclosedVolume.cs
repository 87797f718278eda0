namespace DesignPipeline.Rules;

/// <summary>The volume that gross tonnage is reckoned from.</summary>
internal sealed class EnclosedVolume : IMethod
{
    public static Quantity Volume { get; } = new("enclosed_volume", "Volume of all enclosed spaces", "V", "m³");

    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
            sheet.Give(Volume, sheet.Step("V_h", Solid.Of(sheet.Read(Hull)).Volume, "m³") + sheet[SuperstructureVolume])
        );

    public MethodCard Card { get; } =
        new("enclosed-volume", "Volume of the hull and of all that is enclosed above it")
        {
            Source = Tonnage1969.Convention.At("annex I, regulation 6"),
            Role = MethodRole.Derivation,
            Needs = [Hull, SuperstructureVolume],
            Gives = [Volume],
            Remarks = ["superstructure_volume is whatever the hull's own surface does not enclose. Give 0 if none."],
        };
}
