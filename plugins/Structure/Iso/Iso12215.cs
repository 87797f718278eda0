using static DesignPipeline.Structure.IsoInputs;

namespace DesignPipeline.Structure;

/// <summary>The listed panels and stiffeners against what the standard requires.</summary>
internal sealed class Iso12215 : IRuleSet
{
    public void Check(Worksheet sheet, Checklist checks)
    {
        if (IsoRequirements.On(sheet) is not { } rules)
            return;

        void Hold(Rule rule, Row member, Quantity actual, Term required)
        {
            if (member.Has(actual))
                checks.AtLeast(rule, member[actual], required, member.Read(Name));
            else
                checks.NotAssessed(rule, $"Give its {actual.Id}.", required, member.Read(Name));
        }

        foreach (Row panel in checks.CanAssess(ForPressure) ? sheet.Read(Panels).Rows : [])
        {
            (_, Term thickness, Term? least) = rules.Plating(panel);
            Hold(ForPressure, panel, Thickness, thickness);
            if (least is { } floor)
                Hold(LeastPlating, panel, Thickness, floor);
            else
                checks.NotApplicable(LeastPlating, "It is for the bottom, side and deck.", panel.Read(Name));
        }

        foreach (Row stiffener in checks.CanAssess(ForShear) ? sheet.Read(Stiffeners).Rows : [])
        {
            (_, Term web, Term modulus, Term inertia) = rules.Stiffener(stiffener);
            Hold(ForShear, stiffener, WebArea, web);
            Hold(ForBending, stiffener, Modulus, modulus);
            Hold(ForStiffness, stiffener, Inertia, inertia);
        }

        // The shell takes the greatest pressures, so a list that leaves it out proves little.
        foreach (string place in checks.CanAssess(ForPressure) ? [Bottom, Side] : Array.Empty<string>())
        {
            if (!sheet.Read(Panels).Rows.Any(panel => panel.Read(Place) == place))
                checks.NotAssessed(ForPressure, $"List a panel of the {place} in frp_panels.", condition: place);
        }

        sheet.Stipulate(Proviso.That("no panel or stiffener is weaker for its load than those listed"));
    }

    public RuleSetCard Card { get; } =
        new("iso-12215-5-2008", "ISO 12215-5 for a motor boat of single-skin FRP, in part")
        {
            Source = Standard,
            Edition = "2008, superseded by that of 2019",
            IsSupplementary = true,
            Scope =
                "Intact monohulls of 2.5 to 24 m, up to 50 knots, under local loads. This edition is meant mainly for "
                + "recreational craft, and is only a guide for a fishing boat.",
            Needs = Particulars,
            Optional = [Breadth],
            Parameters = Laminate,
            Materials = [Material.Frp],
            Ranges = Limits,
            Rules = [ForPressure, LeastPlating, ForShear, ForBending, ForStiffness],
            NotCovered = Omissions,
            Remarks = Readings,
        };

    private static readonly Rule ForPressure = On(Panels, "plating", "10, eq. 35", "Laminate for the pressure", "mm");
    private static readonly Rule LeastPlating = On(Panels, "least-plating", "10, eq. 47", "Least laminate", "mm");
    private static readonly Rule ForShear = On(Stiffeners, "stiffener-web", "11, eq. 48", "Web area", "cm²");
    private static readonly Rule ForBending = On(Stiffeners, "stiffener-modulus", "11, eq. 49", "Modulus", "cm³");
    private static readonly Rule ForStiffness = On(Stiffeners, "stiffener-inertia", "11, eq. 50", "Inertia", "cm⁴");

    private static Rule On(TableField members, string id, string clause, string title, string unit) =>
        new(id, clause, title, unit) { Needs = [members] };
}
