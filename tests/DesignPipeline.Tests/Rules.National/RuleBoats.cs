using static System.FormattableString;

namespace DesignPipeline.Tests;

/// <summary>Vessels for the rule sets: boxes, whose figures have closed forms, and booklets.</summary>
internal static class RuleBoats
{
    /// <summary>
    /// A box at level trim, with no openings and nothing on deck unless <paramref name="more"/> says so.
    /// </summary>
    public static Vessel Box(double l, double b, double d, double draught, double kg, string more = "")
    {
        string[] usual =
        [
            Invariant($"loa: {l}"),
            Invariant($"rule_length: {l}"),
            Invariant($"length_registered: {l}"),
            Invariant($"length_perpendiculars: {l}"),
            Invariant($"breadth: {b}"),
            Invariant($"depth: {d}"),
            "openings: []",
            "superstructure: []",
        ];
        string item = Invariant($"weight: {1.025 * l * b * draught}, lcg: {l / 2}, vcg: {kg}, free_surface_moment: 0");
        string[] given = more.Split("; ", StringSplitOptions.RemoveEmptyEntries);
        return Shapes
            .Box(l, b, d)
            .Described(
                string.Join('\n', given.Concat(usual).DistinctBy(line => line.Split(':')[0]))
                    + $"\nconditions: [{{name: A, items: [{{name: All, {item}}}]}}]"
            );
    }

    /// <summary>
    /// A booklet whose curve is half a sine wave, so that each figure on it is in proportion to one knob.
    /// </summary>
    public static Vessel Sine(double peakArm, double range, double gm, string values)
    {
        IEnumerable<object[]> points = Enumerable
            .Range(1, 90)
            .Select(heel => new object[] { heel, peakArm * double.SinPi(heel / range) });
        return Afloat
            .Boat(values)
            .With(
                Conditions,
                new(
                    Conditions,
                    [
                        ["A", null, null, null, gm, new Table(LoadingColumns.BookletCurve, points)],
                    ]
                )
            );
    }

    public static string Well(double from, double to, double height = 1, double ports = 9) =>
        Invariant(
            $"bulwarks: [{{name: Well, x_from: {from}, x_to: {to}, height: {height}, freeing_port_area: {ports}}}]"
        );

    public static string Pull(string kind, double pull, double x, double y, double z, double angle = 90) =>
        Invariant($"{{name: {kind}, kind: {kind}, pull: {pull}, x: {x}, y: {y}, z: {z}, angle: {angle}}}");

    public static Assessment Under(this Vessel vessel, string rules)
    {
        Assessment result = Bench.Bundled.Check(rules, vessel);
        Assert.Null(result.Fault);
        return result;
    }

    /// <summary>The last entry of a rule, which is the iced one if there is ice.</summary>
    public static CheckResult Rule(this Vessel vessel, string rules, string rule) =>
        vessel.Under(rules).Checks.Last(check => check.Rule.Id == rule);

    public static double Step(this Assessment result, string symbol) =>
        result.Sheet.Steps.Last(step => step.Symbol == symbol).Value;

    public static void FailsThenPasses(CheckResult failing, CheckResult passing) =>
        Assert.Equal((Verdict.Fail, Verdict.Pass), (failing.Verdict, passing.Verdict));
}
