namespace DesignPipeline.Powering;

/// <summary>Friction by the ITTC-57 line, and residuary coefficients that the user has read from a chart.</summary>
internal sealed class ResiduaryTable : IMethod
{
    private static readonly Quantity Coefficient = new(
        "residuary_coefficient",
        "Residuary coefficient",
        "C_R",
        "",
        Domain.Any
    );
    private static readonly TableField Coefficients = new(
        "residuary_coefficients",
        "Residuary coefficients",
        [Speed, Coefficient]
    );

    public MethodCard Card { get; } =
        new("residuary-table", "Resistance from your own residuary coefficients")
        {
            Source = Shamsuddin2003.At("Table 7"),
            ComparedOnlyWith = Coefficients,
            Needs = [Coefficients, LengthWaterline, WaterDensity, Speed],
            Optional = [WettedArea, LengthPerpendiculars, Draught, Displacement],
            Parameters = [SeaViscosity(1.19e-6)],
            Gives = Towing.Outputs("friction and the given residuary resistance, with no allowance"),
            Ranges = [Towing.TurbulentFlow],
            Remarks =
            [
                "Shamsuddin reads his coefficients from the charts of Guldhammer and Harvald (1965). Write 0.00864, not 8.64.",
            ],
            Examples =
            [
                Row(4, 32),
                Row(6, 164),
                Row(8, 376),
                Row(10, 1119, new Figure("S", 38.7m), new Figure("C_F", 0.00229m)),
                Row(11, 1856),
            ],
        };

    public void Calculate(Worksheet sheet)
    {
        IReadOnlyList<Row> rows = sheet.Read(Coefficients).Rows;
        if (rows.Any(row => Math.Abs(row[Coefficient]) >= 0.1))
        {
            sheet.Fail("A residuary coefficient is 0.1 or more. Charts show it times 1000: write 0.00864 for 8.64.");
            return;
        }

        if (
            !sheet.Has(WettedArea)
            && !(sheet.Has(LengthPerpendiculars) && sheet.Has(Draught) && sheet.Has(Displacement))
        )
        {
            sheet.MissingInput("Give wetted_area, or length_perpendiculars, draught and displacement to estimate it.");
            return;
        }

        if (Towing.Interpolate(sheet, Coefficients, rows.Select(row => (row[Speed], row[Coefficient]))) is not { } cr)
            return;

        if (!sheet.Has(WettedArea))
            sheet.Note("wetted_area is estimated as 1.7 Lpp T + volume / T.");
        Term s = sheet.Has(WettedArea)
            ? sheet[WettedArea]
            : sheet.Step(
                "S",
                1.7 * sheet[LengthPerpendiculars] * sheet[Draught] + Towing.VolumeOf(sheet) / sheet[Draught],
                "m²"
            );
        Term v = sheet.In(Speed, "m/s");
        Term cf = sheet.Step("C_F", Towing.Friction(sheet.Step("Rn", v * sheet[LengthWaterline] / sheet[Viscosity])));
        Towing.Give(sheet, 0.5 * sheet[WaterDensity] * (cf + cr) * s * Pow(v, 2), v);
    }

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
                    new Table(
                        Coefficients,
                        [
                            [4, 0.00113],
                            [6, 0.00607],
                            [8, 0.00864],
                            [10, 0.01866],
                            [11, 0.02645],
                        ]
                    )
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
