namespace DesignPipeline.Rules;

/// <summary>The least GM of a small fishing vessel for which there are no GZ curves.</summary>
internal sealed class ImoSimplifiedGm : IRuleSet
{
    private static readonly Quantity Enclosed = new(
        "enclosed_superstructure_length",
        "Length of enclosed superstructure from side to side, at least 1.8 m high",
        "l_s",
        "m",
        Domain.NonNegative
    );
    private static readonly Choice Sheer = new("standard_sheer", "Has at least the standard sheer", ["yes", "no"]);

    private static readonly Rule LeastGm = new("gm", "Part B 2.1.5", "GM against the formula (unconfirmed)", "m")
    {
        Needs = [Breadth, Depth, LengthWaterline],
    };

    private static Term Formula(Term b, Term d, Term f, Term ls, Term l) =>
        0.53 + 2 * b * (0.075 - 0.37 * (f / b) + 0.82 * Pow(f / b, 2) - 0.014 * (b / d) - 0.032 * (ls / l));

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (sheet.Has(LengthWaterline) && sheet[LengthWaterline] >= 30)
            sheet.NotApplicable("It is for vessels under 30 m on the waterline.");
        else if (checks.CanAssess(LeastGm))
            CheckConditions(sheet, checks);
    }

    private static void CheckConditions(Worksheet sheet, Checklist checks)
    {
        sheet.Note("Unconfirmed in gm: the formula was not seen in the Code, and the square on f/B is from memory.");
        sheet.Note("The Code allows this only where no GZ curves can be had. It does not replace imo-fishing.");
        if (!sheet.Has(Sheer))
            sheet.Stipulate(Proviso.That("it has the sheer of Load Line regulation 38(8) (standard_sheer: yes)"));

        double? stated = sheet.Has(LeastFreeboard) ? sheet[LeastFreeboard].Value : null;
        if (!sheet.Has(LoadingTable) || !sheet.Read(LoadingTable).Rows.Any(row => row.Has(Gm)))
        {
            sheet.Stipulate(Proviso.That("gm is that of the worst condition, and is not approximate"));
            CheckOne(sheet, checks, null, sheet.Has(Gm) ? sheet[Gm].Value : null, stated);
            return;
        }

        foreach (Row row in sheet.Read(LoadingTable).Rows)
            CheckOne(sheet, checks, row.Read(ConditionName), row.Find(Gm), row.Find(Freeboard) ?? stated);
    }

    private static void CheckOne(Worksheet sheet, Checklist checks, string? name, double? gm, double? freeboard)
    {
        if (freeboard is null)
        {
            checks.NotAssessed(LeastGm, "Give least_freeboard, or a hull and conditions.", condition: name);
            return;
        }

        Term b = sheet[sheet.Has(BreadthWaterline) ? BreadthWaterline : Breadth],
            d = sheet[Depth],
            f = sheet.Step("f", freeboard.Value, "m"),
            ls = sheet[Enclosed],
            l = sheet[LengthWaterline];
        Term least = sheet.Step("GM_min", Formula(b, d, f, ls, l), "m");
        string? outside =
            !IsWithin(f / b, 0.02, 0.2) ? $"f/B is {f / b}, not from 0.02 to 0.2"
            : !IsWithin(b / d, 1.75, 2.15) ? $"B/D is {b / d}, not from 1.75 to 2.15"
            : ls / l >= 0.6 ? $"ls/L is {ls / l}, not under 0.6"
            : sheet.Has(Sheer) && sheet.Read(Sheer) == "no" ? "the sheer is less than standard"
            : null;
        if (outside is not null)
            checks.NotAssessed(LeastGm, $"The formula does not hold: {outside}.", least, name);
        else if (gm is null)
            checks.NotAssessed(LeastGm, "Give gm, or a hull and conditions.", least, name);
        else
            checks.AtLeast(LeastGm, gm.Value, least, name);
    }

    private static bool IsWithin(Term ratio, double least, double most) =>
        ratio >= least - 1e-9 && ratio <= most + 1e-9;

    public RuleSetCard Card { get; } =
        new("imo-simplified-gm", "IMO simplified GM for fishing vessels under 30 m with no GZ curves")
        {
            Source = IntactStabilityCode.At("Part B 2.1.5"),
            Edition = "2008",
            IsSupplementary = true,
            Scope = "Decked fishing vessels under 30 m on the waterline, and only if no GZ curves can be had.",
            Optional = [LengthOverall, BreadthWaterline, LoadingTable, LeastFreeboard, Gm, Sheer],
            Parameters = [new(Enclosed, 0, "none, which asks for the most GM")],
            Ranges =
            [
                new(LengthWaterline, 0, 30),
                new ValidRange(LengthOverall, 0, 45).Ours("no longer vessel has a waterline under 30 m"),
            ],
            Rules = [LeastGm],
            NotCovered =
            [
                "the righting-lever and weather criteria, which it does not replace (see imo-fishing and imo-weather)",
                "the margin for a GM that is only approximate (B 2.1.5.3)",
                "whether the listed conditions are those required",
                "damage stability",
            ],
            Remarks =
            [
                "The six numbers come from an open program, which omits the square on f/B. Without the square, more "
                    + "freeboard would ask for more GM.",
                "It holds for f/B from 0.02 to 0.2, B/D from 1.75 to 2.15, ls/L under 0.6, and standard sheer. "
                    + "Outside those it is not assessed.",
                "B is breadth_waterline, or the moulded breadth if that is not known.",
            ],
        };
}
