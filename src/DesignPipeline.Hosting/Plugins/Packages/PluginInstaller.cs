using DesignPipeline.Engine;
using NuGet.Versioning;

namespace DesignPipeline.Hosting;

/// <summary>Adds, removes and restores the plugins of a lock file. Nothing else installs one.</summary>
internal sealed class PluginInstaller(InstalledPlugins installed, RunLog log)
{
    private LockFile Pins => installed.Pins;

    /// <param name="package">A package's id, or a .nupkg file.</param>
    /// <param name="version">The version, if not the newest.</param>
    /// <param name="named">The sources. If there are none, those of nuget.config.</param>
    public PinnedPlugin Add(string package, string? version, IReadOnlyList<string> named)
    {
        IReadOnlyList<PinnedPlugin> before = Pins.Read(log);
        NuGetVersion? wanted = null;
        if (version is not null && !NuGetVersion.TryParse(version, out wanted))
            throw new InputException($"'{Names.Shorten(version)}' is no version. Write it as in 1.2.0.");

        using var sources = new PackageSources(Pins.Folder);
        bool isFile = PackageSources.IsFile(package);
        IEnumerable<string> beside = isFile ? [Path.GetDirectoryName(Path.GetFullPath(package, Pins.Folder))!] : [];
        var resolver = new DependencyResolver(
            sources,
            [.. beside.Concat(named.Count > 0 ? named : sources.Configured).Select(sources.Portable).Distinct()]
        );
        PackageFile main = isFile
            ? new(sources.Read(package), sources.Portable(package), package)
            : resolver.Plugin(package, wanted);
        if (wanted is not null && main.Version != wanted)
            throw new InputException($"{package} is version {main.Version}. Leave out --version.");

        List<PackageFile> packages = resolver.WithDependencies(main);
        var plugin = new PinnedPlugin(main.Pin, [.. packages.Skip(1).Select(each => each.Pin)]);
        installed.Install(plugin, packages);
        Pins.Write(before.Where(each => !each.Is(main.Pin.Id)).Append(plugin));

        if (
            before.FirstOrDefault(each => each.Is(main.Pin.Id)) is { } old
            && installed.HomeOf(old) != installed.HomeOf(plugin)
        )
        {
            installed.Uninstall(old);
            log.Add(
                Severity.Notice,
                $"it replaces {old.Package}"
                    + (
                        old.Package.Version == main.Pin.Version
                            ? ", which had the same version but other contents."
                            : "."
                    )
            );
        }

        return plugin;
    }

    public PinnedPlugin Remove(string id)
    {
        IReadOnlyList<PinnedPlugin> before = Pins.Read(log);
        PinnedPlugin plugin = before.FirstOrDefault(each => each.Is(id))
            ?? throw new InputException(
                $"{LockFile.Name} does not name '{Names.Shorten(id)}'. "
                    + Names.Suggest(
                        id,
                        before.Select(each => each.Package.Id),
                        "'designpipe plugin list' shows those that it does."
                    )
            );
        Pins.Write(before.Where(each => !each.Is(id)));
        installed.Uninstall(plugin);
        return plugin;
    }

    /// <summary>Installs each plugin whose pinned bytes can all be had. The others are explained in the log.</summary>
    /// <param name="named">Sources to try before those in the lock file.</param>
    public List<PinnedPlugin> Restore(IReadOnlyList<string> named)
    {
        if (!Pins.Exists)
        {
            throw new InputException(
                $"there is no {LockFile.Name} in this folder. 'designpipe plugin add' starts one."
            );
        }

        using var sources = new PackageSources(Pins.Folder);
        var restored = new List<PinnedPlugin>();
        foreach (PinnedPlugin plugin in Pins.Read(log))
        {
            try
            {
                var packages = new List<PackageFile>();
                foreach (PinnedPackage pin in plugin.Packages())
                {
                    packages.Add(Kept(sources, plugin, pin) ?? Obtain(sources, pin, [.. named, pin.Source]));
                    DependencyResolver.RefuseTooLarge(packages[0], packages);
                }

                installed.Install(plugin, packages);
                restored.Add(plugin);
            }
            catch (InputException error)
            {
                log.Add(Severity.BadInput, $"{plugin.Package} is not restored: {error.Message}");
            }
        }

        return restored;
    }

    private PackageFile? Kept(PackageSources sources, PinnedPlugin plugin, PinnedPackage pin) =>
        Path.GetFullPath(installed.CopyOf(plugin, pin)) is var copy && File.Exists(copy)
            ? IfPinned(sources.Read(copy), pin)
            : null;

    private static PackageFile Obtain(PackageSources sources, PinnedPackage pin, string[] places)
    {
        if (!NuGetVersion.TryParse(pin.Version, out NuGetVersion? version))
            throw new InputException($"{pin.Version} in {LockFile.Name} is no version.");

        var problems = new List<string>();
        foreach (string place in places.Distinct())
        {
            try
            {
                byte[]? bytes = sources.Fetch(place, pin.Id, version);
                if (bytes is not null && IfPinned(bytes, pin) is { } package)
                    return package;

                problems.Add(
                    bytes is null ? $"It is not in {place}." : $"The one in {place} has changed: its hash differs."
                );
            }
            catch (InputException error)
            {
                problems.Add(char.ToUpperInvariant(error.Message[0]) + error.Message[1..]);
            }
        }

        throw new InputException(
            $"the pinned {pin} cannot be had. {string.Join(' ', problems)} Name a source that has it with --source, "
                + "or accept another with 'designpipe plugin add'."
        );
    }

    private static PackageFile? IfPinned(byte[] bytes, PinnedPackage pin)
    {
        if (PackageFile.HashOf(bytes) != pin.Sha256)
            return null;

        // Records take the id and version from the lock file, so they must be true.
        var package = new PackageFile(bytes, pin.Source, pin.ToString());
        return package.Pin == pin
            ? package
            : throw new InputException($"the hash in {LockFile.Name} is that of {package.Pin}.");
    }
}
