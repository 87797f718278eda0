using System.Globalization;
using System.Text.RegularExpressions;
using static DesignPipeline.Tests.Afloat;
using static DesignPipeline.Tests.RuleBoats;

namespace DesignPipeline.Tests;

/// <summary>Wind, gear, ice and water on deck. The figures are our own closed forms for wall-sided boxes.</summary>
public sealed class RuleClauseTests
{
    private const string House = "superstructure: [{side_area: 20, x: 10, z: 4.25}]";
    private const string Stated =
        "icing_zone: none; beam_trawler: no; awning: no; lightship_gm: 0.5; catch_hatches: sheltered; "
            + "gross_tonnage: 99";

    public static TheoryData<string> RuleSets =>
        [
            "us-46cfr28",
            "torremolinos",
            "norway-fishing",
            "norway-small-fishing",
            "spain-rd543",
            "france-226",
            "france-227",
            "canada-fvsr",
        ];

    [Theory]
    [MemberData(nameof(RuleSets))]
    public void A_sound_and_well_described_vessel_passes_outright(string rules)
    {
        Assessment result = Sound(rules, $"{Stated}; {Well(1, 4)}; gear: [{Trawl}, {Pull("lift", 0.3, 2, 1, 5)}]");

        Assert.True(
            result.Passed,
            result.Checks.Select(check => $"{check.Rule.Id} {check.Verdict} {check.Reason}").Text()
        );
        Assert.Empty(result.HoldsIf);
        Assert.Contains(
            result.Card.NotCovered,
            clause => clause.StartsWith("damage stability", StringComparison.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(RuleSets))]
    public void What_is_not_said_is_asked_for_or_is_a_condition_of_the_pass(string rules)
    {
        const string Enough = "lightship_gm: 0.5; catch_hatches: sheltered; gross_tonnage: 99; gear: []";
        Assessment unsaid = Sound(rules, Enough),
            said = Sound(rules, $"{Enough}; bulwarks: []");

        Assert.Equal((Verdict.NotAssessed, Verdict.Pass), (unsaid.Verdict, said.Verdict));
        Assert.Contains(unsaid.Checks, check => check.Reason?.Contains("bulwarks") == true);
        Assert.Contains(rules == "france-227" ? "awning: no" : "icing_zone: none", said.HoldsIf.Text());
    }

    [Theory]
    [InlineData("us-46cfr28")]
    [InlineData("spain-rd543")]
    [InlineData("france-226")]
    [InlineData("france-227")]
    public void Unlisted_gear_is_no_pass(string rules) =>
        Assert.Equal(Verdict.NotAssessed, Sound(rules, $"{Stated}; bulwarks: []").Verdict);

    [Theory]
    [InlineData("torremolinos", 25, 0.00682, 0.02528)]
    [InlineData("us-46cfr28", 25, 0.00682, 0.02528)]
    [InlineData("norway-fishing", 25, 0.00682, 0.02528)]
    [InlineData("norway-small-fishing", 14, 0.00682, 0.02528)]
    [InlineData("spain-rd543", 20, 0.00682, 0.01545)]
    public void Where_the_readings_of_water_on_deck_disagree_both_are_shown(
        string rules,
        double length,
        double failing,
        double passing
    )
    {
        CheckResult At(double kg) =>
            Box(length, 6, 3, 2.2, kg, Well(0.2 * length, 0.8 * length)).Rule(rules, "water-on-deck");
        double Shown(string verb) =>
            double.Parse(
                Regex.Match(At(2.0).Reason, $@"{verb} with ([\d.]+)").Groups[1].Value,
                CultureInfo.InvariantCulture
            );

        Assert.Equal(Verdict.NotAssessed, At(2.0).Verdict);
        Near(0.01614, At(2.0).Required, 3e-5);
        Near([failing, passing], [Shown("fails"), Shown("passes")], 3e-5);
        FailsThenPasses(At(2.25), At(1.94));
    }

    [Fact]
    public void Spain_asks_for_wind_and_water_only_under_an_area_of_0_065()
    {
        Verdict[] At(double area) =>
            [
                .. Sine(area / (85 * (1 - double.CosPi(30 / 85.0)) / 180), 85, 0.5, "loa=20; rule_length=18")
                    .Under("spain-rd543")
                    .Checks.Where(check => check.Rule.Id is "water-on-deck" or "area-b")
                    .Select(check => check.Verdict),
            ];

        Assert.Equal([Verdict.NotAssessed, Verdict.NotAssessed], At(0.0648));
        Assert.Equal([Verdict.NotApplicable, Verdict.NotApplicable], At(0.0652));
    }

    [Fact]
    public void Spain_under_12_m_cannot_pass_and_booms_leave_the_peak_in_doubt()
    {
        Assert.Equal(
            Verdict.NotAssessed,
            Box(11, 4, 2.2, 1.2, 0.95, "bulwarks: []; gear: []").Under("spain-rd543").Verdict
        );
        Assert.Equal(
            [Verdict.Fail, Verdict.NotAssessed, Verdict.Pass],
            new[] { 48, 56, 62 }.Select(range =>
                Sine(0.4, range, 1, "loa=20; rule_length=18; beam_trawler=yes")
                    .Rule("spain-rd543", "angle-of-max-gz")
                    .Verdict
            )
        );
    }

    [Fact]
    public void The_us_lift_passes_on_heel_and_fails_on_area()
    {
        CheckResult With(double pull, string rule, double kg = 2) =>
            Box(25, 6, 3, 2.2, kg, $"gear: [{Pull("lift", pull, 12.5, 5, 8)}]").Rule("us-46cfr28", rule);

        Near(8.218, With(4, "gear-heel").Actual, 0.002);
        Near([0.00902, 0.080], [With(4, "gear-area").Actual.Value, With(4, "gear-area").Required.Value], 3e-5);
        Assert.Equal(Verdict.Fail, With(4, "gear-area").Verdict);
        FailsThenPasses(With(4.9, "gear-heel"), With(4.6, "gear-heel"));

        // The threshold of 28.545(a) is reached at 2.5 t.
        Assert.Equal(
            (Verdict.NotApplicable, Verdict.Pass),
            (With(2.45, "gear-heel").Verdict, With(2.55, "gear-heel").Verdict)
        );
    }

    [Fact]
    public void The_us_area_under_gear_is_waived_by_28_570_and_is_less_on_protected_waters()
    {
        CheckResult With(double kg, string more) =>
            Box(30, 8, 5, 4, kg, $"gear: [{Pull("lift", 12, 15, 8, 8)}]; {more}").Rule("us-46cfr28", "gear-area");

        Assert.Contains("28.570", With(2.3, "").Reason);
        Near(0.053, With(3.05, "fishing_waters: protected").Required, 0);
    }

    // The area to the peak of A sin(πφ/R) is A R / 180, and that from 30° to 40° follows from the cosine.
    [Theory]
    [InlineData(0.26, 52, 0.16, Verdict.Pass)]
    [InlineData(0.26, 52, 0.14, Verdict.Fail)]
    [InlineData(0.26, 49, 0.16, Verdict.Fail)]
    [InlineData(0.206, 52, 0.16, Verdict.Pass)]
    [InlineData(0.202, 52, 0.16, Verdict.Fail)]
    [InlineData(0.26, 70, 0.16, Verdict.NotAssessed)]
    public void The_us_alternative_replaces_the_usual_criteria(double arm, double range, double gm, Verdict verdict) =>
        Assert.Equal(
            verdict,
            Sine(arm, range, gm, "loa=33; length_registered=30")
                .Under("us-46cfr28")
                .Checks.Where(check => check.Rule.Clause.StartsWith("28.570", StringComparison.Ordinal))
                .MinBy(check => Array.IndexOf(CheckResult.Gravest, check.Verdict))
                .Verdict
        );

    [Fact]
    public void The_us_alternative_has_the_limits_of_170_173()
    {
        double[] limits =
        [
            .. Sine(0.26, 52, 0.16, "loa=33; length_registered=30")
                .Under("us-46cfr28")
                .Checks.Where(check => check.Rule.Id.StartsWith("alt-", StringComparison.Ordinal))
                .Select(check => check.Required.Value),
        ];

        Near([50, 0.15, 0.089884, 0.030020, 0.058957, 15], limits, 1e-5);
    }

    [Theory]
    [InlineData("", 625.1)]
    [InlineData("fishing_waters: protected", 625.1 * 0.5625)]
    public void The_us_gust_grows_with_height(string more, double pressure)
    {
        // The side is 6 m high, with its centre 3 m above the water and 4.25 m above that of the side below.
        Assessment result = Box(30, 8, 8.5, 2.5, 2.5, more).Under("us-46cfr28");

        Near(pressure * 180 * 4.25 / (9810 * 615), result.Step("L_w"), 1e-5);
    }

    [Theory]
    [InlineData("us-46cfr28", 30, "wind-heel", 14)]
    [InlineData("torremolinos", 30, "steady-heel", 16)]
    [InlineData("norway-fishing", 30, "steady-heel", 16)]
    [InlineData("canada-fvsr", 24.2, "steady-heel", 16)]
    [InlineData("spain-rd543", 20, "steady-heel", 16)]
    public void A_tall_house_heels_it_past_the_limit(string rules, double length, string rule, double limit)
    {
        CheckResult With(double area, string id) =>
            Box(length, 6, 4.4, 2, 2.35, $"superstructure: [{{side_area: {area}, x: 10, z: 8}}]").Rule(rules, id);

        Near(limit, With(1, rule).Required, 0);
        FailsThenPasses(With(150, rule), With(1, rule));
        FailsThenPasses(With(500, "area-b"), With(1, "area-b"));
    }

    [Theory]
    [InlineData(7.2, 407.5)]
    [InlineData(3.2, 316)]
    [InlineData(16.2, 504)]
    public void The_imo_pressure_goes_by_height_only_if_asked(double depth, double pressure)
    {
        double Arm(string more, double length = 30) =>
            Box(length, 6, depth, 2.2, 1.8, more).Under("imo-weather").Step("l_w1");

        Near(pressure / 504, Arm("wind_pressures: fishing-vessel") / Arm(""), 1e-9);
        Near(1, Arm("wind_pressures: fishing-vessel", 45) / Arm("", 45), 1e-9);
    }

    [Fact]
    public void Frances_gear_arm_replaces_the_gust()
    {
        Vessel With(double pull, double kg) =>
            Box(20, 6, 3, 2.2, kg, $"{House}; gear: [{Pull("trawl", pull, 10, 3, 6)}]");
        Assessment result = With(3, kg: 2).Under("france-226");

        Near(338.2, result.Step("P"), 0.05);
        Near([0.01662, 0.04689], [result.Step("l_w2"), result.Step("B_t")], 1e-5);
        FailsThenPasses(With(3, 2.2).Rule("france-226", "area-b"), With(3, 1.6).Rule("france-226", "area-b"));
        FailsThenPasses(
            With(20, 1.6).Rule("france-226", "gear-area-b"),
            With(1, 1.6).Rule("france-226", "gear-area-b")
        );
    }

    [Fact]
    public void A_french_trawler_is_held_on_a_snag_and_with_a_load_on_its_gantry()
    {
        CheckResult With(string rule, double warp, double lift = 1, double y = 1) =>
            Box(20, 6, 4.4, 2, 1.9, $"gear: [{Pull("trawl", warp, 10, y, 8)}, {Pull("lift", lift, 10, 0, 8)}]")
                .Rule("france-226", rule);

        Assert.Equal(
            [Verdict.Pass, Verdict.NotAssessed, Verdict.Fail],
            new[] { With("snag-heel", 7.5), With("snag-heel", 9), With("snag-heel", 20, y: 3) }.Select(each =>
                each.Verdict
            )
        );
        Near(20, With("snag-heel", 3).Required, 0);

        // GM = T/2 + 3/T - KG is zero with 25.2 t at 8 m, and 0.45 m with 5.6 t.
        FailsThenPasses(With("snag-gm", 13), With("snag-gm", 12));
        FailsThenPasses(With("gantry-gm", 1, lift: 5.8), With("gantry-gm", 1, lift: 5.4));
        FailsThenPasses(With("gantry-gz-30", 1, lift: 70), With("gantry-gz-30", 1, lift: 5));
        Near(0.20, With("gantry-gz-30", 1).Required, 0);
    }

    [Theory]
    [InlineData("breadth=7.5", 0.30, 40, "wide-area", Verdict.Pass)]
    [InlineData("breadth=7.5", 0.29, 40, "angle-of-max-gz", Verdict.Fail)]
    [InlineData("breadth=7.4", 0.30, 40, "angle-of-max-gz", Verdict.Fail)]
    [InlineData("breadth=7.5", 0.50, 32, "wide-angle-of-max-gz", Verdict.Pass)]
    [InlineData("breadth=7.5", 0.50, 28, "angle-of-max-gz", Verdict.Fail)]
    [InlineData("breadth=7.5", 0.30, 40, "gz-30", Verdict.NotAssessed)]
    [InlineData("speed=9", 0.30, 40, "angle-of-max-gz", Verdict.NotAssessed)]
    public void A_wide_french_hull_may_peak_early(
        string more,
        double arm,
        double range,
        string rule,
        Verdict verdict
    ) => Assert.Equal(verdict, Sine(arm, range, 1, $"loa=20; depth=3; {more}").Rule("france-226", rule).Verdict);

    [Fact]
    public void A_small_french_boat_keeps_its_deck_dry_and_its_gm()
    {
        CheckResult With(string rule, double warp, double lift = 0.1) =>
            Box(10, 4, 1.6, 1, 1.1, $"gear: [{Pull("trawl", warp, 5, 2, 3.5)}, {Pull("lift", lift, 5, 0, 3.5)}]")
                .Rule("france-227", rule);

        Near([8.822, 15.41], [With("gear-heel", 2).Actual.Value, With("gear-heel", 2).Required.Value], 0.005);
        FailsThenPasses(With("gear-heel", 3.2), With("gear-heel", 3.1));
        Near(0.6957 - 0.1116, With("lift-gm", 1, lift: 2).Actual, 1e-4);
        FailsThenPasses(With("lift-gm", 1, lift: 3.4), With("lift-gm", 1, lift: 3.2));
    }

    [Fact]
    public void A_small_french_trawler_rolls_20_degrees_in_240_pa()
    {
        Vessel Boat(double kg) => Box(10, 4, 3, 1.5, kg, $"gear: [{Trawl}]");
        double arm = 240 * 15 * 1.5 / (9810 * 61.5),
            gm = 0.75 + (16 / 18.0) - 1.2;
        double Energy(double heel) =>
            (gm * (1 - Math.Cos(heel))) + (8 / 18.0 * ((1 / Math.Cos(heel)) + Math.Cos(heel) - 2));
        double windward = (arm / gm) - double.DegreesToRadians(20),
            balance = 1.5 * arm / gm;
        double a = (1.5 * arm * (balance - windward)) - (Energy(balance) - Energy(windward));

        Near(1.25 * a, Boat(1.2).Rule("france-227", "area-b").Required, 2e-5);
        FailsThenPasses(
            Boat(1.2).Set("flooding_angle=22").Rule("france-227", "area-b"),
            Boat(1.2).Rule("france-227", "area-b")
        );
    }

    [Fact]
    public void A_pull_abeam_heels_a_spanish_boat_and_an_unknown_direction_is_a_condition()
    {
        // A level pull 5 m above half the draught. The deck edge immerses under 36.95 t m.
        CheckResult With(double pull) =>
            Box(20, 6, 3, 2.2, 2, $"gear: [{Pull("seine", pull, 10, 0, 6.1, angle: 0)}]")
                .Rule("spain-rd543", "gear-heel");

        Near(8.757, With(4).Actual, 0.002);
        FailsThenPasses(With(7.41), With(7.37));
        Assert.Contains(
            "straight down",
            Sound("spain-rd543", $"{Stated}; bulwarks: []; gear: [{Trawl.Replace(", angle: 90", "")}]").HoldsIf.Text()
        );
    }

    [Fact]
    public void Norway_shows_the_heel_from_gear_without_a_verdict()
    {
        CheckResult check = Box(25, 6, 3, 2.2, 2, $"gear: [{Pull("lift", 4, 12.5, 5, 8)}]")
            .Rule("norway-fishing", "gear-heel");

        Assert.Equal(Verdict.NotApplicable, check.Verdict);
        Assert.Contains("8.21", check.Reason);
    }

    // Each metre of the box has 6 m² of deck at z = 3 and 1 m² of side at z = 2.5.
    [Theory]
    [InlineData("torremolinos", 30, "moderate", 30, 7.5)]
    [InlineData("torremolinos", 30, "iceland", 40, 10)]
    [InlineData("norway-fishing", 30, "severe", 30, 7.5)]
    [InlineData("norway-fishing", 30, "iceland", 40, 10)]
    [InlineData("norway-small-fishing", 14, "severe", 30, 7.5)]
    [InlineData("canada-fvsr", 20, "severe", 30, 7.5)]
    [InlineData("spain-rd543", 20, "moderate", 15, 3.75)]
    [InlineData("spain-rd543", 20, "severe", 30, 7.5)]
    [InlineData("spain-rd543", 20, "newfoundland", 60, 15)]
    [InlineData("france-226", 20, "moderate", 15, 3.75)]
    [InlineData("france-226", 20, "severe", 30, 7.5)]
    [InlineData("us-46cfr28", 30, "moderate", 15, 7.5)]
    [InlineData("us-46cfr28", 30, "severe", 30, 15)]
    public void Each_rule_set_adds_its_own_ice(string rules, double length, string zone, double onDeck, double onSide)
    {
        (double deckFactor, double sideFactor, double momentFactor) =
            rules == "us-46cfr28" ? (1.15, 1.15, 1.15) : (1, 1.05, 1.1);
        double deck = deckFactor * 6 * onDeck / 1000,
            side = 2 * onSide / 1000,
            ice = deck + (sideFactor * side);
        double draught = 2 + (ice / 6.15),
            kg = ((12.3 * 2.3) + (deck * 3) + (momentFactor * side * 2.5)) / (12.3 + ice);
        Vessel boat = Box(length, 6, 3, 2, 2.3, $"icing_zone: {zone}");

        Near(length * ice, boat.Rule(rules, "icing").Actual, 1e-6);
        Near((draught / 2) + (3 / draught) - kg, boat.Rule(rules, "gm").Actual, 1e-6);
        Assert.Equal("A + ice", boat.Rule(rules, "gm").Condition);
    }

    [Fact]
    public void Norway_ices_the_front_of_a_house_and_asks_for_it()
    {
        CheckResult With(string more) =>
            Box(20, 6, 3, 2, 2, $"icing_zone: severe; {House}; {more}").Rule("norway-fishing", "icing");

        Assert.Contains("front_area", With("").Reason);
        Near((0.03 * 130) + (1.05 * 0.015 * 40), With("front_area: 10; front_height: 4.25").Actual, 1e-6);
    }

    [Fact]
    public void A_condition_that_is_already_iced_gets_only_the_difference()
    {
        Vessel dry = Box(30, 6, 3, 2, 2.3, "icing_zone: iceland");
        Table items = ((Table)dry.Find(Conditions).Value.Content).Rows[0].Read(LoadingColumns.Items);
        Vessel iced = dry.With(
            Conditions,
            new(
                Conditions,
                [
                    ["A", items, "yes"],
                ]
            )
        );

        // The side above water is a little less once the Code's ice is aboard.
        Near(dry.Rule("torremolinos", "gm").Actual.Value, iced.Rule("torremolinos", "gm").Actual, 1e-4);
        Assert.Equal("A", iced.Set("icing_zone=severe").Rule("torremolinos", "gm").Condition);
    }

    [Fact]
    public void A_booklet_may_state_its_own_ratio_for_water_on_deck()
    {
        CheckResult With(string more) =>
            Sine(0.5, 85, 1, $"loa=13; {more}")
                .WithRows("bulwarks", ["Well", 1, 6, 0.9])
                .Rule("norway-small-fishing", "water-on-deck");

        Assert.Equal(Verdict.NotAssessed, With("speed=9").Verdict);
        FailsThenPasses(With("water_on_deck_ratio=0.99"), With("water_on_deck_ratio=1"));
    }

    [Fact]
    public void Ice_cannot_be_added_to_a_booklet() =>
        Assert.Equal(
            Verdict.NotAssessed,
            Sine(0.5, 85, 1, "loa=20; icing_zone=severe").Rule("france-226", "icing").Verdict
        );

    [Fact]
    public void Heights_come_from_the_hull_and_a_bulwark_counts_only_where_the_rules_say()
    {
        double Of(string rules, string rule, double length, string more) =>
            Box(length, 6, 3, 2.2, 1.5, more).Rule(rules, rule).Actual.Value;

        Near(1.8, Of("spain-rd543", "bow-height", 20, Well(17, 20, height: 1.2)), 1e-6);
        Near(0.8, Of("spain-rd543", "bow-height", 20, Well(17.1, 20)), 1e-6);
        Near(0.8, Of("france-226", "bow-height", 20, Well(10, 20)), 1e-6);
        Near(1.8, Of("torremolinos", "bow-height", 30, $"catch_hatches: exposed; {Well(20, 30)}"), 1e-6);
        Near(0.8, Of("torremolinos", "bow-height", 30, $"catch_hatches: sheltered; {Well(20, 30)}"), 1e-6);
        Near(0.8, Of("norway-small-fishing", "bow-height", 14, "bow_height: 2"), 1e-6);
        Near(0.8, Of("torremolinos", "freeboard", 30, "least_freeboard: 0.1"), 1e-6);
        Near(1.8, Of("france-226", "bulwark-top", 20, Well(0, 20)), 1e-6);
        Near(0.8, Of("france-226", "bulwark-top", 20, Well(0, 15)), 1e-6);
        Near(0.8, Of("france-227", "stern-freeboard", 11, "gear: []"), 1e-6);
    }

    [Fact]
    public void Unknown_hatches_leave_the_bow_open_only_where_it_matters() =>
        Assert.Equal(
            [Verdict.Fail, Verdict.NotAssessed, Verdict.Pass],
            new[] { 1.9, 2.5, 3.1 }.Select(height =>
                Boat("loa=33; rule_length=30").With(Q("bow_height"), height).Rule("torremolinos", "bow-height").Verdict
            )
        );

    [Theory]
    [InlineData("loa=18", Verdict.NotAssessed)]
    [InlineData("loa=18.1", Verdict.Fail)]
    [InlineData("loa=12; full_assessment=yes", Verdict.Fail)]
    public void Canada_fails_a_boat_only_if_its_assessment_must_be_full(string boat, Verdict verdict) =>
        Assert.Equal(verdict, Sine(0.3, 85, 0.3, boat).Rule("canada-fvsr", "gm").Verdict);

    [Fact]
    public void A_rule_length_from_the_hull_is_a_condition_of_the_pass()
    {
        Vessel boat = Box(30, 8, 5, 2.5, 2.3, $"{Stated}; bulwarks: []").Without(Q("rule_length"));

        Assert.Contains("28.8 m from the stem", boat.Under("torremolinos").HoldsIf.Text());
    }

    private static string Trawl => Pull("trawl", 0.5, 2, 1, 4);

    private static Assessment Sound(string rules, string more) =>
        (
            rules switch
            {
                "us-46cfr28" or "torremolinos" or "norway-fishing" => Box(30, 8, 5, 2.5, 2.3, more),
                "france-227" or "norway-small-fishing" => Box(11, 4, 2.2, 1.2, 0.95, more),
                _ => Box(20, 6, 4.4, 2, 1.9, more),
            }
        ).Under(rules);
}
