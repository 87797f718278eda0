using System.Reflection;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>
/// Gives scripts and one-file methods the plugins' quantities by PascalCase name, without any plugin's types. They are
/// imported from a generated class, so that a script's own declarations take precedence when a plugin adds one.
/// </summary>
internal static class ScriptVocabulary
{
    public const string TypeName = "PluginQuantities";

    private const string Finder = "__Find";

    // Properties, so that a script loads only the plugins whose quantities it names.
    public static string Source(Vocabulary vocabulary) =>
        $"public static class {TypeName} {{ private static System.Func<string, object> {Finder}; "
        + string.Concat(
            vocabulary
                .Outlines.Skip(Quantities.All.Count)
                .Select(field =>
                    $"public static {field.Type} {Names.PascalCase(field.Id)} => ({field.Type}){Finder}(\"{field.Id}\"); "
                )
        )
        + "}";

    public static void Fill(Assembly assembly, Vocabulary vocabulary) =>
        assembly
            .GetType(TypeName, throwOnError: true)!
            .GetField(Finder, BindingFlags.Static | BindingFlags.NonPublic)!
            .SetValue(null, new Func<string, object?>(vocabulary.Find));
}
