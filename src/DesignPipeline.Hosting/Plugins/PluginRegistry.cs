using System.Reflection;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using McMaster.NETCore.Plugins.Loader;
using Microsoft.Extensions.DependencyInjection;
using Scrutor;

namespace DesignPipeline.Hosting;

/// <summary>Loads each plugin into a context of its own. A method that cannot be had is always named in the log.</summary>
/// <remarks><paramref name="indexed"/> is the first folder's catalogue, if <paramref name="index"/> has it.</remarks>
internal sealed class PluginRegistry(ScriptCache cache, RunLog log, PluginIndex? index, Catalogue? indexed)
{
    private readonly List<Plugin> _plugins = [];
    private readonly List<Assembly> _loaded = [];
    private readonly List<(Assembly Assembly, string File)> _empty = [];

    public void Register(IEnumerable<string> folders, IServiceCollection services)
    {
        foreach (string file in PluginFinder.Find(folders.Skip(indexed is null ? 0 : 1), log))
        {
            if (indexed is null || !index!.Covers(file))
                _plugins.Add(new(file, SourcePlugin.IsOne(file) ? null : Register(file, Isolated, services)));
        }
    }

    private Type[] Register(string file, Func<string, Assembly?> load, IServiceCollection services)
    {
        try
        {
            if (load(file) is not { } assembly)
                return [];

            _loaded.Add(assembly);
            (Type[] types, bool complete) = LoadableTypes(assembly, file);

            int before = services.Count;
            Scan(types, services);
            if (services.Count == before && complete)
                _empty.Add((assembly, file));

            foreach (Type value in types.Where(type => type.IsValueType && IsExtension(type)))
                PluginFinder.Blame(log, file, $"{value.Name} is left out, because it is a struct. Make it a class.");
            return [.. services.Skip(before).Select(service => service.ServiceType)];
        }
        catch (Exception error)
        {
            PluginFinder.Blame(log, file, $"it does not load: {Faults.Describe(error)}");
            return [];
        }
    }

    // FromTypes registers each public class by itself, so it gets only the extensions, and those are then replaced.
    private static void Scan(Type[] types, IServiceCollection services) =>
        services.Scan(scan =>
            scan.FromTypes(types.Where(IsExtension))
                .AddClasses(publicOnly: false)
                .UsingRegistrationStrategy(RegistrationStrategy.Replace())
                .AsSelf()
                .WithSingletonLifetime()
        );

    public Catalogue CreateCatalogue(IServiceProvider services)
    {
        Catalogue catalogue = indexed ?? new();
        var classes = new List<IndexedClass>();
        var precedence = new Precedence(catalogue, log);
        SourcePlugin? sources = null;
        foreach ((string file, Type[]? registered) in _plugins)
        {
            IServiceProvider provider = services;
            if (registered is not { } types)
            {
                // It is compiled only now, as it may name the quantities of the plugins before it.
                sources ??= new(catalogue.Vocabulary, cache, log);
                var own = new ServiceCollection();
                types = Register(file, sources.Load, own);
                provider = own.BuildServiceProvider();
            }

            foreach (Type type in types)
            {
                classes.Add(new(file, type));
                Add(catalogue, precedence, provider, type, file);
            }
        }

        ReportEmptyPlugins();

        // A fault has to be met, and so reported, on every run.
        if (indexed is null && log.Worst == Severity.Notice && !precedence.HasYielded)
            index?.Write(classes, catalogue);
        return catalogue;
    }

    private void Add(Catalogue catalogue, Precedence precedence, IServiceProvider services, Type type, string file)
    {
        try
        {
            object instance = services.GetRequiredService(type);
            precedence.MakeRoomFor((Card?)(instance as IMethod)?.Card ?? (instance as IRuleSet)?.Card, file);
            string? mistake = (instance is IMethod method ? catalogue.Add(method, UserFile.Display(file)) : null)
                ?? (instance is IRuleSet rules ? catalogue.Add(rules, UserFile.Display(file)) : null);
            if (mistake is not null)
                PluginFinder.Blame(log, file, $"{type.Name} is left out, because it {mistake}.");
        }
        catch (Exception error)
        {
            PluginFinder.Blame(
                log,
                file,
                $"{type.Name} is left out, because creating it threw {Faults.Describe(error)}"
            );
        }
    }

    // A library that another plugin builds on may use the contract without having methods itself.
    private void ReportEmptyPlugins()
    {
        foreach ((Assembly assembly, string file) in _empty)
        {
            if (!_loaded.Any(user => user.GetReferencedAssemblies().Any(used => used.Name == assembly.GetName().Name)))
            {
                PluginFinder.Blame(
                    log,
                    file,
                    "it has no methods or rule sets. A plugin needs a class that implements IMethod or IRuleSet."
                );
            }
        }
    }

    // Nothing is unloadable, because scripts cannot use types from such contexts.
    // PluginLoader would do the same, after parsing the tool's runtime settings anew for each plugin.
    public static Assembly Isolated(string file) =>
        SharedAssemblies
            .All.Aggregate(
                new AssemblyLoadContextBuilder().SetMainAssemblyPath(file),
                (builder, shared) => builder.PreferDefaultLoadContextAssembly(shared.GetName())
            )
            .Build()
            .LoadFromAssemblyPath(file);

    private static bool IsExtension(Type type) =>
        type.IsAssignableTo(typeof(IMethod)) || type.IsAssignableTo(typeof(IRuleSet));

    // Scrutor would drop the types that fail to load without a word, so it is handed only those that did.
    private (Type[] Types, bool Complete) LoadableTypes(Assembly assembly, string file)
    {
        try
        {
            return (assembly.GetTypes(), true);
        }
        catch (ReflectionTypeLoadException partial)
        {
            foreach (Exception error in partial.LoaderExceptions.OfType<Exception>())
            {
                PluginFinder.Blame(
                    log,
                    file,
                    $"some of its classes are left out, because loading them threw {Faults.Describe(error)}"
                );
            }

            return ([.. partial.Types.OfType<Type>()], false);
        }
    }

    /// <summary>A file and its classes, which are null for a source file that is yet to be compiled.</summary>
    private sealed record Plugin(string File, Type[]? Classes);
}
