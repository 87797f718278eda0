namespace DesignPipeline.Weights;

/// <summary>Lightship from displacement, Lpp and breadth, fitted to <see cref="BuiltLightships"/>.</summary>
internal sealed class FitDisplacementLpp : IMethod
{
    public void Calculate(Worksheet sheet) =>
        sheet.Give(
            Lightship,
            0.46882 * Pow(sheet[Displacement] * sheet[LengthPerpendiculars] * sheet[Breadth], 0.55998)
        );

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-displacement-lpp",
            "displacement, Lpp and breadth",
            [Displacement, LengthPerpendiculars, Breadth],
            BuiltLightships.Record(bias: 1.0, mape: 11.1, logBias: 0.0002, logScatter: 0.1378)
        );
}
