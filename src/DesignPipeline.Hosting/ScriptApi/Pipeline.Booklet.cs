using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

public sealed partial class Pipeline
{
    /// <summary>Adds the hull's profile, half-breadth plan and body plan, which an HTML report draws.</summary>
    public void ReportLines(Vessel? vessel = null)
    {
        var resolver = new Resolver(_workbench.Catalogue, vessel ?? Vessel);
        Report.Add(
            HullPages.Lines(resolver)
                ?? throw new InputException(
                    "a lines plan needs a hull. Name one with 'hull: FILE', or generate one with --using parametric-hull."
                ),
            null
        );
    }

    /// <summary>Adds a preliminary stability booklet, names the report after it, and returns its verdicts.</summary>
    /// <inheritdoc cref="CheckAll"/>
    public RuleComparison ReportBooklet(string rules, Vessel? vessel = null)
    {
        vessel ??= Vessel;
        RuleSelection selection = RuleSelection.Of(rules, _workbench.Catalogue);
        RuleComparison verdicts = _workbench.Check(selection, vessel);
        Report.Title = Wording.Titled("Preliminary stability booklet", vessel);
        foreach (Section section in new StabilityBooklet(_workbench, vessel, selection, verdicts).Sections())
            Report.Add(section, null);
        return verdicts;
    }
}
