using CsCheck;
using DesignPipeline.Naval;
using static System.FormattableString;
using static DesignPipeline.LoadingColumns;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Expected values are closed forms for a box of 20 × 8 × 4 m, unless a test says otherwise.</summary>
public sealed class TankTests
{
    private const string Fuel =
        "{name: Fuel, x_from: 6, x_to: 14, y_from: -3, y_to: 3, z_from: 0.5, z_to: 2.5, density: 0.85}";
    private const string Lightship = "{name: Lightship, weight: 280, lcg: 10, vcg: 2.6, aft: 0, fore: 20}";

    private static Vessel Box(string tanks, string items, string more = "") =>
        Shapes.Box().Described($"tanks: [{tanks}]\nconditions: [{{name: A, items: [{items}]}}]\nopenings: []\n{more}");

    /// <summary>The centre of the liquid in a rectangle, towards the low side and above its floor.</summary>
    private static (double Y, double Z) Centre(double b, double h, double fill, double heel)
    {
        if (fill > 0.5)
        {
            // The air lies as the same amount of liquid would, upside down.
            (double y, double z) = Centre(b, h, 1 - fill, heel);
            return ((1 - fill) * y / fill, ((h / 2) - ((1 - fill) * (h - z))) / fill);
        }

        double t = Math.Tan(double.DegreesToRadians(heel)),
            d = fill * h,
            w = fill * b,
            foot = Math.Sqrt(2 * b * d / t);
        return t <= 2 * d / b ? (b * b * t / (12 * d), (d / 2) + (b * b * t * t / (24 * d)))
            : foot * t <= h ? ((b / 2) - (foot / 3), foot * t / 3)
            : ((b / 2) - (w / 2) - (h * h / (24 * w * t * t)), (h / 2) - (h * h / (12 * w * t)));
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.2)]
    [InlineData(0.5)]
    [InlineData(0.85)]
    [InlineData(0.99)]
    public void The_curve_follows_the_liquid_past_the_top_and_bottom_of_its_tank(double fill)
    {
        double liquid = 0.85 * 96 * fill,
            total = 280 + liquid,
            kg = ((280 * 2.6) + (liquid * (0.5 + fill))) / total;
        Vessel frozen = Shapes.Box().Loaded(total, 10, kg),
            slack = Box(Fuel, Invariant($"{Lightship}, {{tank: Fuel, fill: {fill}}}"));
        GzCurve solid = frozen.Afloat().Condition.Curve,
            curve = slack.Afloat().Condition.Curve;
        double Expected(double heel)
        {
            (double y, double z) = Centre(6, 2, fill, heel);
            return solid[heel] - (liquid / total * ((y * double.CosPi(heel / 180)) + ((z - fill) * double.SinPi(heel / 180))));
        }

        double[] heels = [.. Enumerable.Range(1, 299).Select(i => 0.3 * i)];
        Near(heels.Select(Expected), heels.Select(heel => curve[heel]), 1e-4);
        Near(solid.Gm - (0.85 * 8 * 216 / 12 / total), curve.Gm, 1e-8);
    }

    [Fact]
    public void Liquid_runs_with_the_trim_and_the_girder_still_balances()
    {
        Vessel vessel =
            Box(Fuel, "{name: Ship, weight: 287.2, lcg: 10.5, vcg: 2.6, aft: 0, fore: 20}, {tank: fuel, fill: 50 %}");

        double tan = double.TanPi(vessel.Calc("loading").Rows("loading")[0]["trim"].Value / 180);

        // Wall-sided in trim, with the tank's share taken from BM.
        double bm = (400 / 24.0) - (0.85 * 6 * 512 / 12 / 328),
            kg = ((287.2 * 2.6) + 40.8) / 328;
        Near(287.2 * 0.5 / 328, tan * (1 + bm - kg + (bm * tan * tan / 2)), 1e-7);
        Assert.Equal(Status.Ok, vessel.Calc("longitudinal-strength").Status);
    }

    [Fact]
    public void A_reader_of_conditions_finds_the_weight_of_every_tank_even_beside_loads()
    {
        Row item = null;

        Box(Fuel, $"{Lightship}, {{tank: Fuel, fill: 0.25}}", "loads: [{name: L, kind: lightship, weight: 1, lcg: 0, vcg: 0}]")
            .Afloat(sheet => item = sheet.Read(Conditions).Rows.Single().Read(Items).Rows[1]);

        Near([20.4, 10, 0.75, 122.4, 6, 14], new[] { Weight, Lcg, Vcg, FreeSurfaceMoment, Aft, Fore }.Select(each => item[each]), 1e-6);
    }

    [Fact]
    public void The_hull_clips_a_tank_and_soundings_start_at_its_lowest_point()
    {
        // With sides at y = z / 2 + 2, the tank is a triangle from z = 2 up to the deck.
        Calculation result = Shapes
            .Box()
            .Moved((x, y, z) => (x, y * (2 + (z / 2)) / 4, z))
            .Described("tanks: [{name: W, x_from: 15, x_to: 99, y_from: 3, y_to: 9, z_from: -5, z_to: 9, permeability: 0.9}]")
            .With(Q("sounding_step"), 1)
            .Calc("sounding-tables");

        string[] columns = ["sounding", "volume", "lcg", "tcg", "vcg", "inertia"];
        Near(
            [1, 0.9 * 5 / 4, 17.5, 3 + (0.5 / 3), 2 + (2 / 3.0), 0.9 * 5 / 96, 2, 0.9 * 5, 17.5, 3 + (1 / 3.0), 2 + (4 / 3.0), 0],
            result.Rows("soundings").SelectMany(row => columns.Select(column => row[column].Value)),
            1e-5
        );
    }

    [Theory]
    [InlineData("x_from: 13, x_to: 16, y_from: 0, y_to: 1", "{tank: Fuel, fill: 1}", "'Fuel' and 'Water' overlap by 0.5 m³")]
    [InlineData("x_from: 1, x_to: 2, y_from: 4, y_to: 5", "{tank: Fuel, fill: 1}", "'Water' is outside the hull")]
    [InlineData("x_from: 14, x_to: 16, y_from: 0, y_to: 1", "{tank: Water, fill: 1.2}", "A: 'Water' has a fill of 1.2")]
    [InlineData("x_from: 14, x_to: 16, y_from: 0, y_to: 1", "{tank: Oil, fill: 1}", "no tank or hold 'Oil'")]
    [InlineData("x_from: 14, x_to: 16, y_from: 0, y_to: 1", "{tank: Fuel, fill: 1, weight: 3}", "weight of 'Fuel' comes from")]
    [InlineData("x_from: 14, x_to: 16, y_from: 0, y_to: 1", "{tank: Fuel, fill: 1}, {tank: Fuel, fill: 1}", "filled twice")]
    public void What_cannot_be_is_refused_by_name(string where, string item, string reason)
    {
        Vessel vessel = Box($"{Fuel}, {{name: Water, {where}, z_from: 0, z_to: 1}}", $"{Lightship}, {item}");

        Assessment result = Bench.Bundled.Check("imo-fishing", vessel);

        Assert.Equal(Verdict.NotAssessed, result.Verdict);
        Assert.Contains(reason, result.Notes.Text());
    }

    [Fact]
    public void The_standard_conditions_keep_the_worst_pair_of_each_liquid_slack()
    {
        Vessel vessel = Shapes
            .Box()
            .Described(
                """
                loads: [{name: Lightship, kind: lightship, weight: 200, lcg: 10, vcg: 2.6}]
                tanks:
                  - {name: P, x_from: 0, x_to: 4, y_from: 1, y_to: 4, z_from: 0, z_to: 1, density: 0.85}
                  - {name: S, x_from: 0, x_to: 4, y_from: -4, y_to: -1, z_from: 0, z_to: 1, density: 0.85}
                  - {name: Mid, x_from: 4, x_to: 7, y_from: -2, y_to: 2, z_from: 0, z_to: 1, density: 0.85}
                  - {name: Water, x_from: 17, x_to: 20, y_from: -1, y_to: 1, z_from: 0, z_to: 2, density: 1}
                  - {name: Ballast, x_from: 15, x_to: 17, y_from: -4, y_to: 4, z_from: 0, z_to: 2, kind: empty}
                holds:
                  - {name: Fish, x_from: 8, x_to: 14, y_from: -4, y_to: 4, z_from: 0, z_to: 3, density: 0.5, shifts: no}
                """
            );

        IReadOnlyList<Row> rows = vessel.Calc("loading").Rows("loading");

        // The pair has 2 × 4 × 3³ / 12 = 18 m⁴, the centre tank 16 and the water 2. Only departure leaves any tank
        // full.
        Near([242.6, 284.78, 276.26, 218.66], rows.Select(row => row[Displacement]), 1e-6);
        Near(
            [17.3, 30.9, 30.9, 30.9], rows.Select(row => row[Displacement] * row["free_surface_correction"].Value), 1e-6
        );
    }

    [Fact]
    public void A_load_that_may_be_in_a_tank_too_is_not_counted_twice()
    {
        static Calculation With(string fuel) =>
            Shapes
                .Box()
                .Described(
                    $$"""
                    tanks: [{{Fuel}}]
                    loads:
                      - {name: Lightship, kind: lightship, weight: 200, lcg: 10, vcg: 2.6}
                      - {name: {{fuel}}, kind: consumable, weight: 80, lcg: 10, vcg: 1.5}
                      - {name: Fish, kind: catch, weight: 50, lcg: 10, vcg: 2}
                    """
                )
                .Calc("loading");

        Near(281.6, With("Fuel").Rows("loading")[0][Displacement], 1e-6);
        Assert.Contains("'Fuel' may be listed under loads too", With("Diesel").Notes.Text());
    }

    [Fact]
    public void A_mirror_image_gets_the_same_checks_and_freeing_a_liquid_improves_none()
    {
        Gen.Select(Seeded.Between(0.05, 0.95), Seeded.Between(-3.5, 1), Seeded.Between(0.3, 2), Seeded.Between(2.2, 3.2))
            .ForAll(
                each =>
                {
                    (double fill, double y, double height, double kg) = each;

                    // The lightship balances the tank, so that only the liquid's shift tells the sides apart.
                    double[] Actuals(int side, string shifts)
                    {
                        double moment = 7 * (3.5 - y) * height * fill * (y + 3.5) / 2;
                        Vessel vessel = Shapes
                            .Box()
                            .Described(
                                Invariant(
                                    $$"""
                                    holds: [{name: T, x_from: 5, x_to: 12, y_from: {{side * y:F9}}, y_to: {{side * 3.5}}, z_from: 0, z_to: {{height:F9}}, density: 1, shifts: {{shifts}}}]
                                    conditions: [{name: A, items: [{name: L, weight: 400, lcg: 10, vcg: {{kg:F9}}, tcg: {{-side * moment / 400:F9}}}, {tank: T, fill: {{fill:F9}}}]}]
                                    """
                                )
                            );
                        return [.. Bench.Bundled.Check("imo-fishing", vessel).Checks.Select(check => check.Actual.Value)];
                    }

                    double[] free = Actuals(1, "yes");
                    Near(free, Actuals(-1, "yes"), 2e-3);
                    Assert.All(free.Zip(Actuals(1, "no")), pair => Assert.True(pair.First <= pair.Second + 2e-3));
                },
                cases: 12
            );
    }

    [Theory]
    [InlineData("loading")]
    [InlineData("righting-arms")]
    [InlineData("cross-curves")]
    public void Nothing_is_ok_on_a_hull_that_contradicts_the_vessel(string method)
    {
        Calculation result = Shapes.Box().Loaded(328, 10, 2).Set("draught=2; displacement=280").Calc(method);

        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains("The hull contradicts the vessel", result.Notes.Text());
    }
}
