namespace DesignPipeline.Rules;

/// <summary>Norway's stability, freeboard and freeing ports for fishing vessels of 15 m and over.</summary>
internal sealed class NorwayFishing : IRuleSet
{
    private static readonly IReadOnlyList<Criterion> AreasAndArm = TorremolinosClauses.AreasAndArm(
        "3-2(1) no. 1",
        "3-2(1) no. 2",
        countsOpenHatches: true
    );
    private static readonly Criterion Peak = NordicStability.Peak("3-2(1) no. 3");
    private static readonly Criterion InitialGm = NordicStability.InitialGm("3-2(1) no. 5");
    private static readonly Criterion[] LargeHeels = NordicStability.LargeHeels("3-2(1) no. 7");
    private static readonly Criterion Hatches = TorremolinosClauses.ClearOfWater("open-hatches", "3-3", least: 20);
    private static readonly WeatherCriterion Weather = new("3-5") { CountsOpenHatches = true };

    private static readonly Rule Light = new("lightship-gm", "3-2(1) no. 6", "GM of the light ship", "m");
    private static readonly Rule Pull = Survey.InEachCondition("gear-heel", "3-4 no. 1", "Heel from the gear", "deg");
    private static readonly Rule Water = Survey.InEachCondition(
        "water-on-deck",
        "3-6",
        "Water on deck: area b against area a",
        "m rad"
    );
    private static readonly Rule Ice = Survey.InEachCondition("icing", "3-8", "Ice aboard", "t");
    private static readonly Rule Bow = new("bow-height", "3-12(2)", "Bow height at the stem", "m");
    private static readonly Rule BowFrom24 = new("bow-height-24", "3-12(3)", "Bow height from 24 m", "m");
    private static readonly Rule Board = new("freeboard", "3-15", "Freeboard amidships", "m");
    private static readonly Rule Ports = new("freeing-ports", "2-14", "Freeing ports on each side", "m²");

    public void Check(Worksheet sheet, Checklist checks)
    {
        var survey = new Survey(sheet, checks);
        if (survey.IsShorterThan(24) is not { } isUnder24)
            return;

        bool isBeamTrawler = survey.Is(BeamTrawler, "it is not a beam trawler");
        if (isBeamTrawler && !(sheet.Has(EnginePower) && sheet.Has(LengthPerpendiculars)))
        {
            sheet.MissingInput("A beam trawler's limits take engine_power and length_perpendiculars.");
            return;
        }

        survey.AddIce(
            Ice,
            zone => zone == "iceland" ? new(40, 10) { CoversFronts = true } : new(30, 7.5) { CoversFronts = true }
        );
        Term factor = isBeamTrawler ? BeamTrawlerFactor(sheet, survey) : 1;
        survey.Hold(
            [
                .. AreasAndArm.Select(criterion => criterion with { Least = factor * criterion.Least }),
                Peak,
                isBeamTrawler ? InitialGm with { Least = 0.50 } : InitialGm,
                .. isUnder24 ? LargeHeels : [],
                Hatches,
            ]
        );
        survey.PositiveLightshipGm(Light);
        survey.ShowGearHeel(Pull);
        survey.WaterOnDeck(Water, countsOpenHatches: true);
        survey.FreeboardAmidships(Board, 0.300);

        Term loa = sheet[LengthOverall];
        survey.Height(
            Bow,
            BowHeight,
            vessel => vessel.BowHeight(vessel.EvenKeel, vessel.Stem, 0.10 * loa.Value),
            (isUnder24 ? 43 * loa + 310 : 48 * loa + 190) / 1000
        );

        if (isUnder24)
        {
            survey.Waive("It is for L of 24 m and over.", [.. Weather.Rules, BowFrom24]);
            survey.FreeingPorts(
                Ports,
                well => well.Length <= 5 ? new[] { 0.02 * well.Volume, 0.175 * well.Length }.Min() : 0.02 * well.Volume
            );
            return;
        }

        survey.Waive("It is for L under 24 m.", LargeHeels.Select(criterion => criterion.Rule));
        Weather.Check(survey);
        TorremolinosClauses.CheckBowHeight(survey, BowFrom24);
        survey.FreeingPorts(
            Ports,
            well =>
            {
                double l = Math.Min(well.Length, 0.7 * sheet[RuleLength].Value);
                return (0.07 * l) + Survey.PortsForHeight(l, well.Height);
            }
        );
    }

    /// <summary>3-4 no. 2 has two standard powers, (c) and (d). The stricter counts.</summary>
    private static Term BeamTrawlerFactor(Worksheet sheet, Survey survey)
    {
        Term l = Min(sheet[LengthOverall], 1.12 * sheet[LengthPerpendiculars]);
        Term standard = sheet.Step("N_0c", Min(0.9, Max(0.8, 0.05 * l - 0.95)) * Pow(l, 2), "hp");
        survey.Unconfirmed(AreasAndArm[0].Rule, "3-4 no. 2(d) has no units, and is read in kW and length overall");
        return Max(1.2 * sheet.In(EnginePower, "hp") / standard, TorremolinosClauses.BeamTrawlerFactor(sheet));
    }

    public RuleSetCard Card { get; } =
        new("norway-fishing", "Norway's stability rules for fishing vessels of 15 m and over")
        {
            Source = new Source("Norway", 2000, "Regulation 2000-06-13-660").At("section 2-14 and chapter 3"),
            Edition = "2000, as amended to 26 June 2025",
            Scope = "New Norwegian fishing vessels of 15 m overall and over.",
            Needs = [LengthOverall],
            Ranges = [new(LengthOverall, 15, double.PositiveInfinity)],
            Optional =
            [
                .. Survey.Inputs,
                .. WeatherCriterion.Inputs,
                .. TorremolinosClauses.Inputs,
                LengthPerpendiculars,
                LightshipGm,
            ],
            Parameters = WeatherCriterion.Parameters,
            Rules =
            [
                .. AreasAndArm.Concat([Peak, InitialGm, .. LargeHeels, Hatches]).Select(criterion => criterion.Rule),
                Light,
                Pull,
                .. Weather.Rules,
                Water,
                Ice,
                Bow,
                BowFrom24,
                Board,
                Ports,
            ],
            Charts = [NordicStability.Chart((0.10, "0.10 m from 40° to 65°, under 24 m"))],
            NotCovered =
            [
                "whether the listed conditions are those required (3-7), with a beam trawler's booms at 45°",
                "the alternative criteria (3-2(1) no. 4), and 3-1 and 3-2(2)-(4)",
                "a flooded hold (3-3, 3-6(2) no. 2)",
                "the loss of one warp (3-4 no. 1)",
                "wind under 24 m, for which no method is given (3-5)",
                "the relief for cut-outs in the side (3-6(2) no. 1)",
                "3-8(2), (3), 3-9 to 3-11 and 3-13",
                "how far the sheer runs, and the relief in fjords (3-12)",
                "winter freeboard, and the relief for shelter decks (3-15)",
                "the relief for net bins and wells on a superstructure deck, and 2-14(2), (4)",
                "damage stability (3-14)",
            ],
            Remarks =
            [
                "Hatches that close quickly but stand open while fishing end the three areas, the weather criterion "
                    + "and water on deck.",
                "From 24 m both bow heights are checked, because the text does not say that one replaces the other.",
            ],
        };
}
