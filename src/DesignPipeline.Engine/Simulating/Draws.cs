using MathNet.Numerics.Distributions;

namespace DesignPipeline.Engine;

/// <summary>
/// The random numbers of one source of uncertainty. Each follows from the seed, the source's name and the sample's
/// number alone, so neither the threads nor another source can move it. Records rest on it: never change it.
/// </summary>
internal readonly struct Draws
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private readonly ulong _start;

    public Draws(int seed, string name)
    {
        _start = Mix((ulong)(uint)seed + Golden);
        foreach (char letter in name)
            _start = Mix(_start + Golden + letter);
    }

    /// <summary>Uniform, above 0 and below 1.</summary>
    public double this[int sample] => ((Mix(_start + (Golden * (ulong)(sample + 1))) >> 12) + 0.5) / (1UL << 52);

    /// <summary>The value that an uncertain number stays under with this probability.</summary>
    public static double Quantile(Uncertainty of, double probability) =>
        of switch
        {
            { Mean: { } mean } => Normal.InvCDF(mean, of.Sd!.Value, probability),
            { Likely: { } likely } => Triangular.InvCDF(of.Low!.Value, of.High!.Value, likely, probability),
            _ => ContinuousUniform.InvCDF(of.Low!.Value, of.High!.Value, probability),
        };

    // SplitMix64 (Steele, Lea and Flood 2014), which unlike a library's generator can start at any place.
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
