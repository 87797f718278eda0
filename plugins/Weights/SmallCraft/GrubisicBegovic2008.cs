using static DesignPipeline.Weights.SmallCraftModel;

namespace DesignPipeline.Weights;

/// <summary>Structure and lightship of a small craft in any material, from its plated area.</summary>
internal sealed class GrubisicBegovic2008 : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (!Applies(sheet))
            return;

        const double fSrv = 1.384;
        Term fSar = sheet.Step("f_SAR", 0.7202 + 0.0628 * sheet[ServiceArea]);

        // The paper omits the 1000, but its mean coefficient is 0.0112, so its material factors must give kilograms.
        Term structure = sheet.Give(
            StructureWeight,
            fSar * fSrv * sheet[MaterialFactor] * Pow(Numeral(sheet), 1.33) / 1000
        );
        if (sheet.CanGive(Lightship))
        {
            Term remainder = sheet.Step("W_remainder", 0.036 * sheet[Displacement], "t");
            sheet.Give(Lightship, structure + OtherGroups(sheet) + remainder);
        }

        if (sheet.Read(HullMaterial) == Material.Wood && sheet[MaterialFactor].Value == FMat(Material.Wood))
            sheet.Note("The factor for wood is that of laminated hulls. None is published for plank on frame.");
    }

    private static double FMat(string material) =>
        material switch
        {
            Material.Steel => 17.28,
            Material.Aluminium => 7.86,
            Material.Frp => 11.36,
            _ => 9.00,
        };

    private static readonly Quantity MaterialFactor = new(
        "structure_material_factor",
        "Grubisic's factor for the hull material",
        "f_MAT",
        ""
    );

    public MethodCard Card { get; } =
        new("grubisic-begovic-2008", "Grubisic: weights of small craft in any material, from the plated area")
        {
            Source = Sources.Grubisic2008.At("eq. 30 to 41 and 61, with the other groups of the 2009 paper"),
            Needs = Particulars,
            Materials = [Material.Steel, Material.Aluminium, Material.Frp, Material.Wood],
            Parameters =
            [
                .. Assumed,
                new(
                    MaterialFactor,
                    sheet => FMat(sheet.Read(HullMaterial)),
                    "for mild steel, aluminium, single-skin FRP or laminated wood; "
                        + "give 11.03 for high-tensile steel or 7.00 for FRP sandwich"
                ),
            ],
            Ranges = Data,
            Gives =
            [
                new(StructureWeight) { Includes = "hull and superstructure together" },
                new(Lightship)
                {
                    Needs = [EnginePower],
                    BuildsOn = [StructureWeight],
                    Includes = "structure, machinery, outfit and a remainder of 3.6 % of the displacement; no ballast",
                },
            ],
            Remarks =
            [
                "The author calls the material factors tentative. We read his 'FRPS' as sandwich.",
                "The published standard deviation of the lightship is about 13 %, on 143 craft of which 3 fish.",
                .. OnReading,
            ],
        };
}
