using DesignPipeline.Naval;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Each deckhouse is held against a plain hull of the same shape, or against a closed form.</summary>
public sealed class DeckhouseTests
{
    private const string Load = "conditions: [{name: A, items: [{name: All, weight: 328, lcg: 10, vcg: 2.5}]}]\n";
    private const string Whole = "{name: House, x_from: 0, x_to: 20, y_from: -4, y_to: 4, z_from: 4, z_to: 6}";

    [Theory]
    [InlineData(Whole)]
    [InlineData("{name: Too big, x_from: -5, x_to: 25, y_from: -9, y_to: 9, z_from: 1, z_to: 6}")]
    [InlineData(Whole + ", {name: Within, x_from: 3, x_to: 9, y_from: -1, y_to: 3, z_from: 3, z_to: 5}")]
    [InlineData(
        "{name: Aft, x_from: 0, x_to: 12, y_from: -4, y_to: 4, z_from: 4, z_to: 6}, "
            + "{name: Fore, x_from: 7, x_to: 20, y_from: -4, y_to: 4, z_from: 2, z_to: 6}"
    )]
    public void Deckhouses_that_cover_the_deck_are_a_deeper_hull_however_they_overlap(string houses) =>
        Near(
            Shapes.Box(depth: 6).Described(Load).Arms(),
            Shapes.Box().Described($"{Load}deckhouses: [{houses}]").Arms(),
            1e-7
        );

    [Fact]
    public void A_forecastle_follows_the_deck_edge_and_the_sheer()
    {
        double[][] hull = Shapes.Wigley(20, 5);
        const string Loaded = "conditions: [{name: A, items: [{name: All, weight: 3000, lcg: 50, vcg: 5}]}]\n";

        double[] raised = hull.Moved((x, y, z) => (x, y, z > 9.9 ? 13 : z)).Described(Loaded).Arms();
        double[] housed = hull.Moved((x, y, z) => (x, y, z > 9.9 ? 10 + (x * x / 5000) : z))
            .Described(Loaded + "deckhouses: [{name: F, x_from: 0, x_to: 100, y_from: -9, y_to: 9, z_from: 0, z_to: 13}]")
            .Arms();

        Near(raised, housed, 1e-7);
    }

    [Fact]
    public void The_hull_that_overhangs_a_deck_is_not_counted_again()
    {
        // A shelf of 4 × 8 × 0.5 m stands 1 m above the deck.
        double[][] hull = [.. Shapes.Box(), .. Shapes.Box(4, 8, 0.5).Moved((x, y, z) => (x + 3, y, z + 5))];

        var room = Solid.Enclosed(new AboveDeck(Solid.Of(hull.Mesh())).Within([new(new(0, -4, 0), new(20, 4, 7))]));

        Near((16 * 8 * 3) + (4 * 8 * 1.5), room.Volume, 1e-9);
    }

    [Fact]
    public void The_curve_steps_down_where_a_deckhouse_floods_and_ends_where_the_hull_does()
    {
        static GzCurve Curve(string more) => Shapes.Box().Described(Load + more).Afloat().Condition.Curve;
        GzCurve bare = Curve(""),
            closed = Curve($"deckhouses: [{Whole}]"),
            stepped = Curve($"deckhouses: [{Whole}]\nopenings: [{{x: 10, y: 4, z: 5, deckhouse: House}}]"),
            ended = Curve($"deckhouses: [{Whole}]\nopenings: [{{x: 10, y: 4, z: 5}}]");

        // Past the bilge, the wet section is a triangle of 16 m² whose upright side is 5 m.
        double door = double.RadiansToDegrees(Math.Atan(25 / 32.0));
        Near(door, ended.End, 1e-5);
        Near([closed[door - 0.01], bare[door + 0.01], bare[70]], [stepped[door - 0.01], stepped[door + 0.01], stepped[70]], 1e-4);
        Near(closed.Area(0, door) + bare.Area(door, 60), stepped.Area(0, 60), 1e-5);
    }

    [Fact]
    public void A_deckhouse_on_one_side_does_not_help_the_other()
    {
        const string Port = "deckhouses: [{name: H, x_from: 0, x_to: 20, y_from: 1, y_to: 4, z_from: 4, z_to: 6}]";
        const string Starboard =
            "deckhouses: [{name: H, x_from: 0, x_to: 20, y_from: -4, y_to: -1, z_from: 4, z_to: 6}]";

        Assert.All([Port, Starboard], house =>
            Near(Shapes.Box().Described(Load).Arms()[..13], Shapes.Box().Described(Load + house).Arms()[..13], 1e-7)
        );
    }

    [Theory]
    [InlineData("deckhouses: [{name: Low, x_from: 0, x_to: 5, y_from: -1, y_to: 1, z_from: 0, z_to: 2.2}]", "deckhouse 'Low'")]
    [InlineData("openings: [{x: 1, y: 1, z: 5, deckhouse: Cabin}]", "leads into 'Cabin'")]
    [InlineData("bulwarks: [{name: Aft, x_from: -9, x_to: -1, height: 1}]", "bulwark 'Aft' has no open deck")]
    public void What_is_not_on_the_deck_is_refused_by_name(string part, string reason) =>
        Assert.Contains(reason, Shapes.Box().Described(Load + part).Calc("righting-arms").Notes.Text());
}
