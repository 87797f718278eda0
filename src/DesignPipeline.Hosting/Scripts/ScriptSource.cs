using System.Security.Cryptography;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>A likely slip in code that compiles.</summary>
internal sealed record SourceWarning(int Line, string Text);

/// <summary>A file that went into a compiled script, with the bytes that were compiled.</summary>
internal sealed record ScriptSource(string Path, byte[] Bytes)
{
    public const int MostMegabytes = 1;

    public IReadOnlyList<SourceWarning> Warnings { get; init; } = [];

    public string Hash => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    public static ScriptSource Read(string path)
    {
        byte[] bytes = UserFile.ReadAll(path, MostMegabytes);
        return new(System.IO.Path.GetFullPath(path), bytes);
    }

    public void Warn(RunLog log)
    {
        foreach ((int line, string text) in Warnings)
            log.Add(Severity.Notice, $"{UserFile.Display(Path)}:{line}: {text}");
    }

    public bool IsUnchanged()
    {
        try
        {
            return Read(Path).Bytes.AsSpan().SequenceEqual(Bytes);
        }
        catch (InputException)
        {
            // The compiler will say which line names the file that is gone.
            return false;
        }
    }
}
