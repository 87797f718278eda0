using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>What one run works with, on plugins that are loaded already.</summary>
internal sealed class RunServices : IServiceProvider
{
    private readonly object[] _services;

    public RunServices(Catalogue catalogue, ScriptCache cache, RunLog log)
    {
        var workbench = new Workbench(catalogue, log);
        var vessels = new VesselFile(catalogue, new HullLoader(log), log);
        _services = [catalogue, cache, log, workbench, vessels, new ScriptRunner(workbench, vessels, cache, log)];
    }

    public object? GetService(Type serviceType) => Array.Find(_services, service => service.GetType() == serviceType);
}
