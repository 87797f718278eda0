using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;

namespace DesignPipeline.Tests;

/// <summary>Holds the built assemblies to the arrows in docs/architecture.md.</summary>
public class LayerTests
{
    private const string Prefix = "DesignPipeline.";

    private static IEnumerable<string> Plugins =>
        Directory.GetDirectories(Places.BundledPlugins).Select(f => Path.Combine(f, $"{Prefix}{Path.GetFileName(f)}.dll"));

    [Theory]
    [InlineData("Abstractions", "")]
    [InlineData("Naval", "Abstractions")]
    [InlineData("Engine", "Abstractions")]
    [InlineData("Formats", "Abstractions Engine")]
    [InlineData("Reporting", "Abstractions Engine")]
    [InlineData("Hosting", "Abstractions Engine Formats Naval Reporting")]
    public void A_project_uses_only_those_below_it(string project, string allowed) =>
        Assert.Empty(Ours(Host(project)).Except(allowed.Split(' ')));

    [Fact]
    public void The_live_server_runs_no_code_of_ours_or_a_users() =>
        Assert.Empty(Ours(Path.Combine(Places.Tool, "live", $"{Prefix}Live.dll")));

    [Fact]
    public void Only_the_live_server_needs_ASP_NET_Core()
    {
        Assert.DoesNotContain(
            "AspNetCore",
            File.ReadAllText(Path.Combine(Places.Tool, "designpipe.runtimeconfig.json"))
        );
        Assert.DoesNotContain(
            Directory.GetFiles(Places.Tool, "*.dll").SelectMany(References),
            name => name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal) || name == $"{Prefix}Live"
        );
    }

    [Fact]
    public void The_contract_needs_no_package() =>
        Assert.All(References(Host("Abstractions")), name => Assert.StartsWith("System", name));

    [Fact]
    public void A_bundled_plugin_has_only_what_a_strangers_has()
    {
        Assert.NotEmpty(Plugins);
        Assert.All(Plugins, plugin => Assert.Empty(Ours(plugin).Except(["Abstractions", "Naval"])));
        Assert.Empty(
            new[] { typeof(IMethod), typeof(Naval.NavalQuantities) }
                .SelectMany(type => type.Assembly.GetCustomAttributes(false).OfType<InternalsVisibleToAttribute>())
                .Select(friend => friend.AssemblyName)
                .Intersect(Plugins.Select(Path.GetFileNameWithoutExtension))
        );
    }

    [Fact]
    public void What_calculates_touches_no_file_console_or_network() =>
        Assert.All(Plugins.Concat(new[] { "Abstractions", "Naval", "Engine" }.Select(Host)), file =>
            Assert.DoesNotContain(TypesUsed(file), type =>
                type is "System.Console" or "System.IO.File" or "System.IO.FileStream" or "System.IO.Directory"
                || type.StartsWith("System.Net.", StringComparison.Ordinal)
            )
        );

    [Fact]
    public void No_project_compiles_a_file_from_outside_its_folder() =>
        Assert.DoesNotContain(
            new[] { "src", "plugins" }
                .SelectMany(folder =>
                    Directory.EnumerateFiles(Path.Combine(Places.Root, folder), "*.*pro*", SearchOption.AllDirectories)
                )
                .Where(file => Path.GetExtension(file) is ".csproj" or ".props"),
            file => File.ReadAllText(file).Contains("<Compile Include", StringComparison.Ordinal)
        );

    private static string Host(string project) => Path.Combine(Places.Tool, $"{Prefix}{project}.dll");

    private static IEnumerable<string> Ours(string file) =>
        References(file).Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(n => n[Prefix.Length..]);

    private static string[] References(string file) =>
        Read(file, data => data.AssemblyReferences.Select(each => data.GetString(data.GetAssemblyReference(each).Name)));

    private static string[] TypesUsed(string file) =>
        Read(file, data =>
            data.TypeReferences.Select(data.GetTypeReference)
                .Select(type => $"{data.GetString(type.Namespace)}.{data.GetString(type.Name)}")
        );

    private static string[] Read(string file, Func<MetadataReader, IEnumerable<string>> read)
    {
        using var image = new PEReader(File.OpenRead(file));
        return [.. read(image.GetMetadataReader())];
    }
}
