using System.Reflection;
using System.Runtime.Loader;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>Loads the plugins that are one C# file, compiled by the host and cached as a script is.</summary>
/// <param name="vocabulary">What they can name. Only the fields that it has by now count, not each other's.</param>
/// <param name="cache">Keeps what was compiled.</param>
/// <param name="log">Takes the compiler's errors and warnings.</param>
internal sealed class SourcePlugin(Vocabulary vocabulary, ScriptCache cache, RunLog log)
{
    private readonly string _names = ScriptVocabulary.Source(vocabulary);

    public static bool IsOne(string file) => file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>Null if it does not compile, which the log then explains.</summary>
    public Assembly? Load(string file)
    {
        string key = $"plugin {_names}";
        CompiledScript? compiled = cache.Find(file, key);
        if (compiled is null && (compiled = ScriptCompiler.CompilePlugin(file, _names, log)) is not null)
            cache.Store(file, key, compiled);
        if (compiled is null)
            return null;

        var context = new AssemblyLoadContext(Path.GetFileName(file));
        ScriptVocabulary.Fill(context.LoadFromStream(new MemoryStream(compiled.Vocabulary)), vocabulary);
        return context.LoadFromStream(new MemoryStream(compiled.Image));
    }
}
