namespace DesignPipeline.Rules;

/// <summary>The tables of the weather criterion. Each is interpolated linearly, and holds its end values.</summary>
internal static class RollTables
{
    public static double X1(Term breadthOverDraught) =>
        LookUp(
            breadthOverDraught,
            [2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5],
            [1.00, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.84, 0.82, 0.80]
        );

    public static double X2(Term blockCoefficient) =>
        LookUp(blockCoefficient, [0.45, 0.50, 0.55, 0.60, 0.65, 0.70], [0.75, 0.82, 0.89, 0.95, 0.97, 1.00]);

    public static double K(Term keelPercent) =>
        LookUp(keelPercent, [0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0], [1.00, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70]);

    public static double S(Term rollPeriod) =>
        LookUp(rollPeriod, [6, 7, 8, 12, 14, 16, 18, 20], [0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035]);

    public static double Pressure(Term height) => LookUp(height, [1, 2, 3, 4, 5, 6], [316, 386, 429, 460, 485, 504]);

    private static double LookUp(Term argument, double[] xs, double[] ys)
    {
        double x = Math.Clamp(argument.Value, xs[0], xs[^1]);
        int i = Array.FindIndex(xs, 1, each => each >= x);
        return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]));
    }
}
