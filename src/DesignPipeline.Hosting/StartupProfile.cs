using System.Reflection;
using System.Runtime.Loader;

namespace DesignPipeline.Hosting;

/// <summary>
/// Most of a short run goes on loading and compiling code. The runtime's multicore JIT notes what a command needed, and
/// prepares that on a spare core the next time.
/// </summary>
internal static class StartupProfile
{
    /// <summary>The runtime passes over a profile that is missing, out of date, or cannot be written.</summary>
    public static void Start(string[] arguments)
    {
        string? folder = CacheFolder.Usual().Location;
        if (folder is not null && arguments is [var command, ..] && command.All(char.IsAsciiLetter))
        {
            AssemblyLoadContext.Default.Resolving += BundledPlugin;
            AssemblyLoadContext.Default.SetProfileOptimizationRoot(folder);
            AssemblyLoadContext.Default.StartProfileOptimization($"{command}.profile");
        }
    }

    /// <summary>Ends the notes, so that the next run does not prepare the compiler, which it will not need.</summary>
    public static void Stop() => AssemblyLoadContext.Default.StartProfileOptimization(null);

    // The runtime looks for each assembly of a profile in the default context, and gives up at the first that is missing.
    private static Assembly? BundledPlugin(AssemblyLoadContext context, AssemblyName name) =>
        name.Name?.Split('.', 2) is ["DesignPipeline", var plugin]
        && Path.Combine(AppContext.BaseDirectory, "plugins", plugin, $"{name.Name}.dll") is var file
        && File.Exists(file)
            ? PluginIndex.AssemblyOf(file)
            : null;
}
