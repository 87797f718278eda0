namespace DesignPipeline.Engine;

/// <summary>How one sample stands to a gate or a rule set.</summary>
[Flags]
internal enum Marks : byte
{
    None = 0,
    Met = 1,
    Missed = 2,
    Extrapolated = 4,
    Conditional = 8,
}

/// <summary>
/// How often a gate was met or a rule set passed. A sample that is impossible or has no answer never passes.
/// </summary>
public sealed class Chance
{
    private readonly int _samples;

    internal Chance(string name, Marks[] samples)
    {
        int Count(Marks wanted) => samples.Count(each => (each & wanted) == wanted);
        (Name, _samples) = (name, samples.Length);
        (Met, Missed) = (Count(Marks.Met), Count(Marks.Missed));
        Extrapolated = Count(Marks.Met | Marks.Extrapolated);
        Conditional = Count(Marks.Met | Marks.Conditional);
    }

    /// <summary>The rule set's id, or the gate in words.</summary>
    public string Name { get; }

    /// <summary>The share of all the samples that met it, from 0 to 1.</summary>
    public double Probability => (double)Met / _samples;

    /// <summary>The number of samples that were impossible, had no value, or could not be assessed.</summary>
    public int WithoutAnswer => _samples - Met - Missed;

    /// <summary>The number of samples that met it with an extrapolated value. A rule set never passes on one.</summary>
    public int Extrapolated { get; }

    /// <summary>The number of samples that passed only on a condition.</summary>
    public int Conditional { get; }

    /// <summary>What decides whether it is met, the greatest cause first.</summary>
    public IReadOnlyList<Driver> Drivers { get; internal init; } = [];

    internal int Met { get; }

    internal int Missed { get; }

    /// <summary>Why samples did not pass, or passed only on a condition.</summary>
    internal IReadOnlyList<SampleReason> Reasons { get; init; } = [];

    /// <summary>
    /// Where endless samples would put the probability, nine times in ten: Wilson's (1927) score interval.
    /// </summary>
    internal (double Low, double High) Interval
    {
        get
        {
            const double Z = 1.6448536269514722;
            double centre = (Met + (Z * Z / 2)) / (_samples + (Z * Z)),
                half = Z * Math.Sqrt((Met * (1 - Probability)) + (Z * Z / 4)) / (_samples + (Z * Z));
            return (Met == 0 ? 0 : centre - half, Met == _samples ? 1 : centre + half);
        }
    }
}
