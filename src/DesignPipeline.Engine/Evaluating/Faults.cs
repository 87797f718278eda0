using System.Diagnostics;
using System.Reflection;

namespace DesignPipeline.Engine;

/// <summary>Puts an exception from a plugin or script into one line.</summary>
internal static class Faults
{
    public const string OverflowAdvice = "Look for a function that calls itself without end.";

    public static Exception Unwrap(Exception exception) =>
        exception is TargetInvocationException or TypeInitializationException or AggregateException
        && exception.InnerException is { } inner
            ? Unwrap(inner)
            : exception;

    /// <summary>The type and message, and the line of the plugin if its symbols are at hand.</summary>
    public static string Describe(Exception exception)
    {
        exception = Unwrap(exception);
        if (MissingAssembly(exception) is { } missing)
            return $"an error for lack of its dependency {missing}. Put that assembly in the plugin's folder.";

        StackFrame? frame = new StackTrace(exception, fNeedFileInfo: true)
            .GetFrames()
            .FirstOrDefault(each => each.GetFileLineNumber() > 0 && !IsOurs(each.GetMethod()?.Module.Assembly));
        string place = frame is null ? "" : $" at {Path.GetFileName(frame.GetFileName())}:{frame.GetFileLineNumber()}";
        return Describe(exception, place);
    }

    /// <summary>The type and message, with the place between them.</summary>
    public static string Describe(Exception exception, string place) =>
        exception is InsufficientExecutionStackException
            ? $"a stack overflow{place}. {OverflowAdvice}"
            : $"{exception.GetType().Name}{place}: {exception.Message}";

    /// <summary>The name and version of the assembly whose absence caused the exception, if that was the cause.</summary>
    public static string? MissingAssembly(Exception exception) =>
        exception is FileNotFoundException { FileName: { } name }
        && name.Contains(", Version=", StringComparison.Ordinal)
        && new AssemblyName(name) is var assembly
            ? $"{assembly.Name} {assembly.Version}"
            : null;

    private static bool IsOurs(Assembly? assembly) =>
        assembly == typeof(Faults).Assembly || assembly == typeof(Term).Assembly;
}
