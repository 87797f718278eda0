namespace DesignPipeline.Weights;

/// <summary>Lightship from displacement, length and breadth, fitted to <see cref="BuiltLightships"/>.</summary>
internal sealed class FitDisplacement : IMethod
{
    public void Calculate(Worksheet sheet) =>
        sheet.Give(Lightship, 0.40056 * Pow(sheet[Displacement] * sheet[LengthOverall] * sheet[Breadth], 0.56647));

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-displacement",
            "displacement, length and breadth",
            [Displacement, LengthOverall, Breadth],
            BuiltLightships.Record(bias: 1.0, mape: 11.2, logBias: 0.0003, logScatter: 0.1372)
        );
}
