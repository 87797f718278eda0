using DesignPipeline.Engine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace DesignPipeline.Hosting;

/// <summary>Puts the application together: plugins, engine, readers and script runner.</summary>
internal static class DesignHost
{
    /// <summary>The services of a run on the plugins in <paramref name="pluginFolders"/>, the earlier ones first.</summary>
    /// <param name="pluginFolders">Where to look.</param>
    /// <param name="log">Takes each fault.</param>
    /// <param name="firstIsBundled">
    /// Whether this is the tool, and the first folder its own. Those plugins may then wait until they are used, and the
    /// packages that the user installed for the current folder follow them.
    /// </param>
    public static IServiceProvider Build(IEnumerable<string> pluginFolders, RunLog log, bool firstIsBundled = false)
    {
        var folder = CacheFolder.Usual();
        var cache = new ScriptCache(folder, log);
        PluginIndex? index = firstIsBundled ? new(pluginFolders.First(), folder) : null;
        Catalogue? indexed = index?.Read();
        IEnumerable<string> installed = firstIsBundled
            ? new InstalledPlugins(new(Environment.CurrentDirectory), folder).Folders(log)
            : [];
        string[] folders = [.. pluginFolders.Take(1), .. installed, .. pluginFolders.Skip(1)];
        Catalogue catalogue = indexed is not null && folders is [_]
            ? indexed
            : Load(new PluginRegistry(cache, log, index, indexed), folders);
        return new RunServices(catalogue, cache, log);
    }

    /// <summary>The services for a further run with its own messages, on the plugins that are loaded already.</summary>
    public static IServiceProvider ForAnotherRun(IServiceProvider services, RunLog log) =>
        new RunServices(services.GetRequiredService<Catalogue>(), services.GetRequiredService<ScriptCache>(), log);

    // The generic host creates the plugins' classes. A run that has none to create is spared its start-up.
    private static Catalogue Load(PluginRegistry plugins, string[] folders)
    {
        StartupProfile.Discard();

        // The empty builder reads no settings from the current folder or the environment.
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        plugins.Register(folders, builder.Services);

        // Not disposed, since that would dispose of the plugins' objects, which live as long as the process.
        return plugins.CreateCatalogue(builder.Build().Services);
    }
}
