namespace DesignPipeline.Naval;

/// <summary>
/// A least value of something on the GZ curve, held in every loading condition. The rule set supplies the limit. Heels
/// are in degrees, and every curve ends where the vessel floods.
/// </summary>
public sealed record Criterion
{
    private readonly Func<GzCurve, Measure> _measure;

    /// <summary>A criterion of your own.</summary>
    /// <param name="id">Its name in results.</param>
    /// <param name="clause">Where the rules state it.</param>
    /// <param name="title">What it asks, in words.</param>
    /// <param name="unit">The unit of the limit.</param>
    /// <param name="least">The limit.</param>
    /// <param name="measure">Takes the value from a curve, as in <c>curve => curve[20]</c>.</param>
    public Criterion(string id, string clause, string title, string unit, Term least, Func<GzCurve, Measure> measure) =>
        (Rule, Least, _measure) = (new(id, clause, title, unit) { Needs = StabilityCondition.Needs }, least, measure);

    /// <summary>The rule to list on the card. It brings the inputs that it needs.</summary>
    public Rule Rule { get; }

    /// <summary>The limit. For one that depends on the vessel, check <c>criterion with { Least = ... }</c>.</summary>
    public Term Least { get; init; }

    /// <summary>Whether hatches that close quickly, but stand open while fishing, end the curve too.</summary>
    public bool CountsOpenHatches { get; init; }

    /// <summary>The area under the curve between two heels, m rad.</summary>
    public static Criterion Area(string id, string clause, double from, double to, Term least) =>
        new(id, clause, $"Area from {(Term)from}° to {(Term)to}° or flooding", "m rad", least, curve =>
            curve.Area(from, to)
        );

    /// <summary>The greatest arm at a heel or beyond it, m.</summary>
    public static Criterion GreatestArm(string id, string clause, double from, Term least) =>
        new(id, clause, $"Greatest GZ at {(Term)from}° or more", "m", least, curve =>
            new(curve.Greatest(from).Arm, CouldRise: IsStillRising(curve))
        );

    /// <summary>The heel at which the arm is greatest, degrees.</summary>
    public static Criterion HeelOfGreatestArm(string id, string clause, Term least) =>
        new(id, clause, "Heel at the greatest GZ", "deg", least, curve =>
            new(Math.Min(curve.Greatest().Heel, curve.FrozenPeak ?? 180), CouldRise: IsStillRising(curve))
        );

    /// <summary>The least arm between two heels, m.</summary>
    public static Criterion LeastArm(string id, string clause, double from, double to, Term least) =>
        new(id, clause, $"Least GZ from {(Term)from}° to {(Term)to}°", "m", least, curve =>
            curve.Floods || curve.End >= to
                ? curve.Least(from, to)
                : new Measure(curve.Least(from, Math.Max(from, curve.End)), CouldFall: true)
        );

    /// <summary>The heel up to which the arm stays positive, degrees.</summary>
    public static Criterion Range(string id, string clause, Term least) =>
        new(id, clause, "Heel up to which GZ stays positive", "deg", least, curve =>
            curve.FallsBelow(0, curve.RisesTo(1e-6) ?? 0) ?? new Measure(curve.End, CouldRise: true)
        );

    /// <summary>The metacentric height, corrected for free surfaces, m.</summary>
    public static Criterion InitialGm(string id, string clause, Term least) =>
        new(id, clause, "Initial GM, corrected for free surfaces", "m", least, curve =>
            double.IsNaN(curve.Gm) ? throw new NoAnswerException("no GM is given.") : curve.Gm
        );

    /// <summary>
    /// Holds every condition against the criteria. Where a curve cannot tell, the check is not assessed.
    /// </summary>
    public static void Check(Worksheet sheet, Checklist checks, params IReadOnlyList<Criterion> criteria)
    {
        if (!criteria.All(criterion => checks.CanAssess(criterion.Rule)))
            return;

        foreach (StabilityCondition condition in StabilityCondition.ReadAll(sheet))
        {
            foreach (Criterion criterion in criteria)
                criterion.Check(checks, condition);
        }
    }

    /// <summary>Holds one condition against this criterion.</summary>
    public void Check(Checklist checks, StabilityCondition condition)
    {
        string name = condition.Name;
        GzCurve curve = CountsOpenHatches ? condition.CurveWithHatchesOpen : condition.Curve;
        try
        {
            checks.AtLeast(Rule, ValueOn(curve), Least, name);
        }
        catch (NoAnswerException doubt)
        {
            checks.NotAssessed(
                Rule,
                condition.HasCurve ? $"For {name}, {doubt.Message}" : $"{name} has no GZ curve.",
                Least,
                name
            );
        }
    }

    /// <summary>The value on a curve.</summary>
    /// <exception cref="NoAnswerException">The curve does not tell on which side of the limit it is.</exception>
    public double ValueOn(GzCurve curve)
    {
        Measure[] measures = [.. curve.Readings.Select(_measure)];
        bool Meets(Measure measure) => measure.Value >= Least.Value;
        if (Meets(measures[0]) ? measures[0].CouldFall : measures[0].CouldRise)
            throw new NoAnswerException($"the curve ends at {(Term)curve.End}°, too early to tell.");
        if (measures is [var fair, var straight] && Meets(fair) != Meets(straight))
        {
            throw new NoAnswerException(
                $"a fair curve through the points gives {(Term)fair.Value} and straight lines {(Term)straight.Value}. "
                    + "Give more points."
            );
        }

        return measures[0].Value;
    }

    private static bool IsStillRising(GzCurve curve) =>
        !curve.Floods && curve.End < 90 && (curve.End < 1 || curve[curve.End] > curve[curve.End - 1]);
}
