namespace DesignPipeline.Naval;

/// <summary>Righting arms from upright onward, as cubics through points with slopes. Angles are in degrees.</summary>
public sealed class GzCurve
{
    public const double Radian = Math.PI / 180;

    private readonly double[] _heels,
        _arms;
    private readonly double[]? _slopes;

    /// <summary>Slopes are in metres per radian. Without them the points are joined by straight lines.</summary>
    public GzCurve(double[] heels, double[] arms, double[]? slopes) => (_heels, _arms, _slopes) = (heels, arms, slopes);

    /// <summary>The last heel that is known.</summary>
    public double End => _heels[^1];

    /// <summary>The arm. To the other side it is that of a symmetrical hull, whose weight may be off the centreline.</summary>
    public double this[double heel]
    {
        get
        {
            if (heel < 0)
                return (2 * _arms[0] * Math.Cos(heel * Radian)) - this[-heel];

            int found = Array.BinarySearch(_heels, heel),
                i = Math.Min(found >= 0 ? found : ~found - 1, _heels.Length - 2);
            (double c1, double c2, double c3) = Cubic(i);
            double t = (heel - _heels[i]) / (_heels[i + 1] - _heels[i]);
            return _arms[i] + (t * (c1 + (t * (c2 + (t * c3)))));
        }
    }

    /// <summary>
    /// The ways to read one condition's rows of <see cref="Curves"/>. A computed curve has one. A booklet's points are read
    /// as a fair curve that starts with the slope GM, and as straight lines.
    /// </summary>
    public static GzCurve[] Readings(IReadOnlyList<Row> rows, double gm)
    {
        double[] heels = [.. rows.Select(row => row[Heel])],
            arms = [.. rows.Select(row => row[Gz])];
        return rows[0].Has(Slope)
            ? [new(heels, arms, [.. rows.Select(row => row[Slope])])]
            : [Faired(heels, arms, gm), new(heels, arms, null)];
    }

    /// <summary>Each slope is that of the parabola through the point and its neighbours. It takes three points or more.</summary>
    public static GzCurve Faired(double[] heels, double[] arms, double gm)
    {
        double Chord(int i) => (arms[i + 1] - arms[i]) / (heels[i + 1] - heels[i]);
        double SlopeAt(int i)
        {
            int first = Math.Min(i - 1, heels.Length - 3);
            double bend = (Chord(first + 1) - Chord(first)) / (heels[first + 2] - heels[first]);
            return (Chord(first) + (bend * ((2 * heels[i]) - heels[first] - heels[first + 1]))) / Radian;
        }

        return new(heels, arms, [gm, .. Enumerable.Range(1, heels.Length - 1).Select(SlopeAt)]);
    }

    /// <summary>The area under the curve, in metre radians. Where the arm is negative, so is the area.</summary>
    public double Area(double from, double to)
    {
        if (from < 0)
            return (2 * _arms[0] * Math.Sin(-from * Radian)) - Area(0, -from) + Area(0, to);

        // Simpson's rule is exact for a cubic.
        double area = 0;
        for (int i = 0; i + 1 < _heels.Length && _heels[i] < to; i++)
        {
            double a = Math.Max(from, _heels[i]),
                b = Math.Min(to, _heels[i + 1]);
            if (b > a)
                area += (b - a) * Radian * (this[a] + (4 * this[(a + b) / 2]) + this[b]) / 6;
        }

        return area;
    }

    /// <summary>The greatest arm at that heel or more, and the least heel at which it occurs.</summary>
    public (double Heel, double Arm) Greatest(double from = 0) =>
        Turns(from).Select(heel => (Heel: heel, Arm: this[heel])).MaxBy(point => point.Arm);

    /// <summary>The least arm between two heels on the curve.</summary>
    public double Least(double from, double to) =>
        Turns(from).TakeWhile(heel => heel < to).Append(to).Min(heel => this[heel]);

    /// <summary>The first heel after <paramref name="from"/> at which the arm rises to a level, or falls to it.</summary>
    public double? Crossing(double level, double from, bool rising)
    {
        bool IsPast(double heel) => rising ? this[heel] >= level : this[heel] < level;
        double before = from;
        foreach (double turn in Turns(from).Skip(1))
        {
            if (IsPast(turn))
                return Bisect(IsPast, before, turn);
            before = turn;
        }

        return null;
    }

    /// <summary>Where a test turns from false, at <paramref name="no"/>, to true, at <paramref name="yes"/>. It errs towards true.</summary>
    public static double Bisect(Func<double, bool> test, double no, double yes)
    {
        for (int i = 0; i < 40; i++)
        {
            double middle = (no + yes) / 2;
            (no, yes) = test(middle) ? (no, middle) : (middle, yes);
        }

        return yes;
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
            foreach (
                double t in new[] { double.MinNumber(q / (3 * c3), c1 / q), double.MaxNumber(q / (3 * c3), c1 / q) }
            )
            {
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
            width = (_heels[i + 1] - _heels[i]) * Radian;
        if (_slopes is null)
            return (rise, 0, 0);

        double first = _slopes[i] * width,
            second = _slopes[i + 1] * width;
        return (first, (3 * rise) - (2 * first) - second, first + second - (2 * rise));
    }
}
