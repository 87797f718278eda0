using System.Collections.Concurrent;
using System.Security.Cryptography;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// The files that one run has read, none of which it may replace. <see cref="UserFile"/> enters them, and
/// <see cref="WholeFile"/> asks before each write. It follows the run into its threads and tasks. Thread-safe.
/// </summary>
internal sealed class RunFiles
{
    private static readonly AsyncLocal<RunFiles?> Ambient = new();

    private readonly ConcurrentDictionary<string, bool> _read = [];
    private readonly ConcurrentDictionary<string, bool> _written = [];
    private readonly ConcurrentDictionary<string, bool> _withheld = [];
    private readonly ConcurrentDictionary<string, string> _parameters = [];
    private readonly ConcurrentDictionary<string, bool> _meantAsOutputs = [];
    private readonly ConcurrentDictionary<string, string?> _hashes = [];

    private RunFiles(RunLog log) => Log = log;

    public static RunFiles? Current => Ambient.Value;

    /// <summary>Takes the errors of outputs that could not be written.</summary>
    public RunLog Log { get; }

    /// <summary>Whether each file is hashed as it is opened, for a report.</summary>
    public bool KeepsHashes { get; set; }

    /// <summary>Told the full path of each file before it is read, whether or not there is such a file.</summary>
    public Action<string>? OnRead { get; set; }

    /// <summary>Whether it is only a trial, whose outputs must not replace those of a real run.</summary>
    public bool WritesNothing { get; set; }

    /// <summary>Starts a run, which lasts until this is disposed. Inside a run it changes nothing.</summary>
    public static IDisposable Track(RunLog log)
    {
        var scope = new Scope(Current);
        Ambient.Value ??= new(log);
        return scope;
    }

    public void NoteRead(string path)
    {
        if (path.Length == 0)
            return;

        string full = Path.GetFullPath(path);
        if (_withheld.ContainsKey(full))
        {
            throw new InputException(
                $"{UserFile.Display(path)} is read back, but 'watch' writes no file. Use 'designpipe run' for this."
            );
        }

        if (_read.TryAdd(full, true))
            OnRead?.Invoke(full);
    }

    /// <summary>Hashes the file as the run first finds it, since it may change before the run ends.</summary>
    public void NoteOpened(FileStream file)
    {
        if (!KeepsHashes || _hashes.ContainsKey(file.Name))
            return;

        // A pipe can be read only once, and a device has no end.
        bool isOrdinary = file.CanSeek && file.Length > 0;
        _hashes[file.Name] = isOrdinary ? Convert.ToHexStringLower(SHA256.HashData(file)) : null;
        if (isOrdinary)
            file.Position = 0;
    }

    /// <summary>The files that were read, with the SHA-256 of each that the tool itself opened.</summary>
    public IEnumerable<(string Path, string? Sha256)> Inputs() =>
        _hashes
            .Keys.Union(_parameters.Values.Where(File.Exists))
            .Except(_written.Keys)
            .Order(StringComparer.Ordinal)
            .Select(path => (path, _hashes.GetValueOrDefault(path)));

    /// <summary>From now on the file is the run's own work, which it may read back and write again.</summary>
    public void NoteWritten(string path) => _written[Path.GetFullPath(path)] = true;

    /// <summary>A script may read a parameter's file by itself, so it counts as read until it is handed to a writer.</summary>
    public void NoteParameter(string name, string fullPath)
    {
        _parameters[name] = fullPath;
        OnRead?.Invoke(fullPath);
    }

    /// <summary>Whether an output is left unwritten, of which it gives notice.</summary>
    public bool Withholds(string output)
    {
        if (!WritesNothing)
            return false;

        _withheld[Path.GetFullPath(output)] = true;
        Log.Add(Severity.Notice, $"{UserFile.Display(output)} is not written by 'watch'. Use 'designpipe run' for it.");
        return true;
    }

    public void NoteMeantAsOutput(string path) => _meantAsOutputs[path] = true;

    public void RefuseIfRead(string output)
    {
        bool IsOutput(string path) => FilePaths.AreSame(path, output);
        if (!File.Exists(output) || _written.Keys.Any(IsOutput))
            return;

        // If two parameters name the file, one of them is still an input.
        int parametersAllowed = _meantAsOutputs.Keys.Any(IsOutput) ? 1 : 0;
        if (_read.Keys.Concat(LoadedCode()).Any(IsOutput) || _parameters.Values.Count(IsOutput) > parametersAllowed)
        {
            throw new InputException(
                $"{UserFile.Display(output)} is the input of this run, or one of them, and is never replaced. "
                    + "Choose another name."
            );
        }
    }

    // The runtime opens compiled plugins and their libraries by itself.
    private static IEnumerable<string> LoadedCode() =>
        from assembly in AppDomain.CurrentDomain.GetAssemblies()
        where !assembly.IsDynamic && assembly.Location.Length > 0
        from extension in (string[])[Path.GetExtension(assembly.Location), ".deps.json", ".pdb"]
        select Path.ChangeExtension(assembly.Location, extension);

    private sealed class Scope(RunFiles? outer) : IDisposable
    {
        public void Dispose() => Ambient.Value = outer;
    }
}
