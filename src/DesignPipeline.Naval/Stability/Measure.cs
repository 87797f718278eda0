namespace DesignPipeline.Naval;

/// <summary>What a curve shows for one criterion. A plain number converts to it.</summary>
/// <param name="Value">The value on as much of the curve as is known.</param>
/// <param name="CouldRise">Whether more of the curve could raise it, so that it cannot fail.</param>
/// <param name="CouldFall">Whether more of the curve could lower it, so that it cannot pass.</param>
public readonly record struct Measure(double Value, bool CouldRise = false, bool CouldFall = false)
{
    /// <summary>A value that is final.</summary>
    public static implicit operator Measure(double value) => new(value);
}
