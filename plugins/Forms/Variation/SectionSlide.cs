using System.Runtime.InteropServices;

namespace DesignPipeline.Forms;

/// <summary>Lackenby's variation of a mesh.</summary>
internal static class SectionSlide
{
    private const int MostRounds = 20;
    private const int Stations = 40;
    private const double Tolerance = 1e-5;

    /// <summary>The hull with its sections slid until it has that volume and LCB at the draught.</summary>
    /// <exception cref="NoAnswerException">Sections would cross, or the mesh has too few.</exception>
    public static (HullMesh Hull, double DfAft, double DfFore) To(
        HullMesh hull,
        double draught,
        double volume,
        double lcb
    )
    {
        Solid solid = Solid.Of(hull);
        Immersion water = solid.Immerse(Attitude.Level, draught);
        double Area(double x) => solid.SectionArea(x, draught);
        double largest = Largest(Area, water);
        SlidingBody aft = new(Area, largest, water.Ends.Aft),
            fore = new(Area, largest, water.Ends.Fore);

        // The change of LCB is right to the first order only, so the new hull is measured and the change repeated.
        (HullMesh varied, double dfA, double dfF) = (hull, 0, 0);
        for (int round = 0; round < MostRounds; round++)
        {
            double dv = volume - water.Volume,
                dm = (volume * lcb) - (water.Volume * water.Buoyancy.X);
            if (Math.Abs(dv) < Tolerance * volume && Math.Abs(lcb - water.Buoyancy.X) < Tolerance * water.Length)
                return (varied, dfA, dfF);

            dfF += (dm - (dv * aft.Lever)) / (fore.Lever - aft.Lever) / fore.Prism;
            dfA += ((dv * fore.Lever) - dm) / (fore.Lever - aft.Lever) / aft.Prism;
            if (!aft.Allows(dfA) || !fore.Allows(dfF))
            {
                throw new NoAnswerException(
                    "The pattern's sections cannot slide that far without crossing. Bring block_coefficient and the "
                        + "LCB nearer to the pattern's, or use parametric-hull."
                );
            }

            varied = hull.Moved(
                point => point with { X = point.X + aft.Shift(point.X, dfA) + fore.Shift(point.X, dfF) }
            );
            water = Solid.Of(varied).Immerse(Attitude.Level, draught);
        }

        throw new NoAnswerException("The pattern's hull has too few sections to vary. Give it a finer mesh.");
    }

    /// <summary>The same triangles on moved vertices.</summary>
    public static HullMesh Moved(this HullMesh hull, Converter<Vector3D, Vector3D> to)
    {
        Vector3D[] points = Array.ConvertAll(MemoryMarshal.Cast<double, Vector3D>(hull.Coordinates).ToArray(), to);
        return new(MemoryMarshal.Cast<Vector3D, double>(points.AsSpan()), hull.Corners);
    }

    /// <summary>The place of the largest section, or the middle of a parallel body.</summary>
    private static double Largest(Func<double, double> area, Immersion water)
    {
        (double X, double Area)[] curve =
        [
            .. Enumerable
                .Range(1, Stations - 1)
                .Select(i => water.Ends.Aft + (water.Length * i / Stations))
                .Select(x => (x, area(x))),
        ];
        double most = curve.Max(point => point.Area);
        return curve.Where(point => point.Area >= most * (1 - 1e-6)).Average(point => point.X);
    }
}
