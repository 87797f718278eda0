using System.Runtime.InteropServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// Writes a file so that it appears whole or not at all, and an earlier one survives a failure. It never replaces a
/// file that the run read, or one that is read-only or locked. A file that is replaced keeps its permissions.
/// </summary>
internal static class WholeFile
{
    public static void Write(string path, Action<Stream> write)
    {
        RefuseName(path);
        if ((Obstacle(path) ?? Place(path, write, out _)) is { } problem)
            throw new InputException(problem);
    }

    /// <summary>As <see cref="Write"/>, but a file that cannot be had is an error in the run's log, and the run goes on.</summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Fills it.</param>
    /// <param name="instead">Called if <paramref name="write"/> is not, for a caller whose work is done as it writes.</param>
    public static bool TryWrite(string path, Action<Stream> write, Action? instead = null)
    {
        RefuseName(path);
        if (RunFiles.Current?.Withholds(path) is true)
        {
            instead?.Invoke();
            return false;
        }

        bool wasFilled = false;
        if ((Obstacle(path) ?? Place(path, write, out wasFilled)) is not { } problem)
            return true;

        (RunFiles.Current?.Log ?? throw new InputException(problem)).Add(Severity.BadInput, problem);
        if (!wasFilled)
            instead?.Invoke();
        return false;
    }

    /// <summary>For the tool's own files, such as the cache, which other runs may be reading.</summary>
    public static void Replace(string path, Action<Stream> write)
    {
        if (Place(path, write, out _) is { } problem)
            throw new InputException(problem);
    }

    private static void RefuseName(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("the name of the output file is empty. Give one, such as results.csv.");

        string? folder = Path.GetDirectoryName(FilePaths.Real(path));
        if (Directory.Exists(path) || !Directory.Exists(folder) || folder == "/dev")
            throw new InputException($"{path} cannot be written. Name a file in a folder that exists.");
        RunFiles.Current?.RefuseIfRead(path);
    }

    // A move would replace such a file on Linux, and would fail on Windows only after the work is done.
    private static string? Obstacle(string path)
    {
        string Problem(string cause, string remedy) =>
            $"{UserFile.Display(path)} cannot be written, because it is {cause}. {remedy}, or choose another name.";

        var file = new FileInfo(FilePaths.Real(path));
        if (!file.Exists)
            return null;
        if (file.IsReadOnly)
            return Problem("read-only", "Make it writable");

        try
        {
            file.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            return null;
        }
        catch (UnauthorizedAccessException)
        {
            return Problem("read-only for you", "Check its permissions");
        }
        catch (IOException)
        {
            return Problem("locked", "Close it in the program that has it open");
        }
    }

    /// <summary>Why the file could not be made or put in place, or null. A failure while it is being filled throws.</summary>
    private static string? Place(string path, Action<Stream> write, out bool wasFilled)
    {
        // Beside the target, because a move is atomic only within one file system.
        string target = FilePaths.Real(path);
        string draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".designpipe-{Guid.NewGuid():N}.tmp");
        void Discard()
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }

        // An interrupted or timed-out run ends without unwinding this method.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Discard());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Discard());
        EventHandler exit = (_, _) => Discard();
        AppDomain.CurrentDomain.ProcessExit += exit;
        bool isFilling = false;
        wasFilled = false;
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                isFilling = true;
                write(stream);
            }

            (isFilling, wasFilled) = (false, true);

            // On Windows it is Replace that carries the access rights over.
            if (OperatingSystem.IsWindows() && File.Exists(target))
                File.Replace(draft, target, destinationBackupFileName: null, ignoreMetadataErrors: true);
            else
                File.Move(draft, target, overwrite: true);
            RunFiles.Current?.NoteWritten(path);
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string problem =
                $"{path} cannot be written. Check that its folder exists, is writable and has room. "
                + error.Message.Replace(draft, path, StringComparison.Ordinal);
            return isFilling ? throw new InputException(problem) : problem;
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= exit;
            Discard();
        }
    }
}
