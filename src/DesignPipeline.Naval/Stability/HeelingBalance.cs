namespace DesignPipeline.Naval;

/// <summary>A heeling arm against a GZ curve, which ends where the vessel floods. Degrees and metre radians.</summary>
public sealed class HeelingBalance
{
    private const double Step = 0.5;

    /// <summary>Arms closer than this are equal, m. Upright, both are often zero but for rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly GzCurve _curve;
    private readonly HeelingBalance? _straight;

    /// <summary>Sets an arm against a curve.</summary>
    /// <exception cref="NoAnswerException">The arm cannot be worked out.</exception>
    public HeelingBalance(GzCurve curve, HeelingArm arm)
    {
        _curve = curve;
        _straight = curve.Straight is { } straight ? new(straight, arm) : null;
        Residual = curve.LessAt(
            [.. Enumerable.Range(0, (int)(curve.End / Step) + 1).Select(i => i * Step), arm.End, arm.End + 1e-6],
            arm
        );
        Equilibrium = Residual[0] > Rounding ? 0 : Residual.First(left => left > Rounding, 0);
    }

    /// <summary>The righting arm less the heeling arm, on this side only.</summary>
    public GzCurve Residual { get; }

    /// <summary>
    /// The heel at which the righting arm first overcomes the heeling arm, or null if the curve ends first. It is 0 if
    /// the vessel stays listed to the other side, where the same arm does worse.
    /// </summary>
    public double? Equilibrium { get; }

    /// <summary>
    /// What the heeling arm gains from upright to equilibrium, or to the end of the curve if there is none.
    /// </summary>
    public double Deficit => Math.Max(0, -Residual.Area(0, Equilibrium ?? Residual.End));

    /// <summary>
    /// The area between the two from equilibrium to a heel, or to flooding if that is less. Where the heeling arm is
    /// the greater again, that counts against it. It is zero if there is no equilibrium by then.
    /// </summary>
    /// <exception cref="NoAnswerException">A booklet's curve ends before that heel.</exception>
    public double Reserve(double to) =>
        IsCutShortOf(to) ? throw new NoAnswerException(TooShort) : Residual.Area(Equilibrium ?? to, to);

    /// <summary>
    /// Enters the equilibrium heel against a limit. A vessel that floods or capsizes first fails, at 90 degrees.
    /// </summary>
    public void CheckHeel(Checklist checks, Rule rule, Term most, string condition)
    {
        static double HeelOf(HeelingBalance balance) => balance.Equilibrium ?? 90;
        string? doubt =
            Equilibrium is null && IsCutShortOf(most.Value) ? TooShort : Differing(each => HeelOf(each) <= most.Value);
        if (doubt is null)
            checks.AtMost(rule, HeelOf(this), Equilibrium is null ? Math.Min(most.Value, 89) : most, condition);
        else
            checks.NotAssessed(rule, $"For {condition}, {doubt}", most, condition);
    }

    /// <summary>Enters <see cref="Reserve"/> against a limit.</summary>
    public void CheckReserve(Checklist checks, Rule rule, double to, Term least, string condition)
    {
        string? doubt = IsCutShortOf(to) ? TooShort : Differing(each => each.Reserve(to) >= least.Value);
        if (doubt is null)
            checks.AtLeast(rule, Reserve(to), least, condition);
        else
            checks.NotAssessed(rule, $"For {condition}, {doubt}", least, condition);
    }

    private string TooShort => $"the curve ends at {(Term)_curve.End}°, too early to tell.";

    private bool IsCutShortOf(double heel) => !_curve.Floods && _curve.End < Math.Min(heel, 90);

    private string? Differing(Func<HeelingBalance, bool> passes) =>
        _straight is not null && passes(_straight) != passes(this)
            ? "a fair curve through the points and straight lines give different verdicts. Give more points."
            : null;
}
