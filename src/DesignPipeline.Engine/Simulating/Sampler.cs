namespace DesignPipeline.Engine;

/// <summary>
/// One draw of everything, worked through. With an <paramref name="Impossibility"/> it passes nothing.
/// </summary>
internal sealed record Sample(Resolver? Resolver, FoundValue[] Values, Assessment[] Assessments, string? Impossibility);

/// <summary>Makes any sample of a simulation from its number, on one plan for them all. Thread-safe.</summary>
internal sealed class Sampler
{
    private readonly Catalogue _catalogue;
    private readonly SimulationRequest _request;
    private readonly Draws[] _draws;
    private readonly SupplyPlan _plan;

    public Sampler(Catalogue catalogue, SimulationRequest request)
    {
        (_catalogue, _request, Columns) = (catalogue, request, request.Columns);
        Inputs = [.. UncertainInput.Of(request.Vessel)];
        _draws = Array.ConvertAll(Inputs, input => new Draws(request.Seed, input.Id));
        Middle = Inputs.Aggregate(
            request.Vessel,
            (vessel, input) => input.Put(vessel, Draws.Quantile(input.Uncertainty, 0.5))
        );
        _plan = catalogue.Plans.For(Middle);
        if (request.Rules.Count > 0 && RuleSelection.Of(string.Join(',', request.Rules), catalogue) is var selection)
            (Rules, IsOfApplicable) = (Chosen(selection), selection.IsApplicable);
    }

    public Quantity[] Columns { get; }

    public RuleSetEntry[] Rules { get; } = [];

    /// <summary>Whether the rule sets are those that apply to <see cref="Middle"/>, and were not named.</summary>
    public bool IsOfApplicable { get; }

    public UncertainInput[] Inputs { get; }

    /// <summary>The vessel with each uncertain input at its median.</summary>
    public Vessel Middle { get; }

    public Sample Draw(int number)
    {
        Vessel vessel = Middle;
        foreach ((UncertainInput input, Draws draws) in Inputs.Zip(_draws))
        {
            double value = Draws.Quantile(input.Uncertainty, draws[number]);
            if (input.Uncertainty.Quantity.Refuse(value) is { } refusal)
                return new(null, [], [], $"{input.Id} was drawn as {Digits.Working(value)}, but {refusal}.");
            vessel = input.Put(vessel, value);
        }

        var resolver = new Resolver(_catalogue, vessel, _plan, recording: false)
        {
            Errors = _request.HasMethodErrors ? new(_request.Seed, number) : null,
        };
        if (resolver.Impossibility is { } impossibility)
            return new(null, [], [], impossibility);

        FoundValue[] values = Array.ConvertAll(Columns, column => new FoundValue(column, resolver));
        var variants = new Variants(resolver);
        Assessment[] assessments = Array.ConvertAll(Rules, rules => new Assessment(rules, variants));
        return new(
            resolver,
            values,
            assessments,
            Array.Find(values, found => found.Input is { Outcome.IsImpossible: true })?.Caveats.First()
                ?? Array.Find(assessments, each => each.Stop is { IsImpossible: true })?.Stop!.Reason
        );
    }

    private RuleSetEntry[] Chosen(RuleSelection selection)
    {
        if (!selection.IsApplicable)
            return [.. selection.Entries];

        var middle = new RuleComparison(selection, new Resolver(_catalogue, Middle, _plan, recording: false));
        return middle.Results.Count > 0
            ? [.. middle.Results.Select(each => (RuleSetEntry)each.Sheet.Entry)]
            : throw new InputException("no rule set applies to this vessel. 'designpipe check applicable' tells why.");
    }
}
