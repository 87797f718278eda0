namespace DesignPipeline.Engine;

/// <summary>A mistake in a method or rule set that its examples do not show. <paramref name="IsMisuse"/> if it breaks its own card.</summary>
internal sealed record Defect(Entry Entry, string Problem, bool IsMisuse = false);

/// <summary>Runs a card on its examples and on vessels near them, to find undeclared inputs and results that do not repeat.</summary>
internal sealed class Inspector(Entry entry, Catalogue catalogue)
{
    private static readonly double[] Factors = [0.1, 0.5, 2, 10];

    /// <summary><paramref name="reloaded"/> is the same plugins loaded a second time, with static state of their own.</summary>
    public IEnumerable<Defect> Inspect(Catalogue? reloaded)
    {
        for (Source? source = entry.Plan.Card.Source; source is not null; source = source.SecondHandFrom)
        {
            if (string.IsNullOrWhiteSpace(source.Authors) || string.IsNullOrWhiteSpace(source.Title))
                yield return new(entry, "Its source lacks the authors or the title. Name the publication.");
        }

        Vessel[] starts = [.. Examples(), new TypicalVessel(entry.Plan).Vessel];
        Results[] first = [.. starts.Select(vessel => Run(entry, catalogue, vessel).Results)];
        foreach (
            string misuse in starts
                .SelectMany(Neighbours)
                .SelectMany(vessel => Run(entry, catalogue, vessel).Misuses)
                .Distinct()
        )
        {
            yield return new(entry, misuse, IsMisuse: true);
        }

        Entry? twin = reloaded?.Entries.FirstOrDefault(each => each.Id == entry.Id);
        IEnumerable<(int Start, Results Again)> repeats =
        [
            .. starts
                .Index()
                .SelectMany(each => Enumerable.Repeat(each, 4))
                .AsParallel()
                .AsOrdered()
                .Select(each => (each.Index, Run(entry, catalogue, each.Item).Results)),
            .. twin is null ? [] : starts.Select((vessel, i) => (i, Run(twin, reloaded!, vessel).Results)),
        ];
        if (
            repeats
                .SelectMany(each => first[each.Start].Except(each.Again))
                .Select(result => result.Key)
                .FirstOrDefault() is
            { } unsteady
        )
        {
            yield return new(
                entry,
                $"Its {unsteady} differs between runs on the same vessel. Keep no state, and use no clock or unseeded random number."
            );
        }
    }

    /// <summary>What is probably a slip in a formula, though it could be meant.</summary>
    public IEnumerable<Defect> Slips()
    {
        var typical = new TypicalVessel(entry.Plan);
        Sheet Work(Vessel vessel)
        {
            var resolver = new Resolver(catalogue, vessel, recording: true);
            return entry is RuleSetEntry rules
                ? new Assessment(rules, resolver).Sheet
                : MethodRunner.Run((MethodEntry)entry, resolver);
        }

        IEnumerable<string> sums = Examples()
            .Append(typical.Vessel)
            .SelectMany(Neighbours)
            .SelectMany(vessel => MixedSums.In(Work(vessel)));
        IEnumerable<string> weights = Examples()
            .Concat(typical.IsPlausible ? [typical.Vessel] : [])
            .SelectMany(vessel => Work(vessel).Outputs)
            .Select(produced => produced.Outcome)
            .Where(outcome => outcome.IsImpossible && outcome.Reason!.Contains("in kg", StringComparison.Ordinal))
            .Select(outcome => $"On a trial vessel, {outcome.Reason} Give weights in tonnes.")
            .Take(1);
        return sums.Concat(weights).Distinct().Select(slip => new Defect(entry, slip));
    }

    private IEnumerable<Vessel> Examples() =>
        entry.Plan.Card.Examples.Select(example => example.Vessel).Where(CanRun).Take(3);

    private static (Results Results, IEnumerable<string> Misuses) Run(Entry card, Catalogue loaded, Vessel vessel)
    {
        var resolver = new Resolver(loaded, vessel);
        Assessment? assessment = card is RuleSetEntry rules ? new(rules, resolver) : null;
        Sheet sheet = assessment?.Sheet ?? MethodRunner.Run((MethodEntry)card, resolver);
        IEnumerable<Outcome?> outcomes = assessment is null
            ? sheet.Outputs.Select(Outcome? (produced) => produced.Outcome)
            : [assessment.Stop];
        return (
            assessment is null ? Results.Of(new Calculation(sheet)) : Results.Of(assessment),
            outcomes.Where(outcome => outcome is { IsMisuse: true }).Select(outcome => outcome!.Reason!)
        );
    }

    private bool CanRun(Vessel? vessel) =>
        vessel is not null && !Journal.EstimatesOf(vessel).Except(catalogue.Methods.Select(method => method.Id)).Any();

    /// <summary>The vessel, the vessel without each input in turn, and with each input much smaller and larger.</summary>
    private IEnumerable<Vessel> Neighbours(Vessel vessel)
    {
        Field[] given = [.. entry.Plan.Inputs.Where(vessel.Has)];
        return
        [
            vessel,
            .. given.Select(input => vessel.Without(input)),
            .. from input in given.OfType<Quantity>()
            from factor in Factors
            where input.Refuse(factor * vessel[input]) is null
            select vessel.Scaled(input, factor),
        ];
    }
}
