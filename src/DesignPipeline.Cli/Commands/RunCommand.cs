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
            "run study.csx seiner.yaml --param max_spread=0.3 --timeout 60",
            "run study.csx boats/ --format junit",
            "run design-search --help"
        )
    {
        Add(_script);
        _vessel = AddVessels();
        Add(_parameters);
        Add(_timeout);
    }

    public override void WriteMoreHelp(ParseResult line, TextWriter output)
    {
        if (line.GetResult(_script)?.Tokens is not [var named])
            return;

        string script = Bundled.Pipelines.Resolve(named.Value, new RunLog());
        var outline = ScriptOutline.Read(script);
        Cell[][] rows =
        [
            .. outline.Parameters.Select(each =>
                (Cell[])[each.Name ?? "(worked out when it runs)", each.Default ?? "(none)", each.Comment]
            ),
        ];
        Block[] blocks =
        [
            .. outline.Description.Count == 0 ? [] : (Block[])[new Paragraph(string.Join(' ', outline.Description))],
            rows.Length == 0
                ? new Paragraph("It has no parameters.")
                : new Grid([new("--param"), new("Default"), new("Remark", ColumnKind.Prose)], rows),
        ];
        output.WriteLine();
        Renderer.Write(new([new("help", Path.GetFileName(script), () => blocks, () => [], () => [])]), OutputFormat.Table, output);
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
