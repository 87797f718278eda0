namespace DesignPipeline.Rules;

internal sealed partial class Survey
{
    /// <summary>
    /// Holds a height above the water in the listed condition where it is least. A stated figure stands in for the
    /// conditions that have no hull. Where there are both, the lesser counts.
    /// </summary>
    /// <param name="rule">The rule, in metres.</param>
    /// <param name="stated">The optional input that states the height, or one that is never more.</param>
    /// <param name="measure">The height on a floating hull.</param>
    /// <param name="required">The least allowed.</param>
    /// <param name="mustExceed">Whether a height exactly on the limit fails.</param>
    public void Height(
        Rule rule,
        Quantity stated,
        Func<LoadedVessel, double> measure,
        Term required,
        bool mustExceed = false
    )
    {
        if (LeastHeight(rule, stated, measure, required) is { } least)
        {
            checks.AtLeast(
                rule,
                least.Height,
                mustExceed ? Over(required.Value, least.Height) : required,
                least.Condition
            );
        }
    }

    /// <summary>
    /// Holds the least freeboard along the hull. The card lists <see cref="NavalQuantities.LeastFreeboard"/>.
    /// </summary>
    public void FreeboardEverywhere(Rule rule, Term required) =>
        Height(rule, LeastFreeboard, vessel => vessel.LeastFreeboard, required);

    /// <summary>
    /// Holds the freeboard amidships. Without a hull, <see cref="NavalQuantities.LeastFreeboard"/> stands in.
    /// </summary>
    public void FreeboardAmidships(Rule rule, Term required)
    {
        // The least freeboard may be elsewhere, so it must not override what the hull shows.
        double Measure(LoadedVessel vessel) => vessel.FreeboardAt(vessel.Amidships);
        if (LeastHeight(rule, LeastFreeboard, Measure, required, isStandIn: true) is { } least)
            checks.AtLeast(rule, least.Height, required, least.Condition);
    }

    /// <summary>The bow height at the forward perpendicular, at level trim or as trimmed, whichever is less.</summary>
    /// <param name="vessel">The vessel afloat.</param>
    /// <param name="forecastle">How far aft a closed superstructure must run to count, m.</param>
    /// <param name="bulwark">How far aft a bulwark must run to count for up to 1 m. Null if it never counts.</param>
    public double BowHeightOf(LoadedVessel vessel, double forecastle, double? bulwark = null)
    {
        double x = vessel.ForwardPerpendicular;
        double Deck(double length) =>
            Math.Min(vessel.BowHeight(vessel.Upright, x, length), vessel.BowHeight(vessel.EvenKeel, x, length));
        double credit = (bulwark is null ? [] : Well.ReadAll(sheet))
            .Where(well => well.Fore >= x - 1e-6 && well.Aft <= x - bulwark + 1e-6)
            .Select(well => Math.Min(1, well.Height))
            .DefaultIfEmpty()
            .Max();

        // A bulwark stands on the hull's own deck, so it and a forecastle do not add up.
        return Math.Max(Deck(forecastle), Deck(double.PositiveInfinity) + credit);
    }

    /// <summary>
    /// The least height and its condition. Null, after entering the rule as not assessed, if there is none.
    /// </summary>
    internal (double Height, string? Condition)? LeastHeight(
        Rule rule,
        Quantity stated,
        Func<LoadedVessel, double> measure,
        Term required,
        bool isStandIn = false
    )
    {
        var found = new List<(double Height, string? Condition)>();
        bool isUnknown = All.Count == 0;
        Each(
            [rule],
            condition =>
            {
                isUnknown |= condition.Afloat is null;
                if (condition is { IsListed: true, Afloat: { } vessel })
                    found.Add((measure(vessel), condition.Name));
            }
        );

        if (sheet.Has(stated) && (isUnknown || !isStandIn))
        {
            double given = sheet[stated].Value;
            if (found.Exists(each => each.Height < given - 0.005))
                sheet.Note($"{stated.Id} is given as {(Term)given} m, but the hull has less, and that is used.");
            found.Add((given, null));
        }
        else if (isUnknown)
        {
            checks.NotAssessed(rule, $"Give {stated.Id}.", required);
        }

        return found.Count == 0 ? null : found.MinBy(each => each.Height);
    }
}
