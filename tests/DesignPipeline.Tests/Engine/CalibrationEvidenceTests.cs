using System.Text.Json.Nodes;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

/// <summary>
/// What a calibration takes as evidence, and the coefficients that it fits. The vessels are invented.
/// </summary>
public sealed class CalibrationEvidenceTests : IDisposable
{
    private const string Boats = "name,loa,steel_weight\nA,12,9\nB,16,19\nC,21,33\nD,26,61\nE,33,98\n";

    private static readonly Quantity K = new("k", "Factor", "k", ""),
        P = new("p", "Power", "p", "", Domain.Any),
        Q = new("q", "Second factor", "q", "");

    private static readonly FakeMethod Mine = new(
        new("mine", "Mine")
        {
            Source = Bench.Source,
            Needs = [LengthOverall],
            Parameters = [new(K, 0.1, "a guess"), new(P, 2, "a guess"), new(Q, 1, "a guess")],
            Gives = [SteelWeight],
        },
        sheet => sheet.Give(SteelWeight, sheet[K] * sheet[Q] * TermMath.Pow(sheet[LengthOverall], sheet[P]))
    );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("04-weight-in-kg.csv", "Row 3 .North Skua. is left out: .*57000 t looks like kg")]
    [InlineData("04-outlier.csv", "Row 4 .Salt Plover. is left out: .*7.2 t is an outlier")]
    public void A_slip_in_a_weight_is_left_out_and_named(string file, string note)
    {
        Calibration result = Sample(file);

        Assert.Matches(note, result.Reading.Notes.Text());
        Assert.Equal(1.06, result.Stored.Methods[0].Factor.Model.A, 0.01);
        Assert.Empty(Sample("clean.csv").Slips);
    }

    // The true weight is 45 t: a lost decimal mark, pounds, a gross doubling, and ordinary scatter.
    [Theory]
    [InlineData(450, true)]
    [InlineData(99_000, true)]
    [InlineData(125, false)]
    [InlineData(62, null)]
    public void Only_a_gross_outlier_is_left_out(double weight, bool? isLeftOut) =>
        Assert.Equal(isLeftOut, Calibrate($"{Boats}F,23.5,{weight}").Slips.SingleOrDefault()?.IsLeftOut);

    [Fact]
    public void A_column_in_kilograms_is_refused_with_a_remedy_that_works()
    {
        Assert.Contains("look like kg", Assert.Throws<InputException>(() => Sample("04-column-in-kg.csv")).Message);

        string mended = File.ReadAllText(Places.Sample("tables/04-column-in-kg.csv")).Replace("weight", "weight (kg)");
        Assert.Equal(1.062, Calibrate(mended, Bench.Bundled, "dincer").Stored.Methods[0].Factor.Model.A, 0.0005);
    }

    [Fact]
    public void A_prediction_that_a_physical_limit_failed_still_counts_as_a_miss()
    {
        // Right but for the last boat, where it gives 100 times the 98 t. That hull floats 1,218 t at most.
        FakeMethod wild = Bench.Formula(
            "wild",
            SteelWeight,
            [LengthOverall, Breadth, Depth],
            sheet =>
                sheet[LengthOverall].Value switch
                {
                    12 => 9,
                    16 => 19,
                    21 => 33,
                    26 => 61,
                    _ => 9800,
                }
        );
        Workbench bench = Bench.With(wild);
        Vessel last = new Vessel().With(LengthOverall, 33).With(Breadth, 9).With(Depth, 4);

        Calibration result = Calibrate(
            "loa,beam,depth,steel_weight\n12,4,2,9\n16,5,2.1,19\n21,6,3,33\n26,8,3.2,61\n33,9,4,98",
            bench,
            "wild"
        );

        Assert.Equal(Status.Failed, bench.Calculate("wild", last).Status);
        Assert.True(result.Stored.Methods[0] is { Count: 5, Extrapolated: 1 });
        Seeded.Close(9900.0 / 5, result.Stored.Methods[0].MapePercent);
        Assert.Empty(result.Slips);
    }

    [Theory]
    [InlineData("05-sisters.csv", "5 vessels are one design")]
    [InlineData("05-two-series.csv", "8 vessels are 2 designs")]
    public void Sisters_alone_give_no_factor_fit_or_interval(string file, string note)
    {
        Calibration result = Sample(file);

        Assert.Empty(result.Ranking);
        Assert.Contains(note, result.Warnings.Text());
        Assert.Empty(Bench.Bundled.Compare(Bench.Seiner, SteelWeight, calibration: result).Calibrated);
    }

    [Fact]
    public void Copies_of_a_design_change_no_figure_and_sisters_that_differ_never_narrow_the_interval()
    {
        (double, double, double)[] Figures(Calibration of) =>
            [
                .. of.Ranking.Select(each =>
                    (Math.Round(each.LeaveOneOutPercent, 8), Math.Round(each.Interval.High, 8), (double)each.Designs)
                ),
            ];
        Calibration plain = Calibrate(Boats),
            near = Calibrate($"{Boats}D2,26.1,59\nD3,25.9,63");

        Assert.Equal(Figures(plain), Figures(Calibrate($"{Boats}D2,26,61\nA2,12,9\nD3,26,61")));
        Assert.Equal((7, 5), (near.Stored.Data.Rows, near.Stored.Data.Designs));
        Assert.True(near.Fits[0].Fit.Model.LogDeviation > plain.Fits[0].Fit.Model.LogDeviation);
    }

    [Fact]
    public void Sisters_are_left_out_together()
    {
        // The method gives 10, 40 and 90 t. Without the sisters the factor is 1, and misses them by 1/3 and 1/2.
        // With them it is the fourth root of 1.5 x 2.
        Calibration result = Calibrate("loa,steel_weight\n10,10\n20,40\n30,135\n30,180");

        double expected = ((2 * (Math.Pow(3, 0.25) - 1)) + (((1.0 / 3) + 0.5) / 2)) / 3;
        Seeded.Close(100 * expected, result.Stored.Methods[0].Factor.LeaveOneOutPercent, 1e-9);
    }

    [Fact]
    public void An_older_calibration_of_sisters_applies_without_its_empty_interval()
    {
        StoredCalibration stored = Sample("clean.csv").Stored;
        var older = new Fitted(new(1.075, 1, 5, 0.01, 3.97, null), 1, [new("length_overall", 30, 30)]);

        Prediction prediction = Bench
            .Bundled.Compare(
                Bench.Seiner,
                SteelWeight,
                calibration: new(SteelWeight, stored with { Methods = [stored.Methods[0] with { Factor = older }] })
            )
            .Calibrated[0];

        Assert.Equal(1.075 * 88.27, prediction.Value.Value, 0.01);
        Assert.Equal((null, null), (prediction.Low, prediction.High));
    }

    [Fact]
    public void Each_residual_is_listed_and_plotted_and_a_trend_with_size_is_found()
    {
        // The weights are 0.01 L^3 and the method is 0.1 L^2, so its ratio to them halves when the length doubles.
        Calibration result = Calibrate("name,loa,steel_weight\nA,10,10\nB,20,80\nC,30,270\nD,40,640");

        var document = new Document([CalibrationSection.Of(result)]);
        JsonNode json = JsonNode.Parse(Bench.Render(document, OutputFormat.Json));
        Assert.Equal(
            [0, -50, -67, -75],
            json["residuals"].AsArray().Select(each => Math.Round((double)each["error_percent"]))
        );
        Assert.Equal(-50, (double)json["size_bias"][0]["trend_percent"], 1e-9);
        Assert.Matches(@"B +20.0 +80.0 +-50.0", Bench.Render(document with { Verbosity = Verbosity.Verbose }, default));
        Assert.Contains("Method above actual", System.Text.Encoding.UTF8.GetString(Bench.Report(document, ".html")));
    }

    [Fact]
    public void A_fitted_power_law_and_its_standard_errors_are_those_of_a_straight_line_on_logarithms()
    {
        double[] x = [.. new double[] { 12, 16, 21, 26, 33 }.Select(each => Math.Log(each))],
            y = [.. new double[] { 9, 19, 33, 61, 98 }.Select(each => Math.Log(each))];
        double squares = x.Sum(each => Math.Pow(each - x.Average(), 2)),
            power = x.Zip(y, (xi, yi) => (xi - x.Average()) * yi).Sum() / squares,
            intercept = y.Average() - (power * x.Average()),
            variance = x.Zip(y, (xi, yi) => Math.Pow(yi - intercept - (power * xi), 2)).Sum() / 3;

        Calibration result = Calibrate($"{Boats}D2,26,61", fit: ["k", "p"]);

        Seeded.Close(Math.Exp(intercept), result.Coefficients[0].Value, 1e-6);
        Seeded.Close(power, result.Coefficients[1].Value, 1e-6);
        Seeded.Close(
            Math.Exp(intercept) * Math.Sqrt(variance * (0.2 + (x.Average() * x.Average() / squares))),
            result.Coefficients[0].StandardError,
            1e-6
        );
        Seeded.Close(Math.Sqrt(variance / squares), result.Coefficients[1].StandardError, 1e-6);
        Seeded.Close(result.Fits[0].Fit.LeaveOneOutPercent, result.Fit.LeaveOneOutPercent, 1e-6);
    }

    [Theory]
    [InlineData(Boats, "mine", "cannot tell k and q apart")]
    [InlineData(Boats, "breadth", "mine has k, p and q")]
    [InlineData(Boats, "kk", "neither a coefficient nor")]
    [InlineData("loa,steel_weight\n12,9\n16,19\n21,33\n21,34", "k,p", "takes 4 designs")]
    public void A_fit_that_cannot_be_made_says_why(string table, string fit, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Calibrate(table, fit: fit.Split(','))).Message);

    [Fact]
    public void A_script_fits_coefficients_and_its_record_replays()
    {
        _scratch.Write("boats.csv", Boats);
        var journal = new Journal();
        Catalogue catalogue = Bench.With(Mine).Catalogue;

        JsonNode json = new ScriptBench(_scratch) { Catalogue = catalogue, Journal = journal }
            .Run(
                _scratch.Write(
                    "fit.csx",
                    """Report.Add(FitCoefficients(SteelWeight, LoadTable("boats.csv"), "mine", QuantityOf("k")));"""
                )
            )
            .Json["sections"][0];
        RecordFile.Save(Recorder.Record("run", journal, catalogue), _scratch.PathOf("r.json"));
        RunRecord record = RecordFile.Read(_scratch.PathOf("r.json"), catalogue.Vocabulary, new RunLog());

        // One factor alone is the yard factor.
        Seeded.Close(
            0.1 * (double)json["methods"][0]["factor"],
            (double)json["coefficient_fit"]["coefficients"][0]["value"],
            1e-7
        );
        Assert.Contains("k standard error", record.Calculations[0].Results.Keys);
        Assert.Empty(new Replayer(catalogue, new RunLog()).Replay(record).Moved);
    }

    private static Calibration Sample(string file) =>
        new FleetRunner(Bench.Bundled).Calibrate(
            new FleetOptions(Places.Sample(Path.Combine("tables", file))),
            FleetBench.Request(Bench.Bundled, "dincer")
        );

    private Calibration Calibrate(string table, Workbench bench = null, string method = "mine", string[] fit = null) =>
        new FleetRunner(bench ??= Bench.With(Mine)).Calibrate(
            new FleetOptions(_scratch.Write("built.csv", table)),
            FleetBench.Request(bench, method),
            fit
        );
}
