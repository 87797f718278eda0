namespace DesignPipeline.Tests;

/// <summary>The order of precedence is that of YAML 1.1's merge key type.</summary>
public sealed class MergeKeyTests : IDisposable
{
    private const string Parent = "pattern: &parent {length_overall: 24, breadth: 7.2, depth: 3.1}\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("<<: *parent", 7.2)]
    [InlineData("<<: *parent\nbreadth: 7.5", 7.5)]
    [InlineData("breadth: 7.5\n<<: *parent", 7.5)]
    [InlineData("<<: *parent\nBeam: 7,5", 7.5)]
    [InlineData("<<: [{beam: 8}, *parent]", 8)]
    [InlineData("<<: [*parent, {beam: 8}]", 7.2)]
    [InlineData("<<: {<<: *parent, beam: 6.9}", 6.9)]
    public void Own_keys_win_and_then_the_earlier_merge(string text, double breadth)
    {
        Vessel vessel = Read(Parent + text);

        Assert.Equal((24, breadth, 7.2), (vessel[LengthOverall], vessel[Breadth], vessel.Pattern[Breadth]));
    }

    [Theory]
    [InlineData("<<: 7", "no such mapping")]
    [InlineData("<<: *parent\n<<: *parent", "is repeated")]
    [InlineData("<<: {breadth: 7, beam: 8}", "is repeated")]
    [InlineData("\"<<\": *parent", "unknown key")]
    [InlineData("<<: &loop {<<: *loop}", "has no anchor")]
    public void A_bad_merge_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Parent + text)).Message);

    [Fact]
    public void Merges_of_merges_cannot_blow_up()
    {
        IEnumerable<string> levels = Enumerable.Range(1, 30).Select(i => $"k{i}: &a{i} {{<<: [*a{i - 1}, *a{i - 1}]}}\n");

        Assert.Contains(
            "which is the limit",
            Assert.Throws<InputException>(() => Read("k0: &a0 {depth: 3}\n" + string.Concat(levels))).Message
        );
    }

    private Vessel Read(string text) => Bench.Read(_scratch.Write("boat.yaml", text));
}
