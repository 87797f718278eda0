namespace DesignPipeline.Naval;

/// <summary>What a curve shows for one criterion.</summary>
/// <param name="Value">Null if the curve does not reach far enough.</param>
/// <param name="CouldRise">Whether more of the curve could raise it.</param>
/// <param name="CouldFall">Whether more of the curve could lower it.</param>
public readonly record struct Measure(double? Value, bool CouldRise = false, bool CouldFall = false);

/// <summary>A criterion on a GZ curve: its least value, and how to take it from a curve and a flooding angle.</summary>
public sealed record Criterion(Rule Rule, double Least, Func<GzCurve, double, Measure> Take)
{
    /// <summary>The five righting-lever criteria that the IMO, Nordic and Norwegian rules share, under each one's own clauses.</summary>
    public static Criterion[] Usual(string areas, string arm, string peak) =>
        [
            new(RuleOf("area-0-30", areas, "Area under GZ up to 30°", "m rad"), 0.055, (curve, _) =>
                Area(curve, 0, 30)
            ),
            new(RuleOf("area-0-40", areas, "Area up to 40° or flooding", "m rad"), 0.090, (curve, flooding) =>
                Area(curve, 0, Math.Min(40, flooding))
            ),
            new(RuleOf("area-30-40", areas, "Area from 30° to 40° or flooding", "m rad"), 0.030, (curve, flooding) =>
                Area(curve, 30, Math.Min(40, flooding))
            ),
            new(RuleOf("gz-30", arm, "Greatest GZ at 30° or more", "m"), 0.20, (curve, _) =>
                curve.End < 30 ? default : new(curve.Greatest(30).Arm, IsStillRising(curve))
            ),
            new(RuleOf("angle-of-max-gz", peak, "Heel at the greatest GZ", "deg"), 25, (curve, _) =>
                new(curve.Greatest().Heel, IsStillRising(curve))
            ),
        ];

    /// <summary>The curves, with the limits of the usual criteria and any further least arms.</summary>
    public static Chart Chart(params (double Arm, string Label)[] further) =>
        new("Righting arms and the criteria", Curves, Heel, Gz)
        {
            LineFor = Condition,
            XMarks = [(25, "peak from 25°"), (30, "areas to 30°"), (40, "areas to 40°")],
            YMarks = [(0.20, "0.20 m at 30° or more"), .. further],
        };

    public static Rule InitialGm(string clause) => RuleOf("gm", clause, "Initial GM, corrected for free surfaces", "m");

    public static Rule RuleOf(string id, string clause, string title, string unit) =>
        new(id, clause, title, unit) { Needs = [StabilityTable, Curves] };

    /// <summary>Holds every condition against the criteria and against a least GM.</summary>
    public static void Hold(
        Worksheet sheet,
        Checklist checks,
        IReadOnlyList<Criterion> criteria,
        Rule initialGm,
        Term leastGm
    )
    {
        if (!checks.CanAssess(initialGm))
            return;

        ILookup<string, Row> points = sheet.Read(Curves).Rows.ToLookup(row => row.Read(Condition));
        IReadOnlyList<Row> conditions = sheet.Read(StabilityTable).Rows;
        foreach (Row condition in conditions)
        {
            string name = condition.Read(Condition);
            GzCurve[] readings = points[name].Any() ? GzCurve.Readings([.. points[name]], condition[Gm]) : [];
            foreach (Criterion criterion in criteria)
                criterion.Hold(checks, readings, condition.Find(FloodingAngle) ?? double.MaxValue, name);
            if (condition.Find(Gm) is { } gm)
                checks.AtLeast(initialGm, gm, leastGm, name);
            else
                checks.NotAssessed(initialGm, $"{name} has no GM.", leastGm, name);
        }

        string[] unflooded =
        [
            .. conditions
                .Where(condition => !condition.Has(FloodingAngle))
                .Select(condition => condition.Read(Condition)),
        ];
        string which = unflooded.Length == conditions.Count ? "any condition" : string.Join("; ", unflooded);
        if (unflooded.Length > 0)
        {
            sheet.Note(
                $"No flooding angle is known for {which}, and none was assumed. Give flooding_angle or openings."
            );
        }
    }

    private void Hold(Checklist checks, GzCurve[] readings, double flooding, string name)
    {
        Measure[] measures = [.. readings.Select(curve => Take(curve, flooding))];
        string? doubt = measures switch
        {
            [] => $"{name} has no GZ curve.",
            [var first, ..] when first.Value is null || (first.Value < Least ? first.CouldRise : first.CouldFall) =>
                $"The curve of {name} ends at {(Term)readings[0].End}°, too early to tell.",
            [{ Value: { } fair }, { Value: { } straight }] when fair >= Least != straight >= Least =>
                $"For {name}, a fair curve through the points gives {(Term)fair} and straight lines {(Term)straight}. Give more points.",
            _ => null,
        };
        if (doubt is null)
            checks.AtLeast(Rule, measures[0].Value!.Value, Least, name);
        else
            checks.NotAssessed(Rule, doubt, Least, name);
    }

    private static Measure Area(GzCurve curve, double from, double to) =>
        to <= from ? new(0)
        : curve.End < to ? default
        : new(curve.Area(from, to));

    private static bool IsStillRising(GzCurve curve) => curve.End < 90 && curve[curve.End] > curve[curve.End - 1];
}
