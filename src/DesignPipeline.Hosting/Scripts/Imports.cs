namespace DesignPipeline.Hosting;

/// <summary>A namespace, or a class whose static members can be named without it.</summary>
internal sealed record Import(string Name, bool IsStatic = false)
{
    public string Directive => $"global using {(IsStatic ? "static " : "")}{Name};";
}

/// <summary>
/// What users' code can name without a <c>using</c>. Where two have the same name the earlier wins, so a release adds
/// to the end of a list, and older code keeps its meaning.
/// </summary>
internal static class Imports
{
    public static IReadOnlyList<Import> OfScript { get; } =
    [
        new("System"),
        new("System.Collections.Generic"),
        new("System.IO"),
        new("System.Linq"),
        new("System.Threading.Tasks"),
        new("System.Math", IsStatic: true),
        new("DesignPipeline"),
        new("DesignPipeline.Engine"),
        new("DesignPipeline.Hosting"),
        new("DesignPipeline.Quantities", IsStatic: true),
        new(ScriptVocabulary.TypeName, IsStatic: true),
        new("DesignPipeline.Naval"),
        new("DesignPipeline.Naval.NavalQuantities", IsStatic: true),
        new("DesignPipeline.LoadingColumns", IsStatic: true),
    ];

    /// <summary>Those of a bundled plugin's project.</summary>
    public static IReadOnlyList<Import> OfProject { get; } =
    [
        new("System"),
        new("System.Collections.Generic"),
        new("System.Linq"),
        new("DesignPipeline"),
        new("DesignPipeline.Quantities", IsStatic: true),
        new("DesignPipeline.TermMath", IsStatic: true),
        new("DesignPipeline.Naval"),
        new("DesignPipeline.Naval.NavalQuantities", IsStatic: true),
        new("DesignPipeline.LoadingColumns", IsStatic: true),
        new("DesignPipeline.Naval.Literature", IsStatic: true),
        new("System.IO"),
        new("System.Net.Http"),
        new("System.Threading"),
        new("System.Threading.Tasks"),
    ];

    public static IReadOnlyList<Import> OfOneFile { get; } =
    [.. OfProject, new(ScriptVocabulary.TypeName, IsStatic: true)];

    public static string Directives(IEnumerable<Import> imports) =>
        string.Concat(imports.Select(import => import.Directive + "\n"));
}
