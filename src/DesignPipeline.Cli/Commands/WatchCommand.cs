using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class WatchCommand : ToolCommand
{
    private const int UsualTimeoutSeconds = 120;

    private readonly Argument<string[]> _files = new("[PIPELINE] VESSEL")
    {
        Description =
            "Files, or names from 'designpipe examples'. With no pipeline it compares the weights, and adds hull "
            + "and stability if the vessel has them.",
        Arity = new(1, 2),
    };

    private readonly Option<string?> _port = new("--port")
    {
        Description = "The port on this machine. The default is any that is free.",
        HelpName = "N",
    };

    private readonly Option<string[]> _parameters = new("--param")
    {
        Description = "A value that the pipeline reads with Param; repeatable.",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<string?> _timeout = new("--timeout")
    {
        Description = $"Stops a run after this long. The default is {UsualTimeoutSeconds}.",
        HelpName = "SECONDS",
    };

    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only prints the address." };

    public WatchCommand()
        : base(
            "watch",
            "Show a live page that follows your files, with a slider for each number.",
            "watch invented-23m",
            "watch assess trawler.yaml",
            "watch trawler.yaml --plugins . --port 8080"
        )
    {
        Add(_files);
        Add(_port);
        Add(_parameters);
        Add(_timeout);
        Add(_noBrowser);
        SetAction(Watch);
    }

    protected override bool HasResults => false;

    // It makes many runs, and none in this process.
    protected override Document? Execute(ParseResult line, Workbench workbench, IServiceProvider services) =>
        throw new UnreachableException();

    private int Watch(ParseResult line)
    {
        var log = new RunLog();
        try
        {
            WatchRequest request = Request(line, log);
            if (LiveServer.IsWorker())
            {
                new WatchWorker(request).Serve();
                return 0;
            }

            foreach (string file in new[] { request.Script, request.Vessel }.OfType<string>())
                UserFile.Open(file).Dispose();
            if (request.PluginFolders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
                throw PluginFinder.NoFolder(missing);
            foreach (Message notice in log.Messages)
                Messages.Write(notice.Severity, notice.Text);
            return LiveServer.Run(
                Port(line),
                Seconds(line, _timeout) ?? TimeSpan.FromSeconds(UsualTimeoutSeconds),
                opensBrowser: !line.GetValue(_noBrowser) && !Console.IsOutputRedirected,
                request.PluginFolders.Skip(1)
            );
        }
        catch (InputException error)
        {
            Messages.Write(Severity.BadInput, error.Message);
            return (int)Severity.BadInput;
        }
    }

    private WatchRequest Request(ParseResult line, RunLog log)
    {
        string[] files = line.GetRequiredValue(_files);
        string[] parameters = line.GetValue(_parameters) ?? [];
        bool IsPipeline(string name) =>
            name.EndsWith(".csx", StringComparison.OrdinalIgnoreCase)
            || (!File.Exists(name)
                && Bundled.Pipelines.Files.Any(file => Path.GetFileNameWithoutExtension(file) == name)
                && !Bundled.Vessels.Files.Any(file => Path.GetFileNameWithoutExtension(file) == name));
        if (IsPipeline(files[^1]))
        {
            throw new InputException(
                $"{files[^1]} is a pipeline. Name the vessel last: designpipe watch PIPELINE VESSEL."
            );
        }

        if (files.Length == 1 && parameters.Length > 0)
            throw new InputException("--param is for a pipeline. Name one before the vessel.");

        _ = new PipelineParameters(parameters);
        return new(
            files.Length == 1 ? null : Bundled.Pipelines.Resolve(files[0], log),
            Bundled.Vessels.Resolve(files[^1], log),
            parameters,
            PluginFolders(line)
        );
    }

    private int Port(ParseResult line) =>
        line.GetValue(_port) is not { } text ? 0
        : ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ushort port) ? port
        : throw new InputException($"'{Names.Shorten(text)}' is not a port. Give --port a number up to 65535.");
}
