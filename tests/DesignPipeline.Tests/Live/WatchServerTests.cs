using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;

namespace DesignPipeline.Tests;

public sealed class WatchServerTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Watch.Patience };

    public void Dispose()
    {
        _client.Dispose();
        _scratch.Dispose();
    }

    [Fact]
    public async Task It_serves_only_its_own_page_and_ends_cleanly()
    {
        _scratch.Write("boat.yaml", "length_overall: 20");
        using Watch watch = await Watch.Start(_scratch, "boat.yaml");
        async Task<int> Status(string path, string body = null, string header = null, string value = null)
        {
            using var request =
                new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, new Uri(watch.Address, path));
            request.Content = body is null ? null : new StringContent(body);
            request.Headers.ExpectContinue = body is not null;
            if (header is not null)
                request.Headers.Add(header, value);
            using HttpResponseMessage response = await _client.SendAsync(request);
            return (int)response.StatusCode;
        }

        int port = watch.Address.Port;
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", watch.Address.ToString());
        Assert.All(
            System.Net.NetworkInformation.IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
                .Where(each => each.Port == port),
            listener => Assert.True(IPAddress.IsLoopback(listener.Address))
        );
        Assert.Equal(200, await Status(""));
        Assert.Equal(200, await Status("changes", "{}", "Origin", $"http://127.0.0.1:{port}"));
        Assert.Equal(403, await Status("/"));
        Assert.Equal(403, await Status($"/{new string('0', 32)}/page.js"));
        Assert.Equal(403, await Status("", null, "Host", $"other.example:{port}"));
        Assert.Equal(403, await Status("changes", "{}", "Origin", "http://other.example"));
        Assert.Equal(403, await Status("changes", "{}", "Origin", "null"));
        Assert.Equal(404, await Status("boat.yaml"));
        Assert.Equal(404, await Status("download/..%2Fboat.yaml"));
        Assert.Equal(400, await Status("changes", """{"pattern": {"value": "other.yaml", "saved": null}}"""));
        Assert.Equal(400, await Status("changes", """{"breadth": {"value": 1e999, "saved": 1}}"""));
        Assert.Equal(413, await Status("changes", new string(' ', 70_000) + "{}"));
        Assert.Equal(414, await Status(new string('a', 3000)));

        Run second = Watch.ToolIn(_scratch).Run("watch", "boat.yaml", "--port", $"{port}");
        Assert.Equal((2, ""), (second.ExitCode, second.Output));
        Assert.StartsWith($"error: port {port} is in use.", second.Errors);
        if (OperatingSystem.IsWindows())
            return;

        // Ctrl+C is handled in the same way, but a process that is started in the background does not get it.
        using Process signal = Process.Start("sh", ["-c", $"kill -TERM {watch.Process.Id}"]);
        await watch.Process.WaitForExitAsync().WaitAsync(Watch.Patience);
        Assert.Equal(0, watch.Process.ExitCode);
        Assert.Equal(
            "Open this address in a browser. Ctrl+C ends it.",
            (await watch.Errors.WaitAsync(Watch.Patience)).Trim()
        );
    }

    [Fact]
    public async Task A_run_that_does_not_end_is_stopped_and_named()
    {
        _scratch.Write("boat.yaml", "length_overall: 20");
        _scratch.Write("study.csx", "System.Threading.Thread.Sleep(-1);");
        using Watch watch = await Watch.Start(_scratch, "study.csx", "boat.yaml", "--timeout", "0.5");
        using var patience = new CancellationTokenSource(Watch.Patience);
        using var events = new StreamReader(await _client.GetStreamAsync(new Uri(watch.Address, "events")));

        JsonNode view = null;
        while (view is null || (int)view["answered"] == 0)
        {
            view = await events.ReadLineAsync(patience.Token) is { Length: not 0 } line
                ? JsonNode.Parse(line["data: ".Length..]) : null;
        }

        Assert.StartsWith("The run was stopped after 0.5 s.", (string)view["problems"][0]);
    }

    [Theory]
    [InlineData("there is no file 'none.yaml'", "none.yaml")]
    [InlineData("assess is a pipeline. Name the vessel last", "assess")]
    [InlineData("'70000' is not a port", "black-sea-seiner", "--port", "70000")]
    public void A_mistake_in_the_command_ends_it_at_once(string message, params string[] arguments)
    {
        Run run = Watch.ToolIn(_scratch).Run(["watch", .. arguments]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Errors);
    }
}
