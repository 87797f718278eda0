using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.CodeAnalysis.Text;

namespace DesignPipeline.Hosting;

/// <summary>Compiles users' code. Only a miss in the cache leads here, so that a cached script runs without Roslyn.</summary>
internal static class ScriptCompiler
{
    private const int MostErrors = 10;

    // The compiler keeps what it has learnt of a library with its reference, which speeds every later compilation.
    private static readonly ConcurrentDictionary<string, MetadataReference> Libraries = [];

    /// <summary>Compiles a script and the files that it loads. Null if there are errors, which go to the log.</summary>
    public static CompiledScript? Compile(string path, string vocabularySource, RunLog log)
    {
        var sources = new SourceRecorder(log);

        // A file that was saved empty by mistake would otherwise pass as a study with no gates.
        if (string.IsNullOrWhiteSpace(sources.Read(path)))
        {
            throw new InputException(
                "it is empty. 'designpipe new pipeline NAME' writes one to start from.",
                UserFile.Display(path)
            );
        }

        ScriptOptions options = ScriptOptions
            .Default.WithImports(Imports.OfScript.Select(import => import.Name))
            .WithMetadataResolver(new NoFurtherReferences())
            .WithSourceResolver(sources)
            .WithFilePath(Path.GetFullPath(path))
            .WithFileEncoding(Encoding.UTF8)
            .WithEmitDebugInformation(true);
        return Compile(sources, vocabularySource, ScriptCache.HostAssemblies, Imports.OfScript, log, references =>
            CSharpScript
                .Create(sources.Read(path), options.WithReferences(references), typeof(Pipeline))
                .GetCompilation()
        );
    }

    /// <summary>Compiles a plugin that is one file, against what a bundled plugin has.</summary>
    public static CompiledScript? CompilePlugin(string path, string vocabularySource, RunLog log)
    {
        var sources = new SourceRecorder(log);
        return Compile(sources, vocabularySource, SharedAssemblies.All, Imports.OfOneFile, log, references =>
            CSharpCompilation.Create(
                "Plugin",
                [
                    CSharpSyntaxTree.ParseText(Imports.Directives(Imports.OfOneFile), encoding: Encoding.UTF8),
                    CSharpSyntaxTree.ParseText(sources.Read(path), path: Path.GetFullPath(path), encoding: Encoding.UTF8),
                ],
                references,
                new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Annotations)
            )
        );
    }

    private static CompiledScript? Compile(
        SourceRecorder sources,
        string vocabularySource,
        IEnumerable<Assembly> ours,
        IReadOnlyList<Import> imports,
        RunLog log,
        Func<MetadataReference[], Compilation> create
    )
    {
        MetadataReference[] references = [.. References(ours)];
        (byte[]? vocabulary, Diagnostic[] errors) = Emit(
            CSharpCompilation.Create(
                ScriptVocabulary.TypeName,
                [CSharpSyntaxTree.ParseText(vocabularySource)],
                references,
                new(OutputKind.DynamicallyLinkedLibrary)
            )
        );
        while (vocabulary is not null)
        {
            Compilation compilation = create([.. references, MetadataReference.CreateFromImage(vocabulary)]);
            (byte[]? image, errors) = Emit(compilation);
            if (image is not null)
                return new([.. sources.Sources.Select(each => Reviewed(each, compilation, log))], vocabulary, image);
            if (!sources.Amend(NameClashes.Settle(compilation, errors, imports)))
                break;
        }

        foreach (Diagnostic error in errors.Take(MostErrors))
            log.Add(Severity.Fault, Describe(error));
        return null;
    }

    private static ScriptSource Reviewed(ScriptSource source, Compilation compilation, RunLog log)
    {
        ScriptSource reviewed = source with
        {
            Warnings =
            [
                .. compilation
                    .SyntaxTrees.Where(tree => tree.FilePath == source.Path)
                    .SelectMany(tree => WholeDivisions.In(compilation, tree)),
            ],
        };
        reviewed.Warn(log);
        return reviewed;
    }

    public static IEnumerable<MetadataReference> References(IEnumerable<Assembly> ours)
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        return ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file => FilePaths.IsInside(file, runtime))
            .Concat(ours.Select(assembly => assembly.Location))
            .Select(file => Libraries.GetOrAdd(file, MetadataOf));
    }

    // MetadataReference.CreateFromFile would copy each library whole, with its machine code.
    private static MetadataReference MetadataOf(string file) =>
        AssemblyMetadata
            .CreateFromStream(File.OpenRead(file), PEStreamOptions.PrefetchMetadata)
            .GetReference(filePath: file);

    private static (byte[]? Image, Diagnostic[] Errors) Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(
            image,
            options: new(debugInformationFormat: DebugInformationFormat.Embedded)
        );
        return (
            result.Success ? StackGuard.Add(image.ToArray()) : null,
            [.. result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)]
        );
    }

    private static string Describe(Diagnostic error)
    {
        FileLinePositionSpan span = error.Location.GetLineSpan();
        string place = string.IsNullOrEmpty(span.Path)
            ? ""
            : $"{UserFile.Display(span.Path)}:{span.StartLinePosition.Line + 1}: ";
        string text = error.Id switch
        {
            "CS0006" =>
                "a pipeline cannot use #r. All of .NET is already there; put code that needs a library into a plugin",
            "CS1504" =>
                $"{error.GetMessage(CultureInfo.InvariantCulture)} A #load path starts from the folder of its own file",
            _ => error.GetMessage(CultureInfo.InvariantCulture),
        };
        return $"{place}{text} ({error.Id})";
    }

    /// <summary>Resolves <c>#load</c>, and remembers exactly what was read.</summary>
    private sealed class SourceRecorder(RunLog log) : SourceReferenceResolver
    {
        // A call whose arguments clash can be settled only after they are.
        private const int MostAmendments = 3;

        private readonly Dictionary<string, string> _texts = [];
        private int _amendments;

        public List<ScriptSource> Sources { get; } = [];

        public string Read(string path)
        {
            if (_texts.TryGetValue(Path.GetFullPath(path), out string? text))
                return text;

            var source = ScriptSource.Read(path);
            Sources.Add(source);
            return _texts[source.Path] = TextDecoder.Decode(source.Bytes, UserFile.Display(path), log);
        }

        /// <summary>Reads these texts from now on, in place of the files'. False if there is no use in trying again.</summary>
        public bool Amend(Dictionary<string, string> texts)
        {
            foreach ((string path, string text) in texts)
                _texts[path] = text;
            return texts.Count > 0 && ++_amendments <= MostAmendments;
        }

        public override string? NormalizePath(string path, string? baseFilePath) =>
            Path.GetFullPath(UserFile.Beside(baseFilePath ?? "", path));

        public override string? ResolveReference(string path, string? baseFilePath)
        {
            if (path.Length == 0)
                return null;

            // A file that is missing is followed too, until it appears.
            string full = NormalizePath(path, baseFilePath)!;
            RunFiles.Current?.NoteRead(full);
            return File.Exists(full) ? full : null;
        }

        public override SourceText ReadText(string resolvedPath) => SourceText.From(Read(resolvedPath), Encoding.UTF8);

        public override Stream OpenRead(string resolvedPath) =>
            new MemoryStream(Encoding.UTF8.GetBytes(Read(resolvedPath)));

        public override bool Equals(object? other) => ReferenceEquals(this, other);

        public override int GetHashCode() => Sources.GetHashCode();
    }

    /// <summary>A library named with <c>#r</c> would be outside the cache's key and the record of a run.</summary>
    private sealed class NoFurtherReferences : MetadataReferenceResolver
    {
        public override ImmutableArray<PortableExecutableReference> ResolveReference(
            string reference,
            string? baseFilePath,
            MetadataReferenceProperties properties
        ) => [];

        public override bool Equals(object? other) => other is NoFurtherReferences;

        public override int GetHashCode() => 0;
    }
}
