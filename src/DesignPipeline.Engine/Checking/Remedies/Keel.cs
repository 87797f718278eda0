namespace DesignPipeline.Engine;

/// <summary>Finds the bottom of a hull.</summary>
internal static class Keel
{
    public static double Lowest(HullMesh hull)
    {
        double lowest = double.PositiveInfinity;
        for (int z = 2; z < hull.Coordinates.Length; z += 3)
            lowest = Math.Min(lowest, hull.Coordinates[z]);
        return lowest;
    }

    /// <summary>The lowest point of the section at <paramref name="x"/>, or null if that is off the hull.</summary>
    public static double? At(HullMesh hull, double x)
    {
        double? lowest = null;
        ReadOnlySpan<double> at = hull.Coordinates;
        for (int i = 0; i < hull.Corners.Length; i++)
        {
            int a = 3 * hull.Corners[i],
                b = 3 * hull.Corners[i % 3 == 2 ? i - 2 : i + 1];
            double share = (x - at[a]) / (at[b] - at[a]);
            if (share is >= 0 and <= 1)
                lowest = Math.Min(lowest ?? double.MaxValue, double.Lerp(at[a + 2], at[b + 2], share));
        }

        return lowest;
    }
}
