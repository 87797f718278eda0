namespace DesignPipeline.Weights;

/// <summary>Lightship from length, breadth and draught, fitted to <see cref="BuiltLightships"/>.</summary>
internal sealed class FitDraught : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        sheet.Give(
            Lightship,
            0.23228 * Pow(sheet[LengthOverall] * sheet[Breadth], 1.16061) * Pow(sheet[Draught], 0.60248)
        );
        BuiltLightships.NoteNoDisplacement(sheet);
    }

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-draught",
            "length, breadth and draught",
            [LengthOverall, Breadth, Draught],
            BuiltLightships.Record(bias: 1.4, mape: 13.9, logBias: -0.0002, logScatter: 0.1735)
        );
}
