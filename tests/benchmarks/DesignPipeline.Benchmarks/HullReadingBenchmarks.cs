using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Tests;
using static System.FormattableString;

namespace DesignPipeline.Benchmarks;

/// <summary>Reading and closing a hull of ten times the triangles, which should take ten times as much.</summary>
[MemoryDiagnoser, GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByParams)]
public class HullReadingBenchmarks
{
    private string _folder;

    [Params("stl", "ply", "wrl", "dxf")]
    public string Format { get; set; }

    [GlobalSetup]
    public void Write()
    {
        _folder = Directory.CreateTempSubdirectory("designpipe-hulls-").FullName;
        File.WriteAllText(Path.Combine(_folder, "usual"), Text(Shapes.Wigley(52, 10)));
        File.WriteAllText(Path.Combine(_folder, "large"), Text(Shapes.Wigley(520, 10)));
    }

    [GlobalCleanup]
    public void Delete() => Directory.Delete(_folder, recursive: true);

    [Benchmark(Baseline = true)]
    public Vessel Usual() => Read("usual");

    [Benchmark]
    public Vessel TenTimes() => Read("large");

    private Vessel Read(string name) =>
        new HullLoader(new RunLog()).Attach(new Vessel().With(HullFile.Path, Path.Combine(_folder, name)));

    private string Text(double[][] hull)
    {
        string points = string.Concat(
            hull.SelectMany(t => t.Chunk(3)).Select(p => Invariant($"{p[0]} {p[1]} {p[2]}\n"))
        );
        string Faces(string before, string after) =>
            string.Concat(hull.Select((_, i) => $"{before}{3 * i} {(3 * i) + 1} {(3 * i) + 2}{after}\n"));
        static string Face(double[] t) =>
            "0\n3DFACE\n" + string.Concat(t.Select((v, i) => Invariant($"{(10 * ((i % 3) + 1)) + (i / 3)}\n{v}\n")));
        return Format switch
        {
            "ply" => $"ply\nformat ascii 1.0\nelement vertex {3 * hull.Length}\n"
                + "property float x\nproperty float y\nproperty float z\n"
                + $"element face {hull.Length}\nproperty list uchar int vertex_indices\nend_header\n"
                + points
                + Faces("3 ", ""),
            "wrl" => $"#VRML V1.0 ascii\nCoordinate3 {{ point [ {points} ] }}\n"
                + $"IndexedFaceSet {{ coordIndex [ {Faces("", " -1")} ] }}",
            "dxf" => $"0\nSECTION\n2\nENTITIES\n{string.Concat(hull.Select(Face))}0\nENDSEC\n0\nEOF\n",
            _ => hull.Stl(),
        };
    }
}
