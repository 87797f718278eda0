using MathNet.Numerics;

namespace DesignPipeline.Sizing;

/// <summary>Table 3.1 of Dinçer (1992): the form coefficients of fishing vessels.</summary>
internal static class FormTable
{
    private static readonly (double Block, double Prismatic, double Midship)[] Rows =
    [
        (0.30, 0.550, 0.545),
        (0.40, 0.554, 0.722),
        (0.42, 0.554, 0.758),
        (0.44, 0.554, 0.794),
        (0.46, 0.556, 0.827),
        (0.48, 0.560, 0.857),
        (0.50, 0.566, 0.883),
        (0.52, 0.574, 0.906),
        (0.54, 0.583, 0.926),
        (0.56, 0.595, 0.942),
        (0.58, 0.608, 0.954),
        (0.60, 0.623, 0.968),
        (0.62, 0.639, 0.970),
        (0.64, 0.656, 0.975),
        (0.66, 0.674, 0.978),
        (0.68, 0.693, 0.981),
        (0.70, 0.712, 0.983),
        (0.72, 0.731, 0.985),
        (0.74, 0.750, 0.988),
        (0.76, 0.769, 0.988),
        (0.78, 0.788, 0.990),
    ];

    public static bool Covers(double block) => block >= Rows[0].Block && block <= Rows[^1].Block;

    public static double Prismatic(double block) => At(block, Rows.Select(row => row.Prismatic));

    public static double Midship(double block) => At(block, Rows.Select(row => row.Midship));

    private static double At(double block, IEnumerable<double> column) =>
        Interpolate.Linear(Rows.Select(row => row.Block), column).Interpolate(block);
}
