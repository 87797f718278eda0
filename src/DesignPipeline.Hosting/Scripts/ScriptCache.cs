using System.Globalization;
using System.Reflection;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>
/// Keeps compiled scripts on disk. An entry's key covers the script's path and all that it is compiled against; the
/// entry itself holds each source, so that an edit replaces it instead of adding another.
/// </summary>
internal sealed class ScriptCache(CacheFolder folder, RunLog log)
{
    private const string Extension = ".script";

    private LoadedScript? _latest;

    /// <summary>The assemblies of ours that scripts see.</summary>
    public static IReadOnlyList<Assembly> HostAssemblies { get; } =
    [typeof(IMethod).Assembly, typeof(Naval.Solid).Assembly, typeof(Comparison).Assembly, typeof(Pipeline).Assembly];

    /// <summary>Stands for this build of the host. A module's id changes with every change to it, which a version number does not.</summary>
    public static string Build { get; } =
        string.Join(' ', HostAssemblies.Select(IdOf).Prepend(Environment.Version.ToString()));

    /// <summary>The compiled script, whose warnings are logged anew. Null if no entry is whole and up to date.</summary>
    public CompiledScript? Find(string script, string vocabularySource)
    {
        CompiledScript? found = Read(script, vocabularySource);
        if (found is null)
            StartupProfile.Discard();
        return found;
    }

    /// <summary>Nothing that is loaded can be unloaded, so a script that is run again is loaded only once.</summary>
    public LoadedScript Load(CompiledScript compiled, Vocabulary vocabulary) =>
        _latest is { } latest && latest.CanStandFor(compiled) ? latest : _latest = new(compiled, vocabulary);

    private CompiledScript? Read(string script, string vocabularySource)
    {
        using BinaryReader? reader = folder.Read(Key(script, vocabularySource), Extension);
        if (reader is null)
            return null;

        byte[] Bytes() => reader.ReadBytes(reader.ReadInt32());
        var sources = new ScriptSource[reader.ReadInt32()];
        for (int i = 0; i < sources.Length; i++)
        {
            var source = new ScriptSource(reader.ReadString(), Bytes());
            var warnings = new SourceWarning[reader.ReadInt32()];
            for (int j = 0; j < warnings.Length; j++)
                warnings[j] = new(reader.ReadInt32(), reader.ReadString());
            sources[i] = source with { Warnings = warnings };
        }

        if (!Array.TrueForAll(sources, source => source.IsUnchanged()))
            return null;
        foreach (ScriptSource source in sources)
            source.Warn(log);
        return new(sources, Bytes(), Bytes());
    }

    /// <summary>A cache that cannot be written only makes the next run slower.</summary>
    public void Store(string script, string vocabularySource, CompiledScript compiled)
    {
        if (folder.Write(Key(script, vocabularySource), Extension, writer => Write(compiled, writer)))
            return;

        log.Add(
            Severity.Notice,
            $"the cache in {folder.Location} cannot be written, so each run compiles anew. Set {CacheFolder.Variable} to another folder."
        );
    }

    private static void Write(CompiledScript compiled, BinaryWriter writer)
    {
        void Bytes(byte[] bytes)
        {
            writer.Write(bytes.Length);
            writer.Write(bytes);
        }

        writer.Write(compiled.Sources.Count);
        foreach (ScriptSource source in compiled.Sources)
        {
            writer.Write(source.Path);
            Bytes(source.Bytes);
            writer.Write(source.Warnings.Count);
            foreach ((int line, string text) in source.Warnings)
            {
                writer.Write(line);
                writer.Write(text);
            }
        }

        Bytes(compiled.Vocabulary);
        Bytes(compiled.Image);
    }

    private static string Key(string script, string vocabularySource) =>
        $"{Path.GetFullPath(script)}\n{vocabularySource}\n{Build}";

    // The usual text of an id takes vector code, which would be compiled at every start.
    private static string IdOf(Assembly assembly) =>
        BitConverter.ToUInt64(assembly.ManifestModule.ModuleVersionId.ToByteArray()).ToString(CultureInfo.InvariantCulture);
}
