using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>Plugins are installed from folders of packages, pinned, and restored to the same bytes.</summary>
public sealed class PackageTests : IDisposable
{
    private static readonly byte[] Plugin = File.ReadAllBytes(
        Path.Combine(Places.Fixture("UsesLibraryOne"), "UsesLibraryOne.dll")
    );

    // The plugin gives the length times a coefficient from its library, which is 1.
    private static readonly string Library = Directory
        .GetFiles(Places.Fixture("UsesLibraryOne"), "*.dll")
        .Single(file => Path.GetFileName(file) != "UsesLibraryOne.dll");

    private readonly Scratch _scratch = new();
    private readonly RunLog _log = new();

    public PackageTests()
    {
        Directory.CreateDirectory(_scratch.PathOf("work"));
        Pack(
            "Yard",
            "1.0.0",
            Needs("Middle", "1.0") + Needs("DesignPipeline.Abstractions", "1.1.0"),
            ("lib/net10.0/UsesLibraryOne.dll", Plugin)
        );
        Pack("Middle", "1.0.0", Needs("Numbers", "1.1"));
        foreach (string version in new[] { "1.0.0", "1.1.0", "2.0.0" })
        {
            Pack(
                "Numbers",
                version,
                "",
                ($"lib/net8.0/{Path.GetFileName(Library)}", File.ReadAllBytes(Library)),
                ($"lib/net48/{Path.GetFileName(Library)}", [1])
            );
        }
    }

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("yard")]
    [InlineData("../feed/Yard.1.0.0.nupkg")]
    public void A_plugin_is_installed_with_its_dependencies_and_pinned(string package)
    {
        Add(package);

        PinnedPlugin pinned = Installed().Pins.Read(_log).Single();
        Assert.Equal(
            ["Yard 1.0.0", "Middle 1.0.0", "Numbers 1.1.0"],
            pinned.Packages().Select(each => each.ToString())
        );
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(InFeed("Yard.1.0.0")))),
            pinned.Package.Sha256
        );
        Assert.Equal("../feed", pinned.Dependencies[0].Source);
        var bench = new Workbench(Bench.Load(_log, [.. Installed().Folders(_log)]), _log);
        Assert.Equal(30, bench.Calculate("library-one", new Vessel().With(LengthOverall, 30))[SteelWeight]);
        Assert.Equal("Yard 1.0.0", Recorder.Describe(bench.Catalogue.Entries)[0].Package);
        Assert.Empty(_log.Messages);
    }

    [Fact]
    public void A_lock_file_loads_nothing_until_it_is_restored_for_that_folder_and_those_hashes()
    {
        Add("Yard");
        string text = File.ReadAllText(_scratch.PathOf("work/designpipe.lock.json"));
        _scratch.Write("other/designpipe.lock.json", text);

        Assert.Empty(Installed("other").Folders(_log));
        Assert.Contains("designpipe plugin restore", _log.Text());
        new PluginInstaller(Installed("other"), _log).Restore([]);
        Assert.Single(Installed("other").Folders(_log));

        _scratch.Write(
            "other/designpipe.lock.json",
            text.Replace(Installed().Pins.Read(_log)[0].Dependencies[1].Sha256, new('0', 64))
        );
        Assert.Empty(Installed("other").Folders(_log));
    }

    [Fact]
    public void Restore_refuses_other_bytes_and_takes_the_same_from_any_source()
    {
        Add("Yard");
        _scratch.Write("spare/Middle.1.0.0.nupkg", File.ReadAllBytes(InFeed("Middle.1.0.0")));
        Pack("Middle", "1.0.0", "", ("lib/net10.0/extra.txt", [1]));
        InstalledPlugins colleagues = Installed(cache: "cache-2");

        Assert.Empty(new PluginInstaller(colleagues, _log).Restore([]));
        Assert.Equal(Severity.BadInput, _log.Worst);
        Assert.Matches(@"pinned Middle 1\.0\.0.*has changed", _log.Text());
        Assert.Empty(colleagues.Folders(_log));
        Assert.Single(new PluginInstaller(colleagues, _log).Restore(["../spare"]));

        Directory.Delete(_scratch.PathOf("feed"), recursive: true);
        Assert.Single(new PluginInstaller(colleagues, _log).Restore([]));
    }

    [Fact]
    public void The_newest_release_replaces_an_older_and_remove_leaves_nothing()
    {
        Pack(
            "Yard",
            "1.2.0",
            Needs("Numbers", "1.0") + Needs("Middle", "1.0"),
            ("lib/net10.0/UsesLibraryOne.dll", Plugin)
        );
        Pack("Yard", "2.0.0-beta", "", ("lib/net10.0/UsesLibraryOne.dll", Plugin));

        Assert.Equal("1.0.0", Add("Yard", "1.0").Package.Version);
        Assert.Equal(
            ["Yard 1.2.0", "Numbers 1.1.0", "Middle 1.0.0"],
            Add("Yard").Packages().Select(each => each.ToString())
        );
        new PluginInstaller(Installed(), _log).Remove("yard");

        Assert.Empty(Installed().Pins.Read(_log));
        Assert.Empty(Directory.GetFileSystemEntries(_scratch.PathOf("cache/packages")));
    }

    [Theory]
    [InlineData("lib/net10.0/../../../../outside.dll")]
    [InlineData("lib/net10.0/%2E%2E/%2E%2E/outside.dll")]
    [InlineData(@"lib\net10.0\..\..\outside.dll")]
    [InlineData("lib/net10.0//outside.dll")]
    [InlineData("lib/net10.0/C:outside.dll")]
    public void A_path_that_leaves_the_folder_is_refused(string entry)
    {
        Pack("Bad", "1.0.0", "", ("lib/net10.0/UsesLibraryOne.dll", Plugin), (entry, [1]));

        Assert.Contains("outside its folder", Refusal("../feed/Bad.1.0.0.nupkg"));
    }

    [Fact]
    public void What_cannot_be_installed_is_explained_and_changes_nothing()
    {
        Pack(
            "Torn",
            "1.0.0",
            Needs("Middle", "1.0") + Needs("Numbers", "[1.0]"),
            ("lib/net10.0/UsesLibraryOne.dll", Plugin)
        );
        Pack(
            "Crowd",
            "1.0.0",
            "",
            [.. Enumerable.Range(0, 10_001).Select(i => ($"lib/net10.0/{i}", Array.Empty<byte>()))]
        );
        _scratch.Write("work/text.nupkg", "Not found");

        Assert.Matches("no suitable Numbers.*Torn 1.0.0 needs.*Middle 1.0.0 needs", Refusal("Torn"));
        Assert.Contains("over the limit", Refusal("Crowd"));
        Assert.Contains("is not a NuGet package", Refusal("text.nupkg"));
        Assert.Contains("Numbers 2.0.0 is no plugin", Refusal("Numbers"));
        Assert.Contains("there is no Yrad in ../feed", Refusal("Yrad"));
        Assert.Contains("neither a package's id", Refusal("../Yard"));
    }

    [Fact]
    public void The_released_lock_file_is_read_and_a_damaged_one_is_refused()
    {
        string text = File.ReadAllText(Places.Released("1.1", LockFile.Name));
        string Read(string contents)
        {
            _scratch.Write("work/designpipe.lock.json", contents);
            return string.Join(", ", Installed().Pins.Read(_log).Single().Packages());
        }

        Assert.Equal("YardWeights 1.0.0, MathNet.Numerics 5.0.0", Read(text));
        Assert.Equal(Read(text), Read('\uFEFF' + text.ReplaceLineEndings("\r\n")));
        Assert.All(
            [
                text.Replace("\"YardWeights\"", "\"../Yard\""),
                text[..100],
                """{"format":1,"kind":"lock","plugins":[null]}""",
            ],
            damaged => Assert.Contains("damaged", Assert.Throws<InputException>(() => Read(damaged)).Message)
        );
        Assert.Contains(
            "Update",
            Assert.Throws<InputException>(() => Read(text.Replace("\"format\": 1", "\"format\": 2"))).Message
        );
    }

    private static string Needs(string id, string range) => $"""<dependency id="{id}" version="{range}" />""";

    private InstalledPlugins Installed(string folder = "work", string cache = "cache") =>
        new(new(_scratch.PathOf(folder)), new(_scratch.PathOf(cache)));

    private PinnedPlugin Add(string package, string version = null) =>
        new PluginInstaller(Installed(), _log).Add(package, version, ["../feed"]);

    private string Refusal(string package)
    {
        string message = Assert.Throws<InputException>(() => Add(package)).Message;
        Assert.False(Installed().Pins.Exists);
        Assert.Empty(Directory.GetFiles(_scratch.Folder, "*.dll", SearchOption.AllDirectories));
        return message;
    }

    private string InFeed(string name) => _scratch.PathOf($"feed/{name}.nupkg");

    private void Pack(string id, string version, string dependencies, params (string Name, byte[] Bytes)[] files)
    {
        string manifest = $"""
            <package><metadata><id>{id}</id><version>{version}</version><authors>Test</authors><description>Test</description>
            <dependencies>{dependencies}</dependencies></metadata></package>
            """;
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] contents) in files.Append(($"{id}.nuspec", Encoding.UTF8.GetBytes(manifest))))
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(contents);
            }
        }

        _scratch.Write($"feed/{id}.{version}.nupkg", bytes.ToArray());
    }
}
