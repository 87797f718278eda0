namespace DesignPipeline.Forms;

/// <summary>The other coefficients and the LCB of a small craft with a transom, from its block coefficient.</summary>
internal sealed class GrubisicForm : IMethod
{
    public static Term Prismatic(Term cb) => 0.384 + (0.565 * cb);

    public static Term Waterplane(Term cp) => 0.467 + (0.47 * cp);

    public void Calculate(Worksheet sheet)
    {
        Term cb = sheet[BlockCoefficient];
        Term cp = sheet.Give(PrismaticCoefficient, Prismatic(cb));
        sheet.Give(MidshipCoefficient, 0.29 + (0.918 * cb));
        sheet.Give(WaterplaneCoefficient, Waterplane(cp));
        sheet.Give(LcbPercent, sheet.Step("X_CB", 63.21 - (28.44 * cp), "%") - 50);
    }

    public MethodCard Card { get; } =
        new("grubisic-form", "Grubisic and Begovic: Cp, Cm, Cw and LCB from Cb")
        {
            Source = GrubisicBegovic2012.At("eq. 16 to 18 and 22"),
            Needs = [BlockCoefficient],
            Gives = [PrismaticCoefficient, MidshipCoefficient, WaterplaneCoefficient, LcbPercent],
            Ranges = [Waterline.SmallCraft],
            Remarks =
            [
                "The fits are Begovic's (1998), for fast small craft with a transom. Cw and the LCB follow from "
                    + "this Cp, not the vessel's own.",
                "The paper does not say what X_CB is measured from. It is read as percent of the waterline from "
                    + "its aft end.",
            ],
        };
}
