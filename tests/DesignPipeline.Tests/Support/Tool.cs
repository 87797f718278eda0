using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace DesignPipeline.Tests;

internal sealed record Run(int ExitCode, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output);

    public JsonNode Result(string method) =>
        Json["results"].AsArray().Single(result => (string)result["method"] == method);
}

/// <summary>Runs the built designpipe as a user would. Its cache is that of all tests, unless it needs its own.</summary>
internal sealed class Tool(Scratch scratch, bool ownCache = false)
{
    public Dictionary<string, string> Environment { get; } =
        new()
        {
            ["DESIGNPIPE_CACHE"] = ownCache ? scratch.PathOf(".cache") : Places.SharedCache,
            ["DESIGNPIPE_PLUGINS"] = "",
        };

    /// <summary>The folder that holds designpipe.</summary>
    public string Folder { get; init; } = Places.Tool;

    public Run Run(params string[] arguments)
    {
        if (arguments is ["run", var name, ..] && Places.Pipelines.Contains($"{name}.csx"))
            ScriptBench.Precompile($"{name}.csx");
        return Dotnet([Path.Combine(Folder, "designpipe.dll"), .. arguments]);
    }

    public Process Start(params string[] arguments) =>
        StartDotnet([Path.Combine(Folder, "designpipe.dll"), .. arguments]);

    public Run Dotnet(params string[] arguments)
    {
        using Process process = StartDotnet(arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"dotnet {string.Join(' ', arguments)} did not end.");
        }

        return new Run(process.ExitCode, output.Result, errors.Result);
    }

    private Process StartDotnet(string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in Environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }
}
