namespace DesignPipeline.Weights;

/// <summary>The particulars of a traditional Black Sea boat, whose builder needs only the length.</summary>
internal sealed class BlackSeaProportions : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term l = sheet[LengthOverall];
        sheet.Give(Breadth, 0.30 * l);
        sheet.Give(Depth, 0.11 * l);
        sheet.Give(LengthWaterline, l / 1.11);
        sheet.Give(BlockCoefficient, 0.42);
    }

    public MethodCard Card { get; } =
        new(Id, "Breadth, depth and form of a Black Sea boat, from its overall length")
        {
            Source = DincerKoseDurukanoglu.At("eq. 2 to 4 and 9"),
            Role = MethodRole.Estimate,
            Needs = [LengthOverall],
            Gives = [Breadth, Depth, LengthWaterline, BlockCoefficient],
            Ranges = [new ValidRange(LengthOverall, 10, 40).Ours("the lengths of the boats in the paper's Table 1")],
            Remarks =
            [
                "The paper gives D as 0.10 to 0.12 L, Cb as 0.40 to 0.45 and L / Lwl as 1.10 to 1.12. "
                    + "The values here are those that reproduce its Table 1.",
            ],
            Examples =
            [
                YardBoats.Row(10, new(Breadth, 3.00m), new(Depth, 1.10m)),
                YardBoats.Row(30, new(Breadth, 9.00m), new(Depth, 3.30m)),
                YardBoats.Row(40, new(Breadth, 12.00m), new(Depth, 4.40m)),
            ],
        };

    public const string Id = "black-sea-proportions";
}
