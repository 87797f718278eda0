using DesignPipeline.Naval;

namespace DesignPipeline.Tests;

/// <summary>Rule sets that the product knows nothing of, and a box of 20 × 8 × 4 m that floats at 2 m.</summary>
internal static class Outsiders
{
    /// <summary>T / 2 + B² / (12 T).</summary>
    public const double BoxKm = 1 + (64 / 24.0);

    private static readonly Quantity Survey = new("survey_mark", "Mark from a survey", "s", "");
    private static readonly Criterion Stiff = Criterion.InitialGm("gm", "1", least: 1.5);
    private static readonly Rule Other = new("other", "2", "Another rule") { Needs = StabilityCondition.Needs };
    private static readonly Rule Surveyed = new("surveyed", "3", "A good survey") { Needs = [Survey] };
    private static int _runs;

    public static Catalogue Catalogue { get; } = Load(
        Rules("stiff", [Stiff.Rule], (checks, each) => Stiff.Check(checks, each)),
        Rules("stiff-surveyed", [Stiff.Rule, Surveyed], (checks, each) => Stiff.Check(checks, each)),
        WithOther("stiff-hopeless", (checks, each) => checks.AtLeast(Other, 1, 2, each.Name)),
        WithOther("stiff-not-too", (checks, each) => checks.AtMost(Other, each.Curve.Gm, 2.2, each.Name)),
        WithOther("stiff-counted", (checks, each) => checks.AtLeast(Other, Interlocked.Increment(ref _runs), 0, each.Name)),
        Rules("fairly-stiff", [Other], (checks, each) => checks.AtLeast(Other, each.Curve.Gm, 1.2, each.Name)),
        Rules("dry", [Other], (checks, each) => checks.AtLeast(Other, each.Curve.End, 20, each.Name)),
        Rules("lax", [Other], (checks, each) => checks.AtLeast(Other, each.Curve.Gm, -0.5, each.Name)),
        Rules("arm", [Other], (checks, each) => checks.AtLeast(Other, each.Curve[20], 0.4, each.Name)),
        Rules("unsure", [Other], (checks, each) =>
        {
            if (each.Curve.Gm < 1.5)
                checks.AtLeast(Other, each.Curve.Gm, 1.5, each.Name);
            else
                checks.NotAssessed(Other, "The text is unclear.", condition: each.Name);
        })
    );

    /// <summary>How often <c>stiff-counted</c> has been run.</summary>
    public static int Runs => _runs;

    public static Workbench Theirs => new(Catalogue, new RunLog());

    public static Vessel Box(double kg = 2.5, double weight = 328, double lcg = 10) =>
        Shapes.Box().Loaded(weight, lcg, kg).With(LengthOverall, 20);

    public static RuleSelection Select(string rules) => RuleSelection.Of(rules, Catalogue);

    private static FakeRules WithOther(string id, Action<Checklist, StabilityCondition> other) =>
        Rules(id, [Stiff.Rule, Other], (checks, each) =>
        {
            Stiff.Check(checks, each);
            other(checks, each);
        });

    private static FakeRules Rules(string id, Rule[] rules, Action<Checklist, StabilityCondition> check) =>
        new(
            new(id, id) { Source = Bench.Source, Edition = "1", Needs = StabilityCondition.Needs, Rules = rules },
            (sheet, checks) =>
            {
                foreach (StabilityCondition condition in StabilityCondition.ReadAll(sheet))
                    check(checks, condition);
            }
        );

    private static Catalogue Load(params IRuleSet[] rules)
    {
        Catalogue catalogue = Bench.Load(new RunLog(), Places.BundledPlugins);
        Assert.All(rules, each => Assert.Null(catalogue.Add(each, "test.dll")));
        return catalogue;
    }
}
