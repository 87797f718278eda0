using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using DesignPipeline.Benchmarks;

HullBenchmarks.File = args.FirstOrDefault();
Console.WriteLine($"Cores in use: {Environment.ProcessorCount}");

// In this process, so that the plugins beside it and the cores that it was started on are the ones measured.
BenchmarkRunner.Run(
    args switch
    {
        ["propeller"] => typeof(PropellerBenchmarks),
        ["reading"] => typeof(HullReadingBenchmarks),
        _ => typeof(HullBenchmarks),
    },
    DefaultConfig
        .Instance.AddJob(
            Job.ShortRun.WithWarmupCount(5).WithIterationCount(6).WithToolchain(InProcessEmitToolchain.Instance)
        )
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"))
);
