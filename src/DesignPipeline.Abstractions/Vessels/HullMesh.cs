namespace DesignPipeline;

/// <summary>A hull's surface as triangles, in metres, x forward and z up from the baseline. Immutable.</summary>
public sealed class HullMesh
{
    private readonly double[] _coordinates;
    private readonly int[] _corners;

    /// <summary>Copies a mesh. Whether it is closed is for the method that integrates it to establish.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite, or a corner names no vertex.</exception>
    public HullMesh(ReadOnlySpan<double> coordinates, ReadOnlySpan<int> corners)
    {
        _coordinates = coordinates.ToArray();
        _corners = corners.ToArray();
        if (coordinates.Length % 3 != 0 || !AreFinite(coordinates))
            throw new ArgumentException("Each vertex takes three finite numbers.", nameof(coordinates));
        if (
            corners.IsEmpty
            || corners.Length % 3 != 0
            || corners.ContainsAnyExceptInRange(0, (coordinates.Length / 3) - 1)
        )
        {
            throw new ArgumentException("Each triangle takes the indices of three vertices.", nameof(corners));
        }
    }

    /// <summary>x, y and z of each vertex in turn.</summary>
    public ReadOnlySpan<double> Coordinates => _coordinates;

    /// <summary>Three vertex indices for each triangle, anticlockwise seen from outside.</summary>
    public ReadOnlySpan<int> Corners => _corners;

    private static bool AreFinite(ReadOnlySpan<double> numbers)
    {
        foreach (double number in numbers)
        {
            if (!double.IsFinite(number))
                return false;
        }

        return true;
    }
}
