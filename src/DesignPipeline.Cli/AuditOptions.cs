using System.CommandLine;
using System.CommandLine.Parsing;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

/// <summary>--report and --record.</summary>
internal sealed class AuditOptions
{
    private static readonly string[] OtherOutputs = ["--output", "--save"];

    private readonly Option<string[]> _reports = new("--report")
    {
        Description = "Also writes a report, with charts and working in HTML; repeatable.",
        HelpName = "FILE.html|.xlsx|.md",
    };

    private readonly Option<string?> _record = new("--record")
    {
        Description = "Also writes all inputs and results, for 'designpipe replay'.",
        HelpName = "FILE.json",
    };

    public void AddTo(Command command, bool hasRecord)
    {
        command.Add(_reports);
        if (hasRecord)
            command.Add(_record);
    }

    /// <summary>Refuses what could not be written, before the work is done.</summary>
    public void Check(ParseResult line)
    {
        foreach (string report in Reports(line))
            ReportWriter.For(report);
        if (RunFiles.Current is { } files)
            files.KeepsHashes = Reports(line).Length > 0;
        if (RecordPath(line) is { } record && !record.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            throw new InputException($"a record is JSON. End the name '{Names.Shorten(record)}' in .json.");

        string[] others =
        [
            .. line
                .CommandResult.Children.OfType<OptionResult>()
                .Where(each => OtherOutputs.Contains(each.Option.Name))
                .SelectMany(each => each.Tokens)
                .Select(token => token.Value),
        ];
        foreach (string path in Paths(line))
        {
            if (others.Any(other => FilePaths.AreSame(other, path)))
                throw new InputException($"{path} is named for two outputs. Give each its own name.");
            if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
                throw new InputException($"{path} cannot be written. Name a file in a folder that exists.");
        }
    }

    public Journal? NewJournal(ParseResult line) => RecordPath(line) is null ? null : new();

    public void Write(ParseResult line, Document? document, Workbench workbench)
    {
        // A run that broke off before it had anything to show must not replace an earlier report or record.
        if (document is null || !Paths(line).Any())
            return;

        foreach (string path in Paths(line))
            RunFiles.Current?.RefuseIfRead(path);

        string command = line.CommandResult.Command.Name;
        if (RecordPath(line) is { } record)
            RecordFile.Save(Recorder.Record(command, workbench.Observer.Journal!, workbench.Catalogue), record);
        if (Reports(line).Length == 0)
            return;

        Report report = Report
            .Of(document, Provenance.Line(command, DateTime.UtcNow), workbench.Log)
            .With(Provenance.Sources(line.Tokens.Select(token => token.Value), workbench.Catalogue));
        foreach (string path in Reports(line))
            WholeFile.TryWrite(path, stream => ReportWriter.For(path)(report, stream));
    }

    private string[] Reports(ParseResult line) => line.GetValue(_reports) ?? [];

    private string? RecordPath(ParseResult line) => line.GetResult(_record)?.GetValueOrDefault<string?>();

    private IEnumerable<string> Paths(ParseResult line) => Reports(line).Append(RecordPath(line)).OfType<string>();
}
