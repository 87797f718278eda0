namespace DesignPipeline.Naval;

/// <summary>The part of a solid below a waterplane. Points are in the solid's own axes, in metres.</summary>
public sealed class Immersion
{
    internal Immersion() { }

    /// <summary>How the solid lies.</summary>
    public Attitude Attitude { get; internal init; }

    /// <summary>The height of the waterplane above the origin. For a level hull it is the draught.</summary>
    public double Level { get; internal init; }

    /// <summary>The volume under water, m³.</summary>
    public double Volume { get; internal init; }

    /// <summary>The centre of that volume.</summary>
    public Vector3D Buoyancy { get; internal init; }

    /// <summary>The surface under water, m².</summary>
    public double WettedArea { get; internal init; }

    /// <summary>The area of the waterplane, m².</summary>
    public double WaterplaneArea { get; internal init; }

    /// <summary>The centre of the waterplane.</summary>
    public Vector3D Flotation { get; internal init; }

    /// <summary>The waterplane's second moment about the athwartships axis through its centre, m⁴.</summary>
    public double LongitudinalInertia { get; internal init; }

    /// <summary>The waterplane's second moment about the fore-and-aft axis through its centre, m⁴.</summary>
    public double TransverseInertia { get; internal init; }

    /// <summary>Where the waterplane starts and ends, measured along <see cref="Attitude.Forward"/>.</summary>
    public (double Aft, double Fore) Ends { get; internal init; }

    /// <summary>The length of the waterplane.</summary>
    public double Length => Ends.Fore - Ends.Aft;

    /// <summary>The breadth of the waterplane.</summary>
    public double Breadth { get; internal init; }

    internal double ProductOfInertia { get; init; }

    /// <summary>How far a point is above the water.</summary>
    public double Clearance(Vector3D point) => Attitude.Up.Dot(point) - Level;

    /// <summary>The height of the water above the baseline, on the centreline.</summary>
    public double DraughtAt(double x) => (Level - (Attitude.Up.X * x)) / Attitude.Up.Z;

    /// <summary>
    /// The same a hair's breadth away, after sinking by <paramref name="sinkage"/> and trimming about the centre of
    /// flotation. The layer that this adds is taken to be wall-sided.
    /// </summary>
    internal Immersion Nudged(double sinkage, in Attitude trimmed)
    {
        double layer = WaterplaneArea * sinkage;
        Vector3D flotation = Flotation + (sinkage * Attitude.Up),
            wedges = (LongitudinalInertia * Attitude.Forward) + (ProductOfInertia * Attitude.Port),
            moment = (layer * (Flotation - Buoyancy)) + ((trimmed.TrimRadians - Attitude.TrimRadians) * wedges);
        return new()
        {
            Attitude = trimmed,
            Level = trimmed.Up.Dot(flotation),
            Volume = Volume + layer,
            Buoyancy = Buoyancy + (moment / (Volume + layer)),
            WettedArea = WettedArea,
            WaterplaneArea = WaterplaneArea,
            Flotation = flotation,
            LongitudinalInertia = LongitudinalInertia,
            TransverseInertia = TransverseInertia,
            ProductOfInertia = ProductOfInertia,
            Ends = Ends,
            Breadth = Breadth,
        };
    }

    internal double LeastClearance(IReadOnlyList<Vector3D> points)
    {
        double least = double.PositiveInfinity;
        for (int i = points.Count - 1; i >= 0; i--)
            least = Math.Min(least, Clearance(points[i]));
        return least;
    }
}
