using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Tests;
using Microsoft.Extensions.DependencyInjection;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Benchmarks;

/// <summary>The methods as a pipeline calls them, through the engine and the plugin loader, beside the tests' scalar oracle.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams)]
public class HullBenchmarks
{
    private Workbench _bench;
    private ScalarOracle _oracle;
    private Vessel _tabulated,
        _bare;
    private int _curves;
    private double[] _draughts;
    private (double Volume, double Lcg, double Kg) _load;

    /// <summary>Any hull file; a Wigley hull if null.</summary>
    public static string File { get; set; }

    /// <summary>How many times the hull's triangles are multiplied, on the same surface.</summary>
    [Params(1, 10)]
    public int Triangles { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        IServiceProvider services = DesignHost.Build([Path.Combine(AppContext.BaseDirectory, "plugins")], new RunLog());
        _bench = services.GetRequiredService<Workbench>();
        double[][] hull = File is null
            ? Shapes.Wigley(52, 10)
            : (
                (HullMesh)
                    services
                        .GetRequiredService<VesselFile>()
                        .Set(new Vessel(), [$"hull={File}"])
                        .Find(Hull)
                        .Value.Content
            ).Triangles();
        if (Triangles == 10)
            hull = [.. hull.SelectMany(InTen)];
        Console.WriteLine($"// Triangles: {hull.Length}");

        double top = hull.Max(t => t[2]);
        _oracle = new ScalarOracle(hull);
        _draughts = [.. Enumerable.Range(0, 41).Select(i => top * (0.1 + (i / 80.0)))];
        (double volume, double lcb, _, _) = _oracle.Buoyancy(0.4 * top);
        _load = (volume, lcb + (0.05 * top), 0.45 * top);

        Quantity Id(string id) => _bench.Catalogue.Vocabulary.GetQuantity(id);
        _bare = new Vessel().With(Hull, hull.Mesh());
        _tabulated = _bare
            .With(Id("draught_from"), _draughts[0])
            .With(Id("draught_to"), _draughts[^1])
            .With(Id("draught_step"), top / 80);
        if (Draughts41().Status != Status.Ok || Curve19().Status == Status.Failed)
            throw new InvalidOperationException(string.Join(' ', Curve19().Notes));
    }

    [Benchmark(Baseline = true), BenchmarkCategory("41 draughts")]
    public double Draughts41Scalar() => _draughts.Sum(draught => _oracle.Buoyancy(draught).Volume);

    [Benchmark, BenchmarkCategory("41 draughts")]
    public Calculation Draughts41() => _bench.Calculate("hydrostatics", _tabulated);

    [Benchmark(Baseline = true), BenchmarkCategory("GZ curve")]
    public double Curve19Scalar() =>
        Enumerable.Range(0, 19).Sum(i => _oracle.Gz(5 * i, _load.Volume, _load.Lcg, _load.Kg));

    /// <summary>The 19 angles, and also the points between them, the peak, the deck edge and the vanishing angle.</summary>
    [Benchmark, BenchmarkCategory("GZ curve")]
    public Calculation Curve19()
    {
        // A hull remembers its recent loads, so each call weighs a trifle more than the last.
        double weight = 1.025 * _load.Volume * (1 + (1e-9 * ++_curves));
        var items = new Table(LoadingColumns.Items, [["All", weight, _load.Lcg, _load.Kg]]);
        return _bench.Calculate("righting-arms", _bare.With(Conditions, new Table(Conditions, [["A", items]])));
    }

    // Four by its edges, then three of those in three about their centres.
    private static IEnumerable<double[]> InTen(double[] triangle) =>
        new[] { triangle }
            .Subdivided()
            .SelectMany(
                (t, i) =>
                {
                    double[] centre =
                    [
                        .. Enumerable.Range(0, 3).Select(axis => (t[axis] + t[axis + 3] + t[axis + 6]) / 3),
                    ];
                    return i == 3
                        ? [t]
                        : (double[][])
                            [
                                [.. t[..6], .. centre],
                                [.. t[3..], .. centre],
                                [.. t[6..], .. t[..3], .. centre],
                            ];
                }
            );
}
