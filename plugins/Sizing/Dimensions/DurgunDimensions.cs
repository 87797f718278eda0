namespace DesignPipeline.Sizing;

/// <summary>Breadth, draught, depth and form from the length.</summary>
internal sealed class DurgunDimensions : IMethod
{
    public static Parameter BreadthOverDraught { get; } =
        new(new("breadth_draught_ratio", "Breadth over draught", "k_BT", ""), 2.5, "the usual value, eq. 3.2");

    public static Parameter Block { get; } = new(BlockCoefficient, 0.425, "the middle of 0.40 to 0.45, eq. 3.8");

    public static ValidRange Lengths { get; } =
        new ValidRange(LengthOverall, 10, 40).Ours("the Black Sea boats that it is used for are of that size");

    public static Term BreadthOf(Term length) => 0.762 + length / 4;

    public static Term DepthOf(Term breadth, Term draught) => draught + 0.111 * breadth;

    public static Term WaterplaneOf(Term prismatic) => 0.09 + 1.07 * prismatic;

    public void Calculate(Worksheet sheet)
    {
        Term Known(Quantity output, Term formula) =>
            sheet.Give(output, formula) is var ours && sheet.Has(output) ? sheet[output] : ours;

        Term b = Known(Breadth, BreadthOf(sheet[LengthOverall]));
        sheet.Give(Depth, DepthOf(b, Known(Draught, b / sheet[BreadthOverDraught.Quantity])));

        double cb = sheet.Give(BlockCoefficient, sheet[BlockCoefficient]).Value;
        if (FormTable.Covers(cb))
        {
            Term cp = sheet.Give(PrismaticCoefficient, FormTable.Prismatic(cb));
            sheet.Give(MidshipCoefficient, FormTable.Midship(cb));
            sheet.Give(WaterplaneCoefficient, WaterplaneOf(cp));
        }
        else
        {
            foreach (Quantity output in new[] { PrismaticCoefficient, MidshipCoefficient })
                sheet.NotApplicable("Table 3.1 has block coefficients from 0.30 to 0.78 only.", output);
        }

        if (sheet.Has(LengthPerpendiculars) && sheet.Has(Displacement))
            Slenderness.Hold(sheet, sheet.In(LengthPerpendiculars, "ft"), sheet[Displacement]);
    }

    public MethodCard Card { get; } =
        new("durgun-dimensions", "Durgun: breadth, draught, depth and form from the length")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.1 to 3.8 and Table 3.1")),
            Needs = [LengthOverall],
            Optional = [Breadth, Draught, LengthPerpendiculars, Displacement],
            Parameters = [BreadthOverDraught, Block],
            Gives =
            [
                Breadth,
                new(Draught) { Needs = [Breadth, BreadthOverDraught.Quantity] },
                new(Depth)
                {
                    BuildsOn = [Draught],
                    Needs = [Draught],
                    Includes = "the least freeboard, at which the deck edge goes under at 12.5°",
                },
                new(BlockCoefficient) { Needs = [BlockCoefficient] },
                new(PrismaticCoefficient) { BuildsOn = [BlockCoefficient] },
                new(MidshipCoefficient) { BuildsOn = [BlockCoefficient] },
                new(WaterplaneCoefficient) { BuildsOn = [PrismaticCoefficient] },
            ],
            Ranges = [new(BreadthOverDraught.Quantity, 2.25, 3.25), new(BlockCoefficient, 0.40, 0.45), Lengths],
            Remarks =
            [
                "Eq. 3.1 does not say which length it means. The overall length gives the thesis's own boat 8.26 m, "
                    + "against its 8.25.",
                "A breadth, draught or block coefficient that is already known is used for what follows from it.",
                "With length_perpendiculars and displacement, their ratio is held against eq. 3.5: feet over the cube "
                    + "root of tonnes from 12 to 15.",
            ],
            Examples =
            [
                new(
                    "Table 3.1",
                    new Vessel().With(LengthOverall, 30).With(BlockCoefficient, 0.44),
                    [new(PrismaticCoefficient, 0.554m), new(MidshipCoefficient, 0.794m)]
                ),
            ],
        };
}
