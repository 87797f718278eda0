namespace DesignPipeline.Economics;

internal sealed partial class SurmeneCost
{
    private const string Fit =
        "The line is fitted to the table, whose shares are rounded to 0.0005 of the year's total.";

    private static Example[] Examples =>
        [
            new(
                "Table 6.1, 30 m",
                Boat(30, 9),
                [
                    new Figure("C_st", 25962m).Within(0.0005 * 432 * 302, Fit),
                    new Figure("C_lb", 8406m).Within(0.0005 * 96_000 * 0.44, Fit),
                    new Figure("C_ov", 3274m).Within(0.0005 * 16_450, Fit),
                    new Figure(Production, 37642m).Within(0.0005 * 189_000, Fit),
                    new Figure("electrodes in the year", 37500m, sheet =>
                        1000
                        * Math.Round(
                            2239 / 0.03 / (sheet[LengthOverall].Value * sheet[Breadth].Value / 1355) / 1000
                        )
                    ).MisprintOf(375000m, "The text drops a zero that Table 6.1 has."),
                ]
            ),
            Sold(24, 55),
            Sold(30, 69),
            Sold(36, 83),
        ];

    private static Vessel Boat(double length, double breadth) =>
        new Vessel().With(LengthOverall, length).With(Breadth, breadth);

    private static Example Sold(double length, decimal thousands) =>
        new(
            $"Table 6.2, {(Term)(length - 3)} m",
            Boat(length, 8.25),
            [new("hull, thousands", thousands, sheet => sheet.Result(BuildingCost) / 1000)]
        );
}
