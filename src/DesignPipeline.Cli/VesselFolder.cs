using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Cli;

/// <summary>Finds the vessel files in a folder.</summary>
internal static class VesselFolder
{
    private static readonly string[] Extensions = [".yaml", ".yml", ".json"];

    /// <summary>In the order of their names. Empty if it is no folder or has none.</summary>
    public static string[] Files(string folder, RunLog log)
    {
        if (!Directory.Exists(folder))
            return [];

        string[] files = [.. Candidates(folder, depth: 0).Where(IsVessel).Order(StringComparer.Ordinal)];
        string[] deeper = [.. Candidates(folder, depth: 1).Where(IsYaml).Except(files).Order(StringComparer.Ordinal)];
        if (deeper.Length > 0)
        {
            log.Add(
                Severity.Notice,
                $"the folders inside {folder} are not searched, so files such as {deeper[0]} are left out. Name those folders too."
            );
        }

        return files;
    }

    private static IEnumerable<string> Candidates(string folder, int depth) =>
        Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = depth > 0, MaxRecursionDepth = depth })
            .Where(file => Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase));

    private static bool IsYaml(string file) => !file.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    // The tool's own files may well lie beside the vessels.
    private static bool IsVessel(string file) =>
        Path.GetFileName(file) != LockFile.Name
        && !file.EndsWith("schema.json", StringComparison.OrdinalIgnoreCase)
        && StoredFormat.KindOf(file) is null;
}
