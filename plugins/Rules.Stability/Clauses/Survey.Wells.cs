namespace DesignPipeline.Rules;

internal sealed partial class Survey
{
    private static readonly Quantity StatedWaterRatio = new(
        "water_on_deck_ratio",
        "A booklet's least b/a with water on deck",
        "b/a",
        "",
        Domain.NonNegative
    );

    /// <summary>
    /// What a bulwark's height adds to the area of its freeing ports, or takes off: 0.04 m² for each m².
    /// </summary>
    /// <param name="length">The length of bulwark, m.</param>
    /// <param name="height">Its height, m.</param>
    /// <param name="low">The height under which area may be taken off.</param>
    /// <param name="high">The height over which area is added.</param>
    public static double PortsForHeight(double length, double height, double low = 0.9, double high = 1.2) =>
        0.04 * length * (Math.Max(0, height - high) - Math.Max(0, low - height));

    /// <summary>Checks each well. A vessel with rails only has none.</summary>
    public void EachWell(Rule rule, Action<Well> check)
    {
        foreach (Well well in WellsFor(rule))
        {
            try
            {
                check(well);
            }
            catch (NoAnswerException doubt)
            {
                checks.NotAssessed(rule, $"For {well.Name}, {doubt.Message}", condition: well.Name);
            }
        }
    }

    /// <summary>Holds the freeing ports on each side of each well, in m².</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="required">The least area on each side, or null if it cannot be known without a hull.</param>
    public void FreeingPorts(Rule rule, Func<Well, double?> required) =>
        EachWell(
            rule,
            well =>
            {
                double least = Math.Max(0, required(well) ?? throw new NoAnswerException("the area takes a hull."));
                if (well.FreeingPortArea is { } area)
                    checks.AtLeast(rule, area, least, well.Name);
                else
                    checks.NotAssessed(rule, $"Give freeing_port_area for {well.Name}.", least, well.Name);
            }
        );

    /// <summary>
    /// Holds area b against area a with the wells full of water, b ending at 40° or flooding. The heeling arm is read
    /// both as going on after the bulwark top immerses, and as ending there.
    /// </summary>
    /// <param name="rule">The rule, in m rad.</param>
    /// <param name="countsOpenHatches">Whether hatches that stand open while fishing end the curve.</param>
    public void WaterOnDeck(Rule rule, bool countsOpenHatches = false) =>
        WaterOnDeck(
            rule,
            countsOpenHatches,
            vessel =>
                vessel.WaterOnDeck() is { } water
                    ?
                    [
                        ("the heeling arm goes on after the bulwark top immerses", water.Arm),
                        ("it ends there", water.Arm.EndingAt(water.TopImmersion)),
                    ]
                    : []
        );

    /// <summary>The same, with the rule set's own readings of the heeling arm.</summary>
    public void WaterOnDeck(
        Rule rule,
        bool countsOpenHatches,
        Func<LoadedVessel, IReadOnlyList<(string Label, HeelingArm Arm)>> arms
    )
    {
        if (WellsFor(rule).Count == 0)
            return;

        Unconfirmed(rule, "the areas a and b are our reading of a figure that we have not seen");
        Each(
            [rule],
            condition =>
            {
                if (condition.Afloat is not { } vessel)
                {
                    if (!sheet.Has(StatedWaterRatio))
                        throw new NoAnswerException($"give a hull and items, or the booklet's {StatedWaterRatio.Id}.");

                    // The booklet gives no areas, so they are shown in proportion.
                    sheet.Note($"{rule.Id} shows the booklet's b/a against 1.");
                    checks.AtLeast(rule, sheet[StatedWaterRatio], 1, condition.Name);
                    return;
                }

                GzCurve curve = countsOpenHatches
                    ? condition.Stability.CurveWithHatchesOpen
                    : condition.Stability.Curve;
                Enter(rule, condition.Name, [.. arms(vessel).Select(each => Balance(each.Label, curve, each.Arm))]);
            }
        );
    }

    private static Reading Balance(string label, GzCurve curve, HeelingArm arm)
    {
        var balance = new HeelingBalance(curve, arm);

        // Curves that never cross fail, however little area there is between them.
        return Reading.AtLeast(
            label,
            balance.Reserve(40),
            Math.Max(balance.Deficit, balance.Equilibrium is null ? 1e-6 : 0)
        );
    }

    private IReadOnlyList<Well> WellsFor(Rule rule)
    {
        if (!sheet.Has(Bulwarks))
        {
            checks.NotAssessed(rule, "List the wells under 'bulwarks', which is [] if there are only rails.");
            return [];
        }

        try
        {
            IReadOnlyList<Well> wells = Well.ReadAll(sheet);
            if (wells.Count == 0)
                Waive("It has no bulwarks.", rule);
            return wells;
        }
        catch (NoAnswerException mistake)
        {
            checks.NotAssessed(rule, mistake.Message);
            return [];
        }
    }
}
