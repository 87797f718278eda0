using System.Buffers;

namespace DesignPipeline.Naval;

/// <summary>Puts triangles that one waterplane is likely to cross next to each other, along a Morton curve.</summary>
internal static class TriangleOrder
{
    private const int BitsPerAxis = 6,
        BitsPerPass = 3 * BitsPerAxis / 2;

    /// <summary>A waterplane may have any heel but has little trim, so the cells are long in x.</summary>
    private const double ShareOfCellsAlong = 0.4;

    /// <summary>The number of each triangle, in the new order.</summary>
    public static int[] Of(HullMesh mesh, Vector3D low, Vector3D high)
    {
        const int Cells = 1 << BitsPerAxis;
        Span<int> spread = stackalloc int[Cells];
        for (int cell = 1; cell < Cells; cell++)
            spread[cell] = (spread[cell >> 1] << 3) | (cell & 1);

        ReadOnlySpan<double> points = mesh.Coordinates;
        ReadOnlySpan<int> corners = mesh.Corners;
        double along = ShareOfCellsAlong * Cells / (high.X - low.X) / 3,
            across = (Cells - 1) / Math.Max(high.Y - low.Y, high.Z - low.Z) / 3;
        (double x, double y, double z) = 3 * low;
        static int Cell(double place) => double.ConvertToIntegerNative<int>(place) & (Cells - 1);
        int[] order = new int[corners.Length / 3],
            buffer = ArrayPool<int>.Shared.Rent(2 * order.Length);
        Span<int> keys = buffer.AsSpan(0, order.Length),
            halfSorted = buffer.AsSpan(order.Length, order.Length);
        for (int i = 0; i < keys.Length; i++)
        {
            (int a, int b, int c) = (3 * corners[3 * i], 3 * corners[(3 * i) + 1], 3 * corners[(3 * i) + 2]);
            order[i] = i;
            keys[i] =
                spread[Cell(along * (points[a] + points[b] + points[c] - x))]
                | (spread[Cell(across * (points[a + 1] + points[b + 1] + points[c + 1] - y))] << 1)
                | (spread[Cell(across * (points[a + 2] + points[b + 2] + points[c + 2] - z))] << 2);
        }

        Sort(order, keys, 0, halfSorted);
        Sort(halfSorted, keys, BitsPerPass, order);
        ArrayPool<int>.Shared.Return(buffer);
        return order;
    }

    /// <summary>One pass of a radix sort. Comparing the keys would take as long as a whole curve of righting arms.</summary>
    private static void Sort(ReadOnlySpan<int> order, ReadOnlySpan<int> keys, int shift, Span<int> sorted)
    {
        const int Mask = (1 << BitsPerPass) - 1;
        Span<int> places = stackalloc int[Mask + 2];
        foreach (int key in keys)
            places[((key >> shift) & Mask) + 1]++;
        for (int digit = 1; digit < places.Length; digit++)
            places[digit] += places[digit - 1];

        foreach (int triangle in order)
            sorted[places[(keys[triangle] >> shift) & Mask]++] = triangle;
    }
}
