namespace DesignPipeline.Sizing;

/// <summary>The pattern's hull, stretched along each axis to the vessel's dimensions.</summary>
internal sealed class ScaledHull : IMethod
{
    private static readonly Quantity[] Lengths = [LengthOverall, LengthPerpendiculars, LengthWaterline];

    public void Calculate(Worksheet sheet)
    {
        if (Array.Find(Lengths, kind => sheet.Has(kind) && sheet.Has(kind.OfPattern)) is not { } length)
        {
            sheet.MissingInput("Give the same kind of length for the vessel and for its pattern.");
            return;
        }

        double Ratio(string symbol, Quantity dimension) =>
            sheet.Step(symbol, sheet[dimension] / sheet[dimension.OfPattern]).Value;
        sheet.Give(
            Hull,
            sheet.Read(HullOfPattern).Scaled(Ratio("λ_x", length), Ratio("λ_y", Breadth), Ratio("λ_z", Depth))
        );
    }

    public MethodCard Card { get; } =
        new("scaled-hull", "The pattern's hull, scaled to new length, breadth and depth")
        {
            Source = FirstPrinciples("Each coordinate times the ratio of the two vessels' dimensions"),
            Role = MethodRole.Estimate,
            Needs = [HullOfPattern, Breadth, Depth, Breadth.OfPattern, Depth.OfPattern],
            NeedsOneOf = Lengths,
            Optional = [.. Lengths.Select(each => each.OfPattern)],
            Gives = [Hull],
            Remarks =
            [
                "It takes the first kind of length that both vessels have. The origin stays where it is, and the draught is the vessel's own.",
            ],
        };
}
