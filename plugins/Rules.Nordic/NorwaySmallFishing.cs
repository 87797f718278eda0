namespace DesignPipeline.Rules.Nordic;

/// <summary>Norway's stability and freeboard limits for fishing vessels of 6 to 15 m.</summary>
internal sealed class NorwaySmallFishing : IRuleSet
{
    private static readonly Quantity BowHeight = new(
        "bow_height",
        "Bow height above the deepest waterline",
        "H_bow",
        "m"
    );
    private static readonly Quantity LeastFreeboard = new(
        "least_freeboard",
        "Least freeboard in any condition",
        "f_min", "m", Domain.Any
    );
    private static readonly Quantity LightGm = new("lightship_gm", "GM of the light ship", "GM_light", "m", Domain.Any);
    private static readonly Choice Waters = new(
        "fishing_waters",
        "Where it fishes",
        ["sheltered", "coastal", "offshore"]
    );

    private static readonly Criterion[] OnCurve =
    [
        .. NordicStability.Areas("section 29(1)a").Select(area => area with { CountsOpenHatches = true }),
        NordicStability.Arm("section 29(1)b"),
        NordicStability.Peak("section 29(1)c"),
    ];

    private static readonly Criterion[] AtSea =
    [
        Criterion.LeastArm("gz-40-65", "section 29(1)e", from: 40, to: 65, least: 0.10),
        Criterion.Range("range-of-stability", "section 29(1)e", least: 80),
    ];

    private static readonly Criterion InitialGm = NordicStability.InitialGm("section 29(1)d");
    private static readonly Rule Light = new("lightship-gm", "section 29(3)", "GM of the light ship", "m");
    private static readonly Rule Bow = new("bow-height", "section 30", "Bow height", "m");
    private static readonly Rule Board = new("freeboard", "section 35", "Least freeboard", "m");

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (Keel.IsTooLong(sheet))
            return;

        bool isSheltered = sheet.Has(Waters) && sheet.Read(Waters) == "sheltered";
        Criterion.Check(sheet, checks, [.. OnCurve, .. isSheltered ? [] : AtSea, InitialGm]);
        foreach (Criterion criterion in AtSea.Where(_ => isSheltered))
            checks.NotApplicable(criterion.Rule, "It is for coastal fishing and beyond.");
        if (!sheet.Has(Waters))
            sheet.Note("fishing_waters is not given, so the limits for coastal fishing are applied.");

        checks.AtLeast(Light, LightGm, 0);
        checks.AtLeast(Bow, BowHeight, (43 * sheet[LengthOverall] + 310) / 1000);

        double?[] freeboards = sheet.Has(LoadingTable)
            ? [.. sheet.Read(LoadingTable).Rows.Select(row => row.Find(Freeboard))]
            : [null];
        if (sheet.Has(LeastFreeboard))
            checks.AtLeast(Board, freeboards.Append(sheet[LeastFreeboard].Value).Min()!.Value, 0.2);
        else if (freeboards.Contains(null))
            checks.AtLeast(Board, LeastFreeboard, 0.2);
        else
            checks.AtLeast(Board, freeboards.Min()!.Value, 0.2);
    }

    public RuleSetCard Card { get; } =
        new("norway-small-fishing", "Norway's limits for fishing vessels of 6 to 15 m, in part")
        {
            Version = 2,
            Source = new Source("Norway", 2013, "Regulation 2013-11-22-1404").At("sections 26-35"),
            Edition = "2013",
            Scope = "Decked Norwegian fishing vessels of 6 m to under 15 m overall, built after 1 July 2014.",
            Needs = [LengthOverall],
            Optional = [BowHeight, LeastFreeboard, LightGm, Waters, LoadingTable],
            Ranges = [new(LengthOverall, 6, 15)],
            Rules = [.. OnCurve.Concat(AtSea).Select(criterion => criterion.Rule), InitialGm.Rule, Light, Bow, Board],
            Charts = [NordicStability.Chart((0.10, "0.10 m from 40° to 65°"))],
            NotCovered =
            [
                "how the calculations are made and approved (26, 27)",
                "whether the listed conditions are those required (28)",
                "the Nordic standard's alternative criteria (29(2))",
                "open boats (31)",
                "water on deck, and in a hold whose hatch floods before 30° (32, annex 8)",
                "icing (33)",
                "section 34",
                "the Nordic standard's other rules on freeboard (35(2)-(4))",
                "closing appliances",
                "structure (see nordic-1990)",
            ],
            Remarks =
            [
                "The 0.2 m freeboard is the Nordic standard's, which the regulation implies but does not state.",
                "Hatches that close quickly but stand open while fishing end the three areas, and no other rule.",
                "The conditions required are departure, leaving the grounds full with half the consumables, arrival full, arrival empty, and any deck catch.",
            ],
        };
}
