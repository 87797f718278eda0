namespace DesignPipeline.Weights;

/// <summary>Lightship from length, breadth and depth, fitted to <see cref="BuiltLightships"/>.</summary>
internal sealed class FitDepth : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        sheet.Give(
            Lightship,
            0.21624 * Pow(sheet[LengthOverall] * sheet[Breadth], 1.18926) * Pow(sheet[Depth], 0.43665)
        );
        BuiltLightships.NoteNoDisplacement(sheet);
    }

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-depth",
            "length, breadth and depth",
            [LengthOverall, Breadth, Depth],
            BuiltLightships.Record(bias: 1.7, mape: 14.9, logBias: 0.0005, logScatter: 0.1843)
        );
}
