namespace DesignPipeline.Formats;

/// <summary>Compares paths as the platform's usual file system does.</summary>
internal static class FilePaths
{
    private const int MostLinks = 40;

    private static StringComparison Comparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether two names lead to one file.</summary>
    public static bool AreSame(string a, string b) =>
        a.Length > 0 && b.Length > 0 && string.Equals(Real(a), Real(b), Comparison);

    public static bool IsInside(string path, string folder) =>
        Path.GetFullPath(path)
            .StartsWith(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, Comparison);

    /// <summary>The full path, with every symbolic link followed.</summary>
    public static string Real(string path) => Real(path, MostLinks);

    private static string Real(string path, int linksLeft)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        parent = Real(parent, linksLeft);
        path = Path.Combine(parent, Path.GetFileName(path));
        return linksLeft > 0 && new FileInfo(path).LinkTarget is { } target
            ? Real(Path.Combine(parent, target), linksLeft - 1)
            : path;
    }
}
