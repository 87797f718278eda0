using System.Text.RegularExpressions;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>The examples in the manual work as they are printed.</summary>
public sealed class ManualTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_readme_shows_what_the_seiner_gives() =>
        Assert.Contains(
            Blocks("README.md", "text")[0],
            Bench.Render(
                new([ComparisonSection.Of(Bench.Bundled.Compare(Bench.Seiner, SteelWeight))]),
                OutputFormat.Table
            )
        );

    [Fact]
    public void The_vessel_file_is_read()
    {
        File.Copy(Places.Vessel("duru-pattern.yaml"), _scratch.PathOf("duru-pattern.yaml"));

        Assert.Equal(
            27 * 0.3048,
            Bench.Read(_scratch.Write("v.yaml", Blocks("docs/vessel-files.md", "yaml")[0]))[Breadth]
        );
    }

    [Fact]
    public void The_offsets_and_the_conditions_are_read_and_checked()
    {
        _scratch.Write("small.csv", Blocks("docs/hull-files.md", "csv")[0]);
        string conditions = Blocks("docs/stability.md", "yaml")[0];

        Vessel small = Bench.Read(_scratch.Write("small.yaml", "hull: small.csv\ndraught: 1"));
        Vessel seiner = Bench.Read(
            _scratch.Write("v.yaml", $"hull: {Places.Vessel("black-sea-offsets.csv")}\n{conditions}")
        );

        Assert.Equal(Status.Ok, Bench.Bundled.Calculate("hydrostatics", small).Status);
        Assert.Equal(12, Bench.Bundled.Check("imo-fishing", seiner).Checks.Count(check => check.Actual is not null));
    }

    [Fact]
    public void Each_pipeline_passes() =>
        Assert.All(Blocks("docs/pipelines.md", "csharp"), code =>
            Assert.True((bool)new ScriptBench(_scratch).RunText(code).Json["passed"])
        );

    [Fact]
    public void The_method_and_the_rule_set_work()
    {
        foreach ((int i, string code) in Blocks("docs/plugins.md", "csharp").Index())
            _scratch.Write($"example-{i}.cs", code);
        var tool = new Tool(_scratch);

        Run verified = tool.Run("verify", "my-durgun", "my-rules", "--plugins", ".");

        Assert.Equal((0, ""), (verified.ExitCode, verified.Errors));
        Assert.Contains("1 reproduced", verified.Output);
        Assert.Contains("Verdict: pass", tool.Run("check", "my-rules", Places.Seiner, "--plugins", ".").Output);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/calibration.md")]
    [InlineData("docs/checking.md")]
    [InlineData("docs/powering.md")]
    [InlineData("docs/reports-and-records.md")]
    [InlineData("docs/sizing-and-economics.md")]
    [InlineData("docs/stability.md")]
    [InlineData("docs/structure.md")]
    [InlineData("docs/teams.md")]
    [InlineData("docs/weights.md")]
    public void Each_command_works_in_an_empty_folder(string page)
    {
        string[] lines = [.. Blocks(page, "sh").SelectMany(Commands)];

        Assert.NotEmpty(lines);
        Assert.All(lines, line => RunCommand(line));
    }

    // A regression test of the pages: the lines that they quote are the tool's own output.
    [Theory]
    [InlineData("docs/walk-my-boat.md")]
    [InlineData("docs/walk-my-formula.md")]
    [InlineData("docs/walk-audit.md")]
    public void A_walk_through_can_be_followed_from_top_to_bottom(string page)
    {
        string output = "";
        foreach (Match block in Regex.Matches(Page(page), @"(?s)```(\w+)\n(.*?)```"))
        {
            string text = block.Groups[2].Value;
            if (block.Groups[1].Value == "sh")
                output = Regex.Replace(string.Concat(Commands(text).Select(RunCommand)), @"\s+", " ");
            else if (block.Groups[1].Value == "text")
                Assert.All(text.TrimEnd().Split('\n'), line => Assert.Contains(line, output));
            else
                SaveAsItsFirstLineSays(text);
        }

        Assert.NotEmpty(output);
    }

    [Fact]
    public void The_program_is_the_tested_example() =>
        Assert.Equal(
            File.ReadAllText(Path.Combine(Places.Root, "examples", "Embedding", "Program.cs")),
            Blocks("docs/embedding.md", "csharp")[0]
        );

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.All(
            from page in Directory
                .GetFiles(Path.Combine(Places.Root, "docs"), "*.md")
                .Append(Path.Combine(Places.Root, "README.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]+)")
            select Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value),
            target => Assert.True(Path.Exists(target), target)
        );

    private void SaveAsItsFirstLineSays(string text)
    {
        Match heading = Regex.Match(text, @"^(?:#|//) ([\w.-]+)(, continued)?\n");
        Assert.True(heading.Success, text);
        string name = heading.Groups[1].Value;
        _scratch.Write(name, (heading.Groups[2].Success ? File.ReadAllText(_scratch.PathOf(name)) : "") + text);
    }

    private string RunCommand(string line)
    {
        Run run = new Tool(_scratch).Run(line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..]);
        Assert.True(run.ExitCode == (line.Contains("# exits with 1") ? 1 : 0), $"{line}\n{run.Errors}");
        return run.Output;
    }

    private static IEnumerable<string> Commands(string block) =>
        block.Split('\n').Where(line => line.StartsWith("designpipe ", StringComparison.Ordinal));

    private static string Page(string page) => File.ReadAllText(Path.Combine(Places.Root, page));

    private static string[] Blocks(string page, string language) =>
        [.. Regex.Matches(Page(page), $"(?s)```{language}\n(.*?)```").Select(match => match.Groups[1].Value)];
}
