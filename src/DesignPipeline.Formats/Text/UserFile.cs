namespace DesignPipeline.Formats;

/// <summary>Opens the files that users name, turning each way that it can go wrong into a message.</summary>
internal static class UserFile
{
    public static string BundledFolder { get; } = Path.Combine(AppContext.BaseDirectory, "pipelines");

    /// <summary>A path written inside <paramref name="file"/>, which is relative to it and may use either slash.</summary>
    public static string Beside(string file, string path) =>
        Path.Combine(Path.GetDirectoryName(file) ?? "", path.Replace('\\', Path.DirectorySeparatorChar));

    /// <summary>A path as messages show it: from the current folder if it is below it, and a bundled example by name.</summary>
    public static string Display(string path)
    {
        string full = Path.GetFullPath(path);
        if (FilePaths.IsInside(full, BundledFolder))
            return $"bundled {Path.GetFileName(full)}";

        string relative = Path.GetRelativePath(Environment.CurrentDirectory, full);
        return relative.StartsWith("..", StringComparison.Ordinal) ? full : relative;
    }

    /// <summary>Opens a file. <paramref name="place"/> is where it was named, if in another file.</summary>
    public static FileStream Open(string path, string? place = null)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder. Name a file in it.", place);

        try
        {
            RunFiles.Current?.NoteRead(path);

            // A file that is open in a spreadsheet or an editor can still be read.
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            RunFiles.Current?.NoteOpened(file);
            return file;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            string start = place is null ? "the current folder" : "the folder of the file that names it";
            throw new InputException(
                $"there is no file '{path}'. Check the name; a relative path starts from {start}.",
                place
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be opened. Check its permissions. {error.Message}", place);
        }
    }

    /// <summary>Reads a whole file, but never much more than the limit: a pipe or device has no length to check.</summary>
    public static byte[] ReadAll(string path, int mostMegabytes, string? place = null)
    {
        using FileStream stream = Open(path, place);
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        try
        {
            while (stream.Read(buffer) is > 0 and var count)
            {
                bytes.Write(buffer, 0, count);
                if (bytes.Length > (long)mostMegabytes << 20)
                {
                    throw new InputException(
                        $"it is over the limit of {mostMegabytes} MB. Check that it is the right file.",
                        path
                    );
                }
            }
        }
        catch (IOException error)
        {
            throw new InputException($"{path} cannot be read. {error.Message}", place);
        }

        return bytes.ToArray();
    }
}
