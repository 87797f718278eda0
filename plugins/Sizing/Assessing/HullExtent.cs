namespace DesignPipeline.Sizing;

/// <summary>The main dimensions, measured on the hull.</summary>
internal sealed class HullExtent : IMethod
{
    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            Solid solid = Solid.Of(sheet.Read(Hull));
            double middle = (solid.Low.X + solid.High.X) / 2;
            sheet.Give(LengthOverall, solid.High.X - solid.Low.X);
            sheet.Give(Breadth, solid.High.Y - solid.Low.Y);
            if (sheet.CanGive(LengthPerpendiculars))
            {
                sheet.Give(LengthPerpendiculars, sheet[LengthWaterline]);
                sheet.Note("The waterline stands in for length_perpendiculars.", LengthPerpendiculars);
            }

            if (solid.DeckEdge.Count > 0)
                sheet.Give(Depth, solid.DeckEdge.MinBy(point => Math.Abs(point.X - middle)).Z);
            else
                sheet.MissingInput("The hull has no deck edge to measure to. Give depth.", Depth);
        });

    public MethodCard Card { get; } =
        new("hull-extent", "Overall length, breadth and depth, measured on the hull")
        {
            Source = FirstPrinciples("The extent of the hull's surface"),
            Role = MethodRole.Estimate,
            Needs = [Hull],
            Gives = [LengthOverall, Breadth, Depth, new(LengthPerpendiculars) { Needs = [LengthWaterline] }],
            Remarks = ["The depth is the height of the deck edge above the baseline, midway between the ends."],
        };
}
