using System.Runtime.InteropServices;

namespace DesignPipeline.Forms;

/// <summary>The port side of a hull as a grid of points. Unlike those of a loft, its sections may lean.</summary>
/// <param name="sections">
/// From the transom to the stem, each from the centreline at the keel to that at the deck.
/// </param>
/// <param name="midship">Which of them is amidships. It is upright.</param>
internal sealed class HalfSurface(Vector3D[][] sections, int midship)
{
    /// <summary>The whole hull below a draught, exactly as its mesh has it.</summary>
    public (double Volume, double Lcb, double WaterplaneArea, double MidshipArea) Below(double draught)
    {
        (double volume, double moment, double waterplane) = (0, 0, 0);

        // Each wet triangle bears a column of water up to the surface. The transom leans, and so has its share.
        void Add(Vector3D a, Vector3D b, Vector3D c, int sign)
        {
            double area = sign * (((c.X - a.X) * (b.Y - a.Y)) - ((b.X - a.X) * (c.Y - a.Y))),
                depths = (3 * draught) - a.Z - b.Z - c.Z,
                products = (a.X * (draught - a.Z)) + (b.X * (draught - b.Z)) + (c.X * (draught - c.Z));
            waterplane += area;
            volume += area * depths / 3;
            moment += area * (products + (depths * (a.X + b.X + c.X))) / 12;
        }

        Vector3D Crossing(Vector3D a, Vector3D b) => a + ((draught - a.Z) / (b.Z - a.Z) * (b - a));
        ForEachTriangle((a, b, c) =>
        {
            int wet = (a.Z < draught ? 1 : 0) + (b.Z < draught ? 1 : 0) + (c.Z < draught ? 1 : 0);
            if (wet >= 2)
                Add(a, b, c, 1);
            if (wet is 0 or 3)
                return;

            while (b.Z < draught != c.Z < draught)
                (a, b, c) = (b, c, a);
            Add(a, Crossing(a, b), Crossing(a, c), wet == 1 ? 1 : -1);
        });

        double section = 0;
        foreach ((Vector3D low, Vector3D next) in sections[midship].Zip(sections[midship].Skip(1)))
        {
            if (low.Z >= draught)
                break;

            Vector3D high = next.Z > draught ? Crossing(low, next) : next;
            section += (low.Y + high.Y) * (high.Z - low.Z);
        }

        return (volume, moment / volume, waterplane, section);
    }

    /// <summary>Both sides as one closed mesh, moved forward by a distance.</summary>
    public HullMesh ToHull(double forward)
    {
        var indices = new Dictionary<Vector3D, int>();
        var points = new List<Vector3D>();
        var corners = new List<int>();
        int IndexOf(Vector3D point, int side)
        {
            point = new(point.X + forward, point.Y == 0 ? 0 : side * point.Y, point.Z);
            if (indices.TryAdd(point, points.Count))
                points.Add(point);
            return indices[point];
        }

        ForEachTriangle((a, b, c) =>
        {
            // Where the breadth is zero there is no hull, and so no wetted area.
            if (a.Y + b.Y + c.Y > 0 && a != b && b != c && c != a)
            {
                corners.AddRange(
                    IndexOf(a, 1),
                    IndexOf(b, 1),
                    IndexOf(c, 1),
                    IndexOf(a, -1),
                    IndexOf(c, -1),
                    IndexOf(b, -1)
                );
            }
        });
        return new(
            MemoryMarshal.Cast<Vector3D, double>(CollectionsMarshal.AsSpan(points)),
            CollectionsMarshal.AsSpan(corners)
        );
    }

    private void ForEachTriangle(Action<Vector3D, Vector3D, Vector3D> visit)
    {
        // The transom is the strip between the first section and its shadow on the centreplane.
        Vector3D[] aft = Array.ConvertAll(sections[0], point => point with { Y = 0 });
        foreach ((int station, Vector3D[] fore) in sections.Index())
        {
            for (int i = 1; i < fore.Length; i++)
            {
                // The diagonal nearer to level, since the lines rise towards both ends.
                bool risesForward = station <= midship;
                visit(aft[i - 1], aft[i], risesForward ? fore[i] : fore[i - 1]);
                visit(risesForward ? aft[i - 1] : aft[i], fore[i], fore[i - 1]);
            }

            aft = fore;
        }
    }
}
