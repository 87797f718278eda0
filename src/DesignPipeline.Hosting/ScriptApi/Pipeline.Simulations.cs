using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

public sealed partial class Pipeline
{
    /// <summary>Starts a simulation, which draws the vessel's uncertain inputs many times over.</summary>
    /// <param name="vessel">The vessel.</param>
    /// <param name="samples">How many to draw, at most 100,000.</param>
    /// <param name="seed">The same seed gives the same samples.</param>
    /// <param name="methodErrors">Whether each method errs as its track record says.</param>
    public Simulation Simulate(
        Vessel? vessel = null,
        int samples = SimulationRequest.UsualSamples,
        int seed = SimulationRequest.UsualSeed,
        bool methodErrors = true
    ) =>
        new(
            new(vessel ?? Vessel)
            {
                Samples = samples,
                Seed = seed,
                HasMethodErrors = methodErrors,
            },
            request =>
            {
                using var progress = new ProgressBar("Simulating");
                return _workbench.Simulate(request, (done, total) => progress.Show((double)done / total, done));
            }
        );
}
