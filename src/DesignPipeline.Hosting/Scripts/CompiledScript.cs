namespace DesignPipeline.Hosting;

/// <summary>A script as emitted assemblies. It runs the same way whether it was just compiled or came from the cache.</summary>
/// <param name="Sources">The script and every file that it loads.</param>
/// <param name="Vocabulary">The assembly that <see cref="ScriptVocabulary"/> describes.</param>
/// <param name="Image">The script's assembly, with its symbols embedded.</param>
internal sealed record CompiledScript(IReadOnlyList<ScriptSource> Sources, byte[] Vocabulary, byte[] Image)
{
    /// <summary>The name of the load context of every script, by which its stack frames are known.</summary>
    public const string ContextName = "pipeline";

    /// <summary>
    /// Whether the script calls <see cref="Pipeline.Require(bool, string)"/> anywhere, by the names in its metadata.
    /// </summary>
    public bool HasGates => Image.AsSpan().IndexOf("Require\0"u8) >= 0;
}
