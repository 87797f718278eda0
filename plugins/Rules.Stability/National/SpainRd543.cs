namespace DesignPipeline.Rules;

/// <summary>Spain's stability, freeboard and freeing ports for fishing vessels under 24 m.</summary>
internal sealed class SpainRd543 : IRuleSet
{
    private static readonly IReadOnlyList<Criterion> AreasAndArm = TorremolinosClauses.AreasAndArm("2(b)1", "2(b)2");
    private static readonly Criterion Peak = Criterion.HeelOfGreatestArm("angle-of-max-gz", "2(b)2", least: 25);
    private static readonly Criterion InitialGm = Criterion.InitialGm("gm", "2(b)3", least: 0.35);
    private static readonly Criterion Hatches = TorremolinosClauses.ClearOfWater("open-hatches", "2(c)", least: 20) with
    {
        CountsOpenHatches = true,
    };
    private static readonly WeatherCriterion Weather = new("8");

    private static readonly Rule Pull = Survey.InEachCondition(
        "gear-heel",
        "2(e), 17(c)",
        "Heel from the gear against the deck edge",
        "deg"
    );
    private static readonly Rule Ice = Survey.InEachCondition("icing", "6", "Ice aboard", "t");
    private static readonly Rule Water = CommonRules.WaterOnDeck("7");
    private static readonly Rule Board = new("freeboard", "15", "Least freeboard", "m");
    private static readonly Rule Bow = new("bow-height", "16", "Bow height", "m");
    private static readonly Rule Iso = new("iso-12217", "17", "Stability under 12 m, by ISO 12217");
    private static readonly Rule Ports = new("freeing-ports", "annex I, 14", "Freeing ports on each side", "m²");

    private static Rule[] From12 =>
        [.. AreasAndArm.Concat([Peak, InitialGm, Hatches]).Select(each => each.Rule), Ice, Water, .. Weather.Rules];

    public void Check(Worksheet sheet, Checklist checks)
    {
        var survey = new Survey(sheet, checks);
        if (!CommonRules.IsUnder24(sheet, survey))
            return;
        if (!sheet.Has(RuleLength) && sheet[LengthOverall] >= 15)
        {
            sheet.MissingInput("The limits depend on the length L. Give rule_length.");
            return;
        }

        Term l = sheet.Has(RuleLength) ? sheet[RuleLength] : sheet.Step("L", 0.8 * sheet[LengthOverall], "m");
        if (l >= 12)
        {
            survey.Waive("It is for L under 12 m.", Iso);
            CheckStability(sheet, survey, checks);
        }
        else
        {
            survey.Waive("It is for L of 12 m and over.", From12);
            checks.NotAssessed(Iso, "Under 12 m the rules call for ISO 12217, which is not covered.");
        }

        survey.DeckStaysDry(Pull);
        survey.FreeboardEverywhere(
            Board,
            l >= 12 ? Min(25 * l, 400) / 1000
                : l >= 6 ? 0.250
                : 0.180
        );
        survey.Height(
            Bow,
            BowHeight,
            vessel => survey.BowHeightOf(vessel, forecastle: 0.07 * l.Value, bulwark: 0.15 * l.Value),
            (43 * l + 310) / 1000
        );

        Term k = sheet.Step("K", l >= 12 ? 0.035 * l / 12 : Max(0.017, 0.017 + 0.018 * (l - 6) / 6));
        survey.FreeingPorts(
            Ports,
            well =>
            {
                double length = Math.Min(well.Length, 0.7 * l.Value);
                return (k.Value * length) + Survey.PortsForHeight(length, well.Height);
            }
        );
    }

    private static void CheckStability(Worksheet sheet, Survey survey, Checklist checks)
    {
        survey.AddIce(
            Ice,
            zone =>
                zone switch
                {
                    "moderate" => new(15, 3.75),
                    "newfoundland" => new(60, 15),
                    _ => new(30, 7.5),
                }
        );

        bool hasBooms = survey.Is(BeamTrawler, "it does not trawl from outrigger booms");
        survey.Hold(
            [
                .. AreasAndArm
                    .Append(InitialGm)
                    .Select(each => each with { Least = (hasBooms ? 1.2 : 1) * each.Least }),
                Hatches,
            ]
        );
        foreach (StabilityCondition condition in survey.Conditions)
        {
            double peak = CommonRules.PeakOf(condition.Curve);
            Reading[] literal = hasBooms ? [Reading.AtLeast("2(b)4 raises the heel by 20 % too", peak, 30)] : [];
            survey.Hold(condition, Peak, "the heel stays at 25°", literal);
        }

        // With no conditions at all, each rule says what it lacks.
        Criterion ample = AreasAndArm[0] with
        {
            Least = 0.065,
        };
        if (survey.Conditions.Any() && survey.Conditions.All(condition => Survey.Meets(condition, ample) is true))
        {
            survey.Waive("The area to 30° is at least 0.065 m rad in every condition.", [Water, .. Weather.Rules]);
            return;
        }

        survey.WaterOnDeck(
            Water,
            countsOpenHatches: false,
            vessel =>
                vessel.WaterOnDeck() is { } water
                    ?
                    [
                        ("the well starts full", water.Arm),
                        ("only what is left at the rail's immersion is aboard", water.Remnant),
                    ]
                    : []
        );
        if (!sheet.Has(LengthPerpendiculars))
        {
            foreach (Rule rule in Weather.Rules)
                checks.NotAssessed(rule, "Give length_perpendiculars.");
            return;
        }

        Weather.Check(survey, wind => wind.FishingPressure(), sheet[LengthPerpendiculars]);
        survey.Unconfirmed(Weather.Rules[2], "Spain's formulas and pressures were not seen, and IMO's are used");
    }

    public RuleSetCard Card { get; } =
        new("spain-rd543", "Spain's stability rules for fishing vessels under 24 m")
        {
            Source = new Source("Spain", 2007, "Real Decreto 543/2007").At("annex II, and annex I item 14"),
            Edition = "2007, consolidated to 15 February 2024",
            Scope =
                "New or altered Spanish fishing vessels with a rule length under 24 m. Only decked ones are checked.",
            Needs = [LengthOverall],
            Ranges = [CommonRules.CouldBeUnder24],
            Optional =
            [
                .. Survey.Inputs,
                .. Wind.Inputs,
                RuleLength,
                LengthPerpendiculars,
                BeamTrawler,
                BowHeight,
                LeastFreeboard,
            ],
            Parameters = [Wind.KeelArea],
            Rules = [.. From12, Pull, Board, Bow, Iso, Ports],
            Charts = [GzCurve.Chart()],
            NotCovered =
            [
                "whether the listed conditions are those required (3), and which tanks are slack (5)",
                "a flooded hold (2(c)), multihulls (2(d)), and 1, 2(f), (h), (i)",
                "curves at the design trim, offal ports, and the rest of 4",
                "6(c), (e), and 9 to 14",
                "the lower freeboards with superstructures or two decks, open boats, and 15(d)-(f)",
                "how far the sheer runs (16)",
                "ISO 12217 for L under 12 m (17)",
                "the relief for wells on a superstructure deck (annex I, 14)",
                "hold boards",
                "damage stability",
            ],
            Remarks =
            [
                "Its figures, its tables and most of its displayed formulas were not seen.",
                "The gear and the ice are tried in every condition, which is more than the rules ask.",
                "Under 15 m overall, L is 0.8 of that length unless rule_length is known.",
            ],
        };
}
