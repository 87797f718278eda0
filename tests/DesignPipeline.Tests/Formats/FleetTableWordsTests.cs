using CsCheck;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>Table 1 of Dinçer, Köse and Durukanoğlu prints 98.62 t by durgun-simple for 30 × 9 × 3.3 m.</summary>
public sealed class FleetTableWordsTests : IDisposable
{
    private static readonly string German = Places.Released("1.1", "words.yaml"),
        Table = Places.Released("1.1", "words-fleet.csv");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_released_words_open_a_table_in_another_language_and_carried_cells_stay_text()
    {
        FleetRun run = FleetBench.Run(
            new(Table) { Words = [WordFile.Load(German, new())], Carried = ["kennzeichen", "#3"] }
        );

        Assert.Equal(["98.6211", "", ""], run["durgun-simple"]);
        Assert.Equal("not-applicable", run.Rows[1]["dincer_status"]);
        Assert.Contains("a total or an average", run.Rows[2]["problem"]);
        Assert.Equal(["007", "'=1+1", ""], run["Kennzeichen"]);
        Assert.Equal(["30", "20", "25"], run["Länge"]);
    }

    [Fact]
    public void A_carried_header_never_repeats_one_of_ours_and_must_exist()
    {
        var table = new FleetOptions(_scratch.Write("t.csv", "loa,Median,\"=a,b\"\n30,x,y"));

        Dictionary<string, string> row = FleetBench.Run(table with { Carried = ["median", "#3"] }).Rows.Single();

        Assert.Equal(("x", "y"), (row["input_Median"], row["'=a,b"]));
        Assert.Throws<InputException>(() => FleetBench.Run(table with { Carried = ["CFR"] }));
    }

    [Fact]
    public void A_record_replays_with_its_words_after_the_file_is_gone()
    {
        string words = _scratch.Write("w.yaml", File.ReadAllText(German));
        var tool = new Tool(_scratch);
        string record = _scratch.PathOf("r.json");
        tool.Run(
            "fleet",
            Table,
            "--words",
            words,
            "--carry",
            "Kennzeichen",
            "--output",
            _scratch.PathOf("o.xlsx"),
            "--record",
            record
        );
        File.Delete(words);

        RunRecord read = RecordFile.Read(record, Bench.Catalogue.Vocabulary, new());

        Assert.Equal(["Kennzeichen"], read.Calculations.Single().Table.Carried);
        Assert.True(new Replayer(Bench.Catalogue, new()).Replay(read) is { Passed: true, Compared: > 0 });
    }

    [Fact]
    public void A_pipeline_adds_words_and_carries_columns()
    {
        _scratch.Write("w.yaml", File.ReadAllText(German));
        _scratch.Write("t.csv", File.ReadAllText(Table));

        new ScriptBench(_scratch).RunText(
            """Fleet(SteelWeight, LoadTable("t.csv").Words("w.yaml").Carry("Kennzeichen"), ["dincer"], "o.csv");"""
        );

        Assert.Equal("1,Möwe,88.2666,ok,88.2666,,007", File.ReadAllLines(_scratch.PathOf("o.csv"))[1]);
    }

    [Theory]
    [InlineData("format: 2\nnew: 1", "Update DesignPipeline")]
    [InlineData("materials:\n  stell: [Stahl]", "w.yaml:2: unknown key 'stell'. Did you mean 'steel'?")]
    [InlineData("headers:\n  bredth: [Breite]", "w.yaml:2: unknown quantity 'bredth'")]
    [InlineData("materials: {steel: [X], wood: [x]}", "listed for both steel and wood")]
    [InlineData("units: {furlong: [fur]}", "'furlong' is not a unit")]
    public void A_slip_in_a_file_of_words_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Run(text)).Message);

    [Fact]
    public void A_users_word_outranks_ours() =>
        Assert.Equal(
            ["not-applicable"], Run("materials: {wood: [M]}\nheaders: {loa: [D]}", "D,Material\n30,M")["dincer_status"]
        );

    [Theory]
    [InlineData("Çelik", Material.Steel)]
    [InlineData("fibra de vidrio", Material.Frp)]
    public void A_vessel_file_takes_the_same_words(string word, string material)
    {
        Assert.Equal(material, ValueText.Parse(HullMaterial, word, null).Content);
        Assert.Throws<InputException>(() => ValueText.Parse(HullMaterial, "metal", null));
    }

    [Fact]
    public void Fuzz_a_damaged_file_of_words_gives_results_or_a_message()
    {
        string sound = File.ReadAllText(German);
        Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Char["[]{}:,. \n-?1é"])
            .Array[1, 3]
            .ForAll(
                edits =>
                {
                    char[] text = sound.ToCharArray();
                    foreach ((int at, char c) in edits)
                        text[at] = c;
                    Exception error = Xunit.Record.Exception(() => Run(new(text)));
                    Assert.True(error is null or InputException, error?.ToString());
                },
                cases: 150
            );
    }

    private FleetRun Run(string words, string table = "loa\n30") =>
        FleetBench.Run(
            new(_scratch.Write("t.csv", table)) { Words = [WordFile.Load(_scratch.Write("w.yaml", words), new())] }
        );
}
