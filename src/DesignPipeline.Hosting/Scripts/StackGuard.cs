using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace DesignPipeline.Hosting;

/// <summary>
/// Makes each function of a script or one-file plugin check the stack on entry. Endless recursion then throws, like any
/// other fault, where an overflow would end the process.
/// </summary>
internal static class StackGuard
{
    /// <summary>The image must have its symbols embedded, and keeps them.</summary>
    public static byte[] Add(byte[] image)
    {
        using var module = ModuleDefinition.ReadModule(
            new MemoryStream(image),
            new() { SymbolReaderProvider = new EmbeddedPortablePdbReaderProvider(), AssemblyResolver = new Loaded() }
        );
        var check = new MethodReference(
            nameof(RuntimeHelpers.EnsureSufficientExecutionStack),
            module.TypeSystem.Void,
            new TypeReference(
                typeof(RuntimeHelpers).Namespace,
                nameof(RuntimeHelpers),
                module,
                module.TypeSystem.CoreLibrary
            )
        );

        // An async function's MoveNext must not throw, and is entered through a function that is checked.
        foreach (
            MethodDefinition method in module
                .GetTypes()
                .Where(type => !type.Interfaces.Any(each => each.InterfaceType.Name == nameof(IAsyncStateMachine)))
                .SelectMany(type => type.Methods)
                .Where(method => method.HasBody)
        )
        {
            method.Body.Instructions.Insert(0, Instruction.Create(OpCodes.Call, check));
        }

        using var guarded = new MemoryStream();
        module.Write(guarded, new() { SymbolWriterProvider = new Embedded() });
        return guarded.ToArray();
    }

    /// <summary>Cecil asks for a file name even where no file is written.</summary>
    private sealed class Embedded : ISymbolWriterProvider
    {
        public ISymbolWriter GetSymbolWriter(ModuleDefinition module, string fileName) =>
            new EmbeddedPortablePdbWriterProvider().GetSymbolWriter(module, module.Name);

        public ISymbolWriter GetSymbolWriter(ModuleDefinition module, Stream symbolStream) =>
            throw new NotSupportedException();
    }

    /// <summary>Writing a constant of an enum looks up its assembly, which is never to be sought in the current folder.</summary>
    private sealed class Loaded : IAssemblyResolver
    {
        public AssemblyDefinition Resolve(AssemblyNameReference name) => Resolve(name, new());

        public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) =>
            AssemblyDefinition.ReadAssembly(
                System.Reflection.Assembly.Load(name.FullName).Location,
                new() { AssemblyResolver = this, InMemory = true }
            );

        public void Dispose() { }
    }
}
