using BenchmarkDotNet.Attributes;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Benchmarks;

/// <summary>The thesis's 27 m boat, through the engine and with its working recorded.</summary>
public class PropellerBenchmarks
{
    private Workbench _bench;
    private Vessel _open,
        _chosen;

    [GlobalSetup]
    public void Prepare()
    {
        IServiceProvider services = DesignHost.Build([Path.Combine(AppContext.BaseDirectory, "plugins")], new RunLog());
        _bench = services.GetRequiredService<Workbench>();
        VesselFile files = services.GetRequiredService<VesselFile>();
        _open = files.Set(
            new Vessel(),
            [
                "speed=10",
                "effective_power=135 hp",
                "wake_fraction=0.227",
                "thrust_deduction=0.207",
                "propeller_speed=700",
                "blade_count=4",
                "blade_area_ratio=0.55",
            ]
        );
        _chosen = files.Set(_open, ["propeller_diameter=42 in", "propeller_pitch=24 in"]);
        if (BestPropeller().Status != Status.Ok)
            throw new InvalidOperationException(string.Join(' ', BestPropeller().Notes));
    }

    [Benchmark(Baseline = true)]
    public Calculation GivenPropeller() => _bench.Calculate("wageningen-b", _chosen);

    [Benchmark]
    public Calculation BestPropeller() => _bench.Calculate("wageningen-b", _open);
}
