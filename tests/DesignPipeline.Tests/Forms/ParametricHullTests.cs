using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Each hull is measured by the hydrostatics method, which shares no code with the generator.</summary>
public class ParametricHullTests
{
    private const string Trawler = "lwl=20; breadth=6.5; depth=3.3; draught=2.6; cb=0.52";

    private static readonly Gen<Vessel> Designs = Gen.Select(
        Seeded.Between(7, 60),
        Seeded.Between(2.5, 6),
        Seeded.Between(2, 4.5),
        Seeded.Between(0.35, 0.70),
        Seeded.Between(1.1, 1.9),
        Gen.Bool,
        Design
    );

    [Fact]
    public void Any_design_in_the_range_has_its_volume_breadth_and_lcb() =>
        Designs.Select(Seeded.Between(-5, 3)).ForAll(each => AssertMet(each.Item1, each.Item2), 150);

    [Fact]
    public void So_has_every_corner_of_the_range()
    {
        for (int i = 0; i < 32; i++)
        {
            double Pick(int bit, double low, double high) => ((i >> bit) & 1) == 0 ? low : high;
            AssertMet(Design(24, Pick(0, 2.5, 6), Pick(1, 2, 4.5), Pick(2, 0.35, 0.7), 1.3, i >= 16), Pick(3, -4, 2));
        }
    }

    [Fact]
    public void Any_design_is_one_closed_surface_that_never_folds_back() =>
        Designs.ForAll(
            vessel =>
            {
                HullMesh hull = vessel.Calc("parametric-hull").Read(Hull);
                int[][] triangles = [.. hull.Corners.ToArray().Chunk(3)];
                Vector3D[] points =
                    [.. hull.Coordinates.ToArray().Chunk(3).Select(p => new Vector3D(p[0], p[1], p[2]))];
                HashSet<(int, int)> edges = [.. triangles.SelectMany(t => t.Select((a, i) => (a, t[(i + 1) % 3])))];
                Assert.Equal(3 * triangles.Length, edges.Count);
                Assert.True(edges.All(edge => edges.Contains((edge.Item2, edge.Item1))));

                // Euler's formula for a sphere.
                Assert.Equal(2, points.Length - (edges.Count / 2) + triangles.Length);

                // Seen from the side, no face of the port side turns its back.
                Assert.DoesNotContain(
                    triangles.Select(t => (A: points[t[0]], B: points[t[1]], C: points[t[2]])),
                    t => (t.A + t.B + t.C).Y > 0 && (t.B - t.A).Cross(t.C - t.A) is var n && n.Y < -0.05 * n.Length
                );
            },
            30
        );

    [Fact]
    public void Any_design_has_a_fair_curve_of_areas() =>
        Designs.ForAll(
            vessel =>
            {
                var solid = Naval.Solid.Of(vessel.Calc("parametric-hull").Read(Hull));
                double[] areas =
                [
                    .. Enumerable
                        .Range(1, 19)
                        .Select(i => solid.SectionArea(vessel[LengthWaterline] * i / 20, vessel[Draught])),
                ];
                static double[] Steps(double[] values) => [.. values.Zip(values[1..], (a, b) => b - a)];
                static int Turns(double[] values, double noise) =>
                    values.Where(v => Math.Abs(v) > noise).ToArray() is var clear
                        ? clear.Zip(clear[1..]).Count(pair => pair.First * pair.Second < 0)
                        : 0;

                // One hump, and at most one point of inflection towards each end.
                Assert.Equal(1, Turns(Steps(areas), 1e-4 * areas.Max()));
                Assert.InRange(Turns(Steps(Steps(areas)), 2e-3 * areas.Max()), 0, 2);
            },
            60
        );

    [Theory]
    [InlineData("round-bilge", 0.52, 0.86, 0.80)]
    [InlineData("hard-chine", 0.42, 0.68, 0.78)]
    [InlineData("round-bilge", 0.40, 0.72, 0.68)]
    [InlineData("hard-chine", 0.62, 0.93, 0.88)]
    public void Given_coefficients_and_sheer_are_met(string form, double cb, double cm, double cw)
    {
        Vessel vessel = Boat($"{Trawler}; hull_form={form}; loa=22; lcb=9.7; sheer_aft=0.3; sheer_forward=1.1")
            .With(BlockCoefficient, cb)
            .With(MidshipCoefficient, cm)
            .With(WaterplaneCoefficient, cw);
        Calculation made = vessel.Using("parametric-hull").Calc("parametric-hull"),
            hull = Measured(vessel);
        var solid = Naval.Solid.Of(made.Read(Hull));

        Near(cm, hull[MidshipCoefficient], 0.003);
        Near(cw, hull[WaterplaneCoefficient], 0.003);
        Near(9.7, hull.Of("lcb"), 0.01);
        Near(22, solid.High.X - solid.Low.X, 1e-9);
        Near(3.3 + 1.1, solid.High.Z, 1e-9);
        Assert.DoesNotContain("Assumed", made.Notes.Text());
    }

    [Theory]
    [InlineData("cw=0.5", "block_coefficient 0.52 and waterplane_coefficient 0.5 cannot go together")]
    [InlineData("cw=0.54", "waterplane_coefficient 0.54")]
    [InlineData("cm=0.9; cp=0.7", "prismatic_coefficient 0.7 and midship_coefficient 0.9 cannot")]
    [InlineData("lcb_percent=25", "block_coefficient 0.52 and lcb_percent 25 together")]
    [InlineData("lcb=-0.3", "waterline_centre")]
    [InlineData("displacement=220", "displacement 220 t cannot go together")]
    [InlineData("loa=19", "length_overall 19 m and length_waterline 20 m cannot")]
    [InlineData("depth=2.6", "no freeboard")]
    public void Figures_that_cannot_go_together_are_refused_by_name(string change, string expected)
    {
        Calculation made = Boat(Trawler).Set(change).Calc("parametric-hull");

        Assert.Equal(Status.Failed, made.Status);
        Assert.Contains(expected, made.Notes.Text());
    }

    [Theory]
    [InlineData("loa=22", 20, 20.6, "from the rake of the ends")]
    [InlineData("lpp=20", 20, 20, "equal to length_perpendiculars")]
    [InlineData("length_registered=20", 20, 20, "equal to length_registered")]
    [InlineData("loa=22; displacement=171.14", 19, 19, "from the displacement")]
    public void Any_one_length_will_do_and_the_assumption_is_stated(
        string length,
        double least,
        double most,
        string basis
    )
    {
        Vessel vessel = Boat($"breadth=6.5; depth=3.3; draught=2.6; cb=0.52; {length}").Using("parametric-hull");
        FoundValue waterline = vessel.Find("length_waterline");

        Assert.InRange(waterline.Value.Value, least - 0.01, most + 0.01);
        Assert.Contains(basis, waterline.Notes.Text());
    }

    [Fact]
    public void A_narrower_waterline_gives_flare_amidships()
    {
        Vessel vessel = Boat($"{Trawler}; breadth_waterline=6.2");

        Seeded.Close(6.2, Measured(vessel).Of("breadth_waterline"), 0.003);
        Seeded.Close(6.5, 2 * Naval.Solid.Of(vessel.Calc("parametric-hull").Read(Hull)).High.Y, 0.003);
    }

    // Dinçer (1992) prints KB 1.346 m and BM 3.84 m for this hull, and its Cw is 0.769.
    [Theory]
    [InlineData("")]
    [InlineData("; cw=0.769; lcb_percent=-0.4")]
    public void The_black_sea_particulars_give_its_km(string more) =>
        Seeded.Close(
            5.186,
            Measured(Boat($"loa=30; lwl=27; breadth=8.25; depth=3; draught=2; cb=0.428{more}")).Of("km"),
            0.05
        );

    [Fact]
    public void A_verdict_says_that_it_is_for_the_generated_form()
    {
        var items = new Table(LoadingColumns.Items, [["All", 180.0, 9.6, 2.3, 0.0, 0.0]]);
        Vessel vessel = Boat($"{Trawler}; displacement=180").WithRows("conditions", ["Departure", items])
            .Using("parametric-hull");
        Assessment assessment = Bench.Bundled.Check("imo-fishing", vessel);

        Assert.Equal(Verdict.Pass, assessment.Verdict);
        Assert.Contains("generated round-bilge form", assessment.Notes.Text());
    }

    [Fact]
    public void Its_own_hull_does_not_hide_what_it_assumed() =>
        Assert.Contains(
            Boat(Trawler).Using("parametric-hull").Calc("parametric-hull").Notes,
            note => note.StartsWith("Assumed", StringComparison.Ordinal) && note.Contains("waterplane_coefficient")
        );

    [Fact]
    public void An_lcb_from_the_aft_end_reaches_the_powering_methods_as_a_share_from_the_middle() =>
        Near(-2, Boat($"{Trawler}; lcb=9.6").Using("parametric-hull").Find("lcb_percent").Value, 1e-9);

    private static Vessel Design(double length, double lb, double bt, double cb, double dt, bool hasChine) =>
        Boat($"hull_form={(hasChine ? "hard-chine" : "round-bilge")}")
            .With(LengthWaterline, length)
            .With(Breadth, length / lb)
            .With(Draught, length / lb / bt)
            .With(Depth, dt * length / lb / bt)
            .With(BlockCoefficient, cb);

    private static Calculation Measured(Vessel vessel) => vessel.Using("parametric-hull").Calc("hydrostatics");

    private static void AssertMet(Vessel design, double lcbPercent)
    {
        Calculation hull = Measured(design.With(Q("lcb_percent"), lcbPercent));
        (double l, double b) = (design[LengthWaterline], design[Breadth]);

        Assert.True(hull.Status == Status.Ok, hull.Notes.Text());
        Seeded.Close(design[BlockCoefficient] * l * b * design[Draught], hull.Of("displacement_volume"), 0.002);
        Seeded.Close(b, hull.Of("breadth_waterline"), 0.005);
        Seeded.Close(l, hull[LengthWaterline], 0.002);
        Near(l * (0.5 + (lcbPercent / 100)), hull.Of("lcb"), 0.001 * l);
    }
}
