using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

internal sealed class RunCommand : ToolCommand
{
    private readonly Argument<string> _script = new("PIPELINE")
    {
        Description = "A C# script (.csx), or a name from 'designpipe examples'. It runs with your rights.",
    };
    private readonly VesselOptions _vessel;

    private readonly Option<string[]> _parameters = new("--param")
    {
        Description = "A value that the pipeline reads with Param; repeatable.",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<string?> _timeout = new("--timeout")
    {
        Description = "Ends the run after this long, compiling included.",
        HelpName = "SECONDS",
    };

    public RunCommand()
        : base(
            "run",
            "Run a pipeline. Exits with 1 if a gate is not met.",
            "run compare-weights black-sea-seiner",
            "run study.csx seiner.yaml --param max_spread=0.3 --timeout 60"
        )
    {
        Add(_script);
        _vessel = new(this);
        Add(_parameters);
        Add(_timeout);
    }

    protected override Document? Execute(ParseResult line, Workbench workbench, IServiceProvider services) =>
        services
            .GetRequiredService<ScriptRunner>()
            .Run(
                new PipelineRequest(
                    Bundled.Pipelines.Resolve(line.GetRequiredValue(_script), workbench.Log),
                    _vessel.File(line, services),
                    _vessel.Adjustment(line, services),
                    line.GetValue(_parameters) ?? [],
                    Seconds(line, _timeout)
                )
                {
                    Csv = CsvStyleOf(line),
                }
            );
}
