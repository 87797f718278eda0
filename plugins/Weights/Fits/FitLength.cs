namespace DesignPipeline.Weights;

/// <summary>Lightship from length alone, fitted to <see cref="BuiltLightships"/>.</summary>
internal sealed class FitLength : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        sheet.Give(Lightship, 0.027989 * Pow(sheet[LengthOverall], 2.59443));
        BuiltLightships.NoteNoDisplacement(sheet);
    }

    public MethodCard Card { get; } =
        BuiltLightships.Fit(
            "fit-length",
            "length alone",
            [LengthOverall],
            BuiltLightships.Record(bias: 6.8, mape: 32.0, logBias: 0.0016, logScatter: 0.3651)
        );
}
