using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Finds the plugins in a folder and in the folders directly below it.</summary>
internal static class PluginFinder
{
    private static readonly EnumerationOptions AnyCase = new()
    {
        MatchCasing = MatchCasing.CaseInsensitive,
        IgnoreInaccessible = false,
    };

    /// <summary>The files that can be loaded. Every one that looks as if it should be, and cannot, is logged.</summary>
    public static IEnumerable<string> Find(IEnumerable<string> roots, RunLog log)
    {
        var seen = new HashSet<string>();
        foreach (string root in roots)
        {
            if (!Directory.Exists(root))
                throw NoFolder(root);

            string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));
            string[] folders = [full, .. List(full, Directory.GetDirectories, "*", log)];
            Listing[] contents =
            [
                .. folders.Select(folder => new Listing(folder, Libraries(folder, log))),
            ];

            // A project's source files belong to its build, and are no plugins by themselves.
            bool isProject = List(full, Directory.GetFiles, "*.csproj", log).Length > 0;
            string[] sources = isProject ? [] : List(full, Directory.GetFiles, "*.cs", log);
            if (sources.Length == 0 && contents.All(each => each.Files.Length == 0))
            {
                log.Add(
                    Severity.BadInput,
                    $"{root} holds no plugin. {(isProject ? "Build its project first, then name" : "Name a folder with .cs files, or")} the folder with the built .dll, or the one above it."
                );
            }

            foreach (string source in sources.Where(seen.Add))
                yield return source;

            // Below a plugin's own folder lie its translations and libraries, which are not expected to be plugins.
            bool rootIsPlugin = false;
            foreach ((string folder, string[] files) in contents.Where(each => seen.Add(each.Folder)))
            {
                AssemblyFile[] plugins = Inspect(files, log, mustHoldPlugin: !rootIsPlugin);
                rootIsPlugin |= folder == full && plugins.Length > 0;
                foreach (AssemblyFile plugin in plugins.Where(plugin => IsCompatible(plugin, log)))
                    yield return plugin.Path;
            }
        }
    }

    public static InputException NoFolder(string root) =>
        new($"there is no plugin folder '{root}'. Name the folder that holds the plugin's .cs or .dll file.");

    public static void Blame(RunLog log, string file, string problem) =>
        log.Add(Severity.Fault, $"{UserFile.Display(file)}: {problem}");

    // A build may leave copies of the shared assemblies. They are never loaded, whatever their version.
    private static string[] Libraries(string folder, RunLog log) =>
        Array.FindAll(
            List(folder, Directory.GetFiles, "*.dll", log),
            file => SharedAssemblies.Find(Path.GetFileNameWithoutExtension(file)) is null
        );

    private static string[] List(
        string folder,
        Func<string, string, EnumerationOptions, string[]> list,
        string pattern,
        RunLog log
    )
    {
        try
        {
            return [.. list(folder, pattern, AnyCase).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Blame(log, folder, $"this plugin folder cannot be read. {error.Message}");
            return [];
        }
    }

    private static AssemblyFile[] Inspect(string[] files, RunLog log, bool mustHoldPlugin)
    {
        var assemblies = new List<AssemblyFile>();
        foreach (string file in files)
        {
            try
            {
                assemblies.Add(AssemblyFile.Read(file));
            }
            catch (BadImageFormatException)
            {
                Blame(log, file, "this is not a .NET assembly. Build the plugin again, or remove the file.");
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Blame(log, file, $"it cannot be read. {error.Message}");
            }
        }

        AssemblyFile[] plugins = [.. assemblies.Where(assembly => assembly.UsesContract)];
        if (mustHoldPlugin && plugins.Length == 0 && assemblies.Count > 0)
        {
            Blame(
                log,
                assemblies.Count == 1 ? assemblies[0].Path : Path.GetDirectoryName(files[0])!,
                "there are no methods here, as nothing uses DesignPipeline.Abstractions. A plugin implements IMethod or IRuleSet."
            );
        }

        return plugins;
    }

    private static bool IsCompatible(AssemblyFile plugin, RunLog log)
    {
        foreach ((string name, Version wanted) in plugin.Shared)
        {
            Version ours = SharedAssemblies.Find(name)!.Version!;
            if (wanted <= ours)
                continue;

            Blame(
                log,
                plugin.Path,
                $"it was built against the newer contract {wanted.ToString(2)} ({name}), and this version has {ours.ToString(2)}. "
                    + "Update DesignPipeline, or build the plugin against this version."
            );
            return false;
        }

        return true;
    }

    private sealed record Listing(string Folder, string[] Files);
}
