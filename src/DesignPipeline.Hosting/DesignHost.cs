using DesignPipeline.Engine;
using DesignPipeline.Formats;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace DesignPipeline.Hosting;

/// <summary>Puts the application together: plugins, engine, readers and script runner.</summary>
internal static class DesignHost
{
    /// <summary>Builds the host with the plugins in <paramref name="pluginFolders"/>, the earlier ones first.</summary>
    /// <param name="pluginFolders">Where to look.</param>
    /// <param name="log">Takes each fault.</param>
    /// <param name="firstIsBundled">
    /// Whether this is the tool, and the first folder its own. Those plugins may then wait until they are used, and the
    /// packages that the user installed for the current folder follow them.
    /// </param>
    public static IHost Build(IEnumerable<string> pluginFolders, RunLog log, bool firstIsBundled = false)
    {
        // The empty builder reads no settings from the current folder or the environment.
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        var folder = CacheFolder.Usual();
        var cache = new ScriptCache(folder, log);
        var plugins = new PluginRegistry(
            cache,
            log,
            firstIsBundled ? new PluginIndex(pluginFolders.First(), folder) : null
        );
        IEnumerable<string> installed = firstIsBundled
            ? new InstalledPlugins(new(Environment.CurrentDirectory), folder).Folders(log)
            : [];
        plugins.Register([.. pluginFolders.Take(1), .. installed, .. pluginFolders.Skip(1)], builder.Services);

        AddRun(builder.Services.AddSingleton(plugins.CreateCatalogue).AddSingleton(cache), log);
        return builder.Build();
    }

    /// <summary>The services for a further run with its own messages, on the plugins that are loaded already.</summary>
    public static IServiceProvider ForAnotherRun(IServiceProvider services, RunLog log) =>
        AddRun(new ServiceCollection(), log)
            .AddSingleton(services.GetRequiredService<Catalogue>())
            .AddSingleton(services.GetRequiredService<ScriptCache>())
            .BuildServiceProvider();

    private static IServiceCollection AddRun(IServiceCollection services, RunLog log) =>
        services
            .AddSingleton(log)
            .AddSingleton<Workbench>()
            .AddSingleton<IHullLoader, HullLoader>()
            .AddSingleton<VesselFile>()
            .AddSingleton<ScriptRunner>();
}
