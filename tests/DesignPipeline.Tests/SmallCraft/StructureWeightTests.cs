using static DesignPipeline.Naval.NavalQuantities;

namespace DesignPipeline.Tests;

public class StructureWeightTests
{
    private static Vessel FrpBoat =>
        new Vessel()
            .With(HullMaterial, Material.Frp)
            .With(LengthOverall, 13.11)
            .With(LengthWaterline, 12.45)
            .With(Breadth, 3.76)
            .With(Depth, 1.76)
            .With(Draught, 0.85)
            .With(Displacement, 24.3)
            .With(EnginePower, 190);

    // No paper prints an example. These were worked from the published equations apart from this code.
    [Theory]
    [InlineData("grubisic-begovic-2009", 5.89, 11.74)]
    [InlineData("grubisic-begovic-2008", 7.69, 14.42)]
    public void Both_forms_give_the_independently_worked_weights(string method, double structure, double lightship)
    {
        Assert.Equal(structure, Bench.Bundled.Compare(FrpBoat, StructureWeight)[method].Value.Value, 0.005);
        MethodResult whole = Bench.Bundled.Compare(FrpBoat, Lightship)[method];
        Assert.Equal(lightship, whole.Value.Value, 0.005);
        Assert.Equal(Status.Ok, whole.Status);
    }

    // In proportion to the worked 7.69 t and 5.89 t, by the published factors.
    [Theory]
    [InlineData(Material.Aluminium, "grubisic-begovic-2008", 7.69 * 7.86 / 11.36)]
    [InlineData(Material.Wood, "grubisic-begovic-2008", 7.69 * 9.00 / 11.36)]
    [InlineData(Material.Steel, "grubisic-begovic-2008", 7.69 * 17.28 / 11.36)]
    [InlineData(Material.Aluminium, "grubisic-begovic-2009", 5.89 * 0.0088 / 0.010944)]
    [InlineData(Material.Wood, "durgun", 0.072 * 13.11 * 3.76 * 1.76)]
    public void Each_material_has_its_own_factor(string material, string method, double expected) =>
        Assert.Equal(
            expected,
            Bench.Bundled.Compare(FrpBoat.With(HullMaterial, material), StructureWeight)[method].Value.Value,
            0.01
        );

    [Fact]
    public void A_hull_too_heavy_for_the_data_is_extrapolated_and_a_tiny_one_is_declined()
    {
        const string Method = "grubisic-begovic-2008";
        Assert.Equal(Status.Extrapolated, Bench.Bundled.Compare(Bench.Seiner, Lightship)[Method].Status);
        Vessel dinghy = FrpBoat.With(LengthWaterline, 3.9);
        Assert.Equal(Status.NotApplicable, Bench.Bundled.Compare(dinghy, StructureWeight)[Method].Status);
    }

    [Fact]
    public void On_a_steel_boat_every_steel_method_joins_and_the_given_steel_is_the_reference()
    {
        Comparison steel = Bench.Bundled.Compare(Bench.Seiner, SteelWeight);
        Comparison structure = Bench.Bundled.Compare(Bench.Seiner, StructureWeight);

        Assert.All(steel.Results, result => Assert.Equal(result.Value, structure[result.Method].Value));
        Assert.Equal((ReferenceKind.Given, 67.95), (structure.Reference.Kind, structure.Reference.Value));
        Assert.DoesNotContain(steel.Results, result => result.Method.Contains("begovic", StringComparison.Ordinal));
    }

    [Fact]
    public void A_given_structure_is_the_steel_weight_of_a_steel_boat_only()
    {
        Vessel frp = FrpBoat.With(StructureWeight, 9);
        Vessel steel = frp.With(HullMaterial, Material.Steel);

        Assert.Equal(9, Bench.Bundled.Compare(steel, SteelWeight).Reference.Value);
        Assert.Null(Bench.Bundled.Compare(frp, SteelWeight).Reference.Value);

        Workbench bench = Bench.With(Bench.Formula("twice", OutfitWeight, [SteelWeight], s => 2 * s[SteelWeight]));
        Assert.Equal(18, bench.Compare(steel, OutfitWeight)["twice"].Value);
        Assert.Equal(Status.MissingInput, bench.Compare(frp, OutfitWeight)["twice"].Status);
    }

    [Fact]
    public void A_steel_formula_that_names_no_material_never_answers_for_another()
    {
        Workbench bench = Bench.With(
            Bench.Formula("steel", SteelWeight, [Breadth], s => s[Breadth]),
            Bench.Formula("any", StructureWeight, [Depth], s => s[Depth])
        );

        Assert.Equal("any", Assert.Single(bench.Compare(FrpBoat, StructureWeight).Results).Method);
        Assert.Equal(3.76, bench.Compare(FrpBoat.With(HullMaterial, Material.Steel), StructureWeight)["steel"].Value);
    }

    [Fact]
    public void A_boat_that_is_not_steel_is_told_what_to_ask_for()
    {
        Assert.Contains("--quantity structure_weight", Bench.Bundled.Compare(FrpBoat, SteelWeight).Notes.Text());
        Assert.DoesNotContain("structure_weight", Bench.Bundled.Compare(Bench.Seiner, SteelWeight).Notes.Text());
    }

    [Fact]
    public void A_structure_heavier_than_the_displacement_is_refused() =>
        Assert.Throws<InputException>(() => Bench.Bundled.Compare(FrpBoat.With(StructureWeight, 30), Lightship));
}
