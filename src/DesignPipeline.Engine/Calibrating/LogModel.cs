using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace DesignPipeline.Engine;

/// <summary>y = a x^b, by least squares on logarithms, so that errors count in proportion to size.</summary>
/// <param name="A">The coefficient.</param>
/// <param name="B">The power; 1 for a yard factor.</param>
/// <param name="Count">The number of designs. Each is one point, the mean of its vessels.</param>
/// <param name="LogDeviation">The standard deviation of the residuals of ln y.</param>
/// <param name="MeanLogX">The mean of ln x.</param>
/// <param name="LogXSquares">The sum of squares of ln x about that mean; null if the power was not fitted.</param>
internal sealed record LogModel(
    double A,
    double B,
    int Count,
    double LogDeviation,
    double MeanLogX,
    double? LogXSquares
)
{
    /// <summary>
    /// Fits the model, and predicts each vessel from the other designs. Null if they do not allow both.
    /// </summary>
    public static (LogModel Model, double[] LeftOut)? Of(IReadOnlyList<Observation> points, bool fitPower)
    {
        IGrouping<int, Observation>[] designs = [.. points.GroupBy(point => point.Design)];
        int n = designs.Length,
            parameters = fitPower ? 2 : 1;
        if (n < parameters + 2)
            return null;

        double[] x = [.. designs.Select(design => design.Average(point => Math.Log(point.X)))],
            y = [.. designs.Select(design => design.Average(point => Math.Log(point.Y)))];
        double mean = x.Average(),
            squares = x.Sum(each => (each - mean) * (each - mean));
        if (fitPower && squares < 1e-12)
            return null;

        (double intercept, double slope) = fitPower ? Fit.Line(x, y) : (y.Average() - mean, 1);
        double Residual(Observation point) => Math.Log(point.Y) - intercept - (slope * Math.Log(point.X));

        // The interval is for one vessel, so the scatter among sisters stays in it.
        double squaredResiduals = designs.Sum(design => design.Average(point => Math.Pow(Residual(point), 2)));
        var model = new LogModel(
            Math.Exp(intercept),
            slope,
            n,
            Math.Sqrt(squaredResiduals / (n - parameters)),
            mean,
            fitPower ? squares : null
        );

        // Without design i, its residual would be r / (1 - h), where h is its leverage. At h = 1 the others fix no
        // line.
        var without = new Dictionary<int, (double X, double Residual)>();
        for (int i = 0; i < n; i++)
        {
            double leverage = model.Leverage(Math.Exp(x[i]));
            if (leverage > 1 - 1e-9)
                return null;
            without[designs[i].Key] = (x[i] - mean, designs[i].Average(Residual) / (1 - leverage));
        }

        double LeftOut(Observation point)
        {
            (double offset, double residual) = without[point.Design];
            double pull = (1.0 / n) + (fitPower ? offset * (Math.Log(point.X) - mean) / squares : 0);
            return point.Y * Math.Exp(-Residual(point) - (pull * residual));
        }

        double[] leftOut = [.. points.Select(LeftOut)];
        return model.IsSound() && Array.TrueForAll(leftOut, double.IsFinite) ? (model, leftOut) : null;
    }

    /// <summary>Student's t that leaves 5 % on each side.</summary>
    public static double NinetyPercent(int freedom) => StudentT.InvCDF(0, 1, freedom, 0.95);

    public double Predict(double x) => A * Math.Pow(x, B);

    /// <summary>The 90 % prediction interval runs from the prediction divided by this to the prediction times this.</summary>
    public double IntervalRatio(double x) =>
        Math.Exp(NinetyPercent(Count - (LogXSquares is null ? 1 : 2)) * LogDeviation * Math.Sqrt(1 + Leverage(x)));

    /// <summary>Whether it could have come from a fit. One read from a file may not have.</summary>
    public bool IsSound() =>
        A > 0
        && Count >= 3
        && LogDeviation >= 0
        && LogXSquares is null or > 0
        && double.IsFinite(A + B + LogDeviation + MeanLogX);

    private double Leverage(double x) => (1.0 / Count) + (Math.Pow(Math.Log(x) - MeanLogX, 2) / LogXSquares ?? 0);
}
