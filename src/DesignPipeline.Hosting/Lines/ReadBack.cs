using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Naval;

namespace DesignPipeline.Hosting;

/// <summary>Measures what a hull loses in a format that holds only cuts through it.</summary>
internal static class ReadBack
{
    /// <summary>
    /// The largest relative difference of the file's hull from the true one: in all that it encloses, and in the volume
    /// and the height of the metacentre above the keel at the draught. Null if the file cannot be read as a hull.
    /// </summary>
    public static double? Difference(byte[] file, string extension, Solid hull, double draught)
    {
        string path = Path.Combine(Path.GetTempPath(), $"designpipe-{Guid.NewGuid():N}{extension}");
        try
        {
            WholeFile.Replace(path, stream => stream.Write(file));
            Vessel read = new HullLoader(new RunLog()).Attach(new Vessel().With(HullFile.Path, path));
            double[] Figures(Solid solid) =>
                solid.Immerse(Attitude.Level, draught) is var water
                    ? [
                        solid.Volume,
                        water.Volume,
                        water.Buoyancy.Z - hull.Low.Z + (water.TransverseInertia / water.Volume),
                    ]
                    : [];
            return Figures(Solid.Of((HullMesh)read.Find(Quantities.Hull)!.Value.Content!))
                .Zip(Figures(hull), (ofFile, exact) => Math.Abs((ofFile / exact) - 1))
                .Max();
        }
        catch (Exception error) when (error is InputException or NoAnswerException)
        {
            return null;
        }
        finally
        {
            if (File.Exists(path))
                File.Delete(path);
        }
    }
}
