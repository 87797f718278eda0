namespace DesignPipeline.Live;

/// <summary>What 'designpipe watch' tells the server, as JSON in its one argument.</summary>
/// <param name="Port">Zero for any that is free.</param>
/// <param name="TimeoutSeconds">How long a run may take.</param>
/// <param name="OpensBrowser">Whether to open the page, if there is a desktop.</param>
/// <param name="Worker">The program that makes the runs, and its arguments.</param>
/// <param name="PluginFolders">The user's own.</param>
/// <param name="LockFile">The list of installed plugins, which may not exist.</param>
internal sealed record Settings(
    int Port,
    double TimeoutSeconds,
    bool OpensBrowser,
    string[] Worker,
    string[] PluginFolders,
    string LockFile
)
{
    public TimeSpan Timeout => TimeSpan.FromSeconds(TimeoutSeconds);
}
