using DesignPipeline.Engine;
using DesignPipeline.Formats;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Hosting;

/// <summary>The engine with its plugins, for use from an ordinary program. Thread-safe.</summary>
public sealed class DesignSession
{
    private readonly Workbench _workbench;
    private readonly VesselFile _files;

    /// <summary>Loads the plugins in these folders. They stay loaded for the life of the process.</summary>
    /// <exception cref="InputException">A folder is missing, or something in one does not load.</exception>
    public DesignSession(params IEnumerable<string> pluginFolders)
    {
        var log = new RunLog();
        IServiceProvider services = DesignHost.Build(pluginFolders, log);
        _workbench = services.GetRequiredService<Workbench>();
        _files = services.GetRequiredService<VesselFile>();

        // A program has no standard error to read, and a method must not go missing from its comparisons unnoticed.
        if (log.Worst != Severity.Notice)
            throw new InputException(string.Join(' ', Messages));
    }

    /// <summary>What the command line would have printed to standard error so far: notices about inputs, and faults of plugins.</summary>
    public IReadOnlyList<string> Messages => [.. _workbench.Log.Messages.Select(message => message.Text)];

    /// <summary>Reads a vessel file. A relative path starts from the current folder.</summary>
    /// <exception cref="InputException">The file is missing or has a mistake.</exception>
    public Vessel LoadVessel(string path) => _files.Read(path);

    /// <inheritdoc cref="Pipeline.QuantityOf"/>
    public Quantity QuantityOf(string id) => _workbench.Catalogue.Vocabulary.GetQuantity(id);

    /// <inheritdoc cref="Pipeline.Compare(Quantity, Vessel?, string?, IEnumerable{string}?, Calibration?)"/>
    public Comparison Compare(
        Quantity quantity,
        Vessel vessel,
        string? reference = null,
        IEnumerable<string>? methods = null
    ) => _workbench.Compare(vessel, quantity, reference, methods);

    /// <inheritdoc cref="Pipeline.Calc"/>
    public Calculation Calc(string method, Vessel vessel) => _workbench.Calculate(method, vessel);

    /// <summary>One rule set.</summary>
    public Assessment Check(string rules, Vessel vessel) => _workbench.Check(rules, vessel);

    /// <inheritdoc cref="Pipeline.Find"/>
    public FoundValue Find(Quantity quantity, Vessel vessel) => _workbench.Tabulate([quantity], [vessel]).Values[0][0];
}
