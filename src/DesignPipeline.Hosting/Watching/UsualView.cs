using DesignPipeline.Engine;
using DesignPipeline.Reporting;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Hosting;

/// <summary>
/// What 'watch' shows when no pipeline is named: the weights, and the hull and stability if the vessel has them.
/// </summary>
internal static class UsualView
{
    private const string Rules = "imo-fishing";

    public static Document Of(Vessel vessel, Workbench workbench)
    {
        SupplyPlan plan = workbench.Validate(vessel).Plan;
        bool Has(Field field) => vessel.Has(field) || plan.RouteTo(field) is not null;
        Quantity[] weights = [SteelWeight, OutfitWeight, MachineryWeight, Lightship];
        if (vessel.Read(HullMaterial) is not (null or "steel"))
            weights[0] = Naval.NavalQuantities.StructureWeight;

        List<Section> sections = [.. weights.Select(weight => ComparisonSection.Of(workbench.Compare(vessel, weight)))];
        if (Has(Hull))
            sections.Add(CalculationSection.Of(workbench.Calculate("hydrostatics", vessel)));
        if (Has(Conditions))
        {
            sections.Add(CalculationSection.Of(workbench.Calculate("loading", vessel)));
            sections.Add(AssessmentSection.Of(workbench.Check(Rules, vessel)));
        }

        return new(sections) { Title = vessel.Name.Length > 0 ? vessel.Name : "Vessel" };
    }
}
