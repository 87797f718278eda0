namespace DesignPipeline.Tests;

public sealed class LostGateTests : IDisposable
{
    private const string Opening = "using System.Threading; var boat = Vessel;\n";
    private const string Gate = "Require(false, \"light enough\");";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData($"async Task Later() {{ await Task.Delay(300); {Gate} }} Later();")]
    [InlineData($"async void Later() {{ await Task.Delay(300); {Gate} }} Later();")]
    [InlineData($"var kept = Task.Run(() => {{ Thread.Sleep(300); {Gate} }});")]
    [InlineData($"_ = Task.Delay(100).ContinueWith(_ => Task.Delay(200).ContinueWith(_ => {{ {Gate} }}));")]
    [InlineData($"new Thread(() => {{ Thread.Sleep(300); {Gate} }}) {{ IsBackground = true }}.Start();")]
    [InlineData($"ThreadPool.QueueUserWorkItem(_ => {{ Thread.Sleep(300); {Gate} }});")]
    public void A_gate_in_work_that_nobody_awaits_still_counts(string script)
    {
        RunLog log = new ScriptBench(_scratch).RunText(Opening + script).Log;

        Assert.Equal((Severity.NotPassed, "the gate 'light enough' is not met."), (log.Worst, log.Text()));
    }

    [Fact]
    public void A_task_that_throws_before_its_gate_is_a_fault()
    {
        RunLog log = new ScriptBench(_scratch)
            .RunText($"var kept = Task.Run(async () => {{ await Task.Delay(200); int.Parse(\"x\"); {Gate} }});")
            .Log;

        Assert.Equal(Severity.Fault, log.Worst);
        Assert.Contains("does not await threw FormatException", log.Text());
    }

    [Fact]
    public void Work_that_is_awaited_leaves_nothing_behind()
    {
        (System.Text.Json.Nodes.JsonNode json, RunLog log) = new ScriptBench(_scratch).RunText(
            Opening
                + """
                var tasks = Enumerable.Range(0, 4).Select(i => Task.Run(() => Require(true, "task"))).ToArray();
                await Task.WhenAll(tasks);
                await Task.Delay(10);
                Parallel.For(0, 4, i => Require(true, "loop"));
                var thread = new Thread(() => Require(true, "thread"));
                thread.Start();
                thread.Join();
                Report.Table("Kept", tasks.Select(task => new { task.IsCompleted, thread.IsAlive }));
                """
        );

        Assert.Equal((true, ""), ((bool)json["passed"], log.Text()));
    }

    [Theory]
    [InlineData($"{Gate} Environment.Exit(0);", 1, "light enough")]
    [InlineData($"Task.Delay(60000).ContinueWith(_ => {{ {Gate} }}); Environment.Exit(0);", 3, "gates are lost")]
    [InlineData("Require(true, \"light enough\"); Environment.Exit(0);", 0, "")]
    public void Ending_the_process_hides_no_gate(string script, int exitCode, string error)
    {
        Run run = new Tool(_scratch).Run("run", _scratch.Write("exit.csx", script));

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(error, run.Errors);
    }
}
