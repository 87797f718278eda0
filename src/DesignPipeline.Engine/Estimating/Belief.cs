namespace DesignPipeline.Engine;

/// <summary>
/// Where a positive value is thought to lie, on logarithms, so that errors count in proportion to size.
/// </summary>
/// <param name="Centre">The logarithm of the middle value.</param>
/// <param name="Width">From there to either end of the 90 % interval.</param>
internal sealed record Belief(double Centre, double Width)
{
    /// <summary>The standard deviations from the middle of a normal distribution to its 95 % point.</summary>
    public const double Normal = 1.644854;

    /// <summary>The width for one more vessel, after <paramref name="count"/> with this standard deviation.</summary>
    public static double WidthOf(double scatter, int count)
    {
        // Student's t by Abramowitz and Stegun's 26.7.5, within 0.3 % from three vessels on. MathNet would have to be
        // loaded for it, at the start of every comparison.
        double x = 1.0 / (count - 1);
        double t = Normal + (x * (1.523769 + (x * (1.420203 + (x * (0.983002 + (x * 0.433876)))))));
        return t * scatter * Math.Sqrt(1 + (1.0 / count));
    }

    /// <summary>The share of the distribution that is below a value.</summary>
    public double Below(double value) => 1 / (1 + Math.Exp((Centre - Math.Log(value)) / Scale));

    /// <summary>A quantile of what is left between two limits.</summary>
    public double Quantile(double probability, double least, double most)
    {
        double share = Below(least) + (probability * (Below(most) - Below(least)));
        return Math.Clamp(Math.Exp(Centre + (Scale * Math.Log(share / (1 - share)))), least, most);
    }

    // The logistic distribution has tails much like Student's, and its quantiles have a closed form.
    private double Scale => Math.Max(Width, 1e-9) / Math.Log(19);
}
