namespace DesignPipeline.Tests;

public class StatusTests
{
    private static readonly Vessel Boat = new Vessel().With(LengthOverall, 30);

    public static TheoryData<Action<Worksheet>, string> Faults =>
        new()
        {
            { _ => throw new InvalidOperationException("boom"), "InvalidOperationException" },
            { sheet => sheet.Give(SteelWeight, double.NaN), "not a finite number" },
            { sheet => sheet.Give(SteelWeight, sheet[LengthOverall] / 0), "not a finite number" },
            { sheet => sheet.Give(SteelWeight, sheet[Breadth]), "breadth, which its card does not declare" },
            { sheet => sheet.Give(Lightship, 1), "lightship, which its card does not declare" },
            { sheet => sheet.Give(SteelWeight, sheet.Give(SteelWeight, 1)), "twice" },
            { _ => { }, "did not give steel_weight" },
        };

    public static TheoryData<Action<Worksheet>, Status> Declined =>
        new()
        {
            { sheet => sheet.Fail("No root."), Status.Failed },
            { sheet => sheet.Give(SteelWeight, -1), Status.Failed },
            { sheet => sheet.NotApplicable("Not a trawler."), Status.NotApplicable },
        };

    [Theory]
    [MemberData(nameof(Faults), DisableDiscoveryEnumeration = true)]
    public void A_faulty_method_fails_and_is_blamed(Action<Worksheet> body, string note)
    {
        Workbench bench = WithBody(body);

        Calculation result = bench.Calculate("m", Boat.With(Breadth, 8));

        Assert.Equal((Status.Failed, null, Severity.Fault), (result.Status, result[SteelWeight], bench.Log.Worst));
        Assert.Contains(note, result.Notes.Text());
    }

    [Theory]
    [MemberData(nameof(Declined), DisableDiscoveryEnumeration = true)]
    public void A_method_with_no_answer_is_not_at_fault(Action<Worksheet> body, Status status)
    {
        Workbench bench = WithBody(body);

        Calculation result = bench.Calculate("m", Boat);

        Assert.Equal((status, null, Severity.Notice), (result.Status, result[SteelWeight], bench.Log.Worst));
    }

    [Theory]
    [InlineData(9.99, Status.Extrapolated)]
    [InlineData(10, Status.Ok)]
    [InlineData(40, Status.Ok)]
    [InlineData(40.001, Status.Extrapolated)]
    public void A_range_includes_its_ends(double length, Status status)
    {
        Calculation result = Bench.Bundled.Calculate(
            "dincer",
            Boat.With(LengthOverall, length).With(HullMaterial, Material.Steel)
        );

        Assert.Equal(status, result.Status);
        Assert.Equal(
            status == Status.Ok
                ? ""
                : FormattableString.Invariant(
                    $"length_overall is {length} m, outside the published range of 10 to 40 m."
                ),
            result.Notes.Text()
        );
    }

    [Fact]
    public void A_range_on_an_input_bears_only_on_the_outputs_that_use_it()
    {
        var card = new MethodCard("m", "m")
        {
            Source = Bench.Source,
            Gives =
            [
                SteelWeight,
                new(MachineryWeight) { Needs = [Speed] },
                new(Lightship) { BuildsOn = [MachineryWeight] },
            ],
            Ranges = [new(Speed, 5, 10)],
        };
        Workbench bench = Bench.With(new FakeMethod(card, sheet =>
            {
                sheet.Give(SteelWeight, 1);
                sheet.Give(Lightship, sheet.Give(MachineryWeight, sheet[Speed]));
            }));

        Sheet sheet = bench.Calculate("m", Boat.With(Speed, 12)).Sheet;

        Assert.Equal(
            [Status.Ok, Status.Extrapolated, Status.Extrapolated],
            sheet.Outputs.Select(output => output.Outcome.Status)
        );
    }

    [Fact]
    public void A_missing_engine_costs_only_the_outputs_that_need_it()
    {
        Vessel vessel = Bench.Seiner.Without(EnginePower, EngineSpeed);

        MethodResult lightship = Bench.Bundled.Compare(vessel, Lightship)["watson"];

        Assert.Equal(Status.Ok, Bench.Bundled.Compare(vessel, SteelWeight)["watson"].Status);
        Assert.Equal(Status.MissingInput, lightship.Status);
        Assert.Equal(
            [
                "Needs engine_power and engine_speed. Add them to the vessel file or use --set engine_power=VALUE. "
                    + "--using usual-practice estimates engine_speed.",
            ],
            lightship.Notes
        );
    }

    [Fact]
    public void No_steel_formula_applies_to_a_wooden_hull()
    {
        Comparison result = Bench.Bundled.Compare(Boat.With(HullMaterial, Material.Wood), SteelWeight);

        Assert.All(result.Results, each => Assert.Equal(Status.NotApplicable, each.Status));
    }

    [Fact]
    public void An_unknown_material_and_an_unpublished_range_are_both_noted()
    {
        string notes = Bench.Bundled.Calculate("durgun-simple", Bench.Seiner.Without(HullMaterial)).Notes.Text();

        Assert.Contains("hull_material is not given", notes);
        Assert.Contains("publishes no range", notes);
    }

    private static Workbench WithBody(Action<Worksheet> body) =>
        Bench.With(
            new FakeMethod(
                new("m", "m")
                {
                    Source = Bench.Source,
                    Needs = [LengthOverall],
                    Gives = [SteelWeight],
                },
                body
            )
        );
}
