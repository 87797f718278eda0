namespace DesignPipeline.Naval;

/// <summary>The earth's axes as the hull sees them: heeled to starboard about its own x, then trimmed bow down. Radians.</summary>
public readonly struct Attitude
{
    public Attitude(double heel, double trim)
    {
        (Heel, Trim) = (heel, trim);
        (double sinHeel, double cosHeel) = Math.SinCos(heel);
        (double sinTrim, double cosTrim) = Math.SinCos(trim);
        Forward = new(cosTrim, sinTrim * sinHeel, sinTrim * cosHeel);
        Port = new(0, cosHeel, -sinHeel);
        Up = new(-sinTrim, cosTrim * sinHeel, cosTrim * cosHeel);
    }

    public static Attitude Level { get; } = new(0, 0);

    public double Heel { get; }

    public double Trim { get; }

    public Vector3D Forward { get; }

    public Vector3D Port { get; }

    public Vector3D Up { get; }
}
