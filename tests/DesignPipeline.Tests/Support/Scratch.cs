namespace DesignPipeline.Tests;

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("designpipe-test-").FullName;

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));

        // A file that is emptied first is flushed to the disk on closing, which a fuzz test would wait for in every case.
        using FileStream file = File.Open(PathOf(name), FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read);
        file.Write(bytes);
        file.SetLength(bytes.Length);
        return PathOf(name);
    }

    /// <summary>Copies a fixture plugin into a folder of the same name.</summary>
    public void CopyFixture(string fixture, string without = null)
    {
        foreach (
            string file in Directory.GetFiles(Places.Fixture(fixture)).Where(file => Path.GetFileName(file) != without)
        )
        {
            Write(Path.Combine(fixture, Path.GetFileName(file)), File.ReadAllBytes(file));
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
