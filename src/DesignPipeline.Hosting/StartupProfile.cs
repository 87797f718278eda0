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
            AssemblyLoadContext.Default.SetProfileOptimizationRoot(folder);
            AssemblyLoadContext.Default.StartProfileOptimization($"{command}.profile");
        }
    }

    /// <summary>Ends the notes, so that the next run does not prepare the compiler, which it will not need.</summary>
    public static void Stop() => AssemblyLoadContext.Default.StartProfileOptimization(null);
}
