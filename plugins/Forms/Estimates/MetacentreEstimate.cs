namespace DesignPipeline.Forms;

/// <summary>
/// A metacentric radius from the waterplane coefficient. It gives no KM, so that no verdict can rest on it.
/// </summary>
internal abstract class MetacentreEstimate : IMethod
{
    public abstract MethodCard Card { get; }

    public void Calculate(Worksheet sheet)
    {
        Estimate(
            sheet,
            sheet[LengthWaterline],
            sheet[BreadthWaterline],
            sheet[WaterplaneCoefficient],
            sheet[DisplacementVolume]
        );
        sheet.Note(
            "An estimated BM can be several percent high, the unsafe side. Do not judge stability by it.",
            BmTransverse
        );
    }

    protected abstract void Estimate(Worksheet sheet, Term l, Term b, Term cw, Term v);
}
