namespace DesignPipeline.Forms;

/// <summary>The block coefficient that large ships have at a Froude number.</summary>
internal sealed class TownsinBlock : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term fn = sheet.Step("F_n", Froude(sheet));
        sheet.Give(BlockCoefficient, 0.7 + (0.125 * Atan((23 - (100 * fn)) / 4)));
    }

    public MethodCard Card { get; } =
        new("townsin-block", "Townsin: Cb of a large ship from its Froude number")
        {
            Source = new Source("Townsin", null, "Block coefficient against Froude number").QuotedBy(
                GrubisicBegovic2012.At("eq. 29")
            ),
            Needs = [LengthWaterline, Speed],
            Gives = [BlockCoefficient],
            Ranges =
            [
                new ValidRange(LengthWaterline, 50, 400).Ours("the formula is for large ships"),
                new ValidRange("F_n", Froude, 0.1, 0.35).Ours("the formula is for large ships"),
            ],
            Remarks = ["It never falls below 0.50, so it cannot describe a fine fishing vessel."],
        };

    private static Term Froude(Worksheet sheet) => sheet.In(Speed, "m/s") / Sqrt(9.80665 * sheet[LengthWaterline]);
}
