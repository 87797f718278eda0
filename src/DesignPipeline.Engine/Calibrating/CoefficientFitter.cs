using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace DesignPipeline.Engine;

/// <summary>
/// Fits a method's parameters by least squares on ln(method / actual), with one point for each design. It takes
/// Gauss-Newton steps, each halved until the method has a value for every vessel and does better. MathNet's minimisers
/// cannot be told that a point has no value.
/// </summary>
internal sealed class CoefficientFitter
{
    private const int MostSteps = 200;
    private const int MostHalvings = 40;

    // Differences are good to about 1e-10, so columns that are nearer than this to dependent are so.
    private const double Singular = 1e-7;

    private readonly string _method;
    private readonly Quantity[] _coefficients;
    private readonly BuiltVessel[][] _designs;
    private readonly Func<Vessel, double?> _predict;
    private readonly Vector<double> _start;

    /// <summary><paramref name="predict"/> runs the method.</summary>
    public CoefficientFitter(FitRequest request, IReadOnlyList<BuiltVessel> vessels, Func<Vessel, double?> predict)
    {
        (_method, _predict) = (request.Method.Id, predict);
        _coefficients = [.. request.Parameters.Select(each => each.Quantity)];
        _start = Vector<double>.Build.DenseOfEnumerable(request.Parameters.Select(each => StartOf(each, vessels)));
        _designs =
        [
            .. vessels
                .Where(each => Miss(each, _start) is not null)
                .GroupBy(each => each.Design)
                .Select(each => each.ToArray()),
        ];
        if (_designs.Length < _coefficients.Length + 2)
        {
            throw Refusal(
                $"that takes {_coefficients.Length + 2} designs, and it gives a value for "
                    + $"{Sisters.Designs(_designs.Length)}. "
                    + "Add vessels, or fit fewer coefficients."
            );
        }
    }

    public CoefficientFit Fit()
    {
        Vector<double> at = _start,
            misses = Misses(at)!;
        for (int steps = 0; steps < MostSteps; steps++)
        {
            Matrix<double> slopes = Slopes(at),
                inverse = InverseOfSquare(slopes);
            Vector<double> step = -(inverse * slopes.TransposeThisAndMultiply(misses));
            double gain = (slopes * step).L2Norm();
            if (gain <= 1e-10 + (1e-8 * misses.L2Norm()))
                return Result(at, misses, slopes, inverse);
            if (Improve(at, step, misses.L2Norm()) is { } better)
                (at, misses) = better;
            else if (gain <= 1e-7 + (1e-3 * misses.L2Norm()))
                return Result(at, misses, slopes, inverse);
            else
                break;
        }

        throw Refusal(
            $"the search stopped at {Describe(at)} without finding a best fit. That may lie beyond what a "
                + "coefficient can "
                + "be. Fit fewer, or start elsewhere with --set."
        );
    }

    private static double StartOf(Parameter parameter, IReadOnlyList<BuiltVessel> vessels) =>
        vessels.Select(each => each.Vessel.Find(parameter.Quantity)?.Number).Distinct().ToArray() is [var same]
            ? same
                ?? parameter.Constant
                ?? throw new InputException(
                    $"the default of {parameter.Quantity.Id} is a formula. Give the fit a value to start from, with "
                        + $"--set {parameter.Quantity.Id}=VALUE."
                )
            : throw new InputException(
                $"the table gives {parameter.Quantity.Id} row by row, so no one value can be fitted. Take that "
                    + "column out."
            );

    private InputException Refusal(string why) =>
        new($"{Names.List(_coefficients.Select(each => each.Id))} of {_method} cannot be fitted: {why}");

    private string Describe(Vector<double> at) =>
        Names.List(_coefficients.Select((each, i) => $"{each.Id} = {Digits.Working(at[i])}"));

    private double? Miss(BuiltVessel built, Vector<double> at)
    {
        Vessel vessel = built.Vessel;
        foreach ((int i, Quantity coefficient) in _coefficients.Index())
            vessel = vessel.Put(coefficient, new Datum(at[i]));
        return _predict(vessel) is > 0 and var value ? Math.Log(value / built.Actual) : null;
    }

    /// <summary>Null unless every vessel has a value, since a fit must not improve by losing one.</summary>
    private Vector<double>? Misses(Vector<double> at)
    {
        if (_coefficients.Where((each, i) => each.Refuse(at[i]) is not null).Any())
            return null;

        double[] misses = Array.ConvertAll(_designs, design => design.Average(each => Miss(each, at) ?? double.NaN));
        return Array.TrueForAll(misses, double.IsFinite) ? Vector<double>.Build.Dense(misses) : null;
    }

    private (Vector<double> At, Vector<double> Misses)? Improve(Vector<double> at, Vector<double> step, double toBeat)
    {
        for (int i = 0; i < MostHalvings; i++, step /= 2)
        {
            if (Misses(at + step) is { } misses && misses.L2Norm() < toBeat)
                return (at + step, misses);
        }

        return null;
    }

    private Matrix<double> Slopes(Vector<double> at) =>
        Matrix<double>.Build.DenseOfColumnVectors(
            _coefficients.Select(
                (coefficient, i) =>
                {
                    // One that can be zero may pass close to it, where a share of it would be lost in rounding.
                    double floor =
                        coefficient.Domain is Domain.Positive or Domain.Coefficient ? 0
                        : _start[i] == 0 ? 1e-2
                        : 1e-2 * Math.Abs(_start[i]);
                    Vector<double> nudge = Vector<double>.Build.Dense(at.Count);
                    nudge[i] = 1e-5 * Math.Max(Math.Abs(at[i]), floor);
                    (Vector<double>? above, Vector<double>? below) = (Misses(at + nudge), Misses(at - nudge));
                    return above is null && below is null
                        ? throw Refusal($"it has no value on either side of {Describe(at)}.")
                        : ((above ?? Misses(at)!) - (below ?? Misses(at)!))
                            / (above is null || below is null ? nudge[i] : 2 * nudge[i]);
                }
            )
        );

    /// <summary>
    /// The inverse of JᵀJ, by way of columns of one length so that the coefficients' units do not matter.
    /// </summary>
    private Matrix<double> InverseOfSquare(Matrix<double> slopes)
    {
        Vector<double> lengths = slopes.ColumnNorms(2);
        if (lengths.Minimum() == 0)
        {
            throw Refusal(
                $"{_coefficients[lengths.MinimumIndex()].Id} moves no result on these vessels. Leave it out."
            );
        }

        Matrix<double> scale = Matrix<double>.Build.DenseOfDiagonalVector(1 / lengths);
        Svd<double> parts = (slopes * scale).QR(QRMethod.Thin).R.Svd();
        if (parts.S.Minimum() < Singular)
        {
            IEnumerable<string> tied = _coefficients
                .Where((_, i) => Math.Abs(parts.VT[parts.S.MinimumIndex(), i]) > 0.01)
                .Select(each => each.Id);
            throw Refusal(
                $"these vessels cannot tell {Names.List(tied)} apart, as one makes up for another. Fit fewer."
            );
        }

        Matrix<double> half = Matrix<double>.Build.DenseOfDiagonalVector(1 / parts.S) * parts.VT * scale;
        return half.TransposeThisAndMultiply(half);
    }

    private CoefficientFit Result(
        Vector<double> at,
        Vector<double> misses,
        Matrix<double> slopes,
        Matrix<double> inverse
    )
    {
        double variance = misses.DotProduct(misses) / (_designs.Length - at.Count);
        double[] leverages = [.. slopes.EnumerateRows().Select(row => row * inverse * row)];
        double MeanError(Func<int, double> shift) =>
            _designs
                .Select(
                    (design, i) =>
                        design.Average(each => 100 * Math.Abs(Math.Exp(Miss(each, at)!.Value + shift(i)) - 1))
                )
                .Average();
        double leftOut = MeanError(i => misses[i] * leverages[i] / (1 - leverages[i]));
        IEnumerable<string> tied =
            from i in Enumerable.Range(0, at.Count)
            from j in Enumerable.Range(0, i)
            let correlation = inverse[i, j] / Math.Sqrt(inverse[i, i] * inverse[j, j])
            where Math.Abs(correlation) > 0.95
            select $"{_coefficients[j].Id} and {_coefficients[i].Id} largely make up for each other (correlation "
                + $"{Digits.Fixed(correlation, 3)}). Use them together, and do not round one alone.";
        return new(
            _method,
            [
                .. _coefficients.Select(
                    (each, i) => new FittedCoefficient(each, _start[i], at[i], Math.Sqrt(variance * inverse[i, i]))
                ),
            ],
            _designs.Length,
            MeanError(_ => 0),
            leverages.Max() < 1 - 1e-6 && double.IsFinite(leftOut) ? leftOut : null,
            [.. tied]
        );
    }
}
