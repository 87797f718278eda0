using System.Globalization;
using System.Security.Cryptography;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Turns a run's journal into its record.</summary>
internal static class Recorder
{
    public const int MostTableMegabytes = 10;
    public const int MostRows = 20_000;

    public static string Version { get; } = typeof(Recorder).Assembly.GetName().Version!.ToString(3);

    public static RunRecord Record(string command, Journal journal, Catalogue catalogue)
    {
        (Question[] questions, StoredGate[] gates, HashSet<string> used) = journal.Read();
        return new(
            DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
            Version,
            command,
            journal.Scripts,
            journal.Parameters,
            Describe(catalogue.Entries.Where(entry => used.Contains(entry.Id))),
            gates,
            questions
        )
        {
            PipelineVessels = journal.PipelineVessels,
        };
    }

    public static StoredMethod[] Describe(IEnumerable<Entry> entries) =>
        [
            .. entries
                .GroupBy(entry => entry.File)
                .SelectMany(plugin =>
                    Hash(plugin.Key) is var hash
                        ? plugin.Select(entry => new StoredMethod(
                            entry.Id,
                            entry.Plan.Card.Version,
                            Path.GetFileName(entry.File),
                            hash,
                            InstalledPlugins.PackageOf(entry.File)
                        ))
                        : []
                )
                .OrderBy(method => method.Id, StringComparer.Ordinal),
        ];

    public static StoredTable Copy(FleetOptions table)
    {
        using (FileStream file = UserFile.Open(table.Path))
        {
            if (file.CanSeek && file.Length > MostTableMegabytes << 20)
                throw TooLarge();
        }

        return new(
            Path.GetFileName(table.Path),
            UserFile.ReadAll(table.Path, MostTableMegabytes),
            table.Columns,
            table.Sheet,
            table.Encoding,
            table.DecimalMark is { } mark ? mark == DecimalMarks.Comma : null,
            table.Words,
            table.Carried
        );
    }

    public static InputException TooLarge() =>
        new(
            $"a record holds the whole table, and so takes at most {MostTableMegabytes} MB and {MostRows} vessels. Record a part of it, or leave out --record."
        );

    private static string? Hash(string file) =>
        File.Exists(file) ? Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file))) : null;
}
