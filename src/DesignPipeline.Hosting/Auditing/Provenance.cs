using System.Diagnostics;
using System.Globalization;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>What a report says of when it was made, by what, and from which files.</summary>
internal static class Provenance
{
    private static readonly Column Hash = new("SHA-256", ColumnKind.Prose);

    public static string Line(string command, DateTime utc) =>
        $"Made on {utc.ToString("yyyy-MM-dd 'at' HH:mm", CultureInfo.InvariantCulture)} UTC by DesignPipeline "
        + $"{Recorder.Version} with '{command}'. These are design estimates, and no approval.";

    public static Chapter Sources(IEnumerable<string> arguments, Catalogue catalogue)
    {
        Entry[] plugins = [.. catalogue.Entries.DistinctBy(entry => entry.File).Where(entry => File.Exists(entry.File))];
        Cell[][] inputs =
        [
            .. from file in RunFiles.Current?.Inputs() ?? []
            where !plugins.Any(plugin => Path.GetFullPath(plugin.File) == file.Path)
            select (Cell[])
                [UserFile.Display(file.Path), file.Sha256 ?? "none: empty, a stream, or not opened by the tool"],
        ];
        Cell[][] loaded =
        [
            .. from plugin in plugins
            where catalogue.Entries.Any(entry => entry.HasRun && entry.File == plugin.File)
            let stored = Recorder.Describe([plugin])[0]
            orderby stored.Plugin
            select (Cell[])[stored.Plugin, stored.Package ?? VersionOf(plugin.File), stored.PluginSha256 ?? ""],
        ];
        return new(
            "Files and versions",
            [
                new Paragraph($"Command: designpipe {string.Join(' ', arguments.Select(Quoted))}"),
                new Heading("Input files"),
                inputs.Length == 0
                    ? new Paragraph("No file was read.")
                    : new Grid([new("File", ColumnKind.Prose), Hash], inputs),
                new Heading("Plugins used"),
                loaded.Length == 0
                    ? new Paragraph("No method was run.")
                    : new Grid([new("Plugin"), new("Version"), Hash], loaded),
            ],
            []
        );
    }

    private static string Quoted(string argument) => argument.Any(char.IsWhiteSpace) ? $"\"{argument}\"" : argument;

    // A plugin that is one source file has none.
    private static string VersionOf(string file) =>
        FileVersionInfo.GetVersionInfo(file).ProductVersion is { Length: > 0 } version
            ? version.Split('+')[0]
            : Wording.NoValue;
}
