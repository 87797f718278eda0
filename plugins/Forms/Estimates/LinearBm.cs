namespace DesignPipeline.Forms;

/// <summary>BM linear in Cw.</summary>
internal sealed class LinearBm : MetacentreEstimate
{
    protected override void Estimate(Worksheet sheet, Term l, Term b, Term cw, Term v) =>
        sheet.Give(BmTransverse, ((0.1216 * cw) - 0.0410) * l * Pow(b, 3) / v);

    public override MethodCard Card { get; } =
        new("linear-bm", "Textbook rule: BM linear in Cw")
        {
            Source = Textbook("Author unknown", "The transverse inertia of the waterplane"),
            Needs = [.. Waterline.Needs, WaterplaneCoefficient],
            Parameters = Waterline.Parameters,
            Gives = [BmTransverse],
            Ranges = [Waterline.ShipShaped, Waterline.Fullness],
        };
}
