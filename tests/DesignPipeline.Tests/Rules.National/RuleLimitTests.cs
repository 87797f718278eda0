using static DesignPipeline.Tests.Afloat;
using static DesignPipeline.Tests.RuleBoats;

namespace DesignPipeline.Tests;

/// <summary>
/// Each limit, typed from the rules or worked out apart from them, with a vessel on either side of it.
/// </summary>
public sealed class RuleLimitTests
{
    private const string Large = "loa=33; rule_length=30; length_registered=30; breadth=8; depth=4; lpp=29";
    private const string Medium = "loa=20; rule_length=18; breadth=6; depth=3; lpp=18";
    private const string Small = "loa=11; breadth=4; depth=2";
    private const string Booms = "; beam_trawler=yes; propeller_nozzle=no; engine_power=";

    public static TheoryData<string, string, string, double> OnTheCurve()
    {
        var data = new TheoryData<string, string, string, double>();
        void Add(string rules, string boat, params (string Rule, double Limit)[] limits) =>
            Array.ForEach(limits, each => data.Add(rules, boat, each.Rule, each.Limit));
        (string, double)[] Imo(double factor = 1, double gm = 0.35) =>
            [
                ("area-0-30", 0.055 * factor),
                ("area-0-40", 0.090 * factor),
                ("area-30-40", 0.030 * factor),
                ("gz-30", 0.20 * factor),
                ("angle-of-max-gz", 25),
                ("gm", gm),
            ];

        Add("us-46cfr28", Large, [.. Imo(), ("range-of-stability", 60)]);
        Add("torremolinos", Large, Imo());
        Add("torremolinos", Large + Booms + 600, Imo(1.2, gm: 0.50));
        Add("torremolinos", Large + Booms + 980.1, ("gz-30", 0.20 * 1.2 * 1.5));
        Add("torremolinos", Large + "; loa=36" + Booms + 1684.8, ("gz-30", 0.20 * 1.2 * 2));
        Add("torremolinos", Large + "; loa=40" + Booms + 2240, ("gz-30", 0.20 * 1.2 * 2));
        Add("norway-fishing", Medium, [.. Imo(), ("gz-40-65", 0.10), ("range-of-stability", 80)]);
        Add("norway-fishing", Medium + Booms + 200, Imo(1.2, gm: 0.50));
        Add("norway-fishing", Medium + Booms + "640 hp", ("gz-30", 0.20 * 1.2 * 2));
        Add("spain-rd543", Medium, Imo());
        Add("spain-rd543", Medium + Booms + 200, ("area-0-30", 0.066), ("area-0-40", 0.108), ("area-30-40", 0.036));
        Add("spain-rd543", Medium + Booms + 200, ("gz-30", 0.24), ("gm", 0.42));
        Add("france-226", Medium, ("area-0-40", 0.10), ("gz-30", 0.25), ("gm", 0.45));
        Add("france-226", Medium, ("angle-of-max-gz", 25), ("range-of-stability", 60));
        Add("france-226", Medium + Booms + 200, ("area-0-40", 0.12), ("gz-30", 0.30), ("gm", 0.54));
        Add("france-226", Medium + Booms + "400; propeller_nozzle=yes", ("gm", 0.45 * 1.7 * 1.2));
        Add("france-227", Small, ("gm", 0.70), ("angle-of-max-gz", 20));
        Add("canada-fvsr", Medium, Imo());
        return data;
    }

    [Theory]
    [MemberData(nameof(OnTheCurve))]
    public void A_limit_on_the_curve_fails_just_below_and_passes_just_above(
        string rules,
        string boat,
        string rule,
        double limit
    )
    {
        // Too little GM, or too little range, keeps the United States' alternative criteria out of it.
        CheckResult With(double knob) =>
            (
                rule switch
                {
                    "gm" => Sine(0.1, 45, knob, boat),
                    "angle-of-max-gz" => Sine(0.03, 2 * knob, 0.1, boat),
                    "range-of-stability" => Sine(0.03, knob, 0.1, boat),
                    _ => Sine(knob, 85, 0.1, boat),
                }
            ).Rule(rules, rule);
        double onLimit = rule is "gm" or "angle-of-max-gz" or "range-of-stability"
            ? limit
            : 0.3 * limit / With(0.3).Actual.Value;
        double step = rule == "angle-of-max-gz" ? 0.03 : 0.003;

        Near(limit, With(onLimit * (1 + step)).Required, 1e-9);
        FailsThenPasses(With(onLimit * (1 - step)), With(onLimit * (1 + step)));
    }

    [Theory]
    [InlineData("torremolinos", Large, "freeboard", "least_freeboard", 0.300)]
    [InlineData("torremolinos", Large + "; catch_hatches=exposed", "bow-height", "bow_height", 3.0314)]
    [InlineData("torremolinos", Large + "; catch_hatches=sheltered", "bow-height", "bow_height", 2.000)]
    [InlineData("torremolinos", "loa=66; rule_length=60; catch_hatches=sheltered", "bow-height", "bow_height", 2.9568)]
    [InlineData("torremolinos", "loa=130; rule_length=120; catch_hatches=exposed", "bow-height", "bow_height", 6.4754)]
    [InlineData("torremolinos", Large, "open-hatches", "flooding_angle", 20)]
    [InlineData("norway-fishing", Medium, "bow-height", "bow_height", 1.170)]
    [InlineData("norway-fishing", Large, "bow-height", "bow_height", 1.774)]
    [InlineData("norway-fishing", Large + "; catch_hatches=exposed", "bow-height-24", "bow_height", 3.0314)]
    [InlineData("norway-fishing", Medium, "freeboard", "least_freeboard", 0.300)]
    [InlineData("norway-fishing", Medium, "lightship-gm", "lightship_gm", 0)]
    [InlineData("norway-fishing", Medium, "open-hatches", "flooding_angle", 20)]
    [InlineData("spain-rd543", Medium, "open-hatches", "open_hatch_angle", 20)]
    [InlineData("spain-rd543", Medium, "freeboard", "least_freeboard", 0.400)]
    [InlineData("spain-rd543", "loa=16; rule_length=14", "freeboard", "least_freeboard", 0.350)]
    [InlineData("spain-rd543", "loa=7.5", "freeboard", "least_freeboard", 0.250)]
    [InlineData("spain-rd543", "loa=7.4", "freeboard", "least_freeboard", 0.180)]
    [InlineData("spain-rd543", Medium, "bow-height", "bow_height", 1.084)]
    [InlineData("france-226", Medium, "flooding-angle", "flooding_angle", 40)]
    [InlineData("france-226", Medium, "flooding-angle", "open_hatch_angle", 40)]
    [InlineData("france-226", Medium, "freeboard", "least_freeboard", 0.40)]
    [InlineData("france-226", Medium, "bulwark-top", "bulwark_top_height", 1.20)]
    [InlineData("france-226", Medium, "bow-height", "bow_height", 1.926)]
    [InlineData("france-226", Medium + "; tropical_or_inshore=yes", "bow-height", "bow_height", 1.5408)]
    [InlineData("france-227", Small + "; breadth=3.2", "freeboard", "least_freeboard", 0.32)]
    [InlineData("france-227", Small + "; breadth=3.2; awning=yes", "freeboard", "least_freeboard", 0.40)]
    [InlineData("france-227", Small, "stern-freeboard", "stern_freeboard", 0.20)]
    public void A_stated_figure_fails_just_below_and_passes_just_above(
        string rules,
        string boat,
        string rule,
        string key,
        double limit
    )
    {
        CheckResult At(double value) => Sine(0.5, 85, 1, boat).WithRows("gear").With(Q(key), value).Rule(rules, rule);

        FailsThenPasses(At(limit - 2e-4), At(limit + 2e-4));
    }

    [Theory]
    [InlineData("norway-fishing", Medium + "; lightship_gm=0", "lightship-gm")]
    [InlineData("norway-small-fishing", Small + "; lightship_gm=0", "lightship-gm")]
    [InlineData("france-227", Small + "; stern_freeboard=0.2", "stern-freeboard")]
    public void A_limit_that_must_be_exceeded_fails_on_it(string rules, string boat, string rule) =>
        Assert.Equal(Verdict.Fail, Sine(0.5, 85, 1, boat).WithRows("gear").Rule(rules, rule).Verdict);

    // Each well is in a box 6 m wide with no sheer.
    [Theory]
    [InlineData("us-46cfr28", 30, 10, 1.0, "", 1.5 * 1.06)]
    [InlineData("us-46cfr28", 30, 25, 1.42, "", 1.5 * ((0.07 * 21) + (0.04 * 25 * 0.2)))]
    [InlineData("us-46cfr28", 30, 10, 0.71, "fishing_waters: protected", 1.5 * (0.53 - 0.08))]
    [InlineData("norway-fishing", 30, 10, 1.4, "", 0.78)]
    [InlineData("norway-fishing", 30, 25, 0.7, "", 21 * 0.062)]
    [InlineData("norway-fishing", 20, 10, 1.0, "", 1.2)]
    [InlineData("norway-fishing", 20, 5, 2.0, "", 0.875)]
    [InlineData("spain-rd543", 18, 10, 1.0, "", 0.525)]
    [InlineData("spain-rd543", 9, 8, 1.3, "", 6.3 * 0.030)]
    [InlineData("france-226", 20, 10, 0.81, "", 0.81)]
    [InlineData("france-226", 20, 10, 0.81, "hull_material: wood", 0.4)]
    [InlineData("france-227", 10, 5, 0.81, "", 0.405)]
    [InlineData("france-227", 7, 4, 0.6, "", 0.08)]
    [InlineData("canada-fvsr", 20, 10, 0.7, "", 0.97)]
    [InlineData("canada-fvsr", 20, 18, 1.3, "", 1.19 + 0.072)]
    public void Freeing_ports_fail_just_below_their_area(
        string rules,
        double length,
        double well,
        double height,
        string more,
        double area
    )
    {
        CheckResult With(double ports) =>
            Box(length, 6, 3, 2, 1.5, $"{Well(0.5, 0.5 + well, height, ports)}; {more}").Rule(rules, "freeing-ports");

        FailsThenPasses(With(area - 1e-3), With(area + 1e-3));
    }

    [Fact]
    public void Canadas_bulwark_is_760_mm_high()
    {
        CheckResult At(double height) =>
            Box(20, 6, 3, 2, 1.5, Well(2, 8, height)).Rule("canada-fvsr", "bulwark-height");

        FailsThenPasses(At(0.759), At(0.760));
    }

    [Theory]
    [InlineData("us-46cfr28", "loa=27; length_registered=24", "loa=27; length_registered=23.9")]
    [InlineData("us-46cfr28", "loa=24", "loa=23.9")]
    [InlineData("torremolinos", "loa=27; rule_length=24", "loa=27; rule_length=23.99")]
    [InlineData("torremolinos", "loa=24", "loa=23.9")]
    [InlineData("norway-fishing", "loa=15", "loa=14.99")]
    [InlineData("spain-rd543", "loa=27; rule_length=23.99", "loa=27; rule_length=24")]
    [InlineData("spain-rd543", "loa=30", "loa=50")]
    [InlineData("france-226", "loa=12", "loa=11.99")]
    [InlineData("france-226", "loa=27; rule_length=23.99", "loa=27; rule_length=24")]
    [InlineData("france-227", "loa=11.99", "loa=12")]
    [InlineData("canada-fvsr", "loa=24.4; gt=150", "loa=24.41; gt=150")]
    [InlineData("canada-fvsr", "loa=9.01", "loa=9")]
    [InlineData("canada-fvsr", "loa=20", "loa=20; gt=151")]
    [InlineData("imo-simplified-gm", "lwl=29.99", "lwl=30")]
    public void Outside_its_scope_a_rule_set_is_not_applicable(string rules, string inside, string outside) =>
        Assert.Equal(
            (Verdict.NotAssessed, Verdict.NotApplicable),
            (Boat(inside).Under(rules).Verdict, Boat(outside).Under(rules).Verdict)
        );

    [Theory]
    [InlineData("gm=0.686", Verdict.Pass)]
    [InlineData("gm=0.685", Verdict.Fail)]
    [InlineData("gm=2; least_freeboard=1.31", Verdict.NotAssessed)]
    [InlineData("gm=2; least_freeboard=0.12", Verdict.NotAssessed)]
    [InlineData("gm=2; depth=3", Verdict.NotAssessed)]
    [InlineData("gm=2; depth=3.75", Verdict.NotAssessed)]
    [InlineData("gm=2; enclosed_superstructure_length=12", Verdict.NotAssessed)]
    [InlineData("gm=2; standard_sheer=no", Verdict.NotAssessed)]
    public void The_simplified_gm_is_0_6855_m_and_holds_only_in_its_range(string values, Verdict verdict)
    {
        Assessment result = Boat(
                $"lwl=20; breadth=6.5; depth=3.25; least_freeboard=0.55; enclosed_superstructure_length=6; {values}"
            )
            .Under("imo-simplified-gm");

        Assert.Equal(verdict, result.Verdict);
        Assert.Contains("Unconfirmed in gm", result.Notes.Text());
    }
}
