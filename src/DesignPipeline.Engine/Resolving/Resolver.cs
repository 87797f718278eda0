namespace DesignPipeline.Engine;

/// <summary>Finds the inputs for one vessel, running each deriving or estimating method once. For one thread.</summary>
internal sealed class Resolver(
    Catalogue catalogue,
    Vessel vessel,
    SupplyPlan plan,
    bool recording,
    bool isTrial = false
)
{
    /// <summary>The stage that sees every field.</summary>
    public const int FinalStage = int.MaxValue;

    /// <summary>The stage that sees given values only.</summary>
    public const int FirstStage = 1;

    private Dictionary<(int Stage, Demand Kin), Sheet>? _stages;
    private Resolver? _pattern;

    public Resolver(Catalogue catalogue, Vessel vessel, bool recording = false)
        : this(catalogue, vessel, catalogue.Plans.For(vessel), recording) { }

    public Catalogue Catalogue => catalogue;

    public Vessel Vessel => vessel;

    public SupplyPlan Plan => plan;

    public bool Recording => recording;

    public string? Material { get; } = vessel.Find(Quantities.HullMaterial)?.Content as string;

    /// <summary>
    /// Whether the vessel is a step of some method's search. It has to pass through vessels that cannot exist, so the
    /// physical limits wait for its answer.
    /// </summary>
    public bool IsTrial => isTrial;

    /// <summary>Why no such vessel can exist, if that is so. A sweep may well reach such a point.</summary>
    public string? Impossibility { get; } = isTrial ? null : Consistency.Breach(vessel)?.Problem;

    /// <summary>An input that was worked out for the vessel before a change that has no bearing on it.</summary>
    public Input? Kept { get; set; }

    /// <summary>Set in a sample of a simulation: how wrong each method that fills a gap is taken to be.</summary>
    public MethodErrors? Errors { get; init; }

    /// <summary>This thread's <see cref="CallWatch.Stack"/>, if the caller has looked it up for many vessels.</summary>
    public CallStack? Calls { get; init; }

    public Resolver? Pattern =>
        _pattern ??= vessel.Pattern is { } pattern
            ? new(catalogue, pattern, plan.Pattern!, recording) { Errors = Errors }
            : null;

    /// <summary>A resolver for the same vessel that records the working.</summary>
    public Resolver WithWorking =>
        field ??= recording ? this : new(catalogue, vessel, plan, recording: true) { Errors = Errors };

    /// <summary>A resolver for a changed copy of the vessel, which keeps what has been worked out for their pattern.</summary>
    public Resolver For(Vessel changed, bool isTrial = false) =>
        new(catalogue, changed, catalogue.Plans.For(changed), recording: false, isTrial)
        {
            _pattern = changed.Pattern == vessel.Pattern ? Pattern : null,
            Errors = Errors,
        };

    /// <summary>The input as a method at <paramref name="stage"/> sees it, or null if nothing supplies it.</summary>
    public Input? Find(Field field, int stage)
    {
        if (field.OnPattern is { } onPattern)
        {
            return Pattern?.Find(onPattern, FinalStage) is { } found ? found with { Field = field } : null;
        }

        if (vessel.Find(field) is { } given)
            return new Input(field, Origin.Given, given);
        if (plan.RouteTo(field) is { } route && route.Stage < stage)
            return field.Equals(Kept?.Field) ? Kept : Follow(field, route);
        return field is Quantity { Standard: { } standard }
            ? new Input(field, Origin.Default, new Datum(standard)) { Basis = "the standard value" }
            : null;
    }

    private Input Follow(Field field, Route route)
    {
        _stages ??= [];

        // Outputs that need other inputs are left until they are asked for, since some take a search of their own.
        Demand kin = route.Method.Plan.FirstAlike[route.Output];
        if (!_stages.TryGetValue((route.Stage, kin), out Sheet? sheet))
        {
            _stages[(route.Stage, kin)] = sheet = MethodRunner.Run(
                route.Method,
                new Sheet(route.Method, this, route.Stage, kin),
                Errors
            );
        }

        bool derived = route.Method.Card.Role == MethodRole.Derivation;
        Produced produced = sheet.Outputs[route.Output];
        return new Input(field, derived && route.Exact ? Origin.Derived : Origin.Estimated, produced.Datum)
        {
            Outcome = produced.Outcome,
            Sheet = sheet,
            Output = route.Output,
            Step = produced.Step,
        };
    }
}
