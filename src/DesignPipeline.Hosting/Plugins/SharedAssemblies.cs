using System.Reflection;

namespace DesignPipeline.Hosting;

/// <summary>The contract and Naval. Every plugin gets the host's copy of these, and of nothing else.</summary>
internal static class SharedAssemblies
{
    public static IReadOnlyList<Assembly> All { get; } = [typeof(IMethod).Assembly, typeof(Naval.Solid).Assembly];

    /// <summary>The one with that name, or null. Their packages have the same names.</summary>
    public static AssemblyName? Find(string name) =>
        All.Select(each => each.GetName())
            .FirstOrDefault(each => string.Equals(each.Name, name, StringComparison.OrdinalIgnoreCase));
}
