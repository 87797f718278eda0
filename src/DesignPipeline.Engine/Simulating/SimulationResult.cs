namespace DesignPipeline.Engine;

/// <summary>What came of a vessel's samples.</summary>
public sealed class SimulationResult
{
    internal SimulationResult(SimulationRequest request, Groundwork groundwork, Chance all) =>
        (Request, Groundwork, All) = (request, groundwork, all);

    /// <summary>How many were drawn.</summary>
    public int Samples => Request.Samples;

    /// <summary>The quantities that were shown, then those of the gates.</summary>
    public IReadOnlyList<SimulatedValue> Quantities { get; internal init; } = [];

    /// <summary>The chance of meeting each gate, in the order asked.</summary>
    public IReadOnlyList<Chance> Gates { get; internal init; } = [];

    /// <summary>The chance of passing each rule set, in the order asked.</summary>
    public IReadOnlyList<Chance> Rules { get; internal init; } = [];

    /// <summary>The chance of meeting every gate and passing every rule set in one and the same sample.</summary>
    public Chance All { get; }

    /// <summary>What the spread leaves out, and what else qualifies it.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal SimulationRequest Request { get; }

    internal Groundwork Groundwork { get; }

    /// <summary>The samples that no vessel could be.</summary>
    internal int Impossible { get; init; }

    internal IEnumerable<PluginFault> Faults { get; init; } = [];

    /// <summary>The gates, the rule sets, and all together if there are several.</summary>
    internal IEnumerable<Chance> Chances => Gates.Concat(Rules).Concat(Gates.Count + Rules.Count > 1 ? [All] : []);

    /// <summary>The spread of one quantity.</summary>
    /// <exception cref="InputException">It was not asked for.</exception>
    public SimulatedValue this[Quantity quantity] =>
        Quantities.FirstOrDefault(each => each.Quantity.Equals(quantity))
        ?? throw new InputException($"{quantity.Id} was not simulated. Add it with Showing(...).");

    internal Results ToResults()
    {
        Results results = new Results().Put("impossible samples", Impossible);
        foreach (SimulatedValue each in Quantities)
        {
            string id = each.Quantity.Id;
            results
                .Put($"{id} mean", each.Mean)
                .Put($"{id} standard deviation", each.StandardDeviation)
                .Put($"{id} p5", each.Percentile(5))
                .Put($"{id} p50", each.Percentile(50))
                .Put($"{id} p95", each.Percentile(95))
                .Put($"{id} without value", each.WithoutValue)
                .Put($"{id} extrapolated", each.Extrapolated);
            foreach (Driver driver in each.Drivers)
                results.Put($"{id} share of {driver.Input}", driver.Share);
        }

        foreach (Chance each in Chances)
        {
            results
                .Put($"{each.Name} probability", each.Probability)
                .Put($"{each.Name} without answer", each.WithoutAnswer)
                .Put($"{each.Name} extrapolated", each.Extrapolated)
                .Put($"{each.Name} conditional", each.Conditional);
        }

        return results;
    }
}
