using System.Globalization;
using DesignPipeline.Engine;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Hosting;

/// <summary>Runs a recorded pipeline again, from a file that the user names and that has the recorded hash.</summary>
internal static class PipelineRerun
{
    /// <summary>What differs from the record, apart from the tool and the plugins. Null if the pipeline did not run to its end.</summary>
    public static IReadOnlyList<Difference>? Run(RunRecord record, PipelineRequest named, IServiceProvider services)
    {
        if (record.Scripts.Count == 0)
            throw new InputException("this record is of no pipeline. Leave out --pipeline.");

        var log = new RunLog();
        IServiceProvider run = DesignHost.ForAnotherRun(services, log);
        Workbench bench = run.GetRequiredService<Workbench>();
        Journal journal = bench.Observer.Journal = new();
        PipelineRequest request = named with
        {
            Parameters = Parameters(record, named.Parameters),
            RecordedScripts = record.Scripts,
        };
        foreach (Vessel? vessel in record.PipelineVessels.DefaultIfEmpty())
            run.GetRequiredService<ScriptRunner>().Run(request with { Vessel = vessel });

        // A gate that is not met may be just what was recorded.
        foreach ((Severity severity, string text) in log.Messages.Where(each => each.Severity > Severity.NotPassed))
            services.GetRequiredService<RunLog>().Add(severity, text);
        if (log.Worst > Severity.NotPassed)
            return null;

        RunRecord now = Recorder.Record(record.Command, journal, bench.Catalogue) with { Scripts = record.Scripts };
        return
        [
            .. new RecordDiff(record, now, bench.Catalogue)
                .Find()
                .Where(each => each.Kind is not (DifferenceKind.Tool or DifferenceKind.Plugin)),
        ];
    }

    // A text may name a file that the pipeline writes, which is not for a record to choose.
    private static string[] Parameters(RunRecord record, IReadOnlyList<string> typed)
    {
        static string NameOf(string assignment) => Names.Fold(assignment.Split('=')[0].Trim());
        string[] recorded = [.. record.Parameters.ExceptBy(typed.Select(NameOf), NameOf)];
        string? text = Array.Find(recorded, each => !double.TryParse(each.Split('=', 2)[^1], CultureInfo.InvariantCulture, out _));
        return text is null
            ? [.. recorded, .. typed]
            : throw new InputException(
                $"the record has the parameter '{Names.Shorten(text)}'. Only numbers are taken from a record, "
                    + "since a text may name a file. If it is as you expect, give it again with --param."
            );
    }
}
