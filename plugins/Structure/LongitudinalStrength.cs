namespace DesignPipeline.Structure;

/// <summary>Shear force and bending moment along the hull in still water, for each condition.</summary>
internal sealed class LongitudinalStrength : IMethod
{
    private const double Gravity = 9.81;
    private const int Stations = 400;
    private const int StationsShown = 20;
    private const int StationsInStrip = 4;

    public void Calculate(Worksheet sheet)
    {
        IReadOnlyList<Row> conditions = sheet.Read(Conditions).Rows,
            afloat = sheet.Read(LoadingTable).Rows;
        if (
            conditions.Count != afloat.Count
            || conditions.Zip(afloat, Lacking).OfType<string>().FirstOrDefault() is not null
        )
        {
            sheet.MissingInput(
                conditions
                    .Zip(afloat, Lacking)
                    .OfType<string>()
                    .FirstOrDefault("The table 'loading' does not match the conditions. Leave it out.")
            );
            return;
        }

        Vector3D[][] triangles = [.. Plating.Triangles(sheet.Read(Hull))];
        (Vector3D low, Vector3D high) = Vector3D.Bounds(triangles.SelectMany(triangle => triangle));
        double[] even =
        [.. Enumerable.Range(0, Stations + 1).Select(i => double.Lerp(low.X, high.X, (double)i / Stations))];
        List<object?[]> diagram = [],
            extremes = [],
            loads = [];
        foreach ((Row condition, Row floating) in conditions.Zip(afloat))
        {
            string name = condition.Read(Name);
            IReadOnlyList<Row> items = Arrangement
                .Of(sheet)
                .Shifted(condition.Read(Items), Attitude.Of(0, floating[TrimAngle]))
                .Rows;
            double DraughtAt(double x) =>
                double.Lerp(floating[DraughtAft], floating[DraughtFore], (x - low.X) / (high.X - low.X));

            // The shear jumps at a point load, so it is taken just aft of each item as well.
            double[] stations =
            [
                .. even.Concat(items.SelectMany(item => new[] { Math.BitDecrement(item[Aft]), item[Fore] }))
                    .Distinct()
                    .Order(),
            ];
            Burden[] volumes = GirderLoads.VolumeAftOf(stations, triangles, DraughtAt);
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(floating[TrimAngle]));
            (double X, double Shear, double Moment)[] cuts =
            [
                .. stations.Select(
                    (x, i) =>
                    {
                        // With trim, a force's lever depends on its height too. Leaving that out would show as a closure error.
                        Burden net = items.Aggregate(-sheet[WaterDensity].Value * volumes[i], (sum, item) =>
                            sum + GirderLoads.WeightAftOf(item, x)
                        );
                        return (
                            x,
                            Gravity * net.Mass * cos,
                            Gravity
                                * (
                                    (((net.Mass * x) - net.AlongX) * cos)
                                    + (((net.Mass * floating[MeanDraught]) - net.AlongZ) * sin)
                                )
                        );
                    }
                ),
            ];

            (double Weight, double Buoyancy) AftOf(double x) =>
                (
                    items.Sum(item => GirderLoads.WeightAftOf(item, x == low.X ? Math.BitDecrement(x) : x).Mass),
                    sheet[WaterDensity].Value * volumes[Array.BinarySearch(stations, x)].Mass
                );
            for (int i = 0; i < Stations; i += StationsInStrip)
            {
                (double from, double to) = (even[i], even[i + StationsInStrip]);
                var (before, after) = (AftOf(from), AftOf(to));
                double weight = (after.Weight - before.Weight) / (to - from),
                    buoyancy = (after.Buoyancy - before.Buoyancy) / (to - from);
                loads.Add([name, (from + to) / 2, weight, buoyancy, weight - buoyancy]);
            }

            var worst = cuts.MaxBy(cut => Math.Abs(cut.Moment));
            extremes.Add([
                name,
                cuts.MaxBy(cut => Math.Abs(cut.Shear)).Shear,
                worst.Moment,
                worst.X,
                cuts[^1].Shear,
                cuts[^1].Moment,
            ]);
            diagram.AddRange(
                cuts.Where(cut => Array.IndexOf(even, cut.X) % (Stations / StationsShown) == 0)
                    .Select(cut => (object?[])[name, cut.X, cut.Shear, cut.Moment])
            );
            if (Math.Abs(cuts[^1].Moment) > 1e-5 * Gravity * floating[Displacement] * (high.X - low.X))
                sheet.Fail($"The diagram of {name} does not close: {(Term)cuts[^1].Moment} kN m is left at the bow.");
        }

        var summary = new Table(Extremes, extremes);
        sheet.Give(Diagram, new Table(Diagram, diagram));
        sheet.Give(Extremes, summary);
        sheet.Give(LoadCurves, new Table(LoadCurves, loads));
        sheet.Give(StillWaterMoment, summary.Rows.Max(row => Math.Abs(row[Moment])));
        sheet.Give(GreatestShear, summary.Rows.Max(row => Math.Abs(row[Shear])));
    }

    private static string? Lacking(Row condition, Row afloat)
    {
        string name = condition.Read(Name);
        if (!afloat.Has(DraughtAft))
            return $"{name} is from a booklet. Give its items instead.";
        if (condition.Has(Icing) && condition.Read(Icing) == "yes")
            return $"The ice in {name} has no extent. List it as an item instead.";

        string[] items =
        [
            .. condition
                .Read(Items)
                .Rows.Where(item => !(item.Find(Aft) <= item[Lcg] && item[Lcg] <= item.Find(Fore)))
                .Select(item => item.Read(Name)),
        ];
        return items.Length == 0
            ? null
            : $"In {name}, give aft and fore, with lcg between them, for {string.Join(", ", items)}.";
    }

    public MethodCard Card { get; } =
        new("longitudinal-strength", "Still-water shear and bending in each condition")
        {
            Source = Dincer1992.At("5.5.5"),
            Role = MethodRole.Derivation,
            Needs = [Hull, Conditions, WaterDensity, LoadingTable],
            Optional = Arrangement.Inputs,
            Gives = [Diagram, Extremes, StillWaterMoment, GreatestShear, LoadCurves],
            Charts =
            [
                new("Weight and buoyancy", LoadCurves, Position, WeightCurve, BuoyancyCurve) { LineFor = ConditionName },
                new("Load: weight less buoyancy", LoadCurves, Position, Load) { LineFor = ConditionName },
                new("Shear force", Diagram, Position, Shear) { LineFor = ConditionName },
                new("Bending moment", Diagram, Position, Moment) { LineFor = ConditionName },
            ],
            Remarks =
            [
                "Each item needs aft and fore. Split the lightship into several items if its weight is not near a trapezium.",
                "The vessel is upright, at its own trim. Hogging is positive. The greatest values are found among 400 stations and the items' ends.",
                "The thesis reads 461 kN m and 167 kN off a figure whose weight extents it does not give, so they are not reproduced.",
            ],
        };

    public static readonly Quantity Position = new("x", "x", "x", "m", Domain.Any);
    private static readonly Quantity Shear = new("shear", "Shear", "Q", "kN", Domain.Any);
    public static readonly Quantity Moment = new("bending_moment", "Hogging moment", "M", "kN m", Domain.Any);
    private static readonly Quantity GreatestShear = new(
        "still_water_shear_force",
        "Size of the still-water shear force",
        "Q_s",
        "kN",
        Domain.NonNegative
    );
    private static readonly Quantity WeightCurve = new("weight_per_metre", "Weight", "Weight", "t/m", Domain.Any);
    private static readonly Quantity BuoyancyCurve = new("buoyancy_per_metre", "Buoyancy", "Buoyancy", "t/m", Domain.Any);
    private static readonly Quantity Load = new("load_per_metre", "Load", "q", "t/m", Domain.Any);
    private static readonly TableField LoadCurves = new(
        "load_curves",
        "Weight, buoyancy and load, as means over 100 strips",
        [ConditionName, Position, WeightCurve, BuoyancyCurve, Load]
    )
    {
        IsAuxiliary = true,
    };
    public static readonly TableField Diagram = new(
        "shear_and_bending",
        "Shear and bending along the hull",
        [ConditionName, Position, Shear, Moment]
    );

    private static readonly TableField Extremes = new(
        "longitudinal_strength",
        "Greatest values, and what is left over at the bow",
        [
            ConditionName,
            Shear,
            Moment,
            new Quantity("at_x", "At x", "x", "m", Domain.Any),
            new Quantity("shear_closure", "Closure", "Q_0", "kN", Domain.Any),
            new Quantity("moment_closure", "Closure", "M_0", "kN m", Domain.Any),
        ]
    );
}
