using System.Reflection;

namespace DesignPipeline.Tests;

internal static class Places
{
    public static string Root { get; } = Metadata("Root");

    public static string Tool { get; } = Metadata("Tool");

    public static string Embedding { get; } = Metadata("Embedding");

    public static string BundledPlugins { get; } = Path.Combine(Tool, "plugins");

    /// <summary>For one run of the tests, so that each bundled pipeline is compiled only once.</summary>
    public static string SharedCache { get; } = Emptied(Path.Combine(AppContext.BaseDirectory, "cache"));

    public static string Seiner { get; } = Vessel("black-sea-seiner.yaml");

    public static IEnumerable<string> Pipelines =>
        Directory.GetFiles(Path.Combine(Root, "pipelines"), "*.csx").Select(Path.GetFileName).Order();

    /// <summary>The tool's own copy, since the cache knows a script by its path.</summary>
    public static string Pipeline(string name) => Path.Combine(Tool, "pipelines", name);

    public static string Vessel(string name) => Path.Combine(Root, "pipelines", "vessels", name);

    public static string Sample(string name) => Path.Combine(Root, "tests", "DesignPipeline.Tests", "Samples", name);

    public static string Released(string version, string name) =>
        Path.Combine(Root, "tests", "released", version, name);

    public static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "fixtures", name);

    private static string Emptied(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        return folder;
    }

    private static string Metadata(string key) =>
        typeof(Places).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value;
}
