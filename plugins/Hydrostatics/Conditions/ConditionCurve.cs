namespace DesignPipeline.Hydrostatics;

/// <summary>One condition heeled to one side, as rows of the tables that righting-arms gives.</summary>
/// <param name="Title">The condition's name.</param>
/// <param name="Arms">Its rows of the table for people, which goes on past the flooding angle.</param>
/// <param name="Summary">Its row of the stability table.</param>
/// <param name="Curve">The curve that rules are held against, if there is one.</param>
internal sealed record ConditionCurve(string Title, object?[][] Arms, object?[] Summary, GzCurve? Curve)
{
    public bool HasTwoSides { get; private init; }

    public bool IsFloodingUnknown { get; private init; }

    public string? Doubt { get; private init; }

    public static ConditionCurve FromHull(
        LoadingCondition condition,
        Heeling afloat,
        Solid solid,
        Flooding flooding,
        bool isOpposite
    )
    {
        double? FloodingOf(Heeling side) => new[] { condition.Row.Find(FloodingAngle), flooding.Angle(side) }.Min();
        GzCurve CurveOf(Heeling side) => side.Curve.FloodingAt(FloodingOf(side));

        bool hasTwoSides = afloat.Opposite != afloat;
        Heeling weaker =
            hasTwoSides && !afloat.HasList && CurveOf(afloat.Opposite).Area(0, 90) < CurveOf(afloat).Area(0, 90)
                ? afloat.Opposite
                : afloat;
        Heeling heeled = isOpposite ? weaker.Opposite : weaker;
        GzCurve curve = heeled.CurveTo(FloodingOf);
        (double atHeel, double greatest) = curve.Greatest();
        double? rest = weaker.RestAngle(),
            floodingAngle = FloodingOf(heeled);

        // KN is the arm that a weight on the baseline, on the centreline, would have.
        double Kn(Immersion water) => ((heeled.IsToStarboard ? -1 : 1) * water.Buoyancy.Dot(water.Attitude.Port)) + 0.0;
        object?[] Cells(double heel) =>
            [
                condition.Title,
                heel,
                heeled.Curve[heel],
                heeled.At(heel).Attitude.Trim,
                Kn(heeled.At(heel)),
            ];

        return new(
            condition.Title,
            [.. TableHeels.Select(Cells)],
            [
                condition.Title,
                afloat.Gm,
                greatest,
                atHeel,
                afloat.Gm < 0 ? null : rest,
                afloat.Gm < 0 ? rest : null,
                condition.Row.Find(DeckEdgeAngle)
                    ?? heeled.ImmersionAngle(solid.DeckEdge)
                    ?? (solid.DeckEdge.Count > 0 ? 90 : null),
                floodingAngle,
                rest is null ? null : curve.FallsBelow(0, atHeel),
                flooding.HatchAngle(heeled),
                hasTwoSides ? (heeled.IsToStarboard ? "starboard" : "port") : null,
            ],
            curve
        )
        {
            HasTwoSides = hasTwoSides,
            IsFloodingUnknown = floodingAngle is null && !flooding.ListsOpenings,
            Doubt =
                rest is null ? $"{condition.Title} capsizes: it has no righting arm at any heel."
                : curve.FrozenPeak is { } frozen
                    ? $"With its liquids frozen, {condition.Title} peaks sooner, at {(Term)frozen}°. Rules take that heel."
                : null,
        };
    }

    public static ConditionCurve FromBooklet(LoadingCondition condition, Flooding flooding, bool isOpposite)
    {
        Row row = condition.Row;
        double? floodingAngle = new[] { row.Find(FloodingAngle), flooding.Angle(null) }.Min();
        GzCurve? given = row.Has(BookletCurve) ? Booklet.Curve(row) : null;
        bool hasList = given is not null && given[0] != 0;
        GzCurve? whole = hasList && isOpposite ? given!.Opposite : given,
            curve = whole?.FloodingAt(floodingAngle);
        (double Heel, double Arm)? peak = curve?.Greatest();
        return new(
            condition.Title,
            [.. whole?.Points.Select(point => (object?[])[condition.Title, point.Heel, point.Arm]) ?? []],
            [
                condition.Title,
                row.Find(Gm),
                peak?.Arm,
                peak?.Heel,
                null,
                null,
                row.Find(DeckEdgeAngle),
                floodingAngle,
                peak is { Arm: > 0, Heel: var atHeel } ? curve!.FallsBelow(0, atHeel) : null,
                flooding.HatchAngle(null),
            ],
            curve
        )
        {
            HasTwoSides = hasList,
            IsFloodingUnknown = floodingAngle is null,
            Doubt = given is null ? null : Booklet.Doubt(condition.Title, given),
        };
    }
}
