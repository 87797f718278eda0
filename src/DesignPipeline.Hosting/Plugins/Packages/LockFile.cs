using System.Text.Json;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>One package's exact bytes.</summary>
/// <param name="Id">The package's id.</param>
/// <param name="Version">Its version.</param>
/// <param name="Sha256">The hash of its .nupkg file.</param>
/// <param name="Source">Where it was found: a URL, or a file or folder from the lock file's folder.</param>
internal sealed record PinnedPackage(string Id, string Version, string Sha256, string Source)
{
    public override string ToString() => $"{Id} {Version}";
}

/// <summary>A plugin's package, and every package that it needs.</summary>
internal sealed record PinnedPlugin(PinnedPackage Package, IReadOnlyList<PinnedPackage> Dependencies)
{
    public bool Is(string id) => string.Equals(Package.Id, id, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<PinnedPackage> Packages() => Dependencies.Prepend(Package);
}

/// <summary>The list of the plugin packages that are used in one folder. It is data, and loads nothing by itself.</summary>
internal sealed class LockFile(string folder)
{
    public const string Name = "designpipe.lock.json";
    public const int MostPackages = 100;

    private const int MostMegabytes = 1;

    private static StoredFormat Format => new("lock", 1, $"Get {Name} anew, or delete it and add the plugins again.");

    public string Folder { get; } = Path.GetFullPath(folder);

    public bool Exists => File.Exists(Location);

    private string Location => Path.Combine(Folder, Name);

    public IReadOnlyList<PinnedPlugin> Read(RunLog log) =>
        !Exists ? [] : Format.Read(UserFile.Display(Location), MostMegabytes, log, text =>
            {
                IReadOnlyList<PinnedPlugin> plugins = JsonSerializer
                    .Deserialize<Contents>(text, StoredFormat.Options)!
                    .Plugins;
                return plugins.All(IsSound) && plugins.All(one => plugins.Count(other => other.Is(one.Package.Id)) == 1)
                    ? plugins
                    : throw new FormatException("A plugin is listed twice, or an id, version or hash is not one.");
            });

    public void Write(IEnumerable<PinnedPlugin> plugins)
    {
        var contents = new Contents([.. plugins.OrderBy(each => each.Package.Id, StringComparer.OrdinalIgnoreCase)]);
        WholeFile.Write(Location, stream =>
        {
            JsonSerializer.Serialize(
                stream,
                Format.Wrap(JsonSerializer.SerializeToNode(contents, StoredFormat.Options)!.AsObject()),
                StoredFormat.Options
            );
            stream.WriteByte((byte)'\n');
        });
    }

    /// <summary>Whether an id or version is one, and so can be part of a file's name.</summary>
    public static bool IsName(string text) =>
        text is { Length: > 0 and <= 100 } and not ['.', ..]
        && text.All(c => char.IsLetterOrDigit(c) || c is '.' or '-' or '_');

    // The serializer lets null through inside a list.
    private static bool IsSound(PinnedPlugin? plugin) =>
        plugin is { Dependencies.Count: < MostPackages }
        && plugin
            .Packages()
            .All(each =>
                each is { Sha256.Length: 64, Source.Length: > 0 }
                && each.Sha256.All(char.IsAsciiHexDigitLower)
                && IsName(each.Id)
                && IsName(each.Version)
            );

    private sealed record Contents(IReadOnlyList<PinnedPlugin> Plugins);
}
