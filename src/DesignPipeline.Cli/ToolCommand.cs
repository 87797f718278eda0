using System.CommandLine;
using System.Text;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

/// <summary>What every command does: load the plugins, print one document, then the messages, and choose the exit code.</summary>
internal abstract class ToolCommand : Command
{
    private const string PluginsVariable = "DESIGNPIPE_PLUGINS";

    // The longest wait that a thread allows is 24 days.
    private const double LongestSeconds = 2e6;

    private readonly Option<string[]> _plugins = new("--plugins")
    {
        Description = $"A folder of further plugins; repeatable. {PluginsVariable} names more.",
        HelpName = "DIR",
    };

    private readonly Option<string?> _format = new("--format")
    {
        Description = "How to print the results. The default is table.",
        HelpName = "table|json|csv|markdown",
        CustomParser = result =>
        {
            string word = result.Tokens[0].Value;
            if (word.All(char.IsAsciiLetter) && Enum.TryParse(word, ignoreCase: true, out OutputFormat _))
                return word;

            result.AddError($"unknown format '{Names.Shorten(word)}'. Use table, json, csv or markdown, or junit for CI.");
            return default;
        },
    };

    private readonly Option<string?> _methodTimeout = new("--method-timeout")
    {
        Description = $"Stops a plugin's method that takes longer on one vessel. The default is {Watchdog.UsualLimitSeconds}.",
        HelpName = "SECONDS",
    };

    private readonly AuditOptions _audit = new();
    private readonly CsvOptions _csv = new();
    private readonly VerbosityOptions _verbosity = new();
    private VesselOptions? _vessels;

    protected ToolCommand(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        if (HasResults)
        {
            Add(_format);
            _verbosity.AddTo(this);
            _csv.AddTo(this);
        }

        Add(_plugins);
        if (HasResults)
        {
            Add(_methodTimeout);
            _audit.AddTo(this, hasRecord: IsRecorded);
        }

        SetAction(Invoke);
    }

    /// <summary>Command lines for the help, without the program's name.</summary>
    public IReadOnlyList<string> Examples { get; }

    /// <summary>Whether it has anything to put into a format or a report.</summary>
    protected virtual bool HasResults => true;

    /// <summary>Whether it calculates anything that a record could hold.</summary>
    protected virtual bool IsRecorded => true;

    /// <summary>Whether the command has itself used the standard output, for rows that it streams.</summary>
    protected virtual bool Streams(ParseResult line) => false;

    /// <summary>Starts what can be got ready while the plugins' index is read.</summary>
    protected virtual void Prepare() { }

    /// <summary>Does the work. Null if there is nothing to print.</summary>
    protected abstract Document? Execute(ParseResult line, Workbench workbench, IServiceProvider services);

    /// <summary>Writes what the help says of this very command line, after the usual text.</summary>
    public virtual void WriteMoreHelp(ParseResult line, TextWriter output) { }

    /// <summary>
    /// Gives a CI server a file with an error in it, if JUnit was asked for and the command cannot start.
    /// </summary>
    public void PrintRefusal(ParseResult line, string reason)
    {
        if (_vessels is not null && line.GetResult(_format)?.Tokens is [var word] && Names.Fold(word.Value) == "junit")
            Print(BatchSection.Of(new(Name, [], [reason])), OutputFormat.Junit, default);
    }

    /// <summary>Adds the options for a vessel. If several are named, <see cref="Execute"/> is called for each in turn.</summary>
    protected VesselOptions AddVessels()
    {
        _vessels = new(this);
        _vessels.AllowSeveral();
        _format.HelpName += "|junit";
        return _vessels;
    }

    protected OutputFormat FormatOf(ParseResult line) =>
        line.GetValue(_format) is { } word ? Enum.Parse<OutputFormat>(word, ignoreCase: true) : OutputFormat.Table;

    protected CsvStyle CsvStyleOf(ParseResult line) => _csv.Read(line);

    protected static TimeSpan? Seconds(ParseResult line, Option<string?> option) =>
        line.GetValue(option) is { } text
        && ValueText.Parse(new Quantity(option.Name, "Time", "t", "s"), text, null).Number is var seconds
            ? TimeSpan.FromSeconds(Math.Min(LongestSeconds, seconds))
            : null;

    /// <summary>Writes to standard output, which may be a full disk.</summary>
    protected static void WithOutput(Action<Stream> write)
    {
        try
        {
            using Stream output = Console.OpenStandardOutput();
            write(output);
        }
        catch (IOException error)
        {
            throw new InputException($"the results could not be written. {error.Message}");
        }
    }

    private int Invoke(ParseResult line)
    {
        if (HasResults && !Supervisor.Attach() && Supervisor.IsNeeded(PluginFolders(line).Skip(1)))
            return Supervisor.Run(PluginFolders(line));

        StartupProfile.Record();
        Prepare();
        var log = new RunLog();
        var conclusion = new Conclusion(log);
        using IDisposable files = RunFiles.Track(log);

        // What a script or plugin prints must not end up inside JSON or CSV.
        if (FormatOf(line) != OutputFormat.Table)
            Console.SetOut(Console.Error);
        try
        {
            _audit.Check(line);
            if (_vessels is null && FormatOf(line) == OutputFormat.Junit)
                throw new InputException("--format junit is for run, check and compare. Use table, json, csv or markdown.");
            TimeSpan limit = Seconds(line, _methodTimeout) ?? TimeSpan.FromSeconds(Watchdog.UsualLimitSeconds);
            IServiceProvider services = DesignHost.Build(PluginFolders(line), log, firstIsBundled: true);
            Workbench workbench = services.GetRequiredService<Workbench>();
            workbench.Observer.Journal = _audit.NewJournal(line);
            using var watchdog = new Watchdog(workbench, limit, notice => Messages.Write(Severity.Notice, notice));
            conclusion.OnEarlyExit(() => WriteResults(line, ReportOnEarlyExit(workbench, services), workbench));
            Document? document = ExecuteForEach(line, workbench, services);
            return conclusion.Reach(() => WriteResults(line, document, workbench));
        }
        catch (InputException error)
        {
            return conclusion.Reach(() =>
            {
                log.Add(Severity.BadInput, error.Message);
                PrintRefusal(line, error.Message);
            });
        }
    }

    private Document? ExecuteForEach(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        string?[]? files = _vessels?.Several(line, workbench.Log);
        if (files is null && FormatOf(line) != OutputFormat.Junit)
            return Execute(line, workbench, services);

        return VesselBatch.Run(Name, files ?? [_vessels!.Named(line)], services, (file, run) =>
        {
            _vessels!.Current = file;
            return Execute(line, run.GetRequiredService<Workbench>(), run);
        });
    }

    private void WriteResults(ParseResult line, Document? document, Workbench workbench)
    {
        if (document is not null)
            document = document with { Verbosity = _verbosity.Read(line) };
        if (document is not null && Streams(line))
            Renderer.Write(document, OutputFormat.Table, Console.Error);
        else if (document is not null)
            Print(document, FormatOf(line), CsvStyleOf(line));
        workbench.Observer.Finish();
        _audit.Write(line, document, workbench);
    }

    private static Document? ReportOnEarlyExit(Workbench workbench, IServiceProvider services)
    {
        if (CallWatch.Current?.Active is { } entry)
        {
            workbench.Observer.ReportFault(new(entry, "The process was ended while it was at work."));
            return null;
        }

        ScriptRunner scripts = services.GetRequiredService<ScriptRunner>();
        if (!scripts.IsRunning)
            workbench.Log.Add(Severity.Fault, "the process was ended before the run was complete.");
        return scripts.ReportOnExit();
    }

    // An empty entry in the variable would mean the current folder, which is never searched unless it is named.
    protected IReadOnlyList<string> PluginFolders(ParseResult line) =>
        [
            Path.Combine(AppContext.BaseDirectory, "plugins"),
            .. line.GetValue(_plugins) ?? [],
            .. (Environment.GetEnvironmentVariable(PluginsVariable) ?? "").Split(
                Path.PathSeparator,
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            ),
        ];

    private static void Print(Document document, OutputFormat format, CsvStyle csv)
    {
        WithOutput(stream =>
        {
            using var output = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            Renderer.Write(document, format, output, Terminal.HasColour, csv);
        });
    }
}
