namespace DesignPipeline.Forms;

/// <summary>
/// The fore or aft body as Lackenby's variation sees it. x runs from 0 at the largest section to 1 at the end of the
/// waterline, and y is the section's area over the largest. The parallel length p is kept.
/// </summary>
internal sealed class SlidingBody
{
    private const int Intervals = 32;

    private readonly double _start,
        _reach,
        _p,
        _a;

    /// <param name="area">The immersed area of the hull's section at a place along it.</param>
    /// <param name="start">The place of the largest section.</param>
    /// <param name="end">The place of this end of the waterline.</param>
    public SlidingBody(Func<double, double> area, double start, double end)
    {
        (_start, _reach) = (start, end - start);
        double largest = area(start);
        (double X, double Y)[] curve =
        [
            .. Enumerable
                .Range(0, Intervals)
                .Select(i => (i + 0.5) / Intervals)
                .Select(x => (x, area(start + (x * _reach)) / largest)),
        ];
        double p = _p = (double)curve.TakeWhile(point => point.Y > 1 - 1e-6).Count() / Intervals,
            f = curve.Average(point => point.Y),
            xb = curve.Average(point => point.X * point.Y) / f,
            k2 = curve.Average(point => point.X * point.X * point.Y) / f;
        _a = (f * (1 - (2 * xb))) - (p * (1 - f));
        double h = f * ((2 * xb) - (3 * k2) - (p * (1 - (2 * xb)))) / _a;
        (Prism, Lever) = (largest * Math.Abs(_reach), start + (h * _reach));
    }

    /// <summary>The volume that a change of 1 in this body's prismatic coefficient adds.</summary>
    public double Prism { get; }

    /// <summary>The place of the centre of that volume.</summary>
    public double Lever { get; }

    /// <summary>
    /// Whether its prismatic coefficient can change by <paramref name="df"/> with no sections crossing.
    /// </summary>
    public bool Allows(double df) => _a > 1e-6 && Math.Abs(df) * (1 - _p) < _a;

    /// <summary>How far forward the section at a place moves. Those outside this body stay.</summary>
    public double Shift(double place, double df)
    {
        double x = (place - _start) / _reach;
        return x > _p && x < 1 ? _reach * (1 - x) * (x - _p) * df / _a : 0;
    }
}
