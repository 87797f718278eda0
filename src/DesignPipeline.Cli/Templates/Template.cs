using System.Reflection;
using System.Text;
using DesignPipeline.Formats;

namespace DesignPipeline.Cli;

/// <summary>The files that 'new' starts from, which are embedded in the tool.</summary>
internal static class Template
{
    /// <summary>A template, with each <c>{{key}}</c> filled in.</summary>
    public static string Fill(string template, params (string Key, string Value)[] values)
    {
        using var reader = new StreamReader(Resource(template));
        return values.Aggregate(reader.ReadToEnd(), (text, each) =>
            text.Replace($"{{{{{each.Key}}}}}", each.Value, StringComparison.Ordinal)
        );
    }

    public static void Save(string path, string text) =>
        Save(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes portable copies of the tool's libraries, with their documentation.</summary>
    public static void SaveLibraries(string folder, IEnumerable<Assembly> libraries)
    {
        foreach (string? name in libraries.Select(library => library.GetName().Name))
        {
            foreach (string file in new[] { $"{name}.dll", $"{name}.xml" })
                Save(Path.Combine(folder, file), Resource(file).CopyTo);
        }
    }

    private static void Save(string path, Action<Stream> write)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be written. {error.Message}");
        }

        WholeFile.Write(path, write);
    }

    private static Stream Resource(string name) => typeof(Template).Assembly.GetManifestResourceStream(name)!;
}
