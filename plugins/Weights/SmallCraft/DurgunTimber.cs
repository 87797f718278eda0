namespace DesignPipeline.Weights;

/// <summary>The lightship of a wooden boat, as the sum of Durgun's groups.</summary>
internal sealed class DurgunTimber : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term n = sheet.Step("N", sheet[LengthOverall] * sheet[Breadth] * sheet[Depth], "m³");
        if (Durgun.Machinery(sheet, n, Lightship) is not { } machinery)
            return;

        sheet.Give(
            Lightship,
            sheet.Step("W_timber", Durgun.Timber(n), "t")
                + sheet.Step("W_equip", Durgun.Equipment(n), "t")
                + sheet.Step("W_accom", Durgun.Accommodation(n), "t")
                + sheet.Step("W_mach", machinery, "t")
        );
    }

    public MethodCard Card { get; } =
        new("durgun-timber", "Durgun: lightship of a wooden boat")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.12 to 3.17")),
            Needs = [HullMaterial, LengthOverall, Breadth, Depth, EnginePower, EngineSpeed],
            Materials = [Material.Wood],
            Ranges = YardBoats.Ranges,
            Gives = [new(Lightship) { Includes = "timber, outfit and machinery; no ballast, margin or fishing gear" }],
            Remarks = ["The groups are those of durgun. No source works an example."],
        };
}
