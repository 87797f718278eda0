namespace DesignPipeline.Rules;

internal sealed partial class Survey
{
    /// <summary>The vessel's gear. If it is listed wrongly there is none, and the sheet is failed.</summary>
    public IReadOnlyList<GearItem> ListedGear
    {
        get
        {
            IReadOnlyList<GearItem> gear = [];
            NoAnswerException.Report(sheet, () => gear = GearItem.ReadAll(sheet));
            return gear;
        }
    }

    /// <summary>
    /// Whether the vessel lists gear of a kind in <see cref="GearKinds"/>. Null if it does not list its gear.
    /// </summary>
    public bool? HasGear(string kind) => sheet.Has(FishingGear) ? ListedGear.Any(gear => gear.Kind == kind) : null;

    /// <summary>
    /// Shows the greatest heel under each pull, for a clause that asks for the study but sets no limit.
    /// </summary>
    public void ShowGearHeel(Rule rule)
    {
        const string NoLimit = "The rules set no limit.";
        if (ListedGear.Count == 0 || All.Count == 0)
            Waive($"{NoLimit} List 'gear' to see the heel.", rule);
        if (All.Count == 0)
            return;

        // A pull that leaves no equilibrium counts as the greatest heel.
        (string Name, double Heel, string Effect) Under(GearItem gear, SurveyCondition condition)
        {
            string name = $"{condition.Name} + {gear.Name}";
            if (condition.Afloat is not { } vessel)
                return (name, -1, "The heel takes a hull.");
            try
            {
                Term heel = sheet.Step(
                    $"Heel, {name}",
                    GearLoad.Of(condition.Name, vessel, gear).Balance.Equilibrium
                        ?? throw new NoAnswerException("it capsizes or floods."),
                    "deg"
                );
                return (name, Math.Abs(heel.Value), $"It heels {heel}°, the most under '{gear.Name}'.");
            }
            catch (NoAnswerException failure)
            {
                sheet.Note($"In {condition.Name} under '{gear.Name}', {failure.Message} {NoLimit}");
                return (name, double.MaxValue, $"Under '{gear.Name}', {failure.Message}");
            }
        }

        foreach (
            (string name, _, string effect) in ListedGear
                .Select(gear => All.Select(condition => Under(gear, condition)).MaxBy(each => each.Heel))
                .OrderByDescending(each => each.Heel)
        )
        {
            checks.NotApplicable(rule, $"{effect} {NoLimit}", name);
        }
    }

    /// <summary>Checks each condition with each piece of gear pulling in turn.</summary>
    /// <param name="rules">The rules that the check enters.</param>
    /// <param name="check">The check.</param>
    /// <param name="kinds">The kinds of gear that the rules are about. None means all.</param>
    public void UnderGear(IReadOnlyList<Rule> rules, Action<GearLoad> check, params IReadOnlyList<string> kinds)
    {
        if (!sheet.Has(FishingGear))
        {
            foreach (Rule rule in rules)
            {
                checks.NotAssessed(
                    rule,
                    "List the greatest pulls and lifts under 'gear', which is [] if there are none."
                );
            }

            return;
        }

        GearItem[] gear = [.. ListedGear.Where(each => kinds.Count == 0 || kinds.Contains(each.Kind))];
        if (gear.Length == 0)
        {
            Waive(kinds.Count == 0 ? "It lists no gear." : $"It lists no {string.Join(" or ", kinds)}.", rules);
            return;
        }

        foreach (GearItem towed in gear.Where(each => each is { Angle: null, Kind: GearKinds.Trawl or GearKinds.Seine }))
            sheet.Stipulate(Proviso.That($"'{towed.Name}' heels it most when it pulls straight down (angle: 90)"));
        Afloat(rules, (name, vessel) => Array.ForEach(gear, each => check(GearLoad.Of(name, vessel, each))));
    }

    /// <summary>Holds the heel under each pull to that at which the deck edge reaches the water.</summary>
    public void DeckStaysDry(Rule rule, params IReadOnlyList<string> kinds) =>
        UnderGear([rule], load => load.Balance.CheckHeel(checks, rule, load.Vessel.DeckEdgeAngle, load.Name), kinds);
}
