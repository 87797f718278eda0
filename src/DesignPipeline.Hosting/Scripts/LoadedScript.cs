using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>A compiled script in a load context of its own, ready to run.</summary>
internal sealed class LoadedScript
{
    private const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly byte[] _image;
    private readonly Assembly _assembly;

    public LoadedScript(CompiledScript compiled, Vocabulary vocabulary)
    {
        ScriptVocabulary.Fill(Context.LoadFromStream(new MemoryStream(compiled.Vocabulary)), vocabulary);
        _image = compiled.Image;
        _assembly = Context.LoadFromStream(new MemoryStream(_image));
    }

    public AssemblyLoadContext Context { get; } = new(CompiledScript.ContextName);

    // A script's own variables are made anew for each run. Only its static fields would carry over to the next.
    private bool KeepsState =>
        _assembly
            .GetTypes()
            .Where(type => !IsGenerated(type))
            .Any(type => type.GetFields(Statics).Any(each => !each.IsLiteral));

    /// <summary>Whether to run this again is the same as to load that and run it.</summary>
    public bool CanStandFor(CompiledScript compiled) => compiled.Image.AsSpan().SequenceEqual(_image) && !KeepsState;

    public void Run(Pipeline globals)
    {
        // Roslyn's entry point for a script takes the globals, and a slot for the script's own state.
        MethodInfo entry = _assembly.GetType("Submission#0", throwOnError: true)!.GetMethod("<Factory>", Statics)!;
        entry.CreateDelegate<Func<object?[], Task<object>>>()([globals, null]).GetAwaiter().GetResult();
    }

    private static bool IsGenerated(Type type) =>
        type.Name.StartsWith('<') || type.IsDefined(typeof(CompilerGeneratedAttribute));
}
