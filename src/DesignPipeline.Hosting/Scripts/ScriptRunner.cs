using System.Diagnostics;
using System.Runtime.Loader;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>What the user asked of a pipeline.</summary>
/// <param name="Script">The .csx file.</param>
/// <param name="Vessel">The vessel from the command line, if one was named.</param>
/// <param name="Adjust">Applies --set and --using; null if there are none.</param>
/// <param name="Parameters">Each --param, as name=value.</param>
/// <param name="Timeout">How long compiling and running may take.</param>
internal sealed record PipelineRequest(
    string Script,
    Vessel? Vessel,
    Func<Vessel, Vessel>? Adjust,
    IReadOnlyList<string> Parameters,
    TimeSpan? Timeout = null
)
{
    public CsvStyle Csv { get; init; }

    /// <summary>If set, it offers the parameters to a page, and gives the values that are tried there.</summary>
    public TriedParameters? Tried { get; init; }

    /// <summary>If set, the script runs only if it and the files that it loads are these.</summary>
    public IReadOnlyList<StoredScript>? RecordedScripts { get; init; }
}

/// <summary>Runs a pipeline, and turns whatever ends it into a message with a file and line.</summary>
internal sealed class ScriptRunner(Workbench workbench, VesselFile vessels, ScriptCache cache, RunLog log)
{
    // How long to wait for work that a script has started and not awaited.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private volatile Func<Document?>? _onExit;

    /// <summary>Whether a script has been started and has not come to its end.</summary>
    public bool IsRunning => _onExit is not null;

    /// <summary>Whether a script has ended with a task, thread or timer still at work.</summary>
    public bool HasLeftWork { get; private set; }

    /// <summary>The report so far, for when the script ends the process by itself.</summary>
    public Document? ReportOnExit() => _onExit?.Invoke();

    /// <summary>The report, as far as the script got; null if it has nothing to show.</summary>
    /// <remarks>After a timeout the script is still running, and the caller must end the process.</remarks>
    public Document? Run(PipelineRequest request)
    {
        using IDisposable files = RunFiles.Track(log);
        var parameters = new PipelineParameters(request.Parameters);
        var pipeline = new Pipeline(workbench, vessels, request, parameters);
        workbench.Observer.Journal?.Parameters = request.Parameters;
        bool completed = false;

        // A looping script heeds no cancellation token, so it gets a thread that can be left behind.
        var thread = new Thread(() => completed = Execute(request, pipeline)) { IsBackground = true };
        thread.Start();
        bool hasEnded = thread.Join(request.Timeout ?? Timeout.InfiniteTimeSpan);
        _onExit = null;
        if (!hasEnded)
        {
            string after = $"timed out after {Digits.Input(request.Timeout!.Value.TotalSeconds)} s";
            string where = CallWatch.Current?.Stalled is { } stalled
                ? $"{stalled.File}: {stalled.Id} was still at one vessel when {request.Script}"
                : $"{request.Script}:";
            log.Add(Severity.Fault, $"{where} {after}. Look for an endless loop, or raise --timeout.");
            return pipeline.Report.ToDocument(request.Script, completed: false);
        }

        if (pipeline.VesselInUse is { } vessel && workbench.Observer.Journal is { } journal)
            journal.PipelineVessels = [.. journal.PipelineVessels, vessel];
        if (completed)
        {
            // The results would be those of the default, not of what the user meant to ask for.
            parameters.RefuseUnread();
            if ((request.Vessel is not null || request.Adjust is not null) && !pipeline.UsedVessel)
            {
                log.Add(
                    Severity.Notice,
                    $"{request.Script} does not use the vessel or the values given on the command line."
                );
            }
        }

        return pipeline.Report.ToDocument(request.Script, completed);
    }

    private bool Execute(PipelineRequest request, Pipeline pipeline)
    {
        string script = request.Script;
        try
        {
            Vocabulary vocabulary = workbench.Catalogue.Vocabulary;
            if (Prepare(script, ScriptVocabulary.Source(vocabulary)) is not { } compiled)
                return false;

            StoredScript[] sources =
            [
                .. compiled.Sources.Select(source => new StoredScript(Path.GetFileName(source.Path), source.Hash)),
            ];
            if (request.RecordedScripts?.Select(each => each.Sha256).SequenceEqual(sources.Select(each => each.Sha256)) is false)
            {
                throw new InputException(
                    $"{script}, or a file that it loads, is not the one that was recorded, so it was not run. "
                        + "Name the recorded version. To see what a new one changes, run it with --record and use 'designpipe diff'."
                );
            }

            workbench.Observer.Journal?.Scripts = sources;
            return RunToEnd(script, compiled, pipeline);
        }
        catch (Exception thrown)
        {
            Report(thrown, script, "the pipeline");
            return false;
        }
    }

    // A gate in a task that nobody awaits must count like any other.
    private bool RunToEnd(string script, CompiledScript compiled, Pipeline pipeline)
    {
        var work = new ScriptWork();
        LoadedScript loaded = cache.Load(compiled, workbench.Catalogue.Vocabulary);
        bool hasThrown = false;
        void OnUnobserved(object? sender, UnobservedTaskExceptionEventArgs task)
        {
            foreach (Exception thrown in task.Exception.Flatten().InnerExceptions)
            {
                bool isOurs = new StackTrace(thrown).GetFrames().Any(frame => ContextOf(frame) == loaded.Context);
                if (!isOurs || thrown is OperationCanceledException)
                    continue;

                hasThrown = true;
                Report(thrown, script, "a task that the pipeline does not await");
            }
        }

        void ReportUnfinished() =>
            log.Add(
                compiled.HasGates ? Severity.Fault : Severity.Notice,
                $"{script} ended with a task, thread or timer still at work, whose results and gates are lost. "
                    + "Put 'await' before each task, join each thread, and dispose of each timer."
            );

        _onExit = () =>
        {
            bool isCutShort = work.MayHaveMore;
            if (isCutShort)
                ReportUnfinished();
            return pipeline.Report.ToDocument(script, completed: !isCutShort && Environment.ExitCode == 0);
        };
        TaskScheduler.UnobservedTaskException += OnUnobserved;
        try
        {
            work.Run(() => loaded.Run(pipeline));
            if (work.Wait(Patience))
                return !hasThrown;

            HasLeftWork = true;
            ReportUnfinished();
            return !compiled.HasGates;
        }
        finally
        {
            TaskScheduler.UnobservedTaskException -= OnUnobserved;
        }
    }

    private void Report(Exception thrown, string script, string who)
    {
        Exception error = Faults.Unwrap(thrown);
        string? place = PlaceInScript(error) ?? PlaceInScript(thrown);
        if (error is InputException)
            log.Add(Severity.BadInput, place is null ? error.Message : $"{place}: {error.Message}");
        else
            log.Add(Severity.Fault, $"{place ?? script}: {who} threw {Faults.Describe(error, place: "")}");
    }

    private CompiledScript? Prepare(string script, string vocabularySource)
    {
        if (cache.Find(script, vocabularySource) is { } cached)
            return cached;
        if (Path.GetExtension(script).ToLowerInvariant() is ".yaml" or ".yml" or ".json")
        {
            throw new InputException(
                $"{script} is not a pipeline. Name the script first: designpipe run PIPELINE.csx VESSEL."
            );
        }

        CompiledScript? compiled = ScriptCompiler.Compile(script, vocabularySource, log);
        if (compiled is not null)
            cache.Store(script, vocabularySource, compiled);
        return compiled;
    }

    private static AssemblyLoadContext? ContextOf(StackFrame frame) =>
        frame.GetMethod() is { } method ? AssemblyLoadContext.GetLoadContext(method.Module.Assembly) : null;

    private static string? PlaceInScript(Exception error) =>
        new StackTrace(error, fNeedFileInfo: true)
            .GetFrames()
            .Where(frame => frame.GetFileLineNumber() > 0 && ContextOf(frame)?.Name == CompiledScript.ContextName)
            .Select(frame => $"{UserFile.Display(frame.GetFileName()!)}:{frame.GetFileLineNumber()}")
            .FirstOrDefault();
}
