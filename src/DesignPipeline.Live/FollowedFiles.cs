using System.Security.Cryptography;

namespace DesignPipeline.Live;

/// <summary>What has been saved, from the least to the most that has to be done again.</summary>
internal enum Saved
{
    Nothing,
    Input,
    Method,
    Assembly,
}

/// <summary>
/// Finds out when a file that a run read, or a plugin, has changed. It looks at each path again and again: the
/// system's own notices stay with a file that an editor has replaced, and do not come from network drives. Thread-safe.
/// </summary>
internal sealed class FollowedFiles
{
    // A larger file is known by its size and time alone.
    private const int MostBytesHashed = 64 * 1024;

    // Finding plugins means listing folders, so that is done at every few looks only.
    private const int LooksPerListing = 5;

    private readonly Lock _lock = new();
    private readonly Settings _settings;
    private readonly Dictionary<string, string> _inputs = [];
    private readonly HashSet<string> _readByRun = [];
    private readonly Dictionary<string, string> _plugins;
    private DateTime _runStart;
    private Saved _unsettled;
    private int _looks;

    public FollowedFiles(Settings settings)
    {
        _settings = settings;
        _plugins = Plugins().Distinct().ToDictionary(path => path, Stamp);
    }

    public void StartRun()
    {
        lock (_lock)
        {
            _readByRun.Clear();
            _runStart = DateTime.UtcNow;
        }
    }

    public void NoteRead(string path)
    {
        lock (_lock)
        {
            _readByRun.Add(path);

            // Word of a new file comes a moment after it was read, and it may have been saved in that moment.
            if (!_inputs.ContainsKey(path))
            {
                _inputs[path] =
                    Stamp(path) is var stamp && File.GetLastWriteTimeUtc(path) < _runStart ? stamp : "unsure";
            }
        }
    }

    /// <summary>After a run that came to its end. One that broke off did not get to all of its files.</summary>
    public void DropUnread()
    {
        lock (_lock)
        {
            foreach (string path in _inputs.Keys.Except(_readByRun).ToArray())
                _inputs.Remove(path);
        }
    }

    /// <summary>
    /// Tells of a change only at the first look that finds no more, so that a file is not read half written.
    /// </summary>
    public Saved Look()
    {
        lock (_lock)
        {
            if (++_looks % LooksPerListing == 0)
            {
                foreach (string path in Plugins())
                    _plugins.TryAdd(path, "new");
            }

            Saved found = Changed(_inputs).Length > 0 ? Saved.Input : Saved.Nothing;
            if (Changed(_plugins) is [_, ..] plugins)
                found = plugins.All(IsSource) ? Saved.Method : Saved.Assembly;

            Saved settled = found == Saved.Nothing ? _unsettled : Saved.Nothing;
            _unsettled = found == Saved.Nothing || found > _unsettled ? found : _unsettled;
            return settled;
        }
    }

    private static bool IsSource(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static string[] Changed(Dictionary<string, string> stamps)
    {
        var changed = new List<string>();
        foreach ((string path, string before) in stamps.ToArray())
        {
            if ((stamps[path] = Stamp(path)) != before)
                changed.Add(path);
        }

        return [.. changed];
    }

    private static string Stamp(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (file.LinkTarget is not null)
                file = (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            if (!file.Exists)
                return "missing";

            string stamp = $"{file.Length} {file.LastWriteTimeUtc.Ticks}";
            if (file.Length is 0 or > MostBytesHashed)
                return stamp;

            using FileStream stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return $"{stamp} {Convert.ToHexString(SHA256.HashData(stream))}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }

    private static string[] List(string folder, string pattern, int depth)
    {
        try
        {
            return Directory.GetFiles(
                folder,
                pattern,
                new EnumerationOptions
                {
                    MatchCasing = MatchCasing.CaseInsensitive,
                    RecurseSubdirectories = true,
                    MaxRecursionDepth = depth,
                }
            );
        }
        catch (IOException)
        {
            // A build may remove the folder for a moment.
            return [];
        }
    }

    private IEnumerable<string> Plugins() =>
        _settings
            .PluginFolders.SelectMany(folder => List(folder, "*.cs", depth: 0).Concat(List(folder, "*.dll", depth: 1)))
            .Append(_settings.LockFile);
}
