using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>The plugins as they were at one time, with what loading them had to say.</summary>
internal sealed record WatchedPlugins(IServiceProvider Services, RunLog Log)
{
    public static WatchedPlugins Load(IReadOnlyList<string> folders)
    {
        var log = new RunLog();
        return new(DesignHost.Build(folders, log, firstIsBundled: true), log);
    }
}
