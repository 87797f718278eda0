namespace DesignPipeline.Engine;

/// <summary>
/// What to ask of a vessel's samples. Immutable: each call gives a new one, and <see cref="Run"/> runs it.
/// </summary>
public sealed class Simulation
{
    private readonly Func<SimulationRequest, SimulationResult> _run;
    private readonly SimulationRequest _request;

    internal Simulation(SimulationRequest request, Func<SimulationRequest, SimulationResult> run) =>
        (_request, _run) = (request, run);

    /// <summary>Asks for the spread of these quantities, as the vessel supplies them.</summary>
    public Simulation Showing(params IEnumerable<Quantity> quantities) =>
        new(_request with { Shown = [.. _request.Shown, .. quantities] }, _run);

    /// <summary>Asks for the chance of passing each of these rule sets.</summary>
    public Simulation Passing(params IEnumerable<string> rules) =>
        new(_request with { Rules = [.. _request.Rules, .. rules] }, _run);

    /// <summary>Asks for the chance of having this much of a quantity, or more.</summary>
    public Simulation AtLeast(Quantity quantity, double least) =>
        new(_request with { Gates = [.. _request.Gates, new(quantity, least, IsUpper: false)] }, _run);

    /// <summary>Asks for the chance of having this much of a quantity, or less.</summary>
    public Simulation AtMost(Quantity quantity, double most) =>
        new(_request with { Gates = [.. _request.Gates, new(quantity, most, IsUpper: true)] }, _run);

    /// <summary>Draws the samples and works each one through.</summary>
    /// <exception cref="InputException">Nothing is asked, or the number of samples is beyond the limit.</exception>
    public SimulationResult Run() => _run(_request);
}
