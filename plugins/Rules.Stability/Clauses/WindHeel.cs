namespace DesignPipeline.Rules;

/// <summary>
/// The construction of the weather criterion on one GZ curve. Angles are in degrees, and areas in metre radians.
/// </summary>
internal sealed class WindHeel
{
    public WindHeel(GzCurve curve, double steadyLever, double gustLever, double roll)
    {
        Curve = curve;
        Steady = curve.RisesTo(steadyLever);
        double? first = curve.RisesTo(gustLever),
            second = first is { } crossing ? curve.FallsBelow(gustLever, crossing) : null;
        double end = Math.Min(Math.Min(50, curve.End), second ?? 50);
        IsCutShort = second is null && !curve.Floods && curve.End < 50;

        // Where the gust is never balanced there is no area b, and a is taken as far as b could have run.
        double windward = (Steady ?? 0) - roll,
            balance = first ?? Math.Max(end, Steady ?? 0);
        double Surplus(double from, double to) =>
            curve.Area(from, to) - (gustLever * double.DegreesToRadians(to - from));
        bool rollsOffTheCurve = -windward > curve.Opposite.End;
        A = rollsOffTheCurve && !curve.Opposite.Floods ? null : -Surplus(windward, balance);

        // A vessel that floods on its roll to windward has nothing in reserve.
        B = first < end && !(rollsOffTheCurve && curve.Opposite.Floods) ? Surplus(balance, end) : 0;
    }

    public GzCurve Curve { get; }

    /// <summary>The heel at which the steady wind is first balanced, or null if it never is.</summary>
    public double? Steady { get; }

    /// <summary>
    /// What the gust gains over the righting arm, from the end of the roll to windward. Null if the curve is too short.
    /// </summary>
    public double? A { get; }

    /// <summary>What the righting arm has in reserve after that.</summary>
    public double B { get; }

    /// <summary>Whether the curve ends while <see cref="B"/> could still grow.</summary>
    public bool IsCutShort { get; }
}
