namespace DesignPipeline.Powering;

/// <summary>Friction by the ITTC-57 line, and residuary coefficients that the user has read from a chart.</summary>
internal sealed partial class ResiduaryTable : IMethod
{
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
            Examples = Examples,
        };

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
}
