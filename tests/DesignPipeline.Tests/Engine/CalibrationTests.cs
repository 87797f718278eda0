using System.Security.Cryptography;
using System.Text.Json.Nodes;
using CsCheck;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

/// <summary>Expected values for the nine yard boats were computed independently with numpy, refitting for each boat left out.</summary>
public sealed class CalibrationTests : IDisposable
{
    private static readonly string Yards = Places.Vessel("black-sea-yards.csv");
    private static readonly Calibration Nine = Calibrate(
        Yards,
        "dincer,durgun-simple,grubisic",
        "black-sea-proportions"
    );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_methods_miss_the_yard_boats_by_what_the_printed_table_implies()
    {
        MethodScore dincer = Nine.Stored.Methods[0];

        Assert.Equal([14.3, 16.4, 31.4], Nine.Stored.Methods.Select(each => Math.Round(each.MapePercent.Value, 1)));
        Seeded.Close(5.778836526884, dincer.BiasPercent, 1e-9);
        Seeded.Close(19.85928037493, dincer.RmsPercent, 1e-9);
        Seeded.Close(0.959143315614, dincer.Factor.Model.A, 1e-9);
        Seeded.Close(16.01208813312, dincer.Factor.LeaveOneOutPercent, 1e-9);
    }

    [Fact]
    public void The_fresh_fit_is_least_squares_on_logarithms()
    {
        Fitted fit = Nine.Stored.Fits[0].Fit;

        Seeded.Close(0.0229582907601, fit.Model.A, 1e-9);
        Seeded.Close(2.423749160055, fit.Model.B, 1e-9);
        Seeded.Close(17.30740608472, fit.LeaveOneOutPercent, 1e-9);
    }

    [Fact]
    public void Nine_boats_are_ranked_but_too_few_to_tell_the_best_apart()
    {
        double[] errors = [.. Nine.Ranking.Select(each => Math.Round(each.LeaveOneOutPercent, 6))];

        Assert.Equal(7, errors.Length);
        Assert.Equal(errors.Order(), errors);
        Assert.Contains("too small to tell", Nine.Warnings[0]);
    }

    [Fact]
    public void The_yard_boats_assumed_breadths_and_depths_reach_no_fit()
    {
        Assert.Equal(["a L^b"], Nine.Fits.Select(fit => fit.Name));
        Assert.Contains("breadth is 0.30 × length_overall and depth is 0.11 × length_overall", Nine.Warnings.Text());
        Assert.DoesNotContain(Bench.Bundled.Compare(Bench.Seiner, SteelWeight, calibration: Nine).Calibrated, each =>
            each.Model.Contains("L B")
        );
    }

    // Depths of L / 7.5 rounded to a decimetre, of 0.45 B, and as measured.
    [Theory]
    [InlineData("1.7 2.3 3.1 3.9 4.7", 2)]
    [InlineData("2.07 2.34 3.20 3.42 4.23", 2)]
    [InlineData("1.9 2.2 3.4 3.6 4.9", 3)]
    public void Any_tables_depth_is_set_aside_if_it_is_a_fixed_proportion(string depths, int fits)
    {
        string[] boats = ["13,4.6,16", "17,5.2,27", "23,7.1,62", "29,7.6,98", "35,9.4,171"];
        IEnumerable<string> rows = boats.Zip(depths.Split(' '), (boat, depth) => $"{boat},{depth}");

        Calibration result = Calibrate(
            _scratch.Write("yard.csv", $"loa,beam,steel_weight,depth\n{string.Join('\n', rows)}"),
            "dincer"
        );

        Assert.Equal((fits, fits < 3), (result.Fits.Count, result.Warnings.Text().Contains("not measured")));
    }

    [Fact]
    public void A_large_sample_that_follows_one_method_singles_it_out()
    {
        var rows = new List<string>();
        Gen.Select(Seeded.Between(10, 40), Seeded.Between(0.22, 0.38), Seeded.Between(0.99, 1.01))
            .ForAll(
                boat =>
                    rows.Add(
                        FormattableString.Invariant(
                            $"{boat.Item1:F4},{boat.Item1 * boat.Item2:F4},{1.2 * 0.323 * boat.Item1 * boat.Item1 * boat.Item2 * boat.Item3:F4}"
                        )
                    ),
                200
            );

        Calibration result = Calibrate(
            _scratch.Write("f.csv", $"loa,beam,steel weight\n{string.Join('\n', rows)}"),
            "dincer,surmene-builder"
        );

        Assert.Equal(1.2, result.Stored.Methods[1].Factor.Model.A, 0.002);
        Assert.Equal(
            ["a (L B)^b", "surmene-builder × factor"],
            result.Ranking.Take(2).Select(each => each.Label).Order(StringComparer.Ordinal)
        );
        Assert.DoesNotContain("dincer", result.Warnings.Text());
    }

    [Fact]
    public void A_saved_calibration_adds_intervals_and_leaves_the_published_values()
    {
        var tool = new Tool(_scratch);

        JsonNode made = tool.Run("calibrate", Yards, "--save", "yard.json", "--format", "json").Json;
        Run run = tool.Run("compare", Places.Seiner, "--calibration", "yard.json", "--format", "json");

        JsonNode dincer = run.Result("dincer"),
            fit = run.Json["fits"][0],
            saved = JsonNode.Parse(File.ReadAllText(_scratch.PathOf("yard.json")))["data"];
        double[] Interval(JsonNode node) =>
            [.. new[] { "value", "low", "high" }.Select(key => Math.Round((double)node[key], 3))];
        Assert.Equal(("dincer", 9), ((string)made["methods"][0]["method"], (int)made["methods"][0]["count"]));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Yards))), (string)saved["sha256"]);
        Assert.Contains(saved["ranges"].AsArray(), range =>
            range.ToJsonString() == """{"quantity":"length_overall","least":10,"most":40}"""
        );
        Assert.Equal(88.27, (double)dincer["value"], 0.005);
        Assert.Equal([84.660, 59.986, 119.484], Interval(dincer["calibrated"]));
        Assert.Equal([87.319, 61.034, 124.924], Interval(fit));
    }

    [Fact]
    public void A_prediction_outside_the_data_or_for_a_changed_method_says_so()
    {
        StoredCalibration older = Nine.Stored with { Methods = [Nine.Stored.Methods[0] with { Version = 0 }] };

        Prediction wide = Bench
            .Bundled.Compare(Bench.Seiner.With(Breadth, 13), SteelWeight, calibration: Nine)
            .Calibrated[1];
        Prediction stale = Bench
            .Bundled.Compare(Bench.Seiner, SteelWeight, calibration: new(SteelWeight, older))
            .Calibrated[0];

        Assert.Equal(
            (Status.Extrapolated, "breadth is 13 m, outside the calibration's 3 to 12 m."),
            (wide.Status, wide.Notes[0])
        );
        Assert.Equal((Status.NotApplicable, null), (stale.Status, stale.Value));
        Assert.Throws<InputException>(() => Bench.Bundled.Compare(Bench.Seiner, Lightship, calibration: Nine));
    }

    [Fact]
    public void Too_few_or_identical_boats_give_errors_but_no_fit_and_bad_rows_are_reported()
    {
        Calibration two = Calibrate(
            _scratch.Write("two.csv", "loa,beam,steel_weight\n20,6,30\n30,9,100\n30,0.6,90\n25,7,"),
            "dincer"
        );
        Calibration sisters = Calibrate(
            _scratch.Write("same.csv", "loa,steel_weight\n20,30\n20,31\n20,32\n30,100"),
            "dincer"
        );

        Assert.Equal((2, null, 0), (two.Stored.Methods[0].Count, two.Stored.Methods[0].Factor, two.Ranking.Count));
        Assert.Matches("(?s)no actual steel_weight: 1.*Row 3 is left out: implausible", two.Reading.Notes.Text());
        Assert.Empty(sisters.Stored.Fits);
        Assert.Contains(
            "--column steel_weight=",
            Assert.Throws<InputException>(() => Calibrate(_scratch.Write("none.csv", "loa\n20"), "dincer")).Message
        );
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "Update DesignPipeline")]
    [InlineData("\"kind\"", "\"sort\"", "not a calibration")]
    [InlineData("\"log_deviation\": ", "\"log_deviation\": -", "damaged")]
    [InlineData("\"count\": 9,", "", "damaged")]
    [InlineData("\"methods\": [", "\"methods\": [null,", "damaged")]
    [InlineData("}", "", "damaged")]
    public void A_damaged_calibration_is_refused(string original, string edited, string message)
    {
        string path = _scratch.PathOf("yard.json");
        CalibrationFile.Save(Nine, path);
        File.WriteAllText(path, File.ReadAllText(path).Replace(original, edited));

        Assert.Contains(
            message,
            Assert
                .Throws<InputException>(() => CalibrationFile.Read(path, Bench.Catalogue.Vocabulary, new RunLog()))
                .Message
        );
    }

    [Fact]
    public void The_bundled_pipeline_calibrates_and_applies()
    {
        JsonNode sections = new ScriptBench(_scratch).Run(Places.Pipeline("calibrate-yard.csx")).Json["sections"];

        Assert.Equal(84.66, (double)sections[1]["results"][0]["calibrated"]["value"], 0.005);
    }

    private static Calibration Calibrate(string path, string methods, params string[] estimates) =>
        new FleetRunner(Bench.Bundled).Calibrate(
            new FleetOptions(path) { Common = new Vessel().Using(estimates) },
            FleetBench.Request(Bench.Bundled, methods)
        );
}
