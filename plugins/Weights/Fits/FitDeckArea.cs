namespace DesignPipeline.Weights;

/// <summary>Lightship from length and breadth, fitted to <see cref="BuiltLightships"/>.</summary>
internal sealed class FitDeckArea : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        sheet.Give(Lightship, 0.079204 * Pow(sheet[LengthOverall] * sheet[Breadth], 1.46579));
        BuiltLightships.NoteNoDisplacement(sheet);
    }

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-deck-area",
            "length and breadth",
            [LengthOverall, Breadth],
            BuiltLightships.Record(bias: 2.0, mape: 16.9, logBias: 0.0009, logScatter: 0.2014)
        );
}
