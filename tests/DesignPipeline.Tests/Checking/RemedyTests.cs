using DesignPipeline.Reporting;
using static DesignPipeline.LoadingColumns;
using static DesignPipeline.Tests.Outsiders;

namespace DesignPipeline.Tests;

/// <summary>The expected amounts are closed forms for a box. Each remedy is applied by the test's own hand.</summary>
public sealed class RemedyTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_kg_and_the_ballast_are_the_least_that_give_the_gm()
    {
        static double GmWith(double ballast) =>
            (328 + ballast) / 164 is var draught ? (draught / 2) + (64 / (12 * draught)) - (820 / (328 + ballast)) : 0;
        double ballast = Enumerable.Range(0, 2000).First(tenths => GmWith(tenths / 10.0) >= 1.2) / 10.0;

        Assert.Equal(0.334, Find("stiff", Box(), RemedyKind.Kg).Amount);
        Assert.Equal(ballast, Find("fairly-stiff", Box(), RemedyKind.Ballast).Amount);
    }

    [Theory]
    [InlineData("imo-fishing", 3.45, 328)]
    [InlineData("imo-fishing", 3.1, 440)]
    [InlineData("arm", 2.9, 300)]
    [InlineData("stiff-not-too", 3.0, 328)]
    public void The_stated_kg_passes_and_a_millimetre_less_fails(string rules, double kg, double weight)
    {
        double drop = Find(rules, Box(kg, weight), RemedyKind.Kg).Amount;

        Assert.Equal(Verdict.Pass, Theirs.Check(rules, Box(kg - drop, weight)).Verdict);
        Assert.Equal(Verdict.Fail, Theirs.Check(rules, Box(kg - drop + 0.001, weight)).Verdict);
    }

    [Fact]
    public void The_stated_ballast_passes_on_a_real_hull_and_a_little_less_fails()
    {
        Vessel Seiner(string more) =>
            Read(
                $$"""
                hull: {{Places.Vessel("black-sea-offsets.csv")}}
                conditions:
                  - {name: Light, items: [{name: Ship, weight: 112, lcg: -0.26, vcg: 4.1}, {{more}}]}
                  - {name: Laden, items: [{name: Ship, weight: 200, lcg: 0, vcg: 2.9}, {{more}}]}
                """
            );
        Remedy remedy = Find("imo-fishing", Seiner(""), RemedyKind.Ballast);
        (double x, double z) = remedy.Alteration.Place.Value;
        Verdict With(double tonnes) =>
            Theirs
                .Check("imo-fishing", Seiner(FormattableString.Invariant($"{{name: Lead, weight: {tonnes}, lcg: {x}, vcg: {z}}}")))
                .Verdict;

        Assert.Equal((Verdict.Pass, Verdict.Fail), (With(remedy.Amount), With(remedy.Amount - 0.1)));
        Assert.Contains("It then passes if nothing floods below", remedy.ToString());
    }

    [Fact]
    public void Only_the_low_openings_are_raised_each_as_far_as_it_needs()
    {
        // An opening floods at 20 degrees if z = 2 + y tan 20°: 3.092 m at y = 3, and 2.728 m at y = 2.
        Vessel With(double vent, double door) =>
            Box().WithRows("openings", [10, 3, vent, "Vent"], [10, 1, 3.9, "Hatch"], [10, 2, door, "Door"]);

        Remedy remedy = Assert.Single(Theirs.Check("dry", With(2.8, 2.6)).Remedies);

        Assert.StartsWith("Raise 'Vent' by 0.3 m (to z = 3.1 m) and 'Door' by 0.13 m (to z = 2.73 m).", remedy.ToString());
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail, Verdict.Fail],
            new[] { With(3.1, 2.73), With(3.09, 2.73), With(3.1, 2.72) }.Select(each => Theirs.Check("dry", each).Verdict)
        );
    }

    [Fact]
    public void A_stated_flooding_angle_is_raised_in_place_of_openings() =>
        Assert.Equal(20, Find("dry", Box().With(FloodingAngle, 12.5), RemedyKind.FloodingAngle).Amount);

    [Fact]
    public void A_booklets_curve_follows_its_kg()
    {
        Vessel booklet = Read("conditions: [{name: A, vcg: 1.5, gm: 1, gz: {10: 0.17, 20: 0.3, 30: 0.35, 40: 0.3}}]");

        // 0.1 m / sin 20° = 0.2924 m.
        Assert.Equal(0.293, Assert.Single(Theirs.Check("arm", booklet).Remedies).Amount);
    }

    [Fact]
    public void Conditions_built_from_loads_are_mended_too()
    {
        Vessel Loaded(double drop) =>
            Box()
                .Without(Conditions)
                .WithRows(
                    "loads",
                    ["Ship", "lightship", 250, 10, 3.4 - drop],
                    ["Stores", "consumable", 30, 10, 2 - drop],
                    ["Fish", "catch", 60, 10, 2 - drop]
                );
        double drop = Find("stiff", Loaded(0), RemedyKind.Kg).Amount;

        Assert.True(Theirs.Check("stiff", Loaded(drop)).Passed);
        Assert.False(Theirs.Check("stiff", Loaded(drop - 0.001)).Passed);
    }

    [Theory]
    [InlineData("stiff-hopeless", "Lower the KG by 0.334 m", "Still failing: other.")]
    [InlineData("unsure", "Nothing then fails", "other cannot be assessed.")]
    public void It_says_so_when_nothing_mends_it(string rules, string part, string rest)
    {
        Assessment assessment = Theirs.Check(rules, Box());
        string text = string.Join(' ', RemedyParts.Lines(assessment));

        Assert.Empty(assessment.Remedies);
        Assert.All(["No single change was found to mend it", part, rest], words => Assert.Contains(words, text));
    }

    [Fact]
    public void A_remedy_promises_no_pass_while_a_rule_is_not_assessed()
    {
        Remedy remedy = Find("stiff-surveyed", Box(), RemedyKind.Kg);

        Assert.Equal(Verdict.NotAssessed, remedy.Verdict);
        Assert.EndsWith("Still not assessed: surveyed.", remedy.ToString());
    }

    [Fact]
    public void The_rules_are_run_once_until_a_remedy_is_asked_for()
    {
        int before = Runs;
        Assessment assessment = Theirs.Check("stiff-counted", Box());

        Assert.Equal((Verdict.Fail, 1), (assessment.Verdict, assessment.Notes.Count > 0 ? Runs - before : 0));
        Assert.NotEmpty(assessment.Remedies);
    }

    private static Remedy Find(string rules, Vessel vessel, RemedyKind kind) =>
        Assert.Single(Theirs.Check(rules, vessel).Remedies, remedy => remedy.Kind == kind);

    private Vessel Read(string yaml) => Bench.Read(_scratch.Write("v.yaml", yaml));
}
