using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>A method's or rule set's class, and the plugin that holds it.</summary>
internal sealed record IndexedClass(string File, Type Type);

/// <summary>
/// Remembers the outline of each card in a folder that loaded without a fault, so that later runs load only the
/// plugins that they use. A change to any file in the folder, or to the host, makes it void.
/// </summary>
internal sealed class PluginIndex(string folder, CacheFolder cache)
{
    private const string Extension = ".plugins";

    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Assemblies = [];

    private readonly string _folder =
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) + Path.DirectorySeparatorChar;
    private readonly HashSet<string> _files = [];

    // Taken before anything is loaded, so that a file that changes meanwhile is not remembered as its newer self.
    private readonly string? _stamp = Stamp(folder);

    /// <summary>An indexed plugin, loaded once for the process.</summary>
    public static Assembly AssemblyOf(string file) =>
        Assemblies.GetOrAdd(file, new Lazy<Assembly>(() => Load(file))).Value;

    public bool Covers(string file) => _files.Contains(file);

    /// <summary>A catalogue of the folder's cards, none of them loaded yet. Null if the index is missing or void.</summary>
    public Catalogue? Read()
    {
        using BinaryReader? reader = cache.Read(_folder, Extension);
        if (reader is null || reader.ReadString() != ScriptCache.Build || reader.ReadString() != _stamp)
            return null;

        var catalogue = new Catalogue();
        for (int plugins = reader.ReadInt32(); plugins > 0; plugins--)
        {
            string file = reader.ReadString(),
                shown = UserFile.Display(file);
            _files.Add(file);
            for (int cards = reader.ReadInt32(); cards > 0; cards--)
            {
                // The type's token, since parsing its name would show in the start-up.
                int type = reader.ReadInt32();
                CardOutline outline = OutlineCodec.ReadCard(reader);
                catalogue.Defer(outline, OutlineCodec.ReadFields(reader), shown, () => Load(file, type, outline));
            }
        }

        return catalogue;
    }

    /// <summary>Keeps those of the classes, in the order of loading, that came from this folder.</summary>
    public void Write(IEnumerable<IndexedClass> classes, Catalogue catalogue)
    {
        IndexedClass[] own = [.. classes.Where(each => each.File.StartsWith(_folder, StringComparison.Ordinal))];
        if (_stamp is null || !Array.TrueForAll(own, CanWait))
            return;

        ILookup<Type, Entry> entries = catalogue.Entries.ToLookup(entry => entry.Instance.GetType());
        HashSet<string> known = [.. Quantities.All.SelectMany(field => FieldOutline.Of(field).Names)];
        bool AddsAName(FieldOutline field) => Array.FindAll(field.Names, known.Add).Length > 0;

        // If it cannot be written, the next run loads everything too.
        cache.Write(_folder, Extension, writer =>
        {
            writer.Write(ScriptCache.Build);
            writer.Write(_stamp);
            IGrouping<string, Entry>[] plugins =
            [
                .. from each in own from entry in entries[each.Type] group entry by each.File,
            ];
            writer.Write(plugins.Length);
            foreach (IGrouping<string, Entry> plugin in plugins)
            {
                writer.Write(plugin.Key);
                writer.Write(plugin.Count());
                foreach (Entry entry in plugin)
                {
                    writer.Write(entry.Instance.GetType().MetadataToken);
                    OutlineCodec.Write(writer, entry.Outline);
                    OutlineCodec.Write(
                        writer,
                        [.. CardRules.FieldsOf(entry.Plan).Select(FieldOutline.Of).Where(AddsAName)]
                    );
                }
            }
        });
    }

    // A plugin with no libraries of its own has nothing to resolve, and is spared the resolver's start-up.
    private static Assembly Load(string file) =>
        Directory.GetFiles(Path.GetDirectoryName(file)!, "*.dll", SearchOption.AllDirectories) is [_]
            ? new AssemblyLoadContext(file).LoadFromAssemblyPath(file)
            : PluginRegistry.Isolated(file);

    private static bool CanWait(IndexedClass each) =>
        !SourcePlugin.IsOne(each.File) && each.Type.GetConstructors() is [var only] && only.GetParameters() is [];

    private static string? Stamp(string folder)
    {
        try
        {
            var stamp = new StringBuilder();
            foreach (FileInfo file in new DirectoryInfo(folder).EnumerateFiles("*", SearchOption.AllDirectories))
            {
                stamp
                    .Append(file.FullName)
                    .Append(' ')
                    .Append(file.Length)
                    .Append(' ')
                    .Append(file.LastWriteTimeUtc.Ticks)
                    .Append('\n');
            }

            return stamp.ToString();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Loading the folder will say what is wrong with it.
            return null;
        }
    }

    private Loaded Load(string file, int type, CardOutline outline)
    {
        string problem = "its card is no longer what it was.";
        try
        {
            object instance = Activator.CreateInstance(AssemblyOf(file).ManifestModule.ResolveType(type))!;
            var plan = new CardPlan(outline.IsRuleSet ? ((IRuleSet)instance).Card : ((IMethod)instance).Card);
            if (OutlineCodec.AreSame(outline, CardOutline.Of(plan)))
                return new(instance, plan);
        }
        catch (Exception error)
        {
            problem = $"loading it threw {Faults.Describe(error)}";
        }

        cache.Write(_folder, Extension, writer => writer.Write("void"));
        throw new InputException(
            $"{outline.Id} has changed since it was last loaded: {problem} Run this again.",
            UserFile.Display(file)
        );
    }
}
