using DesignPipeline.Formats;
using DesignPipeline.Naval;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Hosting;

/// <summary>Catches a hull that was read in the wrong unit or along the wrong axes.</summary>
internal static class HullChecks
{
    /// <summary>Holds the finished mesh against what a hull can be, and against what the vessel file says.</summary>
    /// <returns>How far it was moved to port, to bring its centreline to y = 0.</returns>
    public static double Settle(Mesh mesh, HullReading reading)
    {
        (double volume, Vector3D centre) = mesh.Enclosed(mesh.Triangles);
        (Vector3D low, Vector3D high) = mesh.Bounds;
        Vector3D size = high - low,
            middle = (low + high) / 2;
        if (mesh.Triangles.Count == 0 || !(volume > 1e-6 * size.X * size.Y * size.Z))
            throw reading.Refusal("it encloses no volume. Check that it has breadths.");

        // Many programs have y up. The hull is then symmetrical about z = 0, and not from side to side.
        if (Math.Abs(centre.Y - middle.Y) > 0.01 * size.Y && Math.Abs(middle.Z) + Math.Abs(centre.Z) < 1e-3 * size.Z)
            throw HullOrientation.Refusal(reading);

        string dimensions =
            $"{Digits.Working(size.X)} m long, {Digits.Working(size.Y)} m wide and {Digits.Working(size.Z)} m high";
        const string Remedy = "Check hull_unit, station_spacing and waterline_spacing.";
        if (
            size.X > 500
            || size.X < 0.99 * size.Y
            || Math.Max(size.X, size.Y) > 200 * Math.Min(size.Y, size.Z)
            || size.Z > 3 * size.X
        )
        {
            throw reading.Refusal($"it comes out {dimensions}, which is no hull. {Remedy}");
        }

        // Kinds of length differ by less than this, and units by more.
        foreach (
            (Quantity quantity, double measured) in Lengths.Select(kind => (kind, size.X)).Append((Breadth, size.Y))
        )
        {
            if (reading.Vessel.Find(quantity) is { } given && given.Number / measured is < 0.7 or > 1.4)
            {
                throw reading.Refusal(
                    $"it comes out {dimensions}, but {quantity.Id} is {Digits.Input(given.Number)} m. {Remedy}"
                );
            }
        }

        // Something that sticks out on one side moves the middle, but hardly the centre of volume.
        double shift =
            Math.Abs(middle.Y) > 1e-3 * size.Y && Math.Abs(centre.Y) > Math.Abs(middle.Y) / 2 ? -middle.Y : 0;
        if (shift != 0)
        {
            mesh.Move(point => point with { Y = point.Y + shift });
            reading.Notice(
                $"its centreline is at y = {Digits.Working(middle.Y)} m, and was moved to y = 0. "
                    + "If the file holds only one half, export both."
            );
        }

        if (Math.Abs(low.Z) > 0.25 * size.Z)
        {
            reading.Notice(
                $"its lowest point is at z = {Digits.Working(low.Z)} m. "
                    + "Draughts and centres are measured from z = 0 all the same."
            );
        }

        return shift;
    }
}
