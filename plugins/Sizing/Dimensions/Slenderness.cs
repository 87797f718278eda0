namespace DesignPipeline.Sizing;

/// <summary>The range of eq. 3.5 in Dinçer (1992).</summary>
internal static class Slenderness
{
    public static void Hold(Worksheet sheet, Term feet, Term tonnes)
    {
        Term ratio = sheet.Step("slenderness", feet / Cbrt(tonnes));
        if (ratio < 12 || ratio > 15)
        {
            sheet.Extrapolated(
                $"The length in feet over the cube root of the displacement is {ratio}, outside the published range "
                    + "of 12 to 15."
            );
        }
    }
}
