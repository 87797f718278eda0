using DesignPipeline.Engine;
using DesignPipeline.Formats;
using NuGet.Common;
using NuGet.Configuration;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace DesignPipeline.Hosting;

/// <summary>Gets packages from NuGet sources, which are folders or URLs, and from single .nupkg files.</summary>
/// <param name="folder">Where relative paths start, and where NuGet's settings are looked for.</param>
internal sealed class PackageSources(string folder) : IDisposable
{
    private readonly SourceCacheContext _cache = new() { NoCache = true, DirectDownload = true };

    /// <summary>The sources in the user's nuget.config files.</summary>
    public IEnumerable<string> Configured => Settings.Select(source => source.Source);

    private PackageSource[] Settings =>
        field ??= Ask("nuget.config", () =>
            SettingsUtility.GetEnabledSources(NuGet.Configuration.Settings.LoadDefaultSettings(folder)).ToArray()
        );

    public static bool IsFile(string source) =>
        !IsUrl(source) && source.EndsWith(".nupkg", StringComparison.OrdinalIgnoreCase);

    public void Dispose() => _cache.Dispose();

    /// <summary>A source as the lock file gives it, which is the same on a colleague's machine.</summary>
    public string Portable(string source) =>
        !IsUrl(source) ? Path.GetRelativePath(folder, Locate(source)).Replace('\\', '/')
        : new Uri(source).UserInfo.Length == 0 ? source
        : throw new InputException(
            $"a source with a password in its address would be written into {LockFile.Name}. Put the password into nuget.config."
        );

    public IEnumerable<NuGetVersion> Versions(string source, string id) =>
        Ask(source, () =>
            Open(source)
                .GetAllVersionsAsync(id, _cache, NullLogger.Instance, default)
                .GetAwaiter()
                .GetResult()
                .ToArray()
        );

    /// <summary>The package's bytes, or null if the source does not have it.</summary>
    public byte[]? Fetch(string source, string id, NuGetVersion version) =>
        IsFile(source) ? Read(source) : Ask(source, () =>
            {
                using var bytes = new LimitedStream($"{id} {version}");
                return Open(source)
                    .CopyNupkgToStreamAsync(id, version, bytes, _cache, NullLogger.Instance, default)
                    .GetAwaiter()
                    .GetResult()
                    ? bytes.ToArray()
                    : null;
            });

    public byte[] Read(string file) => UserFile.ReadAll(UserFile.Display(Locate(file)), PackageFile.MostMegabytes);

    private static bool IsUrl(string source) =>
        Uri.TryCreate(source, UriKind.Absolute, out Uri? url) && url.Scheme is "http" or "https";

    private string Locate(string path) =>
        path.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException("a source's name is damaged.")
            : Path.GetFullPath(path, folder);

    private FindPackageByIdResource Open(string source)
    {
        if (!IsUrl(source) && !Directory.Exists(Locate(source)))
            throw new InputException($"there is no folder '{source}'. A source is a folder of .nupkg files, or a URL.");

        // The settings hold the credentials of a private source.
        PackageSource known = IsUrl(source)
            ? Array.Find(Settings, each => each.Source == source) ?? new(source)
            : new(Locate(source));
        return Repository.Factory.GetCoreV3(known).GetResourceAsync<FindPackageByIdResource>().GetAwaiter().GetResult()
            ?? throw new InputException($"{source} is not a NuGet source.");
    }

    // NuGet's exceptions have no common type, and each comes from the source or the settings.
    private static T Ask<T>(string source, Func<T> question)
    {
        try
        {
            return question();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw error.GetBaseException() as InputException
                ?? new InputException(
                    $"{source} cannot be read. Check it, or name another source with --source. ({error.Message.ReplaceLineEndings(" ")})"
                );
        }
    }

    private sealed class LimitedStream(string name) : MemoryStream
    {
        // In a derived class, MemoryStream passes every other way of writing a block on to this one.
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length + count > PackageFile.MostMegabytes << 20)
            {
                throw new InputException(
                    $"{Names.Shorten(name)} is over the limit of {PackageFile.MostMegabytes} MB. Check that it is the right package."
                );
            }

            base.Write(buffer, offset, count);
        }
    }
}
