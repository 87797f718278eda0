using System.Runtime.InteropServices;

namespace DesignPipeline.Engine;

/// <summary>How one method fared over a fleet table.</summary>
public sealed class MethodTally
{
    private readonly long[] _counts = new long[Enum.GetValues<Status>().Length];

    internal MethodTally(MethodEntry method, Quantity quantity)
    {
        Entry = method;
        Demand = method.Plan.DemandFor(quantity);
        Defaults = [.. Demand.Consulted.Select(position => method.Plan.Parameters[position]).OfType<Parameter>()];
    }

    /// <summary>The method's id.</summary>
    public string Method => Card.Id;

    internal MethodEntry Entry { get; }

    internal MethodCard Card => Entry.Card;

    internal Demand Demand { get; }

    /// <summary>The parameters whose defaults serve where a row has no value for them.</summary>
    internal IReadOnlyList<Parameter> Defaults { get; }

    /// <summary>For each input, the number of rows that lacked it.</summary>
    internal Dictionary<Field, long> Lacking { get; } = [];

    internal long OnEstimates { get; private set; }

    internal long WithValue => Count(Status.Ok) + Count(Status.Extrapolated);

    /// <summary>The number of rows with that status.</summary>
    public long Count(Status status) => _counts[(int)status];

    internal void Add(in FleetResult result)
    {
        _counts[(int)result.Status]++;
        if (result.RestsOnEstimate)
            OnEstimates++;
        foreach (Field field in result.Lacking.AsSpan())
            CollectionsMarshal.GetValueRefOrAddDefault(Lacking, field, out _)++;
    }
}
