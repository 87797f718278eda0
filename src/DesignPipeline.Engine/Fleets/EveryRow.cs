using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>For the code that runs for every row of a fleet.</summary>
internal static class EveryRow
{
    /// <summary>
    /// Compiles a method in full at its first call. Otherwise a long table's first rows run unoptimised, while
    /// the compiler competes with the rows for the cores. It also rules out compiling ahead of time, so it would slow
    /// the start of any command that calls the method only a few times.
    /// </summary>
    public const MethodImplOptions Optimised = MethodImplOptions.AggressiveOptimization;
}
