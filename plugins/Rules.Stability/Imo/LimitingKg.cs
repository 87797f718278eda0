namespace DesignPipeline.Rules;

/// <summary>The highest centre of gravity that passes imo-fishing, against displacement.</summary>
internal sealed class LimitingKg : IMethod
{
    private const double NegligibleTrim = 0.01;

    private static readonly Quantity HighestKg = new("limiting_kg", "Highest KG", "KG_max", "m", Domain.Any);

    private static readonly TableField Limits = new(
        "limiting_kg",
        "Limiting KG",
        [Displacement, MeanDraught, new TextField("governing_rule", "Governing rule")],
        [HighestKg, new Quantity("least_gm", "Least GM", "GM_min", "m", Domain.Any), FloodingAngle, TrimAngle]
    );

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            if (FishingCriteria.ReadLeastGm(sheet) is not { } leastGm)
                return;

            Row[][] level = [.. sheet.Read(KnCurves).Rows.GroupBy(row => row[MeanDraught], (_, rows) => rows.ToArray())];
            Row[] conditions = sheet.Has(LoadingTable) && sheet.Has(Hull)
                ? [.. sheet.Read(LoadingTable).Rows.Where(row => row.Has(TrimAngle))]
                : [];
            Solid? solid = sheet.Has(Hull) ? Solid.Of(sheet.Read(Hull)) : null;
            var flooding = new Flooding(sheet);
            double density = sheet[WaterDensity].Value;

            KgLimit[] limits = NoAnswerException.InParallel([.. Enumerable.Range(0, level.Length)], i =>
            {
                Row first = level[i][0];
                double[] trims = TrimsNear(conditions, level, i);
                IEnumerable<KgLimit> afloat = (solid is { IsSymmetrical: false } ? trims.Append(0) : trims).Select(
                    trim => KgLimit.Afloat(solid!, first[Displacement] / density, trim, flooding, leastGm.Value)
                );
                return KgLimit.Lowest(afloat.Prepend(KgLimit.Level(level[i], leastGm.Value)));
            });
            sheet.Give(
                Limits,
                new Table(
                    Limits,
                    limits.Zip(level, (limit, rows) =>
                        (object?[])
                            [
                                rows[0][Displacement],
                                rows[0][MeanDraught],
                                limit.Governing.Id,
                                limit.Kg,
                                limit.Curve.Gm - limit.Kg,
                                limit.FloodingAngle,
                                limit.Trim == 0 ? null : limit.Trim,
                            ]
                    )
                )
            );

            sheet.Note(
                conditions.Length == 0
                    ? "The limits are for level trim. Trim can lower them: list the vessel's conditions to allow for it."
                    : "Each limit is the lowest at level trim and at the trims of the conditions near that displacement."
            );
            if (!flooding.ListsOpenings && limits.Max(limit => limit.FloodingAngleNeeded()) is { } needed)
            {
                sheet.Note(
                    $"No flooding angle is known, and none was assumed. Each limit holds if nothing floods below {needed} degrees."
                );
            }

            if (limits.Any(limit => limit.Kg is null))
                sheet.Note("Where no KG is shown, the governing rule fails even with G on the baseline.");
        });

    public MethodCard Card { get; } =
        new("limiting-kg", "Highest KG that passes imo-fishing, by displacement")
        {
            Version = 2,
            Source = IntactStabilityCode.At("Part A 2.2 and Part B 2.1.3"),
            Role = MethodRole.Derivation,
            Needs = [KnCurves, WaterDensity],
            Optional = [Hull, LoadingTable, .. Flooding.Inputs],
            Parameters = [FishingCriteria.LeastGm],
            Gives = [Limits],
            Charts = [new("Highest KG that passes", Limits, Displacement, HighestKg)],
            Remarks =
            [
                "It is the KG after the correction for free surfaces, with the weight on the centreline. The weather criterion is not included.",
                "The draught is that at level trim. The trim is shown where it governs.",
            ],
        };

    /// <summary>The extreme trims of the conditions that a reader would check against this row, or that lie next to it.</summary>
    private static double[] TrimsNear(Row[] conditions, Row[][] level, int row)
    {
        double here = level[row][0][Displacement];
        IEnumerable<double> weights = conditions.Select(each => each[Displacement]);
        double from = Math.Min(
                level[Math.Max(row - 1, 0)][0][Displacement],
                weights.Where(weight => weight <= here).DefaultIfEmpty(here).Max()
            ),
            to = Math.Max(
                level[Math.Min(row + 1, level.Length - 1)][0][Displacement],
                weights.Where(weight => weight >= here).DefaultIfEmpty(here).Min()
            );
        double[] trims =
        [
            0,
            .. conditions
                .Where(each => each[Displacement] >= from && each[Displacement] <= to)
                .Select(each => each[TrimAngle]),
        ];
        return [.. new[] { trims.Min(), trims.Max() }.Where(trim => Math.Abs(trim) > NegligibleTrim)];
    }
}
