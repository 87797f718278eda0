using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;

namespace DesignPipeline.Hosting;

/// <summary>
/// Most of a short run goes on loading and compiling code. The runtime's multicore JIT notes what a command's own work
/// needed. From then on it prepares that on a spare core, while the first reads the command line.
/// </summary>
internal static class StartupProfile
{
    private static string? _wanted;
    private static bool _isRecording;
    private static bool _isDiscarded;

    private static AssemblyLoadContext Runtime => AssemblyLoadContext.Default;

    // The runtime writes a profile back to where it read it, so it only ever gets a folder of this run's own.
    private static string Scratch => _wanted + "." + Text(Environment.ProcessId);

    private static string ScratchFile => Path.Combine(Scratch, "profile");

    /// <summary>Prepares what the command needed before, if that is known.</summary>
    public static void Play(string[] arguments)
    {
        if (CacheFolder.Usual().Location is not { } folder || arguments is not [var command, ..] || !IsWord(command))
            return;

        string build = Text(typeof(StartupProfile).Module.ModuleVersionId.GetHashCode());
        _wanted = Path.Combine(folder, command + "-" + build + ".profile");
        if (!File.Exists(_wanted))
            return;

        Runtime.Resolving += BundledPlugin;
        InScratch(() =>
        {
            File.Copy(_wanted, ScratchFile);
            Begin();
        });
        _wanted = null;
    }

    /// <summary>Call it once the command line has been read.</summary>
    public static void Record()
    {
        _isRecording = _wanted is not null;
        if (_isRecording)
            Begin();
    }

    /// <summary>Leaves it to a later run, since this one needs what most do not, such as the compiler.</summary>
    public static void Discard() => _isDiscarded = true;

    /// <summary>Keeps what a run that went well has needed.</summary>
    public static void Keep()
    {
        if (!_isRecording || _isDiscarded)
            return;

        InScratch(() =>
        {
            Runtime.StartProfileOptimization(null);
            File.Move(ScratchFile, _wanted!, overwrite: true);
        });
    }

    private static string Text(int number) => number.ToString("x", CultureInfo.InvariantCulture);

    private static bool IsWord(string text) => Array.TrueForAll(text.ToCharArray(), c => c is '-' or (>= 'a' and <= 'z'));

    private static void Begin()
    {
        Runtime.SetProfileOptimizationRoot(Scratch);
        Runtime.StartProfileOptimization(Path.GetFileName(ScratchFile));
    }

    private static void InScratch(Action work)
    {
        try
        {
            Directory.CreateDirectory(Scratch);
            try
            {
                work();
            }
            finally
            {
                File.Delete(ScratchFile);
                Directory.Delete(Scratch);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A cache that cannot be written only makes a run slower.
        }
    }

    // The runtime looks for each assembly of a profile in the default context, and gives up at the first that is missing.
    private static Assembly? BundledPlugin(AssemblyLoadContext context, AssemblyName name) =>
        name.Name?.Split('.', 2) is ["DesignPipeline", var plugin]
        && Path.Combine(AppContext.BaseDirectory, "plugins", plugin, $"{name.Name}.dll") is var file
        && File.Exists(file)
            ? PluginIndex.AssemblyOf(file)
            : null;
}
