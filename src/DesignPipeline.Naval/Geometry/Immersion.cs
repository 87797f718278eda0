namespace DesignPipeline.Naval;

/// <summary>The hull below the plane of points p with Up · p = Level. Second moments are about the centre of flotation.</summary>
public sealed record Immersion(
    Attitude Attitude,
    double Level,
    double Volume,
    Vector3D Buoyancy,
    double WettedArea,
    double Area,
    Vector3D Flotation,
    double Longitudinal,
    double Transverse,
    double Product,
    (double Aft, double Fore) Ends,
    double Breadth
)
{
    public double Length => Ends.Fore - Ends.Aft;

    /// <summary>How far a point is above the water.</summary>
    public double Clearance(Vector3D point) => Attitude.Up.Dot(point) - Level;

    /// <summary>The height of the water above the baseline, on the centreline.</summary>
    public double DraughtAt(double x) => (Level - (Attitude.Up.X * x)) / Attitude.Up.Z;
}
