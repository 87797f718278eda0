namespace DesignPipeline.Rules;

/// <summary>France's stability, freeboard and freeing ports for decked fishing vessels under 12 m.</summary>
internal sealed class France227 : IRuleSet
{
    private static readonly Choice Awning = new("awning", "Has an awning", ["yes", "no"]);
    private static readonly Quantity SternFreeboard = new(
        "stern_freeboard",
        "Least freeboard at the stern",
        "f_aft",
        "m",
        Domain.Any
    );

    private static readonly Criterion InitialGm = Criterion.InitialGm("gm", "227-2.08, 1", least: 0.70);
    private static readonly Criterion Peak = Criterion.HeelOfGreatestArm("angle-of-max-gz", "227-2.08, 1", least: 20);
    private static readonly Rule Weather = new("area-b", "227-2.08, 2.1", "Wind: area b against 1.25 a", "m rad")
    {
        Needs = Wind.Needs,
    };
    private static readonly Rule Pull = Survey.InEachCondition(
        "gear-heel",
        "227-2.08, 2.2 and 4",
        "Heel from the gear against the deck edge",
        "deg"
    );
    private static readonly Rule Hung = Survey.InEachCondition(
        "lift-gm",
        "227-2.08, 3.2",
        "GM with a hanging load",
        "m"
    );
    private static readonly Rule Board = new("freeboard", "227-2.08, 2.1 and 5", "Least freeboard", "m");
    private static readonly Rule Stern = new("stern-freeboard", "227-2.08, 2.1 and 5", "Freeboard at the stern", "m");
    private static readonly Rule Ports = new("freeing-ports", "227-2.09", "Freeing ports on each side", "m²");

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (sheet[LengthOverall] >= 12)
        {
            sheet.NotApplicable("It is for vessels under 12 m overall. From there on, see france-226.");
            return;
        }

        var survey = new Survey(sheet, checks);
        survey.Hold(InitialGm);
        FrenchRules.CheckPeak(sheet, survey, Peak);
        survey.FreeingPorts(
            Ports,
            well =>
                Math.Min(1, well.Height / 0.75)
                * (sheet[LengthOverall] < 8 ? 0.01 * well.Perimeter / 2 : FrenchRules.PortsOnEachSide(well))
        );

        if (survey.HasGear(GearKinds.Trawl) is not { } tows)
        {
            survey.UnderGear([Weather, Pull, Hung, Board, Stern], _ => { });
            return;
        }

        survey.DeckStaysDry(Pull, GearKinds.Trawl, GearKinds.Seine, GearKinds.Hauler);
        CheckHangingLoad(survey, checks, tows);

        bool isExposed = tows || survey.Is(Awning, "it has no awning");
        survey.Height(Stern, SternFreeboard, vessel => vessel.FreeboardAt(vessel.Stern), 0.200, mustExceed: !isExposed);
        if (isExposed)
        {
            survey.FreeboardEverywhere(Board, 0.400);
            Wind.Each(
                survey,
                [Weather],
                wind =>
                {
                    Term steady = wind.Arm(240);
                    wind.CheckAreas(
                        Weather,
                        steady,
                        sheet.Step("l_w2", 1.5 * steady, "m"),
                        [("it applies", 20)],
                        ratio: 1.25
                    );
                }
            );
            return;
        }

        survey.Waive("It is for vessels with towed gear or an awning.", Weather);
        if (survey.Has(Board, Breadth))
            survey.FreeboardEverywhere(Board, sheet[Breadth] / 10);
    }

    private static void CheckHangingLoad(Survey survey, Checklist checks, bool tows)
    {
        if (!tows)
        {
            survey.Waive("It is for vessels with towed gear.", Hung);
        }
        else if (survey.HasGear(GearKinds.Lift) is false)
        {
            checks.NotAssessed(Hung, "List the heaviest hanging load under 'gear', with 'kind: lift'.");
        }
        else
        {
            // Raising the load from the deck to where it hangs takes P h / Δ off GM.
            survey.UnderGear([Hung], load => checks.AtLeast(Hung, load.Vessel.Gm, 0.50, load.Name), GearKinds.Lift);
            survey.Unconfirmed(Hung, "the formula is that of the earlier article 227-2.06");
        }
    }

    public RuleSetCard Card { get; } =
        new("france-227", "France's stability rules for decked fishing vessels under 12 m")
        {
            Source = FrenchRules.Order.At("articles 227-2.07 to 227-2.09"),
            Edition = FrenchRules.Edition,
            Scope = "Decked French fishing vessels under 12 m overall, built from 1 July 2016.",
            Needs = [LengthOverall],
            Ranges = [new(LengthOverall, 0, 12)],
            Optional = [.. Survey.Inputs, .. Wind.Inputs, Depth, Awning, LeastFreeboard, SternFreeboard],
            Rules = [InitialGm.Rule, Peak.Rule, .. FrenchRules.WideHullRules, Weather, Pull, Hung, Board, Stern, Ports],
            Charts = [GzCurve.Chart()],
            NotCovered =
            [
                "whether the listed conditions are those required (227-2.07), with those for the gear (227-2.08)",
                "that the allowed pull is over twice the gear's mass (227-2.08, 2.2)",
                "the propeller's thrust on one warp, for which no formula is given (227-2.08, 3.1)",
                "coamings, and three freeing ports a side (227-2.09)",
                "open boats, older boats (227-2.03, 2.06), and 227-2.02",
                "damage stability",
            ],
            Remarks =
            [
                "Towed gear is any of 'kind: trawl'. List dredges and Danish seines so.",
                "The gear is tried in every listed condition. Its pull adds to the displacement, and its height counts "
                    + "once, which is our reading.",
                "The freeboard is the least along the hull, so a transom under 0.4 m fails a vessel with towed gear.",
                "The area of freeing ports is read as that of both sides together, as in division 226.",
            ],
        };
}
