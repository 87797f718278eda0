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
        bool isDeepened = Proportions.AreForVolume(sheet) && sheet.Has(Draught) && sheet.Has(Draught.OfPattern);
        HullMesh hull = sheet
            .Read(HullOfPattern)
            .Scaled(Ratio("λ_x", length), Ratio("λ_y", Breadth), Ratio("λ_z", isDeepened ? Draught : Depth));
        sheet.Give(Hull, isDeepened ? WithTopsidesStretched(sheet, hull) : hull);
    }

    private static HullMesh WithTopsidesStretched(Worksheet sheet, HullMesh hull)
    {
        Term t = sheet[Draught],
            scaledFreeboard = t * ((sheet[Depth.OfPattern] / sheet[Draught.OfPattern]) - 1);
        double stretch = sheet.Step("λ_f", (sheet[Depth] - t) / scaledFreeboard).Value;
        double[] coordinates = hull.Coordinates.ToArray();
        for (int z = 2; z < coordinates.Length; z += 3)
            coordinates[z] += (stretch - 1) * Math.Max(coordinates[z] - t.Value, 0);
        return new(coordinates, hull.Corners);
    }

    public MethodCard Card { get; } =
        new("scaled-hull", "The pattern's hull, scaled to new length, breadth and depth")
        {
            Source = FirstPrinciples("Each coordinate times the ratio of the two vessels' dimensions"),
            Role = MethodRole.Estimate,
            Needs = [HullOfPattern, Breadth, Depth, Breadth.OfPattern, Depth.OfPattern],
            NeedsOneOf = Lengths,
            Optional = [.. Lengths.Append(Draught).Select(each => each.OfPattern), Draught, Proportions.SizedFor],
            Gives = [Hull],
            Remarks =
            [
                "It takes the first kind of length that both vessels have. The origin stays where it is, and the "
                    + "draught is the vessel's own.",
                "With sized_for: weight-and-volume, it scales by the draught and stretches the topsides to the depth.",
            ],
        };
}
