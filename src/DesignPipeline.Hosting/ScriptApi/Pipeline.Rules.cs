using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

public sealed partial class Pipeline
{
    /// <summary>
    /// Several rule sets. To let them decide the exit code, pass <see cref="RuleComparison.Verdict"/> to
    /// <see cref="Require(Verdict, string)"/>.
    /// </summary>
    /// <param name="rules">Ids separated by commas, or "applicable" for all that apply to the vessel.</param>
    /// <param name="vessel">The vessel.</param>
    public RuleComparison CheckAll(string rules = RuleSelection.Applicable, Vessel? vessel = null) =>
        _workbench.Check(RuleSelection.Of(rules, _workbench.Catalogue), vessel ?? Vessel);

    /// <summary>The highest KG that each rule set allows, over a range of displacements.</summary>
    /// <inheritdoc cref="CheckAll"/>
    public KgLimits FindKgLimits(string rules = RuleSelection.Applicable, Vessel? vessel = null) =>
        _workbench.FindKgLimits(RuleSelection.Of(rules, _workbench.Catalogue), vessel ?? Vessel);

    /// <summary>The highest KG that one rule set allows at the vessel's draught. It needs a hull, but no conditions.</summary>
    public KgLimit FindHighestKg(string rules, Vessel? vessel = null) => _workbench.FindHighestKg(rules, vessel ?? Vessel);
}
