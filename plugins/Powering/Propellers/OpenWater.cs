using MathNet.Numerics.RootFinding;

namespace DesignPipeline.Powering;

/// <summary>The thrust and torque coefficients of one family of propellers, as polynomials in J and P/D.</summary>
internal sealed class OpenWater
{
    private const int Terms = 7;
    private const double Stride = 0.1;

    private static readonly Lazy<(string Label, double[] Numbers)[]> Series = new(() =>
        CoefficientTable.Read("wageningen-b")
    );
    private static readonly Lazy<(string Label, double[] Numbers)[]> Correction = new(() =>
        CoefficientTable.Read("wageningen-b-reynolds")
    );
    private static readonly Lazy<(string Label, double[] Numbers)[]> Kaplan = new(() =>
        CoefficientTable.Read("ka4-70-nozzle-19a")
    );

    // By the power of J, then of P/D.
    private readonly double[] _thrust = new double[Terms * Terms],
        _torque = new double[Terms * Terms],
        _nozzle = new double[Terms * Terms];

    private OpenWater(double leastPitch, IEnumerable<(string Label, double[] Numbers)> terms, params double[] others)
    {
        LeastPitch = leastPitch;
        foreach ((string label, double[] numbers) in terms)
        {
            double coefficient = numbers[0];
            for (int i = 3; i < numbers.Length; i++)
                coefficient *= Math.Pow(others[i - 3], numbers[i]);
            (
                label switch
                {
                    "KT" or "dKT" => _thrust,
                    "KQ" or "dKQ" => _torque,
                    _ => _nozzle,
                }
            )[((int)numbers[1] * Terms) + (int)numbers[2]] += coefficient;
        }
    }

    public static Source Source { get; } =
        new Source("Oosterveld and van Oossanen", 1975, "The polynomials of the Wageningen B-series").QuotedBy(
            PublicPrograms
        );

    public static IReadOnlyList<ValidRange> SeriesRanges { get; } =
    [new(BladeCount, 2, 7), new(BladeAreaRatio, 0.30, 1.05)];

    public static double MostPitch => 1.4;

    public double LeastPitch { get; }

    /// <summary>A Ka 4-70 in nozzle 19A. Its thrust includes the nozzle's.</summary>
    public static OpenWater Ducted() => new(0.6, Kaplan.Value);

    /// <summary>The B-series at a Reynolds number of 2 million, or corrected to a higher one.</summary>
    public static OpenWater BSeries(double blades, double areaRatio, double? reynolds = null) =>
        reynolds > 2e6
            ? new(0.5, Series.Value.Concat(Correction.Value), areaRatio, blades, Math.Log10(reynolds.Value) - 0.301)
            : new(0.5, Series.Value, areaRatio, blades);

    /// <summary>The root between two ends, or null if the function has one sign at both.</summary>
    public static double? Root(Func<double, double> function, double from, double to) =>
        function(from) * function(to) <= 0 && Brent.TryFindRoot(function, from, to, 1e-10, 200, out double root)
            ? root
            : null;

    public double Kt(double j, double pitchRatio) => Evaluate(_thrust, j, pitchRatio);

    public double Kq(double j, double pitchRatio) => Evaluate(_torque, j, pitchRatio);

    public double NozzleKt(double j, double pitchRatio) => Evaluate(_nozzle, j, pitchRatio);

    public double Efficiency(double j, double pitchRatio) => j * Kt(j, pitchRatio) / (2 * Math.PI * Kq(j, pitchRatio));

    /// <summary>The J at which thrust first falls to zero. Beyond it the polynomials turn up again, and mean nothing.</summary>
    public double ZeroThrust(double pitchRatio)
    {
        double[] kt = InJ(_thrust, pitchRatio);
        double j = LastStrideWithThrust(kt);
        return Root(each => At(kt, each), j, j + Stride) ?? j;
    }

    /// <summary>The J at which KT / J^power has that value. For a power of 2 or 4 it does not depend on n or D in turn.</summary>
    public double? Advance(double pitchRatio, double loading, int power)
    {
        double[] kt = InJ(_thrust, pitchRatio);
        double last = LastStrideWithThrust(kt);
        return Root(
            j => At(kt, j) - (loading * (power == 2 ? j * j : j * j * (j * j))),
            0,
            At(kt, last + Stride) > 0 ? last : last + Stride
        );
    }

    private static double LastStrideWithThrust(double[] kt)
    {
        double j = 0;
        while (j < 2 && At(kt, j + Stride) > 0)
            j += Stride;
        return j;
    }

    private static double Evaluate(double[] coefficients, double j, double pitchRatio)
    {
        double sum = 0;
        for (int power = Terms - 1; power >= 0; power--)
            sum = (sum * j) + At(coefficients.AsSpan(power * Terms, Terms), pitchRatio);
        return sum;
    }

    /// <summary>The polynomial in J alone, for one pitch.</summary>
    private static double[] InJ(double[] coefficients, double pitchRatio)
    {
        double[] inJ = new double[Terms];
        for (int power = 0; power < Terms; power++)
            inJ[power] = At(coefficients.AsSpan(power * Terms, Terms), pitchRatio);
        return inJ;
    }

    private static double At(ReadOnlySpan<double> polynomial, double x)
    {
        double sum = 0;
        for (int power = polynomial.Length - 1; power >= 0; power--)
            sum = (sum * x) + polynomial[power];
        return sum;
    }
}
