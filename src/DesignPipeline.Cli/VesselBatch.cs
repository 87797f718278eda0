using DesignPipeline.Engine;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

/// <summary>Does one command for each of several vessels, each as a run of its own, and gathers what they gave.</summary>
internal static class VesselBatch
{
    /// <summary>A file is null for the vessel that the command line or the pipeline makes up.</summary>
    public static Document Run(
        string command,
        IReadOnlyList<string?> files,
        IServiceProvider services,
        Func<string?, IServiceProvider, Document?> execute
    )
    {
        Workbench whole = services.GetRequiredService<Workbench>();
        VesselRun RunOne(string? file)
        {
            var log = new RunLog();
            IServiceProvider run = DesignHost.ForAnotherRun(services, log);
            RunObserver observer = run.GetRequiredService<Workbench>().Observer;
            observer.Journal = whole.Observer.Journal;
            Document? document = null;
            try
            {
                document = execute(file, run);
                observer.Finish();
            }
            catch (InputException error)
            {
                log.Add(Severity.BadInput, error.Message);
            }

            return new(file ?? "vessel", document, log);
        }

        VesselRun[] runs = [.. files.Select(RunOne)];
        string[] errors = [.. whole.Log.Messages.Where(each => each.Severity > Severity.Notice).Select(each => each.Text)];
        PassOn(runs, whole.Log);
        return BatchSection.Of(new(command, runs, errors));
    }

    // What all have in common, such as a misspelt rule set, is said once.
    private static void PassOn(VesselRun[] runs, RunLog log)
    {
        var concerned = runs.SelectMany(run => run.Log.Messages.Select(message => (Message: message, run.File)))
            .GroupBy(each => each.Message, each => each.File);
        foreach (IGrouping<Message, string> same in concerned)
        {
            (Severity severity, string text) = same.Key;
            bool needsNoName = same.Count() == runs.Length || same.All(file => text.StartsWith($"{file}:", StringComparison.Ordinal));
            log.Add(severity, needsNoName ? text : $"{string.Join(", ", same)}: {text}");
        }
    }
}
