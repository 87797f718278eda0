using static DesignPipeline.Structure.IsoInputs;

namespace DesignPipeline.Structure;

/// <summary>The laminate and stiffeners that the standard requires of each listed member.</summary>
internal sealed class IsoScantlings : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (IsoRequirements.On(sheet) is not { } rules)
            return;

        object?[] Laminated(Row panel)
        {
            (Term pressure, Term forPressure, Term? least) = rules.Plating(panel);
            Term thickness = Max(forPressure, least ?? 0),
                glass = thickness / rules.ThicknessOfGlass;
            return [panel.Read(Name), pressure, thickness, glass, glass / sheet[GlassContent]];
        }

        object?[] Stiffened(Row stiffener)
        {
            (Term pressure, Term web, Term modulus, Term inertia) = rules.Stiffener(stiffener);
            return [stiffener.Read(Name), pressure, web, modulus, inertia];
        }

        if (sheet.CanGive(RequiredPlating))
            sheet.Give(RequiredPlating, new Table(RequiredPlating, sheet.Read(Panels).Rows.Select(Laminated)));
        if (sheet.CanGive(RequiredSections))
            sheet.Give(RequiredSections, new Table(RequiredSections, sheet.Read(Stiffeners).Rows.Select(Stiffened)));
    }

    public MethodCard Card { get; } =
        new("iso-scantlings", "FRP plating and stiffeners by ISO 12215-5:2008, superseded")
        {
            Source = Standard,
            Needs = Particulars,
            Optional = [Breadth],
            Parameters = Laminate,
            Materials = [Material.Frp],
            Ranges = Limits,
            Gives = [new(RequiredPlating) { Needs = [Panels] }, new(RequiredSections) { Needs = [Stiffeners] }],
            Remarks = [.. Readings, $"Not covered: {string.Join("; ", Omissions)}."],
        };

    private static readonly Quantity Pressure = new("pressure", "Pressure", "P", "kN/m²");
    private static readonly TableField RequiredPlating = new(
        "required_plating",
        "Required laminate",
        [
            Name,
            Pressure,
            Thickness,
            new Quantity("glass", "Dry glass", "w", "kg/m²"),
            new Quantity("laminate", "Laminate", "m", "kg/m²"),
        ]
    );
    private static readonly TableField RequiredSections = new(
        "required_stiffeners",
        "Required stiffeners, with their plating",
        [Name, Pressure, WebArea, Modulus, Inertia]
    );
}
