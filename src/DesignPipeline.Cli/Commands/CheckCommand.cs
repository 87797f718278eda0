using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string> _rules = RulesArgument();
    private readonly VesselOptions _vessel;

    public CheckCommand()
        : base(
            "check",
            "Hold a vessel against one rule set or several. Exits with 1 unless it passes.",
            "check imo-fishing black-sea-pd1",
            "check applicable black-sea-pd1",
            "check yard-rules seiner.yaml --plugins my-plugins"
        )
    {
        Add(_rules);
        _vessel = AddVessels();
    }

    public static Argument<string> RulesArgument() =>
        new("RULES")
        {
            Description = "Ids from 'designpipe methods', separated by commas, or 'applicable' for all that apply.",
        };

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        var rules = RuleSelection.Of(line.GetRequiredValue(_rules), workbench.Catalogue);
        Vessel vessel = _vessel.Read(line, services);
        if (rules.IsSingle)
        {
            Assessment assessment = workbench.Check(rules.Entries[0].Id, vessel);
            if (!assessment.Passed)
                workbench.Log.Add(Severity.NotPassed, $"the verdict of {assessment.Rules} is {Wording.Word(assessment.Verdict)}.");
            return new([AssessmentSection.Of(assessment)]);
        }

        RuleComparison comparison = workbench.Check(rules, vessel);
        if (!comparison.Passed)
        {
            workbench.Log.Add(
                Severity.NotPassed,
                $"the verdict is {Wording.Word(comparison.Verdict)}: {RuleComparisonSection.Tally(comparison)}."
            );
        }

        return new([RuleComparisonSection.Of(comparison)]);
    }
}
