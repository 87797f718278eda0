namespace DesignPipeline.Rules;

/// <summary>Chapter III of the Torremolinos rules, as the EU applies it.</summary>
internal sealed class Torremolinos : IRuleSet
{
    private static readonly IReadOnlyList<Criterion> AreasAndArm = TorremolinosClauses.AreasAndArm("III/2", "III/2");
    private static readonly Criterion Peak = Criterion.HeelOfGreatestArm("angle-of-max-gz", "III/2", least: 25);
    private static readonly Criterion InitialGm = Criterion.InitialGm("gm", "III/2", least: 0.35);
    private static readonly Criterion Hatches = TorremolinosClauses.ClearOfWater("open-hatches", "III/3", least: 20);
    private static readonly WeatherCriterion Weather = new("III/5");

    private static readonly Rule Water = Survey.InEachCondition(
        "water-on-deck",
        "III/6",
        "Water on deck: area b against area a",
        "m rad"
    );
    private static readonly Rule Ice = Survey.InEachCondition("icing", "III/8", "Ice aboard", "t");
    private static readonly Rule Bow = new("bow-height", "III/12", "Bow height", "m");
    private static readonly Rule Board = new("freeboard", "VI/3", "Freeboard amidships", "m");

    public static Source Convention { get; } =
        new("IMO", 1977, "Torremolinos International Convention for the Safety of Fishing Vessels");

    public void Check(Worksheet sheet, Checklist checks)
    {
        var survey = new Survey(sheet, checks);
        if (survey.IsShorterThan(24) is not false || FishingCriteria.ReadLeastGm(sheet) is not { } leastGm)
            return;

        bool isBeamTrawler = survey.Is(BeamTrawler, "it is not a beam trawler");
        if (isBeamTrawler && !sheet.Has(EnginePower))
        {
            sheet.MissingInput("A beam trawler's limits take engine_power.");
            return;
        }

        survey.AddIce(Ice, zone => zone == "iceland" ? new(40, 10) : new(30, 7.5));
        Term factor = isBeamTrawler ? TorremolinosClauses.BeamTrawlerFactor(sheet) : 1;
        if (factor > 1.2)
            survey.Unconfirmed(AreasAndArm[0].Rule, "above the standard power N0, we read the factor as 1.2 N/N0");
        survey.Hold(
            [
                .. AreasAndArm.Select(criterion => criterion with { Least = factor * criterion.Least }),
                Peak,
                InitialGm with
                {
                    Least = isBeamTrawler ? Max(0.50, leastGm) : leastGm,
                },
                Hatches,
            ]
        );

        Weather.Check(survey);
        survey.WaterOnDeck(Water);
        survey.FreeboardAmidships(Board, 0.300);
        if (survey.IsSheltered)
        {
            survey.Waive("It is for vessels that go beyond 10 miles from the coast.", Bow);
            return;
        }

        TorremolinosClauses.CheckBowHeight(survey, Bow);
        survey.Unconfirmed(Bow, "its numbers were read only in Norway's regulation");
    }

    public RuleSetCard Card { get; } =
        new("torremolinos", "Torremolinos rules for fishing vessels of 24 m and over, as the EU applies them")
        {
            Source = Convention
                .At("regulations 27-38, numbered as in the 1993 Protocol")
                .QuotedBy(new("Spain, France and Norway", null, "Their laws that apply Directive 97/70/EC")),
            Edition = "1993 Protocol, with Directives 97/70/EC and 2002/35/EC",
            Scope = "Decked fishing vessels with a rule length of 24 m and over, built from 2003.",
            Needs = [LengthOverall],
            Ranges = [new(LengthOverall, 24, double.PositiveInfinity), new(RuleLength, 24, double.PositiveInfinity)],
            Optional = [.. Survey.Inputs, .. WeatherCriterion.Inputs, .. TorremolinosClauses.Inputs],
            Parameters = [FishingCriteria.LeastGm, .. WeatherCriterion.Parameters],
            Rules =
            [
                .. AreasAndArm.Concat([Peak, InitialGm, Hatches]).Select(criterion => criterion.Rule),
                .. Weather.Rules,
                Water,
                Ice,
                Bow,
                Board,
            ],
            Charts = [GzCurve.Chart()],
            NotCovered =
            [
                "whether the listed conditions are those required (III/7), with a beam trawler's booms at 45°",
                "a purse seiner's further iced condition in the northern zone",
                "a flooded hold (III/3)",
                "gear other than beam trawls (III/4)",
                "how far the sheer runs (III/12)",
                "the relief for a sheltered deck (VI/3)",
                "the guidance on the bulwark's height (recommendation 9)",
                "III/1, 2(2), 2(3), 9 to 11 and 13",
                "freeing ports (chapter II)",
                "damage stability (III/14)",
            ],
            Remarks =
            [
                "The 1977 text was read at first hand. Chapter III of the 1993 Protocol was not.",
                "Water on deck follows the Conference's recommendation 2, with K = 1.",
                "With a complete superstructure the authority may lower required_gm, but never below 0.15 m.",
            ],
        };
}
