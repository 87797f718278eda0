namespace DesignPipeline.Rules.Nordic;

/// <summary>Norway's stability and freeboard limits for fishing vessels of 6 to 15 m.</summary>
internal sealed class NorwaySmallFishing : IRuleSet
{
    private const string Sections = "sections 26-35";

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

    private static readonly Criterion[] OnCurve = Criterion.Usual(Sections, Sections, Sections);

    private static readonly Criterion[] AtSea =
    [
        new(Criterion.RuleOf("gz-40-65", Sections, "Least GZ from 40° to 65°", "m"), 0.10, (curve, _) =>
            curve.End < 40 ? default : new(curve.Least(40, Math.Min(65, curve.End)), CouldFall: curve.End < 65)
        ),
        new(
            Criterion.RuleOf("range-of-stability", Sections, "Heel up to which GZ stays positive", "deg"),
            80,
            (curve, _) =>
                curve.Crossing(0, curve.Crossing(1e-6, 0, rising: true) ?? 0, rising: false) is { } vanishing
                    ? new(vanishing)
                    : new(curve.End, CouldRise: true)
        ),
    ];

    private static readonly Rule InitialGm = Criterion.InitialGm(Sections);
    private static readonly Rule Light = new("lightship-gm", Sections, "GM of the light ship", "m");
    private static readonly Rule Bow = new("bow-height", Sections, "Bow height", "m");
    private static readonly Rule Board = new("freeboard", Sections, "Least freeboard", "m");

    public RuleSetCard Card { get; } =
        new("norway-small-fishing", "Norway's limits for fishing vessels of 6 to 15 m, in part")
        {
            Source = new Source("Norway", 2013, "Regulation 2013-11-22-1404")
                .At(Sections)
                .QuotedBy(new("a summary", null, "One summary of the regulation, unchecked against another")),
            Edition = "2013",
            Needs = [LengthOverall],
            Optional = [BowHeight, LeastFreeboard, LightGm, Waters, LoadingTable],
            Ranges = [new(LengthOverall, 6, 15)],
            Rules = [.. OnCurve.Concat(AtSea).Select(criterion => criterion.Rule), InitialGm, Light, Bow, Board],
            Charts = [Criterion.Chart((0.10, "0.10 m from 40° to 65°"))],
            NotCovered =
            [
                "structure (see nordic-1990)",
                "whether the listed conditions are those required",
                "icing",
                "closing appliances",
            ],
            Remarks =
            [
                "The 0.2 m freeboard is the Nordic standard's, which the regulation implies but does not state.",
                "The conditions required are departure, leaving the grounds full with half the consumables, arrival full, arrival empty, and any deck catch.",
            ],
        };

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (Keel.IsTooLong(sheet))
            return;

        bool isSheltered = sheet.Has(Waters) && sheet.Read(Waters) == "sheltered";
        Criterion.Hold(sheet, checks, isSheltered ? OnCurve : [.. OnCurve, .. AtSea], InitialGm, 0.35);
        foreach (Criterion criterion in AtSea.Where(_ => isSheltered))
            checks.NotApplicable(criterion.Rule, "It is for coastal fishing and beyond.");
        if (!sheet.Has(Waters))
            sheet.Note("fishing_waters is not given, so the limits for coastal fishing are applied.");

        checks.AtLeast(Light, LightGm, 0);
        checks.AtLeast(Bow, BowHeight, (43 * sheet[LengthOverall] + 310) / 1000);

        double?[] freeboards = sheet.Has(LoadingTable)
            ? [.. sheet.Read(LoadingTable).Rows.Select(row => row.Find(Freeboard))]
            : [null];
        if (sheet.Has(LeastFreeboard) || freeboards.Contains(null))
            checks.AtLeast(Board, LeastFreeboard, 0.2);
        else
            checks.AtLeast(Board, freeboards.Min()!.Value, 0.2);
    }
}
