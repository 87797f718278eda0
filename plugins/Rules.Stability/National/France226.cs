namespace DesignPipeline.Rules;

/// <summary>France's stability, heights and freeing ports for fishing vessels of 12 to 24 m.</summary>
internal sealed class France226 : IRuleSet
{
    private static readonly Choice Nozzle = new("propeller_nozzle", "Has a propeller nozzle", ["yes", "no"]);
    private static readonly Choice Mild = new(
        "tropical_or_inshore",
        "In the tropics, or within 20 miles of land and 100 of home",
        ["yes", "no"]
    );
    private static readonly Quantity TopHeightAboveWater = new(
        "bulwark_top_height",
        "Least height of the bulwark top above the deepest waterline",
        "H_top",
        "m"
    );

    private static readonly Criterion Floods = TorremolinosClauses.ClearOfWater(
        "flooding-angle",
        "211-2.03, 8.3.1",
        40
    ) with
    {
        CountsOpenHatches = true,
    };
    private static readonly Criterion Range = Criterion.Range("range-of-stability", "211-2.03, 8.3.2", least: 60);
    private static readonly Criterion Area = Criterion.Area(
        "area-0-40",
        "211-2.03, 8.3.3",
        from: 0,
        to: 40,
        least: 0.10
    );
    private static readonly Criterion Arm = Criterion.GreatestArm("gz-30", "211-2.03, 8.3.4", from: 30, least: 0.25);
    private static readonly Criterion Peak = Criterion.HeelOfGreatestArm(
        "angle-of-max-gz",
        "211-2.03, 8.3.5",
        least: 25
    );
    private static readonly Criterion InitialGm = Criterion.InitialGm("gm", "211-2.03, 8.3.6", least: 0.45);

    private static readonly Rule Weather = CommonRules.AreaB("211-2.03, 8.3.7");
    private static readonly Rule Ice = Survey.InEachCondition("icing", "211-2.A.2", "Ice aboard", "t");
    private static readonly Rule Board = new("freeboard", "226-2.05", "Least freeboard", "m");
    private static readonly Rule Top = new("bulwark-top", "226-2.05", "Bulwark top above the water", "m");
    private static readonly Rule Bow = new("bow-height", "226-2.06", "Bow height", "m");
    private static readonly Rule Ports = new("freeing-ports", "226-2.17", "Freeing ports on each side", "m²");

    public void Check(Worksheet sheet, Checklist checks)
    {
        var survey = new Survey(sheet, checks);
        if (!CommonRules.IsUnder24(sheet, survey) || OutriggerFactor(sheet, survey) is not { } factor)
            return;

        Criterion Raised(Criterion criterion) => criterion with { Least = factor * criterion.Least };
        survey.AddIce(Ice, zone => zone == "moderate" ? new(15, 3.75) : new(30, 7.5));
        survey.Hold(Floods, Range, Raised(InitialGm));
        FrenchRules.CheckPeak(sheet, survey, Peak, Raised(Area), Raised(Arm));

        Wind.Each(
            survey,
            [Weather],
            wind =>
            {
                Term steady = wind.Arm(wind.FishingPressure());
                wind.CheckAreas(Weather, steady, sheet.Step("l_w2", 1.5 * steady, "m"), France226Gear.Rolls(wind));
            },
            countsOpenHatches: true
        );
        France226Gear.Check(sheet, survey, checks);

        survey.FreeboardEverywhere(Board, 0.40);
        if (sheet.Has(TopHeightAboveWater) || survey.Has(Top, Bulwarks))
            survey.Height(Top, TopHeightAboveWater, vessel => LowestTop(sheet, vessel), 1.20);
        if (survey.Has(Bow, RuleLength))
        {
            Term l = sheet[RuleLength];
            double k = survey.Says(Mild, "yes") ? 0.8 : 1;
            survey.Height(Bow, BowHeight, vessel => survey.BowHeightOf(vessel, 0.07 * l.Value), 0.107 * k * l);
        }

        bool isWooden = survey.Says(HullMaterial, Material.Wood);
        if (isWooden)
            sheet.Note("The freeing ports are those of a wooden vessel without a shelter deck.");
        survey.FreeingPorts(Ports, well => isWooden ? 0.04 * well.Length : FrenchRules.PortsOnEachSide(well));
    }

    /// <summary>Annex 211-2.A.3 item 4. Null, after declining, if it cannot be known.</summary>
    private static Term? OutriggerFactor(Worksheet sheet, Survey survey)
    {
        if (!survey.Is(BeamTrawler, "it does not trawl from outrigger booms"))
            return 1;
        if (!sheet.Has(EnginePower) || !sheet.Has(Nozzle))
        {
            sheet.MissingInput("An outrigger trawler's limits take engine_power and propeller_nozzle.");
            return null;
        }

        bool hasNozzle = survey.Says(Nozzle, "yes");
        if (hasNozzle)
            survey.Unconfirmed(Area.Rule, "we add the nozzle's 20 % of thrust to the power");
        Term power = (hasNozzle ? 1.2 : 1) * sheet[EnginePower];
        return sheet.Step("f_outrigger", Max(1.2, 1.7 * power / Pow(sheet[LengthOverall], 2)));
    }

    /// <summary>Where no well is listed there are rails, and the deck edge counts.</summary>
    private static double LowestTop(Worksheet sheet, LoadedVessel vessel)
    {
        IReadOnlyList<Well> wells = Well.ReadAll(sheet);
        return vessel
            .Hull.DeckEdge.Where(point => !wells.Any(well => point.X >= well.Aft && point.X <= well.Fore))
            .Select(point => vessel.FreeboardAt(point.X))
            .Append(vessel.BulwarkTopHeight ?? vessel.LeastFreeboard)
            .Min();
    }

    public RuleSetCard Card { get; } =
        new("france-226", "France's stability rules for fishing vessels of 12 to 24 m")
        {
            Source = FrenchRules.Order.At("division 226, chapter 211-2 and annex 211-1.A.3"),
            Edition = FrenchRules.Edition,
            Scope = "New French fishing vessels from 12 m overall, with a rule length under 24 m.",
            Needs = [LengthOverall],
            Ranges = [new(LengthOverall, 12, double.PositiveInfinity), CommonRules.CouldBeUnder24],
            Optional =
            [
                .. Survey.Inputs,
                .. Wind.Inputs,
                .. (Field[])[RuleLength, Depth, HullMaterial, BeamTrawler, EnginePower, Nozzle, Mild],
                .. (Field[])[BowHeight, LeastFreeboard, TopHeightAboveWater],
            ],
            Parameters = [Wind.KeelArea],
            Rules =
            [
                .. new[] { Floods, Range, Area, Arm, Peak, InitialGm }.Select(criterion => criterion.Rule),
                .. FrenchRules.WideHullRules,
                Weather,
                .. France226Gear.Rules,
                Ice,
                Board,
                Top,
                Bow,
                Ports,
            ],
            Charts = [GzCurve.Chart()],
            NotCovered =
            [
                "whether the listed conditions are those required, each with its deck catch (211-2.02, 211-2.03, 7)",
                "211-2.03 items 1-6, 7.5 and 10, and annex 211-2.A.1",
                "live wells while they fill, and pots as windage (211-2.A.3, 5)",
                "coamings (211-2.02, 8)",
                "how far the sheer runs (226-2.06)",
                "the other articles of chapters 211-2 and 226-2",
                "damage stability",
            ],
            Remarks =
            [
                "List every outside door but the escapes under 'openings'. One that closes quickly counts for the "
                    + "flooding angle and the wind, and does not end the range.",
                "The formula for freeing ports is from a version before 2012. The figures were not seen.",
                "The gear is tried in every condition.",
            ],
        };
}
