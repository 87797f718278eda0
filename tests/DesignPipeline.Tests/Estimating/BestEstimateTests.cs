using System.Text.Json;
using DesignPipeline.Reporting;

namespace DesignPipeline.Tests;

public sealed class BestEstimateTests
{
    // Student's t at 95 % for 19 degrees of freedom, from the tables, and the allowance for one more vessel.
    private static readonly double Width = 1.7291 * 0.1 * Math.Sqrt(1.05);

    private static readonly Evidence Boats = new("steel boats of 20 to 40 m", Bench.Source)
    {
        Materials = [Material.Steel],
        Ranges = [new(LengthOverall, 20, 40), new(LengthOverall, 3, 5) { Per = [Breadth] }],
    };

    private static readonly Vessel Boat = new Vessel()
        .With(HullMaterial, Material.Steel)
        .With(LengthOverall, 30)
        .With(Breadth, 8);

    private static readonly Vessel Trawler = new Vessel()
        .With(HullMaterial, Material.Steel)
        .With(LengthOverall, 45)
        .With(Breadth, 10)
        .With(Depth, 5)
        .With(Draught, 4.2);

    [Fact]
    public void A_record_corrects_the_value_and_sets_the_interval()
    {
        Comparison comparison = Bench.With(Recorded("a", 5, logBias: Math.Log(1.25))).Compare(Boat, Lightship);

        Assert.Equal(150, comparison["a"].Value);
        Assert.Equal(150, comparison.Median);
        Assert.Equal(20, comparison["a"].TrackRecord.Count);
        Assert.Equal(Status.Ok, comparison.Best.Status);
        Assert.Equal(120, comparison.Best.Value, 6);
        Assert.Equal(120 * Math.Exp(-Width), comparison.Best.Low, 0.01);
        Assert.Equal(120 * Math.Exp(Width), comparison.Best.High, 0.01);
    }

    [Fact]
    public void Equal_records_are_averaged_and_a_poor_one_is_left_out()
    {
        BestEstimate best = Bench
            .With(Recorded("a", 4), Recorded("b", 5), Recorded("poor", 9, scatter: 0.2))
            .Compare(Boat, Lightship)
            .Best;

        Assert.Equal(Math.Sqrt(120 * 150), best.Value, 6);
        Assert.Equal(double.Hypot(Width, 1.6449 * Math.Log(1.25) / 2), Math.Log(best.High / best.Value), 1e-4);
        Assert.DoesNotContain("poor", best.Basis);
    }

    [Theory]
    [InlineData(45, 11, "length_overall is 45 m")]
    [InlineData(24, 9.5, "length_overall / breadth is 2.526")]
    public void Another_size_or_shape_is_extrapolated_and_less_sure(double length, double breadth, string note)
    {
        Vessel vessel = Boat.With(LengthOverall, length).With(Breadth, breadth);
        BestEstimate best = Bench.With(Recorded("a", 5)).Compare(vessel, Lightship).Best;

        Assert.Equal(Status.Extrapolated, best.Status);
        Assert.Contains(note, best.Notes[0]);
        Assert.True(Math.Log(best.High / best.Value) > 1.5 * Width);
    }

    [Fact]
    public void There_is_none_for_another_material_or_far_outside_or_without_a_record()
    {
        Workbench bench = Bench.With(Recorded("a", 5), Bench.Formula("b", Speed, [Breadth], _ => 9));

        Assert.Null(bench.Compare(Boat.With(HullMaterial, Material.Wood), Lightship).Best);
        Assert.Null(bench.Compare(Boat.With(LengthOverall, 12).With(Breadth, 3.5), Lightship).Best);
        Assert.Null(bench.Compare(Boat, Speed).Best);
    }

    [Fact]
    public void A_pattern_of_the_same_size_carries_nine_tenths_of_its_error_over()
    {
        Vessel vessel = Boat.With(Depth, 4);
        BestEstimate best = Bench
            .With(Recorded("a", 5))
            .Compare(vessel.WithPattern(vessel.With(Lightship, 135)), Lightship)
            .Best;

        Assert.Equal(150 * Math.Pow(0.9, 0.9), best.Value, 6);
        Assert.Equal(Width * Math.Sqrt(1 - 0.81), Math.Log(best.High / best.Value), 1e-4);
    }

    [Fact]
    public void A_pattern_of_another_material_is_no_guide()
    {
        Vessel vessel = Boat.With(Depth, 4);
        Vessel pattern = vessel.With(Lightship, 60).With(HullMaterial, Material.Frp);
        BestEstimate best = Bench.With(Recorded("a", 5)).Compare(vessel.WithPattern(pattern), Lightship).Best;

        Assert.Equal(150, best.Value, 6);
        Assert.Contains("The pattern does not weigh in", best.Notes.Text());
    }

    [Fact]
    public void A_tight_calibration_takes_over_and_narrows_the_interval()
    {
        // A yard whose boats weigh 3 L, give or take 2 %.
        Observation[] points =
        [
            .. Enumerable.Range(0, 8).Select(i => new Observation(i, 24 + i, (24 + i) * (i % 2 == 0 ? 2.94 : 3.06))),
        ];
        var fit = new Fitted(LogModel.Of(points, fitPower: true).Value.Model, 2, [new("length_overall", 24, 31)]);
        var calibration = new Calibration(
            Lightship,
            new("lightship", "t", new("yard.csv", "", 8, [], [], []), [], [new("a L^b", ["length_overall"], fit)], [])
        );
        Workbench bench = Bench.With(Recorded("a", 5));

        BestEstimate best = bench.Compare(Boat, Lightship, calibration: calibration).Best;
        BestEstimate beyond = bench.Compare(Boat.With(LengthOverall, 36), Lightship, calibration: calibration).Best;

        Assert.InRange(best.Value, 88, 92);
        Assert.InRange(best.High / best.Low, 1.05, 1.15);
        Assert.StartsWith("your calibration", best.Basis);
        Assert.Equal(180, beyond.Value, 6);
    }

    [Fact]
    public void The_vessels_own_value_does_not_leak_in_through_a_definition()
    {
        Vessel vessel = Trawler.With(Deadweight, 400);
        double Best(Vessel each) => Bench.Bundled.Compare(each, Lightship).Best.Value;

        Assert.Equal(Best(vessel), Best(vessel.With(Lightship, 500)));
        Assert.Equal(Best(vessel), Best(vessel.With(Lightship, 750)));
        Assert.Equal(Best(vessel), Best(vessel.Using("fit-length")));
    }

    [Fact]
    public void Displacement_and_deadweight_give_it_exactly()
    {
        Vessel vessel = Trawler.With(Deadweight, 400).With(Displacement, 1050);
        BestEstimate best = Bench.Bundled.Compare(vessel, Lightship).Best;

        Assert.Equal([650, 650, 650], [best.Low, best.Value, best.High]);
        Assert.True(best.IsExact);
    }

    [Fact]
    public void It_stays_between_the_steel_and_the_displacement()
    {
        var random = new Random(16);
        int valued = 0;
        for (int i = 0; i < 200; i++)
        {
            double length = 18 + (90 * random.NextDouble()),
                breadth = length / (3 + (3 * random.NextDouble())),
                displacement = length * breadth * breadth * (0.09 + (0.15 * random.NextDouble())),
                steel = displacement * (0.2 + (0.5 * random.NextDouble()));
            Vessel vessel = new Vessel()
                .With(LengthOverall, length)
                .With(Breadth, breadth)
                .With(Displacement, displacement)
                .With(SteelWeight, steel);
            if (Bench.Bundled.Compare(vessel, Lightship).Best is not { } best)
                continue;

            valued++;
            double[] values = [steel, best.Low, best.Value, best.High, displacement];
            Assert.Equal(values.Order(), values);
        }

        Assert.True(valued > 150);
    }

    [Theory]
    [InlineData("black-sea-seiner.yaml", 106.8, Status.Extrapolated)]
    [InlineData("duru-pattern.yaml", 181.26, Status.Ok)]
    public void The_interval_holds_the_two_published_lightships(string file, double printed, Status status)
    {
        Vessel vessel = Bench.Read(Places.Vessel(file)).Without(Deadweight, WeightMargin, SteelWeight);
        BestEstimate best = Bench.Bundled.Compare(vessel, Lightship).Best;

        Assert.InRange(printed, best.Low, best.High);
        Assert.Equal(status, best.Status);
    }

    [Fact]
    public void A_broad_and_shallow_boat_is_extrapolated_on_its_dimensions_alone()
    {
        Vessel seiner = new Vessel().With(LengthOverall, 30).With(Breadth, 8.25).With(Depth, 3);
        BestEstimate best = Bench.Bundled.Compare(seiner, Lightship).Best;

        Assert.Equal(Status.Extrapolated, best.Status);
        Assert.Contains("give displacement", best.Notes.Text());
    }

    [Fact]
    public void Named_in_using_it_gives_what_compare_does_after_the_other_estimates()
    {
        Vessel vessel = new Vessel().With(LengthOverall, 28).Using("best-estimate", "black-sea-proportions");
        Input found = new Resolver(Bench.Catalogue, vessel).Find(SteelWeight, Resolver.FinalStage);

        Assert.Equal(Bench.Bundled.Compare(vessel, SteelWeight).Best.Value, found.Datum.Number);
        Assert.Contains(Breadth, found.Sources.Select(source => source.Field));
    }

    [Fact]
    public void The_steel_records_are_what_the_methods_give_for_the_nine_boats()
    {
        // Dinçer, Köse and Durukanoğlu, Table 1. The cards' figures were worked out apart from the product.
        (double Length, double Steel)[] boats =
            [(10, 8), (15, 12), (20, 30), (24, 45), (25, 55), (30, 100), (33, 110), (35, 140), (40, 180)];
        MethodEntry[] methods = [.. Bench.Catalogue.Methods.Where(method => method.HasRecordFor(SteelWeight))];
        Assert.Equal(6, methods.Length);
        foreach (MethodEntry method in methods)
        {
            double Predicted(double length)
            {
                Vessel vessel = new Vessel().With(LengthOverall, length).Using("black-sea-proportions");
                Sheet sheet = MethodRunner.Run(method, new Resolver(Bench.Catalogue, vessel));
                return Forecast.ValueOn(sheet, SteelWeight).Value;
            }

            double[] ratios = [.. boats.Select(boat => Predicted(boat.Length) / boat.Steel)];
            TrackRecord record = method.Card.RecordFor(SteelWeight);
            Assert.Equal(100 * (ratios.Average() - 1), record.BiasPercent, 0.05);
            Assert.Equal(100 * ratios.Average(ratio => Math.Abs(ratio - 1)), record.MapePercent, 0.05);
            Assert.Equal(ratios.Average(Math.Log), record.LogBias, 0.00005);
        }
    }

    [Fact]
    public void A_record_in_the_wrong_unit_is_refused_when_it_loads() =>
        Assert.Contains("natural logarithms", new Catalogue().Add(Recorded("a", 5, scatter: 12), "test.dll"));

    [Fact]
    public void The_json_and_the_record_hold_it()
    {
        Comparison comparison = Bench.With(Recorded("a", 5)).Compare(Boat, Lightship);
        using var json = JsonDocument.Parse(Bench.Render(new([ComparisonSection.Of(comparison)]), OutputFormat.Json));

        Assert.Equal(
            ["value", "low", "high", "status", "basis", "notes"],
            json.RootElement.GetProperty("best").EnumerateObject().Select(each => each.Name)
        );
        JsonElement record = json.RootElement.GetProperty("results")[0].GetProperty("track_record");
        Assert.Equal(20, record.GetProperty("count").GetInt32());
        Assert.Equal(comparison.Best.High, Results.Of(comparison)["best estimate, high"]);
    }

    private static FakeMethod Recorded(string id, double perMetre, double logBias = 0, double scatter = 0.1) =>
        new(
            new(id, id)
            {
                Source = Bench.Source,
                Needs = [LengthOverall],
                Gives = [Lightship],
                TrackRecords =
                [
                    new(Lightship, Boats)
                    {
                        Count = 20,
                        BiasPercent = 0,
                        MapePercent = 8,
                        LogBias = logBias,
                        LogScatter = scatter,
                    },
                ],
            },
            sheet => sheet.Give(Lightship, perMetre * sheet[LengthOverall])
        );
}
