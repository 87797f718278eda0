namespace DesignPipeline.Engine;

/// <summary>
/// What a value is made of: its groups, what its defaults add to them, and the rest. They sum to the value.
/// </summary>
internal sealed class MakeUp
{
    // A total and its groups are often typed with different rounding.
    private const double Rounding = 0.005;

    private MakeUp(double total) => Total = total;

    public double Total { get; }

    /// <summary>Each group that it states, without what defaults add to it.</summary>
    public Dictionary<Quantity, double> Groups { get; } = [];

    public OrderedDictionary<Quantity, double> Defaults { get; } = [];

    /// <summary>The ids of the defaults that a group cannot do without, and that so cannot be split off.</summary>
    public Dictionary<Quantity, string[]> RestsOn { get; } = [];

    /// <summary>Whether the groups are all that there is, so that one which is absent is not counted.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>The vessel's own value, with those of its groups that are given or follow exactly.</summary>
    public static MakeUp Of(Quantity quantity, double value, Resolver resolver)
    {
        var makeUp = new MakeUp(value);
        foreach (Quantity group in DesignPipeline.Groups.Of(quantity, resolver.Material))
        {
            if (
                (resolver.Vessel.Has(group) || resolver.Plan.RouteTo(group) is { Exact: true })
                && resolver.Find(group, Resolver.FinalStage) is { Outcome.HasValue: true } input
            )
            {
                makeUp.Groups[group] = input.Datum.Number;
            }
        }

        return makeUp.Closed(value);
    }

    /// <summary>
    /// A result that has a value. What a default adds is found by running the method again with zero for it.
    /// </summary>
    public static MakeUp Of(MethodResult result)
    {
        var makeUp = new MakeUp(result.Value!.Value);
        MethodResult bare = result;
        foreach (Quantity taken in DefaultsBehind(result.Sheet, result.Quantity))
        {
            if (taken.Domain != Domain.NonNegative)
                continue;

            Resolver resolver = bare.Sheet.Inputs.Resolver;
            var method = (MethodEntry)result.Sheet.Entry;
            Sheet sheet = MethodRunner.Run(method, resolver.For(resolver.Vessel.With(taken, 0)));
            if (new MethodResult(sheet, result.Quantity) is { Value: { } value } without)
            {
                makeUp.Defaults[taken] = bare.Value!.Value - value;
                bare = without;
            }
        }

        string? material = result.Sheet.Inputs.Resolver.Material;
        foreach (Quantity group in DesignPipeline.Groups.Of(result.Quantity, material))
        {
            if (
                bare.Sheet.Plan.OutputFor(group, material) >= 0
                && new MethodResult(bare.Sheet, group) is { Value: { } value } part
            )
            {
                makeUp.Groups[group] = value;
                makeUp.RestsOn[group] = [.. DefaultsBehind(bare.Sheet, part.Quantity).Select(each => each.Id)];
            }
        }

        return makeUp.Closed(bare.Value!.Value);
    }

    /// <summary>Half of each, as the median of an even number of results is.</summary>
    public static MakeUp Between(MakeUp a, MakeUp b)
    {
        var mean = new MakeUp((a.Total + b.Total) / 2) { IsComplete = a.IsComplete && b.IsComplete };
        foreach (Quantity group in a.Groups.Keys.Union(b.Groups.Keys))
        {
            if (a.Knows(group) && b.Knows(group))
                mean.Groups[group] = (a.Groups.GetValueOrDefault(group) + b.Groups.GetValueOrDefault(group)) / 2;
        }

        foreach (Quantity taken in a.Defaults.Keys.Union(b.Defaults.Keys))
            mean.Defaults[taken] = (a.Defaults.GetValueOrDefault(taken) + b.Defaults.GetValueOrDefault(taken)) / 2;
        return mean;
    }

    /// <summary>Whether it is known how much of this group it counts, be that nothing.</summary>
    public bool Knows(Quantity group) => IsComplete || Groups.ContainsKey(group);

    private static IEnumerable<Quantity> DefaultsBehind(Sheet sheet, Quantity output) =>
        sheet
            .Inputs.Used(sheet.Plan.Demands[sheet.Plan.OutputIndex(output)])
            .Where(input => input.Origin == Origin.Default)
            .Select(input => input.Field)
            .OfType<Quantity>()
            .Where(quantity => quantity.Standard is null);

    private MakeUp Closed(double total)
    {
        IsComplete = Groups.Count > 0 && Math.Abs(total - Groups.Values.Sum()) <= Rounding * Math.Abs(total);
        return this;
    }
}
