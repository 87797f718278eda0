using static DesignPipeline.Quantities;

namespace DesignPipeline;

/// <summary>What is known of a vessel when a <see cref="PhysicalLimit"/> is checked.</summary>
public abstract class KnownValues
{
    private protected KnownValues() { }

    /// <summary>The hull's surface, or null.</summary>
    public abstract HullMesh? Hull { get; }

    /// <summary>
    /// The most that the hull can hold up to its deck, m³: the box of its main dimensions, less what its form cuts
    /// away below the waterline. Null if no length is known.
    /// </summary>
    public double? GreatestVolume
    {
        get
        {
            if (GreatestLength is not { } length)
                return null;

            // No vessel is wider or deeper than it is long.
            double plan = length * (this[Breadth] ?? length);
            if (this[Depth] is not { } depth)
                return plan * length;

            return this[Draught] is { } draught && draught <= depth
                ? Math.Min(plan * draught, (this[Displacement] / Density) ?? VolumeAtDraught ?? double.MaxValue)
                    + (plan * (depth - draught))
                : plan * depth;
        }
    }

    internal double Density => this[WaterDensity] ?? WaterDensity.Standard!.Value;

    /// <summary>Exact with a block coefficient and the length that it refers to, and otherwise an upper bound.</summary>
    internal double? VolumeAtDraught =>
        this[Draught] is { } draught
            ? draught
                * (this[LengthWaterline] ?? this[LengthPerpendiculars] ?? GreatestLength)
                * this[Breadth]
                * (this[BlockCoefficient] ?? 1)
            : null;

    private double? GreatestLength
    {
        get
        {
            double greatest = 0;
            foreach (Quantity kind in Lengths)
                greatest = Math.Max(greatest, this[kind] ?? 0);
            return greatest > 0 ? greatest : null;
        }
    }

    /// <summary>A value in the quantity's own unit, or null.</summary>
    public abstract double? this[Quantity quantity] { get; }

    /// <summary>Whether the value is as the user typed it.</summary>
    internal abstract bool IsGiven(Quantity quantity);
}
