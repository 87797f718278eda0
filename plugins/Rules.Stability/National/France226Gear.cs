namespace DesignPipeline.Rules;

/// <summary>The pull of the gear on a French vessel of 12 to 24 m: annex 211-2.A.3.</summary>
internal static class France226Gear
{
    private static readonly Rule InWind = new(
        "gear-area-b",
        "211-2.A.3, 1",
        "Gear in a wind: area b against a",
        "m rad"
    )
    {
        Needs = Wind.Needs,
    };
    private static readonly Rule Snag = Survey.InEachCondition(
        "snag-heel",
        "211-2.A.3, 2.1",
        "Heel on one warp",
        "deg"
    );
    private static readonly Rule Warps = Survey.InEachCondition("snag-gm", "211-2.A.3, 2.2", "GM on both warps", "m");
    private static readonly Criterion[] Gantry =
    [
        Criterion.GreatestArm("gantry-gz-30", "211-2.A.3, 3", from: 30, least: 0.20),
        Criterion.InitialGm("gantry-gm", "211-2.A.3, 3", least: 0.45),
    ];

    public static IEnumerable<Rule> Rules => [InWind, Snag, Warps, .. GantryRules];

    private static Rule[] GantryRules => [.. Gantry.Select(criterion => criterion.Rule)];

    /// <summary>The copy that was read ends its table of X1 at B/d = 3.3, where IMO's goes on.</summary>
    public static (string Label, Term Angle)[] Rolls(Wind wind) =>
        wind.BreadthRatio <= 3.3
            ? [("it applies", wind.Roll())]
            : [("the table of X1 ends at B/d = 3.3", wind.Roll(lastBreadthRatio: 3.3)), ("it goes on", wind.Roll())];

    public static void Check(Worksheet sheet, Survey survey, Checklist checks)
    {
        if (survey.HasGear(GearKinds.Trawl) is not { } isTrawler || survey.ListedGear.Count == 0)
        {
            survey.UnderGear([.. Rules], _ => { });
            return;
        }

        survey.Unconfirmed(InWind, "we start the roll from the heel in the steady wind");
        Wind.Each(survey, [InWind], wind => CheckInWind(sheet, survey, wind), countsOpenHatches: true);
        if (!isTrawler)
        {
            survey.Waive("It lists no trawl.", [Snag, Warps, .. GantryRules]);
            return;
        }

        survey.Afloat(
            [Snag, Warps],
            (name, vessel) =>
            {
                foreach (GearItem trawl in survey.ListedGear.Where(gear => gear.Kind == GearKinds.Trawl))
                    CheckSnag(survey, checks, $"{name} + {trawl.Name}", vessel, trawl);
            }
        );
        survey.UnderGear(
            GantryRules,
            load => Array.ForEach(Gantry, each => each.Check(checks, load.Vessel.Condition with { Name = load.Name })),
            GearKinds.Lift
        );
    }

    private static void CheckInWind(Worksheet sheet, Survey survey, Wind wind)
    {
        LoadedVessel vessel = wind.Afloat ?? throw new NoAnswerException("it takes a hull and the condition's items.");
        Term steady = wind.Arm(wind.FishingPressure());
        (string, Term)[] rolls = Rolls(wind);
        foreach (GearItem gear in survey.ListedGear)
        {
            Term f = sheet.Step("F", gear.Pull, "t"),
                d = sheet.Step("d_gear", gear.Outreach, "m"),
                h = sheet.Step("h_gear", gear.Z - vessel.Gravity.Z, "m");
            Term bt = sheet.Step("B_t", 0.42 * 1.5 * steady + f * (d + 0.15 * h) / vessel.Displacement, "m");
            wind.CheckAreas(InWind, steady, bt, rolls, condition: $"{wind.Name} + {gear.Name}");
        }
    }

    private static void CheckSnag(Survey survey, Checklist checks, string name, LoadedVessel vessel, GearItem trawl)
    {
        // The rule gives the pull no direction. No direction has a longer lever than the distance to half the draught.
        Reading Heel(string label, LoadedVessel heeled, HeelingArm arm) =>
            Reading.AtMost(label, new HeelingBalance(heeled.Condition.Curve, arm).Equilibrium ?? 90, 20);
        LoadedVessel hung = vessel.Carrying(trawl);
        double lever = double.Hypot(trawl.Outreach, trawl.Z - (vessel.Upright.DraughtAt(vessel.Amidships) / 2));
        survey.Enter(
            Snag,
            name,
            Heel(
                "the warp pulls straight down",
                hung,
                HeelingArm.OfMoment(trawl.Pull * trawl.Outreach, hung.Displacement)
            ),
            Heel("it pulls in the worst direction", vessel, HeelingArm.Steady(trawl.Pull * lever / vessel.Displacement))
        );
        checks.AtLeast(Warps, hung.Carrying(trawl).Gm, 0, name);
    }
}
