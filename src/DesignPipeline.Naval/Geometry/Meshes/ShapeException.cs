using System.Globalization;

namespace DesignPipeline.Naval;

/// <summary>What was drawn makes no closed hull. The message gives the cause and the remedy.</summary>
internal sealed class ShapeException(string problem, long? line = null) : Exception(problem)
{
    /// <summary>The line of the file that drew it, if one is to blame.</summary>
    public long? Line => line;

    /// <summary>Whether closing wider gaps might mend it.</summary>
    public bool IsHole { get; init; }

    // Adding zero takes the sign off a negative zero.
    public static string Where(Vector3D point) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"x {Math.Round(point.X, 2) + 0:F2}, y {Math.Round(point.Y, 2) + 0:F2}, z {Math.Round(point.Z, 2) + 0:F2}"
        );
}
