namespace DesignPipeline.Powering;

internal sealed partial class WageningenB
{
    private const string Chart = "5 %: the thesis reads a chart, on which the best diameter is a flat peak.";
    private const string Table8 = "2.5 %: the table does not say which fit or Reynolds number it uses.";

    private static Example[] Examples =>
        [
            .. Thesis("21 m", 106, 0.215, 0.240, 40, 0.462m, 257, (65.5m, 307, 0.58m)),
            .. Thesis("27 m", 135, 0.207, 0.227, 42, 0.452m, 337, (71.88m, 317, 0.575m)),
            .. Thesis("33 m", 161, 0.190, 0.205, 44, 0.448m, 409, (73.8m, 323, 0.572m)),
            Column(4, 617, 1515, 12.4, 0.7335, 0.3276m, 0.1936m, Near("K_Q", 0.0229m)),
            Column(5, 704, 1214, 12.4, 0.7487, 0.3583m, 0.1908m, Near("K_Q", 0.023m)),
            Column(
                6,
                711,
                1214,
                12.4,
                0.731,
                0.3547m,
                0.1837m,
                new Figure("K_Q", 0.029m).MisprintOf(0.022m, "Its own efficiency, 0.4744, needs 0.022.")
            ),
            Column(7, 617, 1271, 10, 0.7335, 0.3149m, 0.1977m, Near("K_Q", 0.0232m)),
            Column(8, 617, 981, 9, 0.7335, 0.3672m, 0.1808m, Near("K_Q", 0.0217m)),
            Column(9, 617, 789, 8, 0.7335, 0.4058m, 0.1678m, Near("K_Q", 0.0205m)),
            Column(10, 704, 990, 10, 0.7487, 0.3541m, 0.1921m, Near("K_Q", 0.0231m)),
            Column(11, 704, 770, 9, 0.7487, 0.4100m, 0.1732m, Near("K_Q", 0.0213m)),
            Column(12, 704, 626, 8, 0.7487, 0.4483m, 0.1569m, Near("K_Q", 0.0199m)),
            new(
                "Shamsuddin, Table 8, column 4",
                Boat(617, 1515, 12.4, 0.7335)
                    .With(ShaftEfficiency.Quantity, 0.96)
                    .With(SpecificFuelConsumption, 0.194 / 0.7355),
                [Near("q_h", 58.2m), Near("q_m", 4.69m)]
            ),
        ];

    private static Figure Near(string step, decimal printed) =>
        new Figure(step, printed).Within(0.025 * (double)printed, Table8);

    private static Figure FromChart(Figure figure) => figure.Within(0.05 * (double)figure.Printed, Chart);

    private static Example[] Thesis(
        string name,
        double horsepower,
        double deduction,
        double wake,
        decimal inches,
        decimal efficiency,
        decimal brake,
        (decimal Bp, decimal Delta, decimal PitchRatio) chart
    )
    {
        Vessel boat = new Vessel()
            .With(Speed, 10)
            .With(EffectivePower, horsepower, "hp")
            .With(ThrustDeduction, deduction)
            .With(WakeFraction, wake)
            .With(PropellerSpeed, 700)
            .With(BladeCount, 4)
            .With(BladeAreaRatio, 0.55);
        return
        [
            new(
                $"Dinçer, section 5.2, {name}",
                boat,
                [
                    FromChart(new("diameter, in", inches, sheet => sheet.Result(PropellerDiameter) / Inch)),
                    FromChart(new("η_0", efficiency)),
                    FromChart(new("brake hp", brake, sheet => sheet.Result(BrakePower) / Horsepower)),
                ]
            ),
            new(
                $"Dinçer, section 5.2, {name}, at its own diameter",
                boat.With(PropellerDiameter, (double)inches, "in"),
                [FromChart(new(Bp, chart.Bp)), new(Delta, chart.Delta), FromChart(new(PitchRatio, chart.PitchRatio))]
            ),
        ];
    }

    private static Vessel Boat(double millimetres, double rpm, double knots, double ratio) =>
        new Vessel()
            .With(PropellerDiameter, millimetres, "mm")
            .With(PropellerPitch, ratio * millimetres, "mm")
            .With(PropellerSpeed, rpm)
            .With(Speed, knots)
            .With(WakeFraction, 0.2)
            .With(BladeCount, 3)
            .With(BladeAreaRatio, 0.5);

    private static Example Column(
        int column,
        double millimetres,
        double rpm,
        double knots,
        double ratio,
        decimal j,
        decimal kt,
        Figure kq
    ) =>
        new(
            $"Shamsuddin, Table 8, column {column}",
            Boat(millimetres, rpm, knots, ratio),
            [
                new Figure("J", j).Within(
                    0.002 * (double)j,
                    "0.2 %: it rounds the revolutions, and takes a knot as 0.514 m/s."
                ),
                Near("K_T", kt),
                kq,
            ]
        );
}
