namespace DesignPipeline.Rules.Imo;

/// <summary>The highest centre of gravity that passes imo-fishing, against displacement.</summary>
internal sealed class LimitingKg : IMethod
{
    private static readonly Quantity HighestKg = new("limiting_kg", "Highest KG", "KG_max", "m", Domain.Any);

    private static readonly TableField Limits = new(
        "limiting_kg",
        "Limiting KG",
        [Displacement, MeanDraught, new TextField("governing_rule", "Governing rule")],
        [HighestKg, new Quantity("least_gm", "Least GM", "GM_min", "m", Domain.Any), FloodingAngle]
    );

    public MethodCard Card { get; } =
        new("limiting-kg", "Highest KG that passes imo-fishing, by displacement")
        {
            Source = IntactStabilityCode.At("Part A 2.2 and Part B 2.1.3"),
            Role = MethodRole.Derivation,
            Needs = [KnCurves],
            Parameters = [FishingCriteria.LeastGm],
            Gives = [Limits],
            Charts = [new("Highest KG that passes", Limits, Displacement, HighestKg)],
            Remarks =
            [
                "It is the KG after the correction for free surfaces, for a vessel that floats level and upright. The weather criterion is not included.",
            ],
        };

    public void Calculate(Worksheet sheet)
    {
        if (FishingCriteria.ReadLeastGm(sheet) is not { } leastGm)
            return;

        var limits = new Table(
            Limits,
            sheet.Read(KnCurves).Rows.GroupBy(row => row[MeanDraught]).Select(rows => Limit([.. rows], leastGm.Value))
        );
        sheet.Give(Limits, limits);
        if (limits.Rows.Any(row => !row.Has(FloodingAngle)))
            sheet.Note("Where no flooding angle is shown, none is known and none was assumed.");
        if (limits.Rows.Any(row => row["limiting_kg"] is null))
            sheet.Note("Where no KG is shown, the governing rule fails even with G on the baseline.");
    }

    private static object?[] Limit(Row[] points, double leastGm)
    {
        double km = points[0][Km];
        double? flooding = points[0].Find(FloodingAngle);
        double[] heels = [.. points.Select(point => point[Heel])];
        GzCurve With(double kg) =>
            new(
                heels,
                [.. points.Select(point => point[Kn] - (kg * Math.Sin(point[Heel] * GzCurve.Radian)))],
                [.. points.Select(point => point[Slope] - (kg * Math.Cos(point[Heel] * GzCurve.Radian)))]
            );

        // Raising G lowers every measure, so each rule in turn can only bring the limit down.
        (double? limit, Rule governing) = (km >= leastGm ? km - leastGm : null, FishingCriteria.InitialGm);
        foreach (Criterion criterion in FishingCriteria.OnCurve)
        {
            bool Passes(double kg) => criterion.Take(With(kg), flooding ?? double.MaxValue).Value >= criterion.Least;
            if (limit is { } highest && !Passes(highest))
                (limit, governing) = (Passes(0) ? GzCurve.Bisect(Passes, highest, 0) : null, criterion.Rule);
        }

        return [points[0][Displacement], points[0][MeanDraught], governing.Id, limit, km - limit, flooding];
    }
}
