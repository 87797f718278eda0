using System.Text.Json.Nodes;

namespace DesignPipeline.Tests;

public sealed class ScriptCacheTests : IDisposable
{
    private const string Script = "#load \"lib.csx\"\nReport.Note(Word);";

    private readonly Scratch _scratch = new();
    private readonly ScriptBench _scripts;

    public ScriptCacheTests()
    {
        _scripts = new ScriptBench(_scratch) { CacheFolder = _scratch.PathOf("cache") };
        _scratch.Write("lib.csx", "var Word = \"one\";");
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_loaded_file_edited_without_changing_its_size_or_date_is_compiled_again()
    {
        Assert.Equal("one", Word());
        DateTime written = File.GetLastWriteTimeUtc(_scratch.PathOf("lib.csx"));
        File.SetLastWriteTimeUtc(_scratch.Write("lib.csx", "var Word = \"two\";"), written);

        Assert.Equal("two", Word());
        Assert.Single(Directory.GetFiles(_scripts.CacheFolder));
    }

    [Fact]
    public void A_loaded_file_that_is_gone_is_an_error_despite_the_cache()
    {
        Word();
        File.Delete(_scratch.PathOf("lib.csx"));

        Assert.Equal(Severity.Fault, _scripts.RunText(Script).Log.Worst);
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("cut short")]
    [InlineData("one bit")]
    public void A_corrupt_entry_is_replaced(string damage)
    {
        Word();
        string entry = Directory.GetFiles(_scripts.CacheFolder).Single();
        byte[] bytes = File.ReadAllBytes(entry);
        bytes[bytes.Length / 2] ^= 1;
        bytes = damage switch
        {
            "empty" => [],
            "cut short" => bytes[..100],
            _ => bytes,
        };
        File.WriteAllBytes(entry, bytes);

        Assert.Equal("one", Word());
        Assert.NotEqual(bytes, File.ReadAllBytes(entry));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_gives_a_notice_and_the_result()
    {
        // Permissions do not bind root, so under root the folder is made unwritable by putting a file in its way.
        if (OperatingSystem.IsWindows() || Environment.IsPrivilegedProcess)
            _scratch.Write("cache", "");
        else
            Directory.CreateDirectory(_scripts.CacheFolder, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        (JsonNode json, RunLog log) = _scripts.RunText(Script);

        Assert.Equal(("one", Severity.Notice), ((string)json["sections"][0]["text"], log.Worst));
        Assert.Contains("cannot be written", log.Text());
    }

    [Fact]
    public async Task Two_runs_at_once_leave_one_whole_entry_which_runs_without_the_compiler()
    {
        _scratch.Write(
            "study.csx",
            """Report.Note($"compiler: {AppDomain.CurrentDomain.GetAssemblies().Any(a => a.FullName.Contains("CodeAnalysis"))}");"""
        );
        var tool = new Tool(_scratch, ownCache: true);

        Run[] runs = await Task.WhenAll(
            Task.Run(() => tool.Run("run", "study.csx")),
            Task.Run(() => tool.Run("run", "study.csx"))
        );

        Assert.All(runs, run => Assert.Equal((0, ""), (run.ExitCode, run.Errors)));
        Assert.Contains(runs, run => run.Output == "compiler: True\n");
        Assert.Single(Directory.GetFiles(_scratch.PathOf(".cache"), "*.script"));
        Assert.Equal("compiler: False\n", tool.Run("run", "study.csx").Output);
    }

    private string Word() => (string)_scripts.RunText(Script).Json["sections"][0]["text"];
}
