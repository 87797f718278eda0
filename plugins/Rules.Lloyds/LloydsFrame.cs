namespace DesignPipeline.Rules.Lloyds;

/// <summary>
/// The lightest section that, with its plating, has the modulus and inertia that the rules ask of a frame.
/// </summary>
internal sealed class LloydsFrame : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (Requirements.On(sheet) is not { } rules)
            return;

        (Term modulus, Term inertia) = rules.Frame();
        sheet.Note($"The rules ask for {modulus} cm³ and {inertia} cm⁴.", Chosen);
        Term width = sheet.Step("b_plate", Min(sheet[FrameSpacing], 500), "mm"),
            thickness = sheet.Has(SideThickness) ? sheet[SideThickness] : rules.Side();
        if (!sheet.Has(SideThickness))
            sheet.Note($"With no side_thickness, the plating is taken as the required {thickness} mm.");

        IEnumerable<FrameSection> offered = sheet.Has(Sections)
            ? sheet.Read(Sections).Rows.Select(row => new FrameSection(row[Height], row.Find(Flange) ?? 0, row[Web]))
            : FrameSection.Stock;
        var adequate = (
            from section in offered
            let plated = section.On(width.Value, thickness.Value)
            where plated.Modulus >= modulus && plated.Inertia >= inertia
            orderby section.Mass, plated.Modulus descending
            select (Section: section, plated.Modulus, plated.Inertia)
        ).ToArray();
        if (adequate is not [var lightest, ..])
        {
            sheet.Fail($"No section has {modulus} cm³ and {inertia} cm⁴. List larger ones in frame_sections.");
            return;
        }

        sheet.Give(Chosen, lightest.Section.Name);
        sheet.Give(Mass, lightest.Section.Mass);
        sheet.Give(Modulus, lightest.Modulus);
        sheet.Give(Inertia, lightest.Inertia);
        sheet.Give(
            Choices,
            new Table(
                Choices,
                adequate
                    .DistinctBy(each => each.Section.Flange == 0)
                    .Select(each => (object?[])[each.Section.Name, each.Section.Mass, each.Modulus, each.Inertia])
            )
        );
    }

    public MethodCard Card { get; } =
        new("lloyds-frame", "The lightest flat bar or angle that meets Lloyd's 1984 rule for frames")
        {
            Source = Rules1984,
            Needs = [.. Dimensions, .. ForFrames],
            Optional = [SideThickness, Sections, BlockCoefficient, .. OfHullGirder],
            Parameters = Defaults,
            Materials = [Material.Steel],
            Ranges = Limits,
            Gives = [Chosen, Mass, Modulus, Inertia, Choices],
            Remarks =
            [
                "The attached plating is one frame spacing wide, and no more than the 500 mm of the thesis's 5.5.3.5.",
                "Sections have square corners, and an angle stands on the toe of its web. Buckling is not checked.",
                "The list of stock sizes is ours. Give frame_sections to choose among your own.",
            ],
            Examples =
            [
                new(
                    "5.5.3.5, its angle of 60 x 40 x 5",
                    LloydsInputs
                        .Example.With(Draught, 1.67 / 1.6)
                        .With(SideThickness, 8)
                        .With(Sections, new Table(Sections, [[60, 5, 40]])),
                    [FromDiagram(Modulus, 16.8m), FromDiagram(Inertia, 97.6m)]
                ),
            ],
        };

    private static Figure FromDiagram(Quantity output, decimal printed) =>
        new Figure(output, printed).Within(
            0.05 * (double)printed,
            "5 %, as for its other chart readings: the thesis takes sections from an I-Z diagram (5.5.3.6)."
        );

    private static readonly Quantity Height = new("height", "Height", "h", "mm");
    private static readonly Quantity Web = new("thickness", "Thickness", "t", "mm");
    private static readonly Quantity Flange = new("flange", "Flange", "b", "mm", Domain.NonNegative);
    private static readonly TableField Sections = new("frame_sections", "Sections in stock", [Height, Web], [Flange]);
    private static readonly TextField Chosen = new("frame_section", "Lightest frame, in mm");
    private static readonly Quantity Mass = new("frame_mass", "Frame mass", "m_f", "kg/m");
    private static readonly Quantity Modulus = new("frame_modulus", "Frame modulus, with plate", "Z_f", "cm³");
    private static readonly Quantity Inertia = new("frame_inertia", "Frame inertia, with plate", "I_f", "cm⁴");
    private static readonly TableField Choices = new(
        "frame_choices",
        "The lightest of each kind",
        [Name, Mass, Modulus, Inertia]
    );
}
