namespace DesignPipeline.Naval;

/// <summary>One loading condition as a rule set sees it.</summary>
/// <param name="Name">Its name, for the checks that are entered for it.</param>
/// <param name="Curve">
/// Its righting arms, which end where it floods. A booklet that gives GM alone has one point.
/// </param>
/// <param name="Summary">Its row of <see cref="NavalQuantities.StabilityTable"/>, with the angles that matter.</param>
public sealed record StabilityCondition(string Name, GzCurve Curve, Row Summary)
{
    /// <summary>What a card or a rule must list among its needs for <see cref="ReadAll"/>.</summary>
    public static IReadOnlyList<Field> Needs { get; } = [StabilityTable, GzCurves];

    /// <summary>Whether it has any righting arms besides its GM.</summary>
    public bool HasCurve => Curve.End > 0 || Curve.Floods;

    /// <summary>
    /// The curve ended at any hatch that stands open while fishing too, for the rules that count those.
    /// </summary>
    public GzCurve CurveWithHatchesOpen => Curve.FloodingAt(Summary.Find(OpenHatchAngle));

    /// <summary>Every condition of the vessel, from its hull or from its booklet.</summary>
    public static IReadOnlyList<StabilityCondition> ReadAll(Worksheet sheet)
    {
        ILookup<string, Row> points = sheet.Read(GzCurves).Rows.ToLookup(row => row.Read(ConditionName));
        return
        [
            .. from summary in sheet.Read(StabilityTable).Rows
            let name = summary.Read(ConditionName)
            let curve = CurveOf([.. points[name]], summary.Find(Gm) ?? double.NaN)
                .WithFrozenPeak(points[name].FirstOrDefault()?.Find(FrozenPeak))
            select new StabilityCondition(name, curve.FloodingAt(summary.Find(FloodingAngle)), summary),
        ];
    }

    /// <summary>
    /// A curve as rows of <see cref="NavalQuantities.GzCurves"/>, for a method that gives that table.
    /// </summary>
    public static IEnumerable<IReadOnlyList<object?>> Rows(string name, GzCurve curve)
    {
        static Table? TableOf(TableField field, GzCurve? each) =>
            each is null ? null : new(field, each.Points.Select(at => (object?[])[at.Heel, at.Arm, at.Slope]));

        GzCurve? fair = curve.Straight is null ? null : curve;
        return (curve.Straight ?? curve).Points.Select(point =>
            (object?[])
                [
                    name,
                    point.Heel,
                    point.Arm,
                    fair is null ? point.Slope : null,
                    point.Heel == 0 ? TableOf(FairedPoints, fair) : null,
                    point.Heel == 0 ? TableOf(OppositePoints, curve.GivenOpposite) : null,
                    point.Heel == 0 ? curve.FrozenPeak : null,
                ]
        );
    }

    private static GzCurve CurveOf(Row[] rows, double gm)
    {
        GzCurve Through(IEnumerable<Row> points) =>
            GzCurve.Through(points.Select(point => (point[Heel], point[Gz], point[GzSlope])), gm);
        GzCurve Straight() => new([.. rows.Select(row => row[Heel])], [.. rows.Select(row => row[Gz])], null, gm);

        // A computed curve stops short of 90 degrees for no other reason.
        static GzCurve EndedByFlooding(GzCurve curve) => curve.End < 90 ? curve.FloodingAt(curve.End) : curve;

        return rows switch
        {
            [] => new([0], [0], null, gm),
            [var first, ..] when first.Has(OppositePoints) => Through(rows)
                .WithOpposite(EndedByFlooding(Through(first.Read(OppositePoints).Rows))),
            [var first, ..] when first.Has(GzSlope) => Through(rows),
            [var first, ..] when first.Has(FairedPoints) => Through(first.Read(FairedPoints).Rows)
                .AlsoReadAs(Straight()),
            { Length: < 3 } => Straight(),
            _ => GzCurve.FromBooklet([.. rows.Select(row => (row[Heel], row[Gz]))], gm),
        };
    }
}
