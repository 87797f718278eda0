namespace DesignPipeline.Tests;

/// <summary>Expected values are closed forms of the definitions.</summary>
public class ResolutionTests
{
    private static readonly Vessel Form = new Vessel()
        .With(LengthWaterline, 20)
        .With(Breadth, 5)
        .With(Draught, 2)
        .With(BlockCoefficient, 0.5);

    private static readonly FakeMethod Echo = Bench.Formula("echo", SteelWeight, [Displacement], sheet =>
        sheet[Displacement]
    );

    private static readonly FakeMethod Guess = Bench.Formula(
        "guess",
        Displacement,
        [Breadth],
        sheet => 100 * sheet[Breadth],
        MethodRole.Estimate,
        new(Breadth, 1, 6)
    );

    [Fact]
    public void A_given_value_comes_before_a_derived_one_and_that_before_an_estimate()
    {
        Workbench bench = Bench.With(Echo, Guess);
        (double?, Origin) Resolve(Vessel vessel) =>
            bench.Calculate("echo", vessel.Using("guess")) is var c
                ? (c[SteelWeight], c.Sheet.Inputs.Used().Single().Origin)
                : default;

        Assert.Equal((101, Origin.Given), Resolve(Form.With(Displacement, 101)));
        Assert.Equal((100, Origin.Derived), Resolve(Form.With(WaterDensity, 1)));
        Assert.Equal((500, Origin.Estimated), Resolve(Form.Without(Draught)));
    }

    [Fact]
    public void An_estimate_that_was_not_named_is_offered_but_not_used()
    {
        Calculation result = Bench.With(Echo, Guess).Calculate("echo", Form.Without(Draught));

        Assert.Equal(Status.MissingInput, result.Status);
        Assert.Contains("--using guess estimates displacement", result.Notes.Text());
    }

    [Fact]
    public void A_derivation_names_its_length_and_the_standard_density()
    {
        Calculation result = Bench.With(Echo).Calculate("echo", Form.With(LengthPerpendiculars, 19));

        Seeded.Close(1.025 * 20 * 5 * 2 * 0.5, result[SteelWeight]);
        Assert.Contains("water_density = 1.025 t/m³ is the default", result.Notes.Text());
        Assert.Contains("length_waterline", result.Notes.Text());
        Assert.DoesNotContain("length_perpendiculars", result.Notes.Text());
    }

    [Fact]
    public void What_is_derived_from_an_estimate_is_not_called_exact()
    {
        Vessel vessel = new Vessel().With(LengthOverall, 30).With(Draught, 2).Using("black-sea-proportions");

        Calculation result = Bench.Bundled.Calculate("watson", vessel);

        Seeded.Close(0.03 * 1.025 * 30 / 1.11 * 9 * 2 * 0.42, result[WeightMargin]);
        Assert.Equal(Origin.Estimated, result.Sheet.Inputs.Used().Single(input => input.Field == Displacement).Origin);
        Assert.Contains("breadth = 9 m is estimated by black-sea-proportions", result.Notes.Text());
    }

    [Fact]
    public void An_extrapolated_estimate_makes_the_result_extrapolated()
    {
        Calculation result = Bench.With(Echo, Guess).Calculate("echo", new Vessel().With(Breadth, 7).Using("guess"));

        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains("From guess: breadth is 7 m, outside the published range of 1 to 6 m.", result.Notes);
    }

    [Fact]
    public void A_failing_estimate_is_reported_and_not_replaced_by_the_next()
    {
        FakeMethod broken = Bench.Formula("broken", Displacement, [], _ => throw new InvalidOperationException("boom"));
        Workbench bench = Bench.With(Echo, Guess, broken);

        Calculation result = bench.Calculate("echo", new Vessel().With(Breadth, 5).Using("broken", "guess"));

        Assert.Equal(Status.Failed, result.Status);
        Assert.Contains("displacement could not be had from broken", result.Notes.Text());
        Assert.Equal(Severity.Fault, bench.Log.Worst);
    }

    [Fact]
    public void Estimates_that_need_each_other_give_a_missing_input()
    {
        Workbench bench = Bench.With(
            Echo,
            Guess,
            Bench.Formula("back", Breadth, [Displacement], sheet => sheet[Displacement])
        );

        Calculation result = bench.Calculate("echo", new Vessel().Using("guess", "back"));

        Assert.Equal(Status.MissingInput, result.Status);
        Assert.Contains("guess is in use but cannot estimate displacement", result.Notes.Text());
    }

    [Fact]
    public void One_kind_of_length_stands_in_for_another_only_on_request()
    {
        Vessel vessel = new Vessel().With(LengthRegistered, 30);

        Calculation asked = Bench.Bundled.Calculate(
            "durgun-simple",
            vessel.Using("black-sea-proportions", "any-length")
        );

        Assert.Equal(Status.MissingInput, Bench.Bundled.Calculate("dincer", vessel).Status);
        Assert.Equal(98.62, asked[SteelWeight].Value, 0.005);
        Assert.Contains("length_registered stands in for length_overall", asked.Notes.Text());
    }

    [Fact]
    public void A_derived_block_coefficient_above_one_fails_without_blaming_a_plugin()
    {
        Workbench bench = Bench.Bundled;

        Comparison result = bench.Compare(Bench.Seiner.Without(BlockCoefficient).With(Displacement, 470), SteelWeight);

        Assert.Equal(Status.Failed, result["grubisic"].Status);
        Assert.Equal(Status.Ok, result["dincer"].Status);
        Assert.Equal(Severity.Notice, bench.Log.Worst);
    }

    [Fact]
    public void An_estimated_depth_below_the_given_draught_is_not_used()
    {
        Vessel vessel = new Vessel().With(LengthOverall, 30).With(Draught, 4).Using("black-sea-proportions");

        Calculation result = Bench.Bundled.Calculate("durgun-simple", vessel);

        Assert.Equal(Status.Failed, result.Status);
        Assert.Contains("draught (4 m) is above depth (3.3 m)", result.Notes.Text());
    }

    [Theory]
    [InlineData(102.9, false)]
    [InlineData(103.1, true)]
    [InlineData(96.9, true)]
    public void Given_values_more_than_three_percent_apart_get_one_notice(double displacement, bool noticed)
    {
        Workbench bench = Bench.With(Echo);

        bench.Calculate("echo", Form.With(WaterDensity, 1).With(Displacement, displacement));

        Assert.Equal(noticed ? 1 : 0, bench.Log.Messages.Count);
    }

    [Fact]
    public void A_plugins_exact_method_feeds_others_from_a_hull()
    {
        // A tetrahedron with three edges of 1 m at right angles holds 1/6 m³.
        var hull = new HullMesh([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
        static Term Volume(Worksheet sheet)
        {
            HullMesh mesh = sheet.Read(Hull);
            System.Numerics.Vector3[] corners =
            [
                .. mesh
                    .Corners.ToArray()
                    .Select(i => mesh.Coordinates.Slice(3 * i, 3).ToArray())
                    .Select(p => new System.Numerics.Vector3((float)p[0], (float)p[1], (float)p[2])),
            ];
            return corners
                    .Chunk(3)
                    .Sum(t => System.Numerics.Vector3.Dot(t[0], System.Numerics.Vector3.Cross(t[1], t[2]))) / 6.0;
        }

        Workbench bench = Bench.With(
            Echo,
            Bench.Formula("volume", Displacement, [Hull], Volume, MethodRole.Derivation)
        );

        Seeded.Close(1.0 / 6, bench.Calculate("echo", new Vessel().With(Hull, hull))[SteelWeight]);
    }
}
