using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class LimitingKgCommand : ToolCommand
{
    private readonly Argument<string> _rules = CheckCommand.RulesArgument();
    private readonly VesselOptions _vessel;

    public LimitingKgCommand()
        : base(
            "limiting-kg",
            "Find the highest KG that each rule set allows, against displacement.",
            "limiting-kg imo-fishing black-sea-pd1",
            "limiting-kg applicable seiner.yaml --report limits.html"
        )
    {
        Add(_rules);
        _vessel = new(this);
    }

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        var rules = RuleSelection.Of(line.GetRequiredValue(_rules), workbench.Catalogue);
        return new([KgLimitsSection.Of(workbench.FindKgLimits(rules, _vessel.Read(line, services)))]);
    }
}
