namespace DesignPipeline.Rules;

internal sealed partial class Survey
{
    private static readonly Quantity FrontArea = new(
        "front_area",
        "Area of the fronts of superstructures and deckhouses",
        "A_f",
        "m²",
        Domain.NonNegative
    );
    private static readonly Quantity FrontHeight = new(
        "front_height",
        "Height of the centre of those fronts above the baseline",
        "z_f",
        "m",
        Domain.Any
    );

    /// <summary>
    /// Adds an iced copy of every condition, for the clauses that are checked after this. If the vessel gives no
    /// <see cref="NavalQuantities.IcingZone"/>, a pass says that it holds only without ice.
    /// </summary>
    /// <param name="rule">Shows the weight of ice, in tonnes, or why there is none.</param>
    /// <param name="allowanceIn">The ice for each zone but <c>none</c>.</param>
    public void AddIce(Rule rule, Func<string, IceAllowance> allowanceIn)
    {
        if (!sheet.Has(IcingZone))
        {
            sheet.Stipulate(Proviso.That("it works only where no ice is expected (icing_zone: none)"));
            Waive("icing_zone is not given, so no ice was added.", rule);
            return;
        }

        if (Says(IcingZone, "none"))
        {
            Waive("No ice is expected.", rule);
            return;
        }

        IceAllowance allowance = allowanceIn(sheet.Read(IcingZone));
        var iced = new List<SurveyCondition>();
        Each(
            [rule],
            condition =>
            {
                if (condition.Afloat is not { } vessel)
                {
                    RelyOnBooklet(rule, condition.Name, allowance);
                }
                else if (WithIce(rule, condition.Name, vessel, allowance) is { } loaded)
                {
                    iced.Add(
                        new(loaded.Condition with { Name = $"{condition.Name} + ice" }, () => loaded, condition.Name)
                    );
                }
            }
        );
        All.AddRange(iced);
    }

    /// <summary>The vessel with the allowance aboard, or null if it already carries as much.</summary>
    private LoadedVessel? WithIce(Rule rule, string name, LoadedVessel vessel, IceAllowance allowance)
    {
        Exposure exposure =
            vessel.Exposure ?? throw new NoAnswerException("list 'superstructure', which is [] if there is none.");
        Patch ice = allowance.On(exposure, allowance.CoversFronts ? Fronts(vessel, exposure) : default),
            aboard = vessel.IsIced ? IceAllowance.OfTheCode.On(exposure, default) : default;
        checks.AtLeast(rule, Math.Max(ice.Area, aboard.Area), 0, name);
        if (ice.Area <= aboard.Area && ice.Moment.Z <= aboard.Moment.Z)
            return null;

        LoadedVessel loaded = vessel.With(ice.Area, ice.Centre with { Y = 0 });
        return vessel.IsIced ? loaded.With(-aboard.Area, aboard.Centre with { Y = 0 }) : loaded;
    }

    private Patch Fronts(LoadedVessel vessel, Exposure exposure)
    {
        if (sheet.Has(FrontArea) && sheet.Has(FrontHeight))
            return Patch.At(sheet[FrontArea].Value, new(exposure.Deck.Centre.X, 0, sheet[FrontHeight].Value));

        // A row of 'superstructure' does not say how wide it is.
        return sheet.Has(FrontArea) || (sheet.Has(Superstructure) && sheet.Read(Superstructure).Rows.Count > 0)
            ? throw new NoAnswerException("give front_area and front_height: these rules ice the fronts of deckhouses.")
            : vessel.FrontArea;
    }

    private void RelyOnBooklet(Rule rule, string name, IceAllowance allowance)
    {
        if (!sheet.Read(Quantities.Conditions).Rows.Any(row => row.Has(Icing) && row.Read(Icing) == "yes"))
        {
            throw new NoAnswerException(
                "no ice can be added to a booklet. List its iced conditions with 'icing: yes'."
            );
        }

        checks.NotApplicable(rule, "No ice can be added to a booklet, so its own iced conditions are used.", name);
        sheet.Stipulate(
            Proviso.That(
                $"the booklet's iced conditions are the worst, with {(Term)allowance.OnDecks} kg/m² on decks "
                    + $"{(allowance.CoversFronts ? "and fronts " : "")}and {(Term)allowance.OnEachSide} on each side"
            )
        );
    }
}
