namespace DesignPipeline.Rules;

/// <summary>The IMO criterion of severe wind and rolling, for the rule sets that take it over whole.</summary>
/// <param name="clause">Where the rules state it.</param>
internal sealed class WeatherCriterion(string clause)
{
    private const double FullPressure = 504;

    private static readonly Quantity Pressure = new("wind_pressure", "Wind pressure", "P", "Pa");
    private static readonly Choice Pressures = new(
        "wind_pressures",
        "Which wind pressures",
        ["full", "fishing-vessel"]
    );

    /// <summary>What a card that leaves the pressure to the Code must list as optional.</summary>
    public static IReadOnlyList<Field> Inputs => [.. Wind.Inputs, Pressures];

    /// <summary>What such a card must list among its parameters.</summary>
    public static IReadOnlyList<Parameter> Parameters =>
        [new(Pressure, FullPressure, "the Code's full pressure, which is on the safe side below 45 m"), Wind.KeelArea];

    /// <summary>The rules to list on the card: the steady heel, that against the deck edge, and the areas.</summary>
    public IReadOnlyList<Rule> Rules { get; } =
    [
        new("steady-heel", clause, "Heel in a steady wind", "deg") { Needs = Wind.Needs },
        new("deck-edge", clause, "That heel against 80 % of deck-edge immersion", "deg") { Needs = Wind.Needs },
        new("area-b", clause, "Area b against area a", "m rad") { Needs = Wind.Needs },
    ];

    /// <summary>Whether hatches that close quickly, but stand open while fishing, end the curve too.</summary>
    public bool CountsOpenHatches { get; init; }

    /// <summary>Checks each condition as the Code does. The card lists the length overall among its inputs.</summary>
    public void Check(Survey survey) => Check(survey, wind => CodePressure(survey, wind), length: null);

    /// <summary>
    /// Checks each condition with the rule set's own pressure, and its own length in the roll formula.
    /// </summary>
    public void Check(Survey survey, Func<Wind, Term> pressure, Term? length) =>
        Wind.Each(
            survey,
            Rules,
            wind =>
            {
                Term steady = wind.Arm(pressure(wind));
                Term gust = survey.Sheet.Step("l_w2", 1.5 * steady, "m");
                Term roll = wind.Roll(length);

                wind.CheckHeel(Rules[0], steady, 16);
                if (wind.DeckEdge is { } deckEdge)
                    wind.CheckHeel(Rules[1], steady, 0.8 * deckEdge);
                else
                    survey.Checks.NotAssessed(Rules[1], $"{wind.Name} needs deck_edge_angle.", condition: wind.Name);
                wind.CheckAreas(Rules[2], steady, gust, [("it applies", roll)], 1, wind.Name, wind.OutsideRollFormula);
            },
            CountsOpenHatches
        );

    private Term CodePressure(Survey survey, Wind wind)
    {
        Worksheet sheet = survey.Sheet;
        if (!survey.Says(Pressures, "fishing-vessel"))
            return sheet[Pressure];
        if (sheet[Pressure].Value != FullPressure)
            throw new NoAnswerException("give wind_pressure or 'wind_pressures: fishing-vessel', not both.");
        if (!sheet.Has(LengthOverall))
            throw new NoAnswerException("give length_overall: the pressures for fishing vessels end at 45 m.");
        if (sheet[LengthOverall] >= 45)
        {
            sheet.Note("The pressures for fishing vessels end at 45 m, so the full 504 Pa is used.");
            return sheet[Pressure];
        }

        survey.Unconfirmed(Rules[2], "that the Code allows the lower wind pressures from 24 to 45 m (B 2.1.4)");
        return wind.FishingPressure();
    }
}
