namespace DesignPipeline.Rules;

/// <summary>Norway's stability and freeboard limits for fishing vessels of 6 to 15 m.</summary>
internal sealed class NorwaySmallFishing : IRuleSet
{
    private static readonly Criterion[] OnCurve =
    [
        .. TorremolinosClauses.AreasAndArm("section 29(1)a", "section 29(1)b", countsOpenHatches: true),
        NordicStability.Peak("section 29(1)c"),
    ];

    private static readonly Criterion[] AtSea = NordicStability.LargeHeels("section 29(1)e");
    private static readonly Criterion InitialGm = NordicStability.InitialGm("section 29(1)d");
    private static readonly Rule Light = new("lightship-gm", "section 29(3)", "GM of the light ship", "m");
    private static readonly Rule Bow = new("bow-height", "section 30", "Bow height", "m");
    private static readonly Rule Water = Survey.InEachCondition(
        "water-on-deck",
        "section 32, annex 8",
        "Water on deck: area b against area a",
        "m rad"
    );
    private static readonly Rule Ice = Survey.InEachCondition("icing", "section 33", "Ice aboard", "t");
    private static readonly Rule Board = new("freeboard", "section 35", "Least freeboard", "m");

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (Keel.IsTooLong(sheet))
            return;

        var survey = new Survey(sheet, checks);
        if (survey.IsSheltered || survey.Says(FishingWaters, "coastal"))
            survey.Waive("It is for waters beyond coastal fishing.", Ice);
        else
            survey.AddIce(Ice, _ => new(OnDecks: 30, OnEachSide: 7.5) { CoversFronts = true });

        survey.Hold([.. OnCurve, .. survey.IsSheltered ? [] : AtSea, InitialGm]);
        if (survey.IsSheltered)
            survey.Waive("It is for coastal fishing and beyond.", AtSea.Select(criterion => criterion.Rule));
        if (!sheet.Has(FishingWaters))
            sheet.Note("fishing_waters is not given, so the limits for coastal fishing and beyond are applied.");

        survey.PositiveLightshipGm(Light);
        Term loa = sheet[LengthOverall];
        double AtStem(LoadedVessel vessel, Immersion water) => vessel.BowHeight(water, vessel.Stem, 0.10 * loa.Value);
        survey.Height(
            Bow,
            BowHeight,
            vessel => Math.Min(AtStem(vessel, vessel.EvenKeel), AtStem(vessel, vessel.Upright)),
            (43 * loa + 310) / 1000
        );

        survey.WaterOnDeck(Water);
        survey.FreeboardEverywhere(Board, 0.2);
        survey.Unconfirmed(
            Board,
            "the 0.2 m is the Nordic standard's, which the regulation implies but does not state"
        );
    }

    public RuleSetCard Card { get; } =
        new("norway-small-fishing", "Norway's stability rules for fishing vessels of 6 to 15 m")
        {
            Version = 3,
            Source = new Source("Norway", 2013, "Regulation 2013-11-22-1404").At("sections 26-35"),
            Edition = "2013, as amended to 26 June 2025",
            Scope = "Decked Norwegian fishing vessels of 6 m to under 15 m overall, built after 1 July 2014.",
            Needs = [LengthOverall],
            Optional = [.. Survey.Inputs, BowHeight, LeastFreeboard, LightshipGm],
            Ranges = [new(LengthOverall, 6, 15)],
            Rules =
            [
                .. OnCurve.Concat(AtSea).Append(InitialGm).Select(criterion => criterion.Rule),
                Light,
                Bow,
                Water,
                Ice,
                Board,
            ],
            Charts = [NordicStability.Chart((0.10, "0.10 m from 40° to 65°"))],
            NotCovered =
            [
                "how the calculations are made and approved (26, 27)",
                "whether the listed conditions are those required (28)",
                "the Nordic standard's alternative criteria (29(2))",
                "open boats (31)",
                "water in a hold whose hatch floods before 30° (32(3))",
                "water in open deckhouses, and the relief for cut-outs in the side (32(2), (5))",
                "section 33(3)",
                "section 34",
                "the Nordic standard's other rules on freeboard (35(2)-(4))",
                "closing appliances",
                "damage stability",
                "structure (see nordic-1990)",
            ],
            Remarks =
            [
                "Ice is for vessels that go beyond coastal fishing from 1 November to 30 April.",
                "Hatches that close quickly but stand open while fishing end the three areas, and no other rule.",
                "The conditions required are departure, leaving the grounds full with half the consumables, "
                    + "arrival full, arrival empty, and any deck catch.",
            ],
        };
}
