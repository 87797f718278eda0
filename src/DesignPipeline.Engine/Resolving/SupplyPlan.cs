namespace DesignPipeline.Engine;

/// <summary>How one missing field is filled. The method sees only given values and fields of an earlier stage.</summary>
/// <param name="Method">What fills it.</param>
/// <param name="Output">Its position among the method's outputs.</param>
/// <param name="Stage">When it is filled, from 1.</param>
/// <param name="Exact">Whether it rests on no estimate.</param>
internal sealed record Route(MethodEntry Method, int Output, int Stage, bool Exact);

/// <summary>
/// Decides which method fills each gap in a vessel, before anything is calculated. Working forward in stages rules out
/// circular definitions, and a method that then fails is reported rather than quietly replaced by the next.
/// </summary>
internal sealed class SupplyPlan
{
    private readonly Dictionary<Field, Route> _routes = [];
    private readonly HashSet<Field> _given;
    private readonly HashSet<Field> _estimable;
    private readonly HashSet<string> _knownIds;
    private readonly string? _material;
    private int _stage;

    public SupplyPlan(Catalogue catalogue, Vessel vessel, SupplyPlan? pattern)
    {
        _given = [.. vessel.Given.Fields];
        _knownIds = [.. _given.Select(field => field.Id)];
        _material = vessel.Find(Quantities.HullMaterial)?.Content as string;
        Pattern = pattern;
        Estimates = [.. vessel.Estimates.Select(id => catalogue.GetMethod(id))];
        _estimable = [.. Estimates.SelectMany(method => method.Plan.Outputs)];

        // Exact derivations come first, then named estimates, and only then whatever can be derived from those.
        while (catalogue.Derivations.Any(method => AddStage(method, exact: true))) { }

        while (
            Estimates.Length > 0
            && Estimates.Concat(catalogue.Derivations).Any(method => AddStage(method, exact: false))
        ) { }

        if (_stage > 1)
            StageOrder.Improve(_routes);
    }

    public SupplyPlan? Pattern { get; }

    public MethodEntry[] Estimates { get; }

    public Route? RouteTo(Field field) => _routes.GetValueOrDefault(field);

    public bool Supplies(Field field) => Knows(field, exactly: false);

    private bool AddStage(MethodEntry method, bool exact)
    {
        if (!Array.Exists(method.Outline.Outputs, output => output.MayFollowFrom(_knownIds)))
            return false;

        CardPlan plan = method.Plan;
        bool IsThere(int input) => Knows(plan.Inputs[input], exact) && !method.Foreign.Contains(plan.Inputs[input]);
        if (!plan.Common.Required.All(IsThere) || (plan.OneOf.Length > 0 && !plan.OneOf.Any(IsThere)))
            return false;

        Field[] added = Array.FindAll(plan.Outputs, output =>
            !_given.Contains(output)
            && !_routes.ContainsKey(output)
            && method.Gives(output)
            && plan.Demands[plan.OutputIndex(output)] is var demand
            && demand.Suits(_material)
            && demand.Required.All(IsThere)
        );
        if (added.Length == 0)
            return false;

        _stage++;
        foreach (Field output in added)
        {
            _routes.Add(output, new Route(method, plan.OutputIndex(output), _stage, exact));
            _knownIds.Add(output.Id);
        }

        return true;
    }

    private bool Knows(Field field, bool exactly) =>
        field.OnPattern is { } onPattern
            ? Pattern?.Knows(onPattern, exactly) == true
            : _given.Contains(field)
                || (
                    RouteTo(field) is { } route
                        ? route.Exact || !exactly
                        // A standard value must not pre-empt an estimate that the user asked for.
                        : field is Quantity { Standard: not null } && !(exactly && _estimable.Contains(field))
                );
}
