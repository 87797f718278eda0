namespace DesignPipeline.Weights;

/// <summary>
/// Lightship from displacement, length, breadth and gross tonnage, fitted to <see cref="BuiltLightships"/>.
/// </summary>
internal sealed class FitTonnage : IMethod
{
    public void Calculate(Worksheet sheet) =>
        sheet.Give(
            Lightship,
            0.89913
                * Pow(sheet[Displacement] * sheet[LengthOverall] * sheet[Breadth], 0.32889)
                * Pow(sheet[GrossTonnage], 0.35691)
        );

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-tonnage",
            "displacement, length, breadth and gross tonnage",
            [Displacement, LengthOverall, Breadth, GrossTonnage],
            BuiltLightships.Record(bias: 0.9, mape: 10.0, logBias: 0.0012, logScatter: 0.1229)
        );
}
