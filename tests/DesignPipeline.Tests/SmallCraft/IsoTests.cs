using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

// No printed example was seen. The expected values were worked from the formulas apart from this code.
public class IsoTests
{
    private const string Rules = "iso-12215-5-2008";

    private static Vessel Boat(string panel, string stiffener = "place: bottom, spacing: 400, span: 1000")
    {
        using var scratch = new Scratch();
        return Bench.Read(
            scratch.Write(
                "boat.yaml",
                $$"""
                hull_material: frp
                length_overall: 12
                length_waterline: 11
                displacement: 20
                speed: 9
                chine_beam: 3.6
                bottom_deadrise: 15
                design_category: b
                frp_panels:
                  - {name: Panel, {{panel}} }
                  - {name: Topside, place: side, width: 300, length: 600, thickness: 12}
                frp_stiffeners: [{name: Frame, {{stiffener}} }]
                """
            )
        );
    }

    private static Row Plating(Vessel boat) => boat.Calc("iso-scantlings").Rows("required_plating")[0];

    [Fact]
    public void A_bottom_panel_and_its_stiffener_need_the_worked_scantlings()
    {
        Vessel boat = Boat("place: bottom, width: 400, length: 1000");
        Calculation tested = boat.Set("evaluation_factor=1").Calc("iso-scantlings");
        Row panel = tested.Rows("required_plating")[0],
            frame = tested.Rows("required_stiffeners")[0];

        double[] Of(Row row, params string[] columns) => [.. columns.Select(column => row[column].Value)];
        Near([53.30, 7.49, 3.206, 10.69], Of(panel, "pressure", "thickness", "glass", "laminate"), 0.005);
        Near([35.38, 2.28, 27.75, 11.50], Of(frame, "pressure", "web_area", "modulus", "inertia"), 0.005);
        Near(8.37, Plating(boat)["thickness"], 0.005);
    }

    // From the same example: kAR 0.8024, kDC 0.8, Pd 83.03 and Pk 18.45.
    [Theory]
    [InlineData("side", 83.03 * 0.8024 * 0.8)]
    [InlineData("side, height: 0.5, hull_top: 1", (83.03 + 18.45) / 2 * 0.8024 * 0.8)]
    [InlineData("bottom, from_aft: 0", 53.30 * 0.501)]
    [InlineData("deck", 18.45 * 0.8024 * 0.8)]
    [InlineData("house-aft", 18.45 * 0.8024 * 0.8 * 0.5)]
    [InlineData("house-top", 5)]
    [InlineData("bulkhead, head: 2", 14)]
    [InlineData("tank, head: 2", 20)]
    public void Each_place_has_its_pressure(string place, double pressure) =>
        Near(pressure, Plating(Boat($"width: 1000, length: 400, place: {place}"))["pressure"], 0.01);

    [Fact]
    public void A_small_panel_gets_the_least_glass() =>
        Near(2.455, Plating(Boat("place: bottom, width: 100, length: 100"))["glass"], 0.0005);

    [Theory]
    [InlineData(", thickness: 8.4", Verdict.Pass)]
    [InlineData(", thickness: 8.3", Verdict.Fail)]
    public void The_verdict_turns_at_the_required_thickness_and_names_its_standing(string given, Verdict verdict)
    {
        Vessel boat = Boat(
            "place: bottom, width: 400, length: 1000" + given,
            "place: bottom, spacing: 400, span: 1000, web_area: 3, modulus: 35, inertia: 15"
        );
        Assessment result = Bench.Bundled.Check(Rules, boat);

        Assert.Equal(verdict, result.Verdict);
        Assert.Contains("Second-hand", result.Notes.Text());
        Assert.Contains("superseded", boat.Calc("iso-scantlings").Notes.Text());
        Assert.Equal(Verdict.NotApplicable, Bench.Bundled.Check(Rules, boat.With(LengthOverall, 25)).Verdict);
    }

    [Fact]
    public void A_list_without_the_bottom_cannot_pass()
    {
        Vessel boat = Boat(
            "place: deck, width: 400, length: 1000, thickness: 20",
            "place: deck, spacing: 400, span: 1000, web_area: 9, modulus: 90, inertia: 90"
        );

        Assert.Equal(Verdict.NotAssessed, Bench.Bundled.Check(Rules, boat).Verdict);
    }

    [Theory]
    [InlineData("place: bottom, width: 0.4, length: 1, thickness: 9", "with its unit")]
    [InlineData("place: tank, width: 400, length: 1000, thickness: 9", "head of water")]
    [InlineData("place: side, width: 400, length: 1000, height: 300, hull_top: 1, thickness: 9", "above hull_top")]
    public void A_slip_that_would_lighten_the_laminate_gives_no_result(string panel, string reason)
    {
        Assert.Contains(reason, Boat(panel).Calc("iso-scantlings").Notes.Text());
        Assert.DoesNotContain(Bench.Bundled.Check(Rules, Boat(panel)).Checks, check => check.Verdict == Verdict.Pass);
    }
}
