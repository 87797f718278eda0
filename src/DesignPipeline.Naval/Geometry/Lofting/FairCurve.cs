namespace DesignPipeline.Naval;

/// <summary>
/// A shape-preserving cubic through offsets (Fritsch and Butland, 1984). It never overshoots them, and three in a
/// straight line are joined by one, which keeps a chine sharp.
/// </summary>
internal sealed class FairCurve
{
    private readonly double[] _x,
        _y,
        _chords,
        _slopes;

    public FairCurve(double[] x, double[] y)
    {
        (_x, _y) = (x, y);
        _chords = [.. Enumerable.Range(1, x.Length - 1).Select(i => (y[i] - y[i - 1]) / (x[i] - x[i - 1]))];
        _slopes = [.. Enumerable.Range(0, x.Length).Select(Slope)];
    }

    public double this[double x]
    {
        get
        {
            int i = Array.BinarySearch(_x, x);
            if (i >= 0 || _x.Length == 1)
                return _y[Math.Max(i, 0)];

            i = Math.Clamp(~i - 1, 0, _x.Length - 2);
            double width = _x[i + 1] - _x[i],
                t = (x - _x[i]) / width,
                straight = _y[i] + (t * (_y[i + 1] - _y[i]));
            return InLine(i - 1) || InLine(i)
                ? straight
                : straight
                    + (
                        width
                        * t
                        * (1 - t)
                        * (((1 - t) * (_slopes[i] - _chords[i])) - (t * (_slopes[i + 1] - _chords[i])))
                    );
        }
    }

    private bool InLine(int chord) =>
        chord >= 0
        && chord + 1 < _chords.Length
        && Math.Abs(_chords[chord] - _chords[chord + 1]) <= 1e-9 * Math.Abs(_chords[chord]);

    private double Slope(int i)
    {
        int last = _chords.Length;
        if (last < 2)
            return _chords.FirstOrDefault();
        if (i == 0)
            return EndSlope(_x[1] - _x[0], _x[2] - _x[1], _chords[0], _chords[1]);
        if (i == last)
            return EndSlope(_x[i] - _x[i - 1], _x[i - 1] - _x[i - 2], _chords[^1], _chords[^2]);
        if (_chords[i - 1] * _chords[i] <= 0)
            return 0;

        double before = _x[i] - _x[i - 1],
            after = _x[i + 1] - _x[i];
        return 3
            * (before + after)
            / ((((2 * after) + before) / _chords[i - 1]) + ((after + (2 * before)) / _chords[i]));
    }

    private static double EndSlope(double width, double nextWidth, double chord, double nextChord)
    {
        double slope = ((((2 * width) + nextWidth) * chord) - (width * nextChord)) / (width + nextWidth);
        return slope * chord <= 0 ? 0
            : Math.Abs(slope) > 3 * Math.Abs(chord) ? 3 * chord
            : slope;
    }
}
