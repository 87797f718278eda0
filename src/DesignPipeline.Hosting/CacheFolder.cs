using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Entries on disk that are read back whole or not at all. With no <paramref name="path"/>, nothing is kept.</summary>
internal sealed class CacheFolder(string? path)
{
    public const string Variable = "DESIGNPIPE_CACHE";

    public string? Location => path;

    /// <summary>The user's own cache folder. Never a shared one such as /tmp, since entries are code that will be run.</summary>
    public static CacheFolder Usual()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
            return new(chosen);

        string? root =
            Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } xdg && Path.IsPathRooted(xdg) ? xdg
            : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) is { Length: > 0 } home
                ? Path.Combine(home, ".cache")
            : null;
        return new(string.IsNullOrEmpty(root) ? null : Path.Combine(root, "designpipe"));
    }

    /// <summary>What was written under exactly this key, or null if there is nothing or it is damaged.</summary>
    public BinaryReader? Read(string key, string extension)
    {
        if (path is null || PathOf(key, extension) is var file && !File.Exists(file))
            return null;

        try
        {
            byte[] entry = File.ReadAllBytes(file);
            int length = entry.Length - sizeof(ulong);
            if (
                length < 0
                || Checksum(entry.AsSpan(0, length)) != BinaryPrimitives.ReadUInt64LittleEndian(entry.AsSpan(length))
            )
            {
                return null;
            }

            var reader = new BinaryReader(new MemoryStream(entry));
            return reader.ReadString() == key ? reader : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>False if there is a folder, and it cannot be written.</summary>
    public bool Write(string key, string extension, Action<BinaryWriter> write)
    {
        if (path is null)
            return true;

        using var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        writer.Write(key);
        write(writer);
        writer.Write(Checksum(entry.ToArray()));
        try
        {
            Directory.CreateDirectory(path);
            WholeFile.Replace(PathOf(key, extension), entry.WriteTo);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            return false;
        }
    }

    // FNV-1a. It only has to find damage, since an entry holds its whole key, and loading OpenSSL would show in the start-up.
    private static ulong Checksum(ReadOnlySpan<byte> bytes)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (byte each in bytes)
            hash = (hash ^ each) * 0x100000001B3;
        return hash;
    }

    private string PathOf(string key, string extension) =>
        Path.Combine(
            path!,
            Checksum(Encoding.UTF8.GetBytes(key)).ToString("x16", CultureInfo.InvariantCulture) + extension
        );
}
