using DesignPipeline.Engine;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Hosting;

/// <summary>The plugins as they were at one time, with what loading them had to say.</summary>
internal sealed class WatchedPlugins
{
    public WatchedPlugins(IReadOnlyList<string> folders)
    {
        Services = DesignHost.Build(folders, Log, firstIsBundled: true).Services;
        Services.GetRequiredService<Catalogue>();
    }

    public RunLog Log { get; } = new();

    public IServiceProvider Services { get; }
}
