using CsCheck;
using DesignPipeline.Naval;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class LackenbyTests
{
    private const string Longer = "lwl=32; breadth=9; depth=3.8; draught=2.4";

    [Fact]
    public void A_parabolic_hull_moves_as_the_closed_form_says()
    {
        // y = 1 - x² in both halves. For dCp = 0.02 the equations give dz = -0.0208 at dfF = -0.002889 and
        // dfA = 0.042889, which move the sections at x = 0.5 by -0.00433 and 0.06433 of the half-length.
        HullMesh parent = HullLoft.FromSections(
            Enumerable
                .Range(-100, 201)
                .Select(i => (X: i / 10.0, Y: 2 * (1 - (i * i / 1e4))))
                .Select(at => new Vector3D[] { new(at.X, at.Y, 0), new(at.X, at.Y, 2) })
        );
        Vessel size = Boat("lwl=20; breadth=4; depth=2; draught=1");
        HullMesh varied = size.Set("cb=0.68667; lcb=-0.208")
            .WithPattern(size.With(Hull, parent))
            .Calc("lackenby")
            .Read(Hull);
        double Moved(double x) =>
            varied.Coordinates[3 * parent.Coordinates.ToArray().Chunk(3).ToList().FindIndex(p => p[0] == x)] - x;

        Near(-0.0433, Moved(5), 0.003);
        Near(-0.6433, Moved(-5), 0.003);
    }

    [Fact]
    public void The_seiner_is_carried_to_any_nearby_form()
    {
        Vessel pattern = Parent;
        Gen.Select(Seeded.Between(0.40, 0.46), Seeded.Between(-2, 1))
            .ForAll(
                wanted =>
                {
                    Vessel vessel = Boat(Longer)
                        .With(BlockCoefficient, wanted.Item1)
                        .With(Q("lcb_percent"), wanted.Item2)
                        .WithPattern(pattern)
                        .Using("lackenby");
                    Calculation hull = vessel.Calc("hydrostatics");

                    Seeded.Close(wanted.Item1 * 32 * 9 * 2.4, hull.Of("displacement_volume"), 1e-4);
                    Seeded.Close(32, hull[LengthWaterline], 1e-3);
                    Near(0.32 * wanted.Item2, hull.Of("lcb") - hull.Of("waterline_centre"), 0.02);
                },
                5
            );
    }

    [Fact]
    public void The_deck_comes_to_the_new_depth_and_the_midship_section_keeps_its_shape()
    {
        Vessel pattern = Boat("lwl=20; breadth=6.5; depth=3.3; draught=2.6; cb=0.52; cm=0.88").Using("parametric-hull");
        Vessel vessel = Boat($"{Longer}; cb=0.55").WithPattern(pattern).Using("lackenby");
        Solid hull = Solid.Of(vessel.Calc("lackenby").Read(Hull));

        Near(3.8, hull.DeckEdge.Min(point => point.Z), 0.01);
        Near(0.88, vessel.Find("midship_coefficient").Value, 0.003);
    }

    [Fact]
    public void A_change_that_would_cross_the_sections_is_refused()
    {
        Calculation result = Boat($"{Longer}; cb=0.7").WithPattern(Parent).Calc("lackenby");

        Assert.Equal(Status.Failed, result.Status);
        Assert.Contains("without crossing", result.Notes.Text());
    }

    private static Vessel Parent =>
        Bench.Read(Path.Combine(Path.GetDirectoryName(Places.Seiner), "black-sea-parent.yaml"));
}
