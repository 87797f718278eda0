namespace DesignPipeline.Hydrostatics;

/// <summary>What the vessel as a whole says about flooding.</summary>
internal static class Flooding
{
    public static Vector3D[] Openings(Worksheet sheet) =>
        sheet.Has(NavalQuantities.Openings)
            ? [.. sheet.Read(NavalQuantities.Openings).Rows.Select(row => new Vector3D(row[X], row[Y], row[Z]))]
            : [];

    public static double? Stated(Worksheet sheet) => sheet.Has(FloodingAngle) ? sheet[FloodingAngle].Value : null;

    public static double? Least(double? a, double? b) => a is null || b < a ? b : a;
}
