namespace DesignPipeline.Forms;

/// <summary>BM and BML from Cw.</summary>
internal sealed class GrubisicBm : MetacentreEstimate
{
    protected override void Estimate(Worksheet sheet, Term l, Term b, Term cw, Term v)
    {
        sheet.Give(BmTransverse, ((1.316 * cw) - 0.394) * l * Pow(b, 3) / (12 * v));
        sheet.Give(BmLongitudinal, ((1.66 * cw) - 0.73) * b * Pow(l, 3) / (12 * v));
    }

    public override MethodCard Card { get; } =
        new("grubisic-bm", "Grubisic and Begovic: BM and BML from Cw")
        {
            Source = GrubisicBegovic2012.At("eq. 19 and 20"),
            Needs = [.. Waterline.Needs, WaterplaneCoefficient],
            Parameters = Waterline.Parameters,
            Gives = [BmTransverse, BmLongitudinal],
            Ranges = [Waterline.SmallCraft, Waterline.Fullness],
            Remarks = ["The paper prints only the inertia coefficients. The divisor 12 is our reading."],
        };
}
