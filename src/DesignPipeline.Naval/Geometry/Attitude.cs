namespace DesignPipeline.Naval;

/// <summary>The earth's axes as the hull sees them: heeled to starboard about its own x, then trimmed bow down.</summary>
public readonly struct Attitude
{
    internal const double Radian = Math.PI / 180;

    internal Attitude(double heelRadians, double trimRadians)
    {
        (HeelRadians, TrimRadians) = (heelRadians, trimRadians);
        (double sinHeel, double cosHeel) = Math.SinCos(heelRadians);
        (double sinTrim, double cosTrim) = Math.SinCos(trimRadians);
        Forward = new(cosTrim, sinTrim * sinHeel, sinTrim * cosHeel);
        Port = new(0, cosHeel, -sinHeel);
        Up = new(-sinTrim, cosTrim * sinHeel, cosTrim * cosHeel);
    }

    /// <summary>Upright and on an even keel.</summary>
    public static Attitude Level { get; } = new(0, 0);

    /// <summary>The heel to starboard, degrees.</summary>
    public double Heel => HeelRadians / Radian;

    /// <summary>The trim, bow down, degrees.</summary>
    public double Trim => TrimRadians / Radian;

    /// <summary>The level direction ahead.</summary>
    public Vector3D Forward { get; }

    /// <summary>The level direction to port.</summary>
    public Vector3D Port { get; }

    /// <summary>The direction against gravity.</summary>
    public Vector3D Up { get; }

    internal double HeelRadians { get; }

    internal double TrimRadians { get; }

    /// <summary>The attitude at a heel to starboard and a trim bow down, both in degrees.</summary>
    public static Attitude Of(double heel, double trim) => new(heel * Radian, trim * Radian);
}
