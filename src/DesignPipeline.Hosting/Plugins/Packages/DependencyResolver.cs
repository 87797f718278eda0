using System.Runtime.InteropServices;
using DesignPipeline.Engine;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace DesignPipeline.Hosting;

/// <summary>Chooses packages from a list of sources. Where several have a version, the first supplies it.</summary>
internal sealed class DependencyResolver(PackageSources sources, IReadOnlyList<string> places)
{
    /// <summary>The given version, or else the newest that is no preview.</summary>
    public PackageFile Plugin(string id, NuGetVersion? wanted)
    {
        (NuGetVersion Version, string Place)[] offered = Offered(id);
        NuGetVersion? chosen = offered
            .Select(each => each.Version)
            .Where(version => wanted is null ? !version.IsPrerelease : version == wanted)
            .Max();
        return chosen is null
            ? throw Missing($"{id} {wanted}".TrimEnd(), offered, "Check the name, or use --version or --source.")
            : Fetch(id, chosen, offered);
    }

    /// <summary>The plugin, then all that it needs, each in the lowest version that suits all that ask for it.</summary>
    public List<PackageFile> WithDependencies(PackageFile plugin)
    {
        var chosen = new Dictionary<string, PackageFile>(StringComparer.OrdinalIgnoreCase) { [plugin.Pin.Id] = plugin };

        // Versions only rise, so this ends. A higher one may need other packages, so each round starts anew.
        while (true)
        {
            List<PackageFile> needed = [plugin];
            var asks = new List<(PackageFile By, PackageDependency For)>();
            for (int i = 0; i < needed.Count; i++)
            {
                foreach (PackageDependency each in needed[i].Dependencies.Where(IsNeededToRun))
                {
                    asks.Add((needed[i], each));
                    if (chosen.TryGetValue(each.Id, out PackageFile? package) && !needed.Contains(package))
                        needed.Add(package);
                }
            }

            RefuseTooLarge(plugin, needed);
            PackageDependency? unmet = asks.Select(ask => ask.For)
                .FirstOrDefault(each =>
                    !chosen.TryGetValue(each.Id, out PackageFile? has) || !each.VersionRange.Satisfies(has.Version)
                );
            if (unmet is null)
                return needed;

            asks.RemoveAll(ask => !string.Equals(ask.For.Id, unmet.Id, StringComparison.OrdinalIgnoreCase));
            PackageFile? before = chosen.GetValueOrDefault(unmet.Id);
            chosen[unmet.Id] = Lowest(unmet.Id, asks, before?.Version, mayChange: before != plugin);
        }
    }

    /// <summary>Refuses a plugin whose packages are too many or too large together.</summary>
    public static void RefuseTooLarge(PackageFile plugin, IReadOnlyList<PackageFile> packages)
    {
        if (
            packages.Count > LockFile.MostPackages
            || packages.Sum(each => Math.Max(each.UnpackedSize, each.Bytes.Length))
                > PackageFile.MostUnpackedMegabytes << 20
        )
        {
            throw new InputException(
                $"{plugin.Pin} and its dependencies are over the limit of {LockFile.MostPackages} packages and "
                    + $"{PackageFile.MostUnpackedMegabytes} MB unpacked. Use its built folder with --plugins."
            );
        }
    }

    // The host supplies the shared assemblies, and .NET its own parts up to its own version.
    private static bool IsNeededToRun(PackageDependency dependency) =>
        SharedAssemblies.Find(dependency.Id) is null
        && dependency.Id is not ("NETStandard.Library" or "Microsoft.NETCore.Platforms" or "Microsoft.NETCore.Targets")
        && !dependency.Exclude.Any(part => part.ToUpperInvariant() is "RUNTIME" or "ALL")
        && !(
            (dependency.VersionRange.MinVersion?.Major ?? 0) <= Environment.Version.Major
            && File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), dependency.Id + ".dll"))
        );

    private PackageFile Lowest(
        string id,
        List<(PackageFile By, PackageDependency For)> asks,
        NuGetVersion? above,
        bool mayChange
    )
    {
        (NuGetVersion Version, string Place)[] offered = mayChange ? Offered(id) : [];
        bool takesPreview = asks.Exists(ask => ask.For.VersionRange.MinVersion is { IsPrerelease: true });
        NuGetVersion? lowest = offered
            .Select(each => each.Version)
            .Where(version => (above is null || version > above) && (takesPreview || !version.IsPrerelease))
            .Where(version => asks.TrueForAll(ask => ask.For.VersionRange.Satisfies(version)))
            .Min();
        string wishes = Names.List(
            asks.Select(ask => $"{ask.By.Pin} needs {id} {ask.For.VersionRange.PrettyPrint()}".TrimEnd())
        );
        return lowest is null
            ? throw Missing($"suitable {id}", offered, $"{wishes}. Name a source that has it with --source.")
            : Fetch(id, lowest, offered);
    }

    private (NuGetVersion Version, string Place)[] Offered(string id) =>
        LockFile.IsName(id)
            ? [.. places.SelectMany(place => sources.Versions(place, id).Select(version => (version, place)))]
            : throw new InputException($"'{Names.Shorten(id)}' is neither a package's id nor a .nupkg file.");

    private PackageFile Fetch(string id, NuGetVersion version, (NuGetVersion Version, string Place)[] offered)
    {
        string place = offered.First(each => each.Version == version).Place;
        var package = new PackageFile(sources.Fetch(place, id, version) ?? [], place, $"{id} {version} in {place}");
        return string.Equals(package.Pin.Id, id, StringComparison.OrdinalIgnoreCase) && package.Version == version
            ? package
            : throw new InputException(
                $"{place} gave {package.Pin} when asked for {id} {version}. Use another source."
            );
    }

    private InputException Missing(string what, (NuGetVersion Version, string Place)[] offered, string remedy)
    {
        string[] versions =
        [
            .. offered.Select(each => each.Version).Distinct().Order().TakeLast(10).Select(each => each.ToString()),
        ];
        return new(
            $"there is no {what} in {(places.Count == 0 ? "any source" : Names.List(places, "or"))}"
                + (versions.Length == 0 ? "" : $", only {Names.List(versions)}")
                + $". {remedy}"
        );
    }
}
