using CsCheck;

namespace DesignPipeline.Tests;

public class WeightMethodTests
{
    private static readonly Vessel Duru = Bench.Read(Places.Vessel("duru-new-vessel.yaml"));

    public static TheoryData<string> Published =>
        [.. Bench.Catalogue.Entries.Where(entry => entry.Plan.Card.Examples.Count > 0).Select(entry => entry.Id)];

    [Theory]
    [MemberData(nameof(Published))]
    public void Every_printed_figure_is_reproduced_or_confirmed_as_a_misprint(string id)
    {
        IReadOnlyList<Finding> findings = Bench.Bundled.Verify([Bench.Catalogue.Get(id)]);

        Assert.NotEmpty(findings);
        Assert.All(findings, finding =>
            Assert.True(finding.Problem is null, $"{finding.Example}, {finding.Figure.Name}: {finding.Computed}")
        );
    }

    // Computed independently from the published formulas, in Python.
    [Theory]
    [InlineData("dincer", "steel_weight", 88.266644)]
    [InlineData("durgun", "steel_weight", 83.875895)]
    [InlineData("durgun", "equipment_weight", 37.284431)]
    [InlineData("durgun", "accommodation_weight", 18.5625)]
    [InlineData("durgun", "machinery_weight", 12.545370)]
    [InlineData("durgun", "lightship", 152.268196)]
    [InlineData("durgun", "fishing_gear_weight", 3.430293)]
    [InlineData("durgun-simple", "steel_weight", 83.909459)]
    [InlineData("grubisic", "steel_weight", 101.958912)]
    [InlineData("surmene-builder", "steel_weight", 79.9425)]
    [InlineData("surmene-yard", "steel_weight", 78.9525)]
    [InlineData("watson", "steel_weight", 90.801788)]
    [InlineData("santarelli", "steel_weight", 80.955811)]
    [InlineData("wilson", "steel_weight", 55.552103)]
    [InlineData("duru-ratio", "steel_weight", 66.757026)]
    [InlineData("duru-matrix", "steel_weight", 71.825739)]
    public void The_seiner_weighs_what_an_independent_calculation_gives(
        string method,
        string quantity,
        double tonnes
    ) =>
        Assert.Equal(
            tonnes,
            Bench.Bundled.Calculate(method, Bench.Seiner)[Bench.Catalogue.Vocabulary.GetQuantity(quantity)].Value,
            5e-7
        );

    [Fact]
    public void A_wooden_hull_gets_timber_from_durgun_and_no_steel()
    {
        Calculation result = Bench.Bundled.Calculate("durgun", Bench.Seiner.With(HullMaterial, Material.Wood));

        Seeded.Close(0.072 * 30 * 8.25 * 3, result[Bench.Catalogue.Vocabulary.GetQuantity("timber_weight")]);
        Assert.Equal((null, null), (result[SteelWeight], result[Lightship]));
    }

    [Theory]
    [InlineData(1000, 20)]
    [InlineData(1001, 30)]
    public void Santarellis_machinery_coefficient_changes_above_1000_hp(double hp, double coefficient) =>
        Seeded.Close(
            coefficient,
            Bench.Bundled.Calculate("santarelli", Duru.With(EnginePower, hp, "hp").With(EngineSpeed, hp))[
                MachineryWeight
            ]
        );

    [Fact]
    public void Durguns_machinery_has_no_answer_at_one_horsepower_and_his_steel_still_has()
    {
        Workbench bench = Bench.Bundled;

        Calculation result = bench.Calculate("durgun", Bench.Seiner.With(EnginePower, 1, "hp"));

        Assert.Equal((null, null, Severity.Notice), (result[MachineryWeight], result[Lightship], bench.Log.Worst));
        Assert.NotNull(result[SteelWeight]);
    }

    [Fact]
    public void A_given_parameter_replaces_the_default_and_its_note()
    {
        Quantity coefficient = Bench.Catalogue.Vocabulary.GetQuantity("outfit_coefficient");

        MethodResult given = Bench.Bundled.Compare(Duru.With(coefficient, 0.1), OutfitWeight)["watson"];

        Seeded.Close(0.1 * 25.93 * 8.3, given.Value);
        Assert.DoesNotContain("default", given.Notes.Text());
        Assert.Contains("fits only", Bench.Bundled.Compare(Duru, OutfitWeight)["watson"].Notes.Text());
    }

    [Fact]
    public void Durus_own_example_is_extrapolated_and_his_matrix_notes_its_gap()
    {
        Calculation result = Bench.Bundled.Calculate("duru-matrix", Duru);

        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains("depth / pattern.depth is 1.275", result.Notes.Text());
        Assert.Contains("244.62 t, not 240.29 t", result.Notes.Text());

        // The pattern's groups plus the slopes times the differences, worked by hand.
        Assert.Equal(
            [111.81, 74.69, 48.65, 9.47],
            new[] { SteelWeight, OutfitWeight, MachineryWeight, WeightMargin }.Select(x =>
                Math.Round(result[x].Value, 2)
            )
        );

        // 226.26 (2.93 / 23 + 1.1 / 7.2 + 0.28 / 2.85 + 0.058 / 0.431)
        Assert.Equal(116.07, result.Sheet.Steps.Single(step => step.Symbol == "dΔ").Value, 0.005);
    }

    [Theory]
    [InlineData("duru-ratio")]
    [InlineData("duru-matrix")]
    public void A_vessel_scaled_from_itself_keeps_its_lightship_even_with_ballast_stated_apart(string method)
    {
        Vessel pattern = Duru.Pattern.With(SteelWeight, 63.9).With(SolidBallast, 10);

        Calculation result = Bench.Bundled.Calculate(method, pattern.WithPattern(pattern));

        Assert.Equal((Status.Ok, 10), (result.Status, result[SolidBallast]));
        Seeded.Close(181.26, result[Lightship]);
        Assert.Empty(result.Notes);
    }

    [Fact]
    public void A_pattern_whose_groups_fall_short_of_its_lightship_is_noted() =>
        Assert.Contains(
            "add up to 151.26 t",
            Bench.Bundled.Compare(Duru.With(SteelWeight.OfPattern, 43.9), Lightship)["duru-ratio"].Notes.Text()
        );

    [Fact]
    public void A_wooden_pattern_is_no_guide_to_a_steel_hull() =>
        Assert.Equal(
            Status.NotApplicable,
            Bench.Bundled.Calculate("duru-ratio", Duru.With(HullMaterial.OfPattern, Material.Wood)).Status
        );

    [Fact]
    public void The_matrix_is_the_ratio_method_to_first_order()
    {
        Quantity[] particulars = [LengthPerpendiculars, Breadth, Depth, Draught, BlockCoefficient, Speed];
        Vessel pattern = Duru.Pattern;

        // The powers of a law add up to at most 17/3, so changes of 1e-4 leave at most (17/3 × 1e-4)² / 2.
        Seeded
            .Between(-1e-4, 1e-4)
            .Array[6]
            .ForAll(
                changes =>
                {
                    Vessel vessel = particulars
                        .Zip(changes)
                        .Aggregate(pattern, (v, x) => v.With(x.First, v[x.First] * (1 + x.Second)))
                        .WithPattern(pattern);
                    Calculation ratio = Bench.Bundled.Calculate("duru-ratio", vessel),
                        matrix = Bench.Bundled.Calculate("duru-matrix", vessel);
                    foreach (
                        Quantity group in new[]
                        {
                            SteelWeight,
                            EquipmentWeight,
                            MachineryWeight,
                            AccommodationWeight,
                            WeightMargin,
                        }
                    )
                    {
                        Seeded.Close(ratio[group].Value, matrix[group], 1.7e-7);
                    }
                },
                cases: 30
            );
    }

    [Fact]
    public void A_larger_vessel_of_the_same_shape_has_more_steel_by_every_method()
    {
        Vessel seiner = Bench.Seiner.Without(Lightship);
        Quantity[] lengths = [LengthOverall, LengthWaterline, LengthPerpendiculars, Breadth, Depth, Draught];
        Comparison Scaled(double factor) =>
            Bench.Bundled.Compare(
                lengths
                    .Aggregate(seiner, (v, x) => v.With(x, v[x] * factor))
                    .With(Displacement, seiner[Displacement] * Math.Pow(factor, 3)),
                SteelWeight
            );

        Gen.Select(Seeded.Between(0.8, 2), Seeded.Between(1.001, 1.5))
            .ForAll(
                pair =>
                    Assert.All(Scaled(pair.Item1).Results.Zip(Scaled(pair.Item1 * pair.Item2).Results), both =>
                        Assert.True(both.Second.Value > both.First.Value)
                    ),
                cases: 30
            );
    }
}
