namespace DesignPipeline.Powering;

/// <summary>Fuel for each hour and each mile, for an engine that burns more for each kWh at a light load.</summary>
internal sealed class PartLoadFuel : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term load = sheet.Give(Load, sheet[BrakePower] / sheet[EnginePower]);
        (double Load, double Fuel)[] curve = sheet.Has(Curve)
            ? [.. sheet.Read(Curve).Rows.Select(row => (row[Share], row[SpecificFuelConsumption])).Order()]
            : ScaledCurve(sheet);
        if (curve.Length < 2 || curve.DistinctBy(point => point.Load).Count() < curve.Length)
        {
            sheet.Fail("fuel_curve needs at least two loads, each given once.");
            return;
        }

        if (load > 1 + Slack)
        {
            sheet.Fail($"It needs {sheet[BrakePower]} kW, and the engine has {sheet[EnginePower]} kW.", AtLoad);
            return;
        }

        if (load < curve[0].Load - Slack || load > curve[^1].Load + Slack)
        {
            sheet.MissingInput(
                $"The engine is at {load} of its power, and the curve covers {(Term)curve[0].Load} to "
                    + $"{(Term)curve[^1].Load}. Give a fuel_curve that reaches it.",
                AtLoad
            );
            return;
        }

        int next = Array.FindIndex(curve, 1, point => load <= point.Load + Slack);
        var (below, above) = (curve[next - 1], curve[next]);
        Term specific = sheet.Give(
            AtLoad,
            below.Fuel + (above.Fuel - below.Fuel) * (load - below.Load) / (above.Load - below.Load)
        );
        Term hourly = sheet.Give(FuelPerHour, specific * sheet[BrakePower]);
        if (sheet.CanGive(FuelPerMile))
            sheet.Give(FuelPerMile, hourly / sheet[Speed]);
    }

    private static (double, double)[] ScaledCurve(Worksheet sheet)
    {
        sheet.Note("The rise at part load is that of Shamsuddin's 300 hp diesel. Give fuel_curve for your engine.");
        double atFullLoad = sheet[SpecificFuelConsumption].Value;
        return [.. Table8.Select(point => (point.Horsepower / 300, atFullLoad * point.Litres / 0.194))];
    }

    public MethodCard Card { get; } =
        new("part-load-fuel", "Fuel at part load, for each hour and each mile")
        {
            Source = Shamsuddin2003.At("Table 8"),
            Needs = [BrakePower, EnginePower],
            Optional = [Curve],
            Parameters = [new(SpecificFuelConsumption, 0.194 / MetricHorsepower, "Shamsuddin's engine at full load")],
            Gives =
            [
                Load,
                new(AtLoad) { BuildsOn = [Load] },
                new(FuelPerHour) { BuildsOn = [AtLoad] },
                new(FuelPerMile) { BuildsOn = [FuelPerHour], Needs = [Speed] },
            ],
            Remarks =
            [
                "specific_fuel_consumption is that at full load. The curve is read by straight lines.",
                "The default curve is row 18 of Table 8, so its examples test the arithmetic and not the curve.",
            ],
            Examples =
            [
                Column(4, 300, 12.4, 58.2m, 4.69m),
                Column(7, 180.1, 10, 34.6m, 3.46m),
                Column(8, 77.2, 9, 16.1m, 1.79m),
                Column(9, 37.9, 8, 9.9m, 1.23m),
                Column(10, 164.1, 10, 31.8m, 3.18m),
                Column(11, 71.1, 9, 14.9m, 1.66m),
                Column(12, 35.7, 8, 9.5m, 1.18m),
            ],
        };

    private static Example Column(int column, double horsepower, double knots, decimal hourly, decimal perMile) =>
        new(
            $"Table 8, column {column}",
            new Vessel().With(EnginePower, 300, "PS").With(BrakePower, horsepower, "PS").With(Speed, knots),
            [new(FuelPerHour, hourly), new(FuelPerMile, perMile)]
        );

    private const double MetricHorsepower = 0.7355;
    private const double Slack = 1e-9;

    // Rows 17 and 18: brake horsepower, and litres for each horsepower-hour.
    private static readonly (double Horsepower, double Litres)[] Table8 =
    [
        (35.7, 0.265),
        (37.9, 0.260),
        (71.1, 0.210),
        (77.2, 0.209),
        (164.1, 0.194),
        (180.1, 0.192),
        (300, 0.194),
    ];

    private static readonly Quantity Share = new("load", "Share of the engine's power", "k", "", Domain.Fraction);
    private static readonly TableField Curve = new("fuel_curve", "Fuel against load", [Share, SpecificFuelConsumption]);
    private static readonly Quantity Load = new("power_share", "Share of the engine's power in use", "k_P", "");
    private static readonly Quantity AtLoad = new("part_load_consumption", "Fuel at this load", "b_k", "l/kWh");
}
