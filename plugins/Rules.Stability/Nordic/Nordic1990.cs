namespace DesignPipeline.Rules;

/// <summary>The keel and the stability of an FRP boat under 15 m.</summary>
internal sealed class Nordic1990 : IRuleSet
{
    private const string Stability = "appendix 1";

    private static readonly (Rule Rule, Quantity Actual, Func<Worksheet, Term> Required)[] KeelRules =
    [
        (
            new("keel-thickness", "appendix 4", "Keel laminate", "mm") { Needs = [Speed] },
            new("keel_thickness", "Keel laminate", "t", "mm"),
            Keel.Thickness
        ),
        (
            new("keel-modulus", "appendix 4", "Keel modulus", "mm³") { Needs = [Lightship] },
            new("keel_modulus", "Keel modulus", "W", "mm³"),
            Keel.Modulus
        ),
        (
            new("keel-width", "appendix 4", "Keel laminate on each side", "mm") { Needs = [Breadth] },
            new("keel_width", "Keel laminate on each side", "b", "mm"),
            Keel.Width
        ),
    ];

    private static readonly Criterion[] OnCurve =
    [
        .. TorremolinosClauses.AreasAndArm(Stability, Stability),
        NordicStability.Peak(Stability),
        NordicStability.InitialGm(Stability),
    ];

    private static readonly Rule Iced = new("icing", Stability, "Conditions that include ice") { Needs = [Conditions] };

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (Keel.IsTooLong(sheet))
            return;

        foreach (
            (Rule rule, Quantity actual, Func<Worksheet, Term> required) in KeelRules.Where(each =>
                checks.CanAssess(each.Rule)
            )
        )
        {
            checks.AtLeast(rule, actual, required(sheet));
        }

        Criterion.Check(sheet, checks, OnCurve);
        if (!checks.CanAssess(Iced))
            return;

        int iced = sheet
            .Read(Conditions)
            .Rows.Count(condition => condition.Has(Icing) && condition.Read(Icing) == "yes");
        if (iced > 0)
            checks.AtLeast(Iced, iced, 1);
        else
            checks.NotAssessed(Iced, "No condition includes ice. Add 'icing: yes' to the worst one.", 1);
    }

    public RuleSetCard Card { get; } =
        new("nordic-1990", "Nordic Boat Standard for an FRP boat under 15 m, in part")
        {
            Source = Keel.Standard,
            Edition = "1990",
            Version = 2,
            Scope = "Commercial boats under 15 m overall. Only decked boats of FRP are checked here.",
            Needs = [LengthOverall],
            Optional = [.. KeelRules.Select(each => each.Actual)],
            Parameters = [Keel.LaminateFactor],
            Materials = [Material.Frp],
            Ranges = [Keel.Under15],
            Rules =
            [
                .. KeelRules.Select(each => each.Rule),
                .. OnCurve.Select(criterion => criterion.Rule),
                Iced,
            ],
            Charts = [NordicStability.Chart()],
            NotCovered =
            [
                "bottom, side and deck laminates",
                "stiffeners and bulkheads",
                "freeboard and openings",
                "open boats",
                "water on deck and heel from fishing gear",
                "whether the listed conditions are those required",
                "machinery and equipment",
                "damage stability",
            ],
            Remarks = ["Clauses are Shamsuddin's appendices, which do not give the standard's own numbers."],
        };
}
