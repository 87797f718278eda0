namespace DesignPipeline.Structure;

/// <summary>The glass and resin to buy for a list of panels.</summary>
internal sealed partial class FrpLaminate : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term volume = sheet.Give(
            Volume,
            sheet
                .Read(Panels)
                .Rows.Sum(panel =>
                    sheet.Step(panel.Read(Name), panel[Thickness] / 1000 * panel[Length] * panel[Breadth], "m³").Value
                )
        );
        Term weight = sheet.Give(Laminate, volume * (1 + sheet[Waste]) * sheet[Density]);
        sheet.Give(Resin, weight - sheet.Give(Glass, sheet[GlassContent] * weight));
        sheet.Give(StructureWeight, volume * sheet[Density]);
        sheet.Note("It is the listed panels only. List the stiffeners, floors and bulkheads too.", StructureWeight);
        if (sheet[GlassContent].Value != 0.35 && sheet[Density].Value == 1.538)
            sheet.Note("The density is that for 35 % glass. Give laminate_density for yours.");
    }

    public MethodCard Card { get; } =
        new("frp-laminate", "Glass and resin to laminate a list of FRP panels")
        {
            Source = Shamsuddin2003.At("appendix 4"),
            Needs = [Panels],
            ComparedOnlyWith = Panels,
            Materials = [Material.Frp],
            Parameters =
            [
                new(Waste, 0.35, "35 %"),
                new(Density, 1.538, "for mat and woven roving with 35 % glass"),
                new(GlassContent, 0.35, "35 %"),
            ],
            Gives =
            [
                Volume,
                new(Laminate) { Needs = [Waste], Includes = "the waste, so it is what is bought and not what floats" },
                new(Glass) { Needs = [Waste] },
                new(Resin) { Needs = [Waste] },
                new(StructureWeight) { Includes = "the laminate of the listed panels, without waste, cores or timber" },
            ],
            Examples = Examples,
        };

    private static readonly Quantity Thickness = new("thickness", "Thickness", "t", "mm");
    private static readonly Quantity Length = new("length", "Length", "l", "m");
    private static readonly TableField Panels = new(
        "laminate_panels",
        "Panels of laminate",
        [Name, Thickness, Length, Breadth]
    );
    private static readonly Quantity Waste = new(
        "laminate_waste",
        "Waste and extra laminate, as a fraction",
        "k_waste",
        "",
        Domain.Fraction
    );
    private static readonly Quantity Density = new("laminate_density", "Density of the laminate", "γ", "t/m³");
    private static readonly Quantity GlassContent = IsoInputs.GlassContent;
    private static readonly Quantity Volume = new("laminate_volume", "Net volume of laminate", "V", "m³");
    private static readonly Quantity Laminate = new("laminate_weight", "Weight of laminate, with waste", "W", "t");
    private static readonly Quantity Glass = new("glass_weight", "Weight of glass", "W_glass", "t", Domain.NonNegative);
    private static readonly Quantity Resin = new("resin_weight", "Weight of resin", "W_resin", "t", Domain.NonNegative);
}
