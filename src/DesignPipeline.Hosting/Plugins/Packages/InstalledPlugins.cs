using System.Security.Cryptography;
using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>
/// Where the plugins of a lock file are installed: in the user's own cache, under a name made from the lock file's
/// folder and the pinned hashes. So a lock file that is copied or changed finds nothing, until the user restores it.
/// </summary>
internal sealed class InstalledPlugins(LockFile pins, CacheFolder cache)
{
    private const string Code = "plugin";
    private const string Label = "designpipe.package";

    public LockFile Pins => pins;

    /// <summary>The id and version of the package that a plugin's file was installed from, or null.</summary>
    public static string? PackageOf(string file) =>
        Path.Combine(Path.GetDirectoryName(file) ?? "", Label) is var label && File.Exists(label)
            ? File.ReadAllText(label)
            : null;

    /// <summary>The folders to load. A pinned plugin that is not installed gets a notice.</summary>
    public List<string> Folders(RunLog log)
    {
        var folders = new List<string>();
        foreach (PinnedPlugin plugin in pins.Read(log))
        {
            if (Has(plugin))
            {
                folders.Add(Path.Combine(HomeOf(plugin), Code));
                continue;
            }

            log.Add(
                Severity.Notice,
                $"{LockFile.Name} names the plugin {plugin.Package}, which is not installed and is left out. "
                    + "If you trust it, run 'designpipe plugin restore'."
            );
        }

        return folders;
    }

    public bool Has(PinnedPlugin plugin) => cache.Location is not null && Directory.Exists(HomeOf(plugin));

    /// <summary>Where a package is kept beside its plugin, so that a restore needs no source.</summary>
    public string CopyOf(PinnedPlugin plugin, PinnedPackage package) => Path.Combine(HomeOf(plugin), FileName(package));

    /// <summary>Unpacks a plugin, whole or not at all. The plugin's own package comes first.</summary>
    public void Install(PinnedPlugin plugin, IReadOnlyList<PackageFile> packages)
    {
        string home = HomeOf(plugin),
            draft = $"{home}.{Guid.NewGuid():N}.tmp",
            code = Path.Combine(draft, Code);
        Change(plugin, () =>
        {
            try
            {
                Directory.CreateDirectory(code);
                File.WriteAllText(Path.Combine(code, Label), plugin.Package.ToString());
                foreach (PackageFile package in packages)
                {
                    package.Unpack(code);
                    File.WriteAllBytes(Path.Combine(draft, FileName(package.Pin)), package.Bytes);
                }

                RefuseUnloadable(plugin, code);
                Delete(home);
                Directory.Move(draft, home);
            }
            finally
            {
                Delete(draft);
            }
        });
    }

    public void Uninstall(PinnedPlugin plugin) => Change(plugin, () => Delete(HomeOf(plugin)));

    public string HomeOf(PinnedPlugin plugin)
    {
        string folder = OperatingSystem.IsWindows() ? pins.Folder.ToUpperInvariant() : pins.Folder;
        string key = string.Join('\n', plugin.Packages().Select(each => $"{each} {each.Sha256}").Prepend(folder));
        return Path.Combine(
            cache.Location
                ?? throw new InputException(
                    $"there is no folder to install plugins in. Set {CacheFolder.Variable} to one."
                ),
            "packages",
            $"{plugin.Package.Id}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)), 0, 16)}"
        );
    }

    private static string FileName(PinnedPackage package) => $"{package.Id}.{package.Version}.nupkg";

    // This reads the files, and runs none of their code.
    private static void RefuseUnloadable(PinnedPlugin plugin, string code)
    {
        var log = new RunLog();
        bool isPlugin = PluginFinder.Find([code], log).ToList() is not [];
        if (isPlugin && log.Worst == Severity.Notice)
            return;

        string shown = Formats.UserFile.Display(code);
        string cause = log.Messages.FirstOrDefault(each => each.Severity == Severity.Fault)?.Text
            ?? "It has no library for this version of .NET. Make the package with 'dotnet pack'.";
        throw new InputException(
            $"{plugin.Package} is no plugin that this version can load. "
                + cause
                    .Replace(shown + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
                    .Replace(shown, plugin.Package.Id, StringComparison.Ordinal)
        );
    }

    private static void Delete(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }

    private void Change(PinnedPlugin plugin, Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{plugin.Package} cannot be changed in {cache.Location}. End any run that uses it, or set "
                    + $"{CacheFolder.Variable} to another folder. {error.Message}"
            );
        }
    }
}
