using System.Buffers;
using System.Runtime.InteropServices;

namespace DesignPipeline.Naval;

/// <summary>New hulls from old ones.</summary>
public static class Reshaping
{
    /// <summary>The mesh stretched about the origin, by a positive factor along each axis.</summary>
    public static HullMesh Scaled(this HullMesh mesh, double x, double y, double z)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Math.Min(x, Math.Min(y, z)));
        ReadOnlySpan<Vector3D> points = MemoryMarshal.Cast<double, Vector3D>(mesh.Coordinates);
        Vector3D[] moved = ArrayPool<Vector3D>.Shared.Rent(points.Length);
        for (int i = 0; i < points.Length; i++)
            moved[i] = new(x * points[i].X, y * points[i].Y, z * points[i].Z);
        var scaled = new HullMesh(MemoryMarshal.Cast<Vector3D, double>(moved.AsSpan(0, points.Length)), mesh.Corners);
        ArrayPool<Vector3D>.Shared.Return(moved);
        return scaled;
    }

    /// <summary>The mesh cut across at an x, with that section drawn out. Each half moves by half the added length.</summary>
    public static HullMesh DrawnApart(this HullMesh mesh, double cut, double addedLength)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(addedLength);
        double shift = addedLength / 2;
        var corners = new List<Vector3D>();
        ReadOnlySpan<Vector3D> points = MemoryMarshal.Cast<double, Vector3D>(mesh.Coordinates);
        Vector3D Moved(Vector3D point, bool isAft) => point with { X = point.X + (isAft ? -shift : shift) };

        // Worked out from aft to fore, so that the two triangles on an edge get the very same point.
        Vector3D Crossing(Vector3D a, Vector3D b) =>
            a.X > b.X ? Crossing(b, a) : (a + ((cut - a.X) / (b.X - a.X) * (b - a))) with { X = cut };

        for (int i = 0; i < mesh.Corners.Length; i += 3)
        {
            Vector3D a = points[mesh.Corners[i]],
                b = points[mesh.Corners[i + 1]],
                c = points[mesh.Corners[i + 2]];
            if (a.X < cut == b.X < cut && b.X < cut == c.X < cut)
            {
                corners.AddRange(Moved(a, a.X < cut), Moved(b, a.X < cut), Moved(c, a.X < cut));
                continue;
            }

            // Turned until a is the corner that is alone on its side.
            while (b.X < cut != c.X < cut)
                (a, b, c) = (b, c, a);
            bool side = a.X < cut;
            Vector3D p = Crossing(a, b),
                q = Crossing(a, c),
                nearP = Moved(p, side),
                nearQ = Moved(q, side),
                farP = Moved(p, !side),
                farQ = Moved(q, !side);
            corners.AddRange(Moved(a, side), nearP, nearQ, nearP, farP, farQ, nearP, farQ, nearQ);
            corners.AddRange(farP, Moved(b, !side), Moved(c, !side), farP, Moved(c, !side), farQ);
        }

        return new(
            MemoryMarshal.Cast<Vector3D, double>(CollectionsMarshal.AsSpan(corners)),
            [.. Enumerable.Range(0, corners.Count)]
        );
    }
}
