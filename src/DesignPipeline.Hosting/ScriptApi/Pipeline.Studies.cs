using System.Runtime.InteropServices;
using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

// These take each quantity as the vessel supplies it: given, derived, or estimated by a method in its 'using'.
public sealed partial class Pipeline
{
    private bool _wasInterrupted;

    /// <summary>One quantity, by whichever methods the vessel names in <c>using</c>.</summary>
    public FoundValue Find(Quantity quantity, Vessel? vessel = null) =>
        Tabulate([quantity], [vessel ?? Vessel]).Values[0][0];

    /// <summary>Several quantities of several vessels, found in the same way.</summary>
    public Tabulation Tabulate(IEnumerable<Quantity> quantities, IEnumerable<Vessel>? vessels = null) =>
        _workbench.Tabulate(quantities, vessels ?? [Vessel]);

    /// <summary>How a quantity moves when each input in turn is lowered and raised.</summary>
    /// <param name="quantity">The result, as <see cref="Find"/> finds it.</param>
    /// <param name="vessel">The vessel.</param>
    /// <param name="change">A fraction of each input.</param>
    /// <param name="inputs">What to vary; every given quantity unless named.</param>
    public Sensitivity Sensitivity(
        Quantity quantity,
        Vessel? vessel = null,
        double change = 0.2,
        IEnumerable<Quantity>? inputs = null
    ) => new(_workbench, vessel ?? Vessel, quantity, change, inputs);

    /// <summary>Starts a search from a vessel. Ctrl+C ends it with the best designs so far.</summary>
    public Search Search(Vessel? vessel = null) => new(new SearchRequest(vessel ?? Vessel), RunSearch);

    private SearchResult RunSearch(SearchRequest request)
    {
        using var progress = new ProgressBar("Searching");

        // Only the first Ctrl+C of a run is caught, or a script with a loop of searches could not be ended.
        var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            (signal.Cancel, _wasInterrupted) = (!_wasInterrupted, true);
            stop.Cancel();
        });
        return _workbench.Search(request, (done, total) => progress.Show((double)done / total, done), stop.Token);
    }
}
