namespace DesignPipeline.Weights;

internal sealed partial class DuruMatrix
{
    private const string Unrounded = "Worked without rounding, the paper's own matrices give 0.03 t less deadweight.";

    private static Example[] Examples =>
        [
            new(
                "Section 2.1",
                DuruExample.NewVessel,
                [
                    Printed(SteelWeight, LengthPerpendiculars, 10.26m)
                        .MisprintOf(3.21m, "73.9 / 23 is 3.21; 10.26 is the slope with B."),
                    Printed(SteelWeight, Breadth, 10.26m),
                    Printed(SteelWeight, Draught, 25.93m),
                    Printed(SteelWeight, BlockCoefficient, 171.46m),
                    Printed(EquipmentWeight, LengthPerpendiculars, 1.13m),
                    Printed(EquipmentWeight, Breadth, 3.61m),
                    Printed(EquipmentWeight, Depth, 7.45m),
                    Printed(MachineryWeight, LengthPerpendiculars, 1.39m)
                        .MisprintOf(1.32m, "2 × 45.5 / (3 × 23) is 1.32."),
                    Printed(MachineryWeight, Breadth, 4.21m),
                    Printed(MachineryWeight, Draught, 10.64m),
                    Printed(MachineryWeight, BlockCoefficient, 70.38m),
                    Printed(AccommodationWeight, LengthPerpendiculars, 0.72m),
                    Printed(AccommodationWeight, Breadth, 2.31m),
                    Printed(WeightMargin, LengthPerpendiculars, 0.27m),
                    Printed(WeightMargin, Draught, 2.20m),
                    Printed(WeightMargin, Breadth, 0.79m).MisprintOf(0.87m, "6.26 / 7.20 is 0.87."),
                    Printed(WeightMargin, BlockCoefficient, 13.14m).MisprintOf(14.52m, "6.26 / 0.431 is 14.52."),
                    Printed(Displacement, LengthPerpendiculars, 9.84m),
                    Printed(Displacement, Breadth, 31.43m),
                    Printed(Displacement, BlockCoefficient, 524.97m),
                    new Figure("dDWT", 52.74m).RoundingOf(52.71m, Unrounded),
                    new Figure(Deadweight, 97.74m).RoundingOf(97.71m, Unrounded),
                    new Figure(Lightship, 240.26m).RoundingOf(240.29m, Unrounded),
                ]
            ),
        ];

    private static Figure Printed(Quantity weight, Quantity particular, decimal printed) =>
        new($"∂{weight.Symbol}/∂{particular.Symbol}", printed, sheet =>
            sheet.Result(Derivatives).Rows.Single(row => row.Read(Group) == weight.Id)[
                Columns.Single(each => each.Particular == particular).Column
            ]
        );
}
