namespace DesignPipeline.Forms;

/// <summary>BM from the square of Cw.</summary>
internal sealed class McCloghrieBm : MetacentreEstimate
{
    protected override void Estimate(Worksheet sheet, Term l, Term b, Term cw, Term v) =>
        sheet.Give(BmTransverse, 1.04 * Pow(cw, 2) * l * Pow(b, 3) / (12 * v));

    public override MethodCard Card { get; } =
        new("mccloghrie-bm", "McCloghrie: BM from the square of Cw")
        {
            Source = Textbook("McCloghrie", "The transverse inertia of the waterplane"),
            Needs = [.. Waterline.Needs, WaterplaneCoefficient],
            Parameters = Waterline.Parameters,
            Gives = [BmTransverse],
            Ranges = [Waterline.ShipShaped, Waterline.Fullness],
        };
}
