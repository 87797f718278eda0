using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class ReplayCommand : ToolCommand
{
    private readonly Argument<string> _record = new("RECORD")
    {
        Description = "A file from --record. No code in it is ever run.",
    };

    private readonly Option<string?> _pipeline = new("--pipeline")
    {
        Description = "Your copy of the recorded pipeline. If its hash matches, it is run with your rights to check the gates.",
        HelpName = "PIPELINE",
    };

    private readonly Option<string[]> _parameters = new("--param")
    {
        Description = "With --pipeline, a recorded parameter that is no number; repeatable.",
        HelpName = "NAME=VALUE",
    };

    public ReplayCommand()
        : base(
            "replay",
            "Work a record's calculations out again. Exits with 1 if a result or gate moved, or a method is gone.",
            "replay study.json",
            "replay study.json --pipeline study.csx"
        )
    {
        Add(_record);
        Add(_pipeline);
        Add(_parameters);
    }

    protected override bool IsRecorded => false;

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        string path = line.GetRequiredValue(_record);
        Replay replay = new Replayer(workbench.Catalogue, workbench.Log).Replay(
            RecordFile.Read(path, workbench.Catalogue.Vocabulary, workbench.Log)
        );
        string[] parameters = line.GetValue(_parameters) ?? [];
        if (line.GetValue(_pipeline) is { } script)
        {
            var request = new PipelineRequest(Bundled.Pipelines.Resolve(script, workbench.Log), null, null, parameters);
            replay = replay with { IsRerunAsked = true, Rerun = PipelineRerun.Run(replay.Record, request, services) };
        }
        else if (parameters.Length > 0)
        {
            throw new InputException("--param is for the pipeline. Name that with --pipeline.");
        }

        if (replay.Rerun is { Count: > 0 } differences)
            workbench.Log.Add(Severity.NotPassed, $"the pipeline no longer gives {path}. {DiffSection.Summary(differences)}");
        if (!replay.ResultsHold)
        {
            workbench.Log.Add(
                Severity.NotPassed,
                $"{path} no longer holds. Results moved: {replay.Moved.Count}. Methods gone: {replay.Gone.Count}."
            );
        }

        return new([ReplaySection.Of(replay, Path.GetFileName(path))]);
    }
}
