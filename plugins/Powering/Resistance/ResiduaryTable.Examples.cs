namespace DesignPipeline.Powering;

internal sealed partial class ResiduaryTable
{
    private static Example[] Examples =>
        [
            Row(4, 32),
            Row(6, 164),
            Row(8, 376),
            Row(10, 1119, new Figure("S", 38.7m), new Figure("C_F", 0.00229m)),
            Row(11, 1856),
        ];

    private static Example Row(double knots, decimal kilograms, params Figure[] more) =>
        new(
            $"Table 7, {(Term)knots} kn",
            new Vessel()
                .With(LengthPerpendiculars, 11.40)
                .With(LengthWaterline, 12.2)
                .With(Draught, 0.85)
                .With(Displacement, 19.4)
                .With(Speed, knots)
                .With(
                    Coefficients,
                    new Table(Coefficients, [[4, 0.00113], [6, 0.00607], [8, 0.00864], [10, 0.01866], [11, 0.02645]])
                ),
            [
                new Figure("resistance, kgf", kilograms, sheet => sheet.Result(Resistance) / 0.00980665).Within(
                    0.5 + (0.003 * (double)kilograms),
                    "Half a unit and 0.3 %: it takes a knot as 0.514 m/s (0.17 %) and the density as 104.4 kgf s²/m⁴ (0.12 %)."
                ),
                .. more,
            ]
        );
}
