using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class SourceStepTests
{
    private static Vessel Midship => Bench.Read(Places.Vessel("midship-proposed.yaml"));

    [Theory]
    [InlineData("weight-take-off")]
    [InlineData("lloyds-frame")]
    [InlineData("posdunine-constant")]
    [InlineData("wageningen-b")]
    [InlineData("brake-curve")]
    [InlineData("part-load-fuel")]
    [InlineData("surmene-consumables")]
    [InlineData("combined-bending")]
    public void Each_step_meets_its_printed_figures(string method)
    {
        IReadOnlyList<Finding> findings = Bench.Bundled.Verify([Bench.Catalogue.Get(method)]);

        Assert.NotEmpty(findings);
        Assert.DoesNotContain(findings, finding => finding.Agreement == Agreement.Mismatch);
    }

    [Fact]
    public void A_flat_bar_on_its_plate_has_the_closed_form_properties()
    {
        // In cm: areas of 50 and 10 whose centres are 5.5 apart, so that the axis is 5.5 / 6 above the plate's.
        double inertia = (50 / 12.0) + (1000 / 12.0) + (50 * 10 / 60.0 * 5.5 * 5.5);
        Calculation frame = Midship.Set("side_thickness=10").WithRows("frame_sections", [100, 10]).Calc("lloyds-frame");

        Near(inertia, frame.Of("frame_inertia"), 1e-9);
        Near(inertia / (10.5 - (5.5 / 6)), frame.Of("frame_modulus"), 1e-9);
        Near(7.85, frame.Of("frame_mass"), 1e-9);
    }

    [Fact]
    public void The_lightest_adequate_frame_is_chosen_and_none_is_a_failure()
    {
        // The rules ask for 20.37 cm³ and 163 cm⁴. The lighter 60 x 40 x 6 has too little inertia.
        Vessel stocked = Midship.WithRows("frame_sections", [120, 10], [60, 6, 40], [90, 8], [50, 5]);

        Near(7.85e-3 * 90 * 8, stocked.Calc("lloyds-frame").Of("frame_mass"), 1e-9);
        Assert.Equal(Status.Failed, Midship.WithRows("frame_sections", [50, 5]).Calc("lloyds-frame").Status);
    }

    [Fact]
    public void Posdunines_length_and_constant_satisfy_both_equations()
    {
        Vessel boat = new Vessel().With(Speed, 9).With(Displacement, 60).Using("posdunine-constant");
        double feet = boat.Calc("posdunine")[LengthPerpendiculars].Value / 0.3048;

        Near(10 + (8 * 9 / Math.Sqrt(feet)), boat.Find("posdunine_constant").Value, 1e-9);
    }

    [Theory]
    [InlineData(75, 75 * 0.26)]
    [InlineData(20, null)]
    [InlineData(110, null)]
    public void Fuel_is_read_within_the_engines_curve_and_not_beyond_it(double power, double? litres)
    {
        Vessel boat = new Vessel()
            .With(EnginePower, 100)
            .With(Q("brake_power"), power)
            .WithRows("fuel_curve", [1, 0.24], [0.5, 0.28]);

        double? hourly = boat.Calc("part-load-fuel").Of("fuel_per_hour");
        Assert.Equal(litres, hourly is { } found ? Math.Round(found, 9) : null);
    }

    [Fact]
    public void Traungs_chart_gives_the_bollard_thrust_of_his_method()
    {
        Row point = Boat("blade_count=3")
            .Calc("traung-chart")
            .Rows("thrust_at_rest")
            .Single(row => row.Read(LoadingColumns.Name) == "B3-50" && row["pitch_ratio"] == 0.7);
        Vessel trawler = new Vessel()
            .With(Q("propeller_diameter"), 1)
            .With(Q("propeller_pitch"), 0.7)
            .With(Q("propeller_speed"), 300)
            .With(Q("blade_count"), 3);

        Near(point["thrust_coefficient"].Value * 1.025 * 25, trawler.Calc("traung").Of("bollard_thrust"), 1e-9);
    }

    [Fact]
    public void The_weight_and_buoyancy_curves_each_enclose_the_displacement()
    {
        IReadOnlyList<Row> strips = Bench
            .Read(Places.Vessel("black-sea-girder.yaml"))
            .Calc("longitudinal-strength")
            .Rows("load_curves");

        // The sum of the items. Table 5.8 rounds it to 205.05 t.
        Near(205.04, strips.Sum(row => row["weight_per_metre"]) * 27 / strips.Count, 1e-6);
        Near(205.04, strips.Sum(row => row["buoyancy_per_metre"]) * 27 / strips.Count, 1e-3);
    }
}
