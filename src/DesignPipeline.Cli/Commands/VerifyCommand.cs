using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

internal sealed class VerifyCommand : ToolCommand
{
    private readonly Argument<string[]> _ids = new("ID")
    {
        Description = "Only these cards.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public VerifyCommand()
        : base(
            "verify",
            "Recompute the published examples on every card, and test the methods. Exits with 1 on a mismatch.",
            "verify",
            "verify my-steel --plugins ."
        ) => Add(_ids);

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        Entry[] entries = line.GetValue(_ids) is { Length: > 0 } ids
            ? [.. ids.Select(id => workbench.Catalogue.Get(id)).Distinct()]
            : [.. workbench.Catalogue.Entries.OrderBy(IsUsers)];
        IReadOnlyList<Finding> findings = workbench.Verify(entries);
        foreach (Finding finding in findings.Where(finding => finding.Agreement == Agreement.Mismatch))
        {
            workbench.Log.Add(
                Severity.NotPassed,
                $"{finding.Method}, {finding.Example}, {finding.Figure.Name}: {finding.Problem}"
            );
        }

        IServiceProvider? second = entries.Any(IsUsers)
            ? DesignHost.Build(PluginFolders(line), new RunLog(), firstIsBundled: true)
            : null;
        Defect[] defects =
        [
            .. entries.SelectMany(entry =>
                new Inspector(entry, workbench.Catalogue).Inspect(second?.GetRequiredService<Catalogue>())
            ),
        ];
        foreach ((Entry entry, string problem, bool isMisuse) in defects)
        {
            if (isMisuse)
                workbench.Observer.ReportFault(new(entry, problem));
            else
                workbench.Log.Add(Severity.NotPassed, $"{entry.File}: {entry.Id}: {problem}");
        }

        Defect[] slips = [.. entries.SelectMany(entry => new Inspector(entry, workbench.Catalogue).Slips())];
        foreach (Defect slip in slips)
            workbench.Log.Add(Severity.Notice, $"{slip.Entry.File}: {slip.Entry.Id}: {slip.Problem}");

        return new([VerificationSection.Of(entries, findings, defects, slips)]);
    }

    // An author's own cards come last, next to the summary.
    private static bool IsUsers(Entry entry) =>
        !Path.GetFullPath(entry.File).StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal);
}
