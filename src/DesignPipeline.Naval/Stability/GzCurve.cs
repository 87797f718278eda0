namespace DesignPipeline.Naval;

/// <summary>
/// Righting arms from upright onward, in metres, against heel in degrees. Negative heels are to the other side. Past
/// the flooding angle the arm is zero. Past the last known point of any other curve, nothing is guessed: asking for it
/// throws <see cref="NoAnswerException"/>, which a <see cref="Criterion"/> reports as not assessed. Immutable.
/// </summary>
public sealed class GzCurve
{
    private readonly double[] _heels,
        _arms;

    // Without slopes the points are joined by straight lines, and with them by cubics.
    private readonly double[]? _slopes;

    internal GzCurve(double[] heels, double[] arms, double[]? slopes, double gm) =>
        (_heels, _arms, _slopes, Gm) = (heels, arms, slopes, gm);

    /// <summary>The metacentric height, corrected for free surfaces, m.</summary>
    public double Gm { get; }

    /// <summary>The last heel on the curve.</summary>
    public double End => _heels[^1];

    /// <summary>Whether it ends because the vessel floods there.</summary>
    public bool Floods { get; private init; }

    /// <summary>
    /// The curve to the other side. Unless one was given, it is that of a symmetrical hull with this list.
    /// </summary>
    public GzCurve Opposite => GivenOpposite ?? (field ??= Less(heel => 2 * _arms[0] * double.CosPi(heel / 180), Gm));

    /// <summary>
    /// The ways to read it. A computed curve has one. A booklet's is read as a fair curve and as straight lines.
    /// </summary>
    public IReadOnlyList<GzCurve> Readings => Straight is null ? [this] : [this, Straight];

    /// <summary>The points that define it, with slopes in metres per radian.</summary>
    public IEnumerable<(double Heel, double Arm, double Slope)> Points =>
        _heels.Select((heel, i) => (heel, _arms[i], _slopes?[i] ?? SlopeAt(heel)));

    /// <summary>
    /// The heel of the greatest arm with the liquids in the tanks frozen, if that is less than with them free. A
    /// shallow
    /// tank costs most at small heels, and so can put off the peak. That must earn no pass.
    /// </summary>
    public double? FrozenPeak { get; private init; }

    internal GzCurve? GivenOpposite { get; private init; }

    internal GzCurve? Straight { get; private init; }

    /// <summary>The arm at a heel.</summary>
    public double this[double heel]
    {
        get
        {
            if (heel < 0)
                return -Opposite[-heel];
            if (heel >= End)
                return Known(heel) < heel ? 0 : _arms[^1];

            (int i, double t) = Locate(heel);
            (double c1, double c2, double c3) = Cubic(i);
            return _arms[i] + (t * (c1 + (t * (c2 + (t * c3)))));
        }
    }

    /// <summary>
    /// The curve of cubics through points, in rising order from upright, with slopes in metres per radian.
    /// </summary>
    public static GzCurve Through(IEnumerable<(double Heel, double Arm, double Slope)> points, double gm)
    {
        (double Heel, double Arm, double Slope)[] all = [.. points];
        return new(
            InOrder([.. all.Select(point => point.Heel)], least: 1),
            [.. all.Select(point => point.Arm)],
            [.. all.Select(point => point.Slope)],
            gm
        );
    }

    /// <summary>
    /// The curve through three or more of a booklet's points, in rising order from upright. It starts with the slope
    /// GM,
    /// and each other slope is that of the parabola through the point and its neighbours.
    /// </summary>
    public static GzCurve FromBooklet(IReadOnlyList<(double Heel, double Arm)> points, double gm)
    {
        double[] heels = InOrder([.. points.Select(point => point.Heel)], least: 3),
            arms = [.. points.Select(point => point.Arm)];
        double Chord(int i) => (arms[i + 1] - arms[i]) / (heels[i + 1] - heels[i]);
        double Slope(int i)
        {
            int first = Math.Min(i - 1, heels.Length - 3);
            double bend = (Chord(first + 1) - Chord(first)) / (heels[first + 2] - heels[first]);
            return (Chord(first) + (bend * ((2 * heels[i]) - heels[first] - heels[first + 1]))) / Attitude.Radian;
        }

        return new GzCurve(heels, arms, [gm, .. Enumerable.Range(1, heels.Length - 1).Select(Slope)], gm).AlsoReadAs(
            new(heels, arms, null, gm)
        );
    }

    /// <summary>
    /// A chart of each condition's curve for a card, with lines at the heels and arms that its rules name.
    /// </summary>
    public static Chart Chart(
        IReadOnlyList<(double At, string Label)>? heels = null,
        IReadOnlyList<(double At, string Label)>? arms = null
    ) =>
        new(heels is null && arms is null ? "Righting arms" : "Righting arms and the criteria", GzCurves, Heel, Gz)
        {
            LineFor = ConditionName,
            XMarks = heels ?? [],
            YMarks = arms ?? [],
        };

    /// <summary>The area between two heels, in metre radians. Where the arm is negative, so is the area.</summary>
    public double Area(double from, double to)
    {
        if (to <= from)
            return 0;
        if (from < 0)
            return Area(0, to) - Opposite.Area(Math.Max(0, -to), -from);

        // Simpson's rule is exact for a cubic.
        double area = 0,
            end = Known(to);
        for (int i = 0; _heels[i] < end; i++)
        {
            double a = Math.Max(from, _heels[i]),
                b = Math.Min(end, _heels[i + 1]);
            if (b > a)
                area += (b - a) * Attitude.Radian * (this[a] + (4 * this[(a + b) / 2]) + this[b]) / 6;
        }

        return area;
    }

    /// <summary>The greatest arm on the curve at that heel or more, and the least heel at which it occurs.</summary>
    public (double Heel, double Arm) Greatest(double from = 0) =>
        Turns(from).Select(heel => (Heel: heel, Arm: this[heel])).MaxBy(point => point.Arm);

    /// <summary>The least arm between two heels.</summary>
    public double Least(double from, double to) =>
        Turns(from).TakeWhile(heel => heel < to).Append(to).Min(heel => this[heel]);

    /// <summary>
    /// The heel at which the vessel settles under a steady heeling arm, or null if the curve ends first.
    /// </summary>
    public double? RisesTo(double arm) =>
        _arms[0] > arm ? -Opposite.First(value => value >= -arm, 0) : First(value => value >= arm, 0);

    /// <summary>
    /// The first heel after <paramref name="from"/> at which the curve falls below an arm or the vessel floods, or null
    /// if the curve ends first.
    /// </summary>
    public double? FallsBelow(double arm, double from) =>
        First(value => value < arm, Math.Max(from, 0)) ?? (Floods ? End : null);

    /// <summary>
    /// The curve ended at a flooding angle. It stays as it is for null, or for an angle past its end.
    /// </summary>
    public GzCurve FloodingAt(double? angle)
    {
        if (angle is not { } end || end > End)
            return this;

        int kept = _heels.Count(heel => heel < end);
        return new(
            [.. _heels[..kept], end],
            [.. _arms[..kept], this[end]],
            _slopes is null ? null : [.. _slopes[..kept], SlopeAt(end)],
            Gm
        )
        {
            Floods = true,
            FrozenPeak = FrozenPeak,
            GivenOpposite = GivenOpposite,
            Straight = Straight?.FloodingAt(end),
        };
    }

    /// <summary>
    /// What is left after a heeling arm, which is a smooth function of the heel, is taken off at each point.
    /// </summary>
    public GzCurve Less(Func<double, double> heelingArm) => Less(heelingArm, Gm - Derivative(heelingArm, 0));

    /// <summary>The curve with its own <see cref="Opposite"/>, for a hull that is not symmetrical.</summary>
    public GzCurve WithOpposite(GzCurve opposite) =>
        new(_heels, _arms, _slopes, Gm)
        {
            Floods = Floods,
            Straight = Straight,
            GivenOpposite = opposite,
            FrozenPeak = FrozenPeak,
        };

    internal GzCurve WithFrozenPeak(double? heel) =>
        new(_heels, _arms, _slopes, Gm)
        {
            Floods = Floods,
            Straight = Straight,
            GivenOpposite = GivenOpposite,
            FrozenPeak = heel,
        };

    /// <summary>
    /// What a heeling arm leaves, at the curve's own heels and some more, since the arm need not be smooth.
    /// </summary>
    internal GzCurve LessAt(IEnumerable<double> more, HeelingArm arm)
    {
        double[] heels = [.. _heels.Union(more.Where(heel => heel >= 0 && heel < End)).Order()];
        return new(
            heels,
            [.. heels.Select(heel => this[heel] - arm[heel])],
            _slopes is null ? null : [.. heels.Select(heel => SlopeAt(heel) - arm.SlopeAt(heel))],
            Gm - arm.SlopeAt(0)
        )
        {
            Floods = Floods,
        };
    }

    internal GzCurve AlsoReadAs(GzCurve straight) => new(_heels, _arms, _slopes, Gm) { Straight = straight };

    private static double[] InOrder(double[] heels, int least)
    {
        bool isInOrder = heels.Length >= least && heels[0] == 0;
        for (int i = 1; i < heels.Length; i++)
            isInOrder &= heels[i - 1] < heels[i];
        return isInOrder
            ? heels
            : throw new ArgumentException($"A curve takes {least} or more heels, in rising order from 0.");
    }

    private static double Derivative(Func<double, double> arm, double heel) =>
        (arm(heel + 1e-3) - arm(heel - 1e-3)) / (2e-3 * Attitude.Radian);

    private GzCurve Less(Func<double, double> arm, double gm) =>
        new(
            _heels,
            [.. _arms.Select((value, i) => value - arm(_heels[i]))],
            _slopes?.Select((slope, i) => slope - Derivative(arm, _heels[i])).ToArray(),
            gm
        )
        {
            Floods = Floods,
            GivenOpposite = GivenOpposite?.Less(heel => -arm(-heel), gm),
            Straight = Straight?.Less(arm, gm),
        };

    /// <summary>The heel, or the flooding angle if that is less.</summary>
    private double Known(double heel) =>
        heel <= End || Floods
            ? Math.Min(heel, End)
            : throw new NoAnswerException($"the curve ends at {(Term)End}°, too early to tell.");

    private (int Interval, double Share) Locate(double heel)
    {
        int found = Array.BinarySearch(_heels, heel),
            i = Math.Min(found >= 0 ? found : ~found - 1, _heels.Length - 2);
        return (i, (heel - _heels[i]) / (_heels[i + 1] - _heels[i]));
    }

    private double SlopeAt(double heel)
    {
        if (_heels.Length == 1)
            return Gm;

        (int i, double t) = Locate(heel);
        (double c1, double c2, double c3) = Cubic(i);
        return (c1 + (t * ((2 * c2) + (3 * t * c3)))) / ((_heels[i + 1] - _heels[i]) * Attitude.Radian);
    }

    /// <summary>The first heel after one at which the arm passes a test.</summary>
    internal double? First(Func<double, bool> isPast, double from)
    {
        double before = from;
        foreach (double turn in Turns(from).Skip(1))
        {
            if (isPast(this[turn]))
            {
                double after = turn;
                for (int i = 0; i < 40; i++)
                {
                    double middle = (before + after) / 2;
                    (before, after) = isPast(this[middle]) ? (before, middle) : (middle, after);
                }

                return after;
            }

            before = turn;
        }

        return null;
    }

    /// <summary>Heels in order, between each two of which the arm only rises or only falls.</summary>
    private IEnumerable<double> Turns(double from)
    {
        yield return from;
        for (int i = 0; i + 1 < _heels.Length; i++)
        {
            // The roots of c1 + 2 c2 t + 3 c3 t², in the form that keeps its digits.
            (double c1, double c2, double c3) = Cubic(i);
            double q = -(c2 + Math.CopySign(Math.Sqrt((c2 * c2) - (3 * c1 * c3)), c2)),
                width = _heels[i + 1] - _heels[i];
            for (int root = 0; root < 2; root++)
            {
                double t = root == 0 ? double.MinNumber(q / (3 * c3), c1 / q) : double.MaxNumber(q / (3 * c3), c1 / q);
                if (t is > 0 and < 1 && _heels[i] + (t * width) > from)
                    yield return _heels[i] + (t * width);
            }

            if (_heels[i + 1] > from)
                yield return _heels[i + 1];
        }
    }

    private (double, double, double) Cubic(int i)
    {
        double rise = _arms[i + 1] - _arms[i],
            width = (_heels[i + 1] - _heels[i]) * Attitude.Radian;
        if (_slopes is null)
            return (rise, 0, 0);

        double first = _slopes[i] * width,
            second = _slopes[i + 1] * width;
        return (first, (3 * rise) - (2 * first) - second, first + second - (2 * rise));
    }
}
