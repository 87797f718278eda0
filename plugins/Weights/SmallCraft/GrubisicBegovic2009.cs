using static DesignPipeline.Weights.SmallCraftModel;

namespace DesignPipeline.Weights;

/// <summary>Structure and lightship of a small craft in aluminium or FRP, from its plated area.</summary>
internal sealed class GrubisicBegovic2009 : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (!Applies(sheet))
            return;

        const double gf = 1.25;
        bool isFrp = sheet.Read(HullMaterial) == Material.Frp;
        Term sf = sheet.Step("S_f", ServiceFactors[(int)sheet[ServiceArea].Value - 1]);
        Term k = sheet.Step("K", isFrp ? 0.0135 * (gf * sf) - 0.0034 : 0.002 + 0.0064 * (gf * sf));
        Term structure = k * Pow(Numeral(sheet), 1.33);

        if (sheet.Has(DeckhouseVolume))
            structure += sheet.Step("W_house", (isFrp ? 21.7 : 23) * sheet[DeckhouseVolume] / 1000, "t");
        else
            sheet.Note("No deckhouse is counted. Give deckhouse_volume to add one.");

        structure = sheet.Give(StructureWeight, structure);
        if (sheet.CanGive(Lightship))
            sheet.Give(Lightship, structure + OtherGroups(sheet));
    }

    private static readonly double[] ServiceFactors = [0.60, 0.75, 0.85, 1.00, 1.20, 1.25];

    public MethodCard Card { get; } =
        new("grubisic-begovic-2009", "Grubisic and Begovic: weights of aluminium or FRP craft, from the plated area")
        {
            Source = Sources.GrubisicBegovic2009.At("eq. 17 to 42 and Table 4"),
            Needs = Particulars,
            Optional = [DeckhouseVolume],
            Materials = [Material.Aluminium, Material.Frp],
            Parameters = Assumed,
            Ranges = Data,
            Gives =
            [
                new(StructureWeight) { Includes = "the hull; the deckhouse only if its volume is given" },
                new(Lightship)
                {
                    Needs = [EnginePower],
                    BuildsOn = [StructureWeight],
                    Includes = "structure, machinery and outfit; no ballast or margin",
                },
            ],
            Remarks =
            [
                "The published standard deviation of the lightship is 10.3 % on 70 aluminium craft and 6.43 % on 41 "
                    + "of FRP. The authors advise that much as a margin.",
                "Each weight of deckhouse in Table 4 is from one boat.",
                .. OnReading,
            ],
        };

    private static Quantity DeckhouseVolume =>
        field ??= new("deckhouse_volume", "Volume of the deckhouse", "V_house", "m³", Domain.NonNegative);
}
