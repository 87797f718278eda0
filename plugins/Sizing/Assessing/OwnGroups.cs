namespace DesignPipeline.Sizing;

/// <summary>Another method's lightship, with the vessel's own weight groups in place of that method's.</summary>
internal sealed class OwnGroups : IMethod
{
    private static readonly Quantity[] Groups = [StructureWeight, OutfitWeight, MachineryWeight, SolidBallast];

    // The groups, and whatever they can be derived from.
    private static readonly (Quantity, double?)[] Unknown =
    [
        .. Groups.Concat([SteelWeight, EquipmentWeight, AccommodationWeight]).Select(each => (each, (double?)null)),
    ];

    public void Calculate(Worksheet sheet)
    {
        Trial whole = sheet.Try(Lightship, Unknown);
        if (whole.Problem is { } problem)
        {
            sheet.MissingInput(problem);
            return;
        }

        Term lightship = sheet.Adopt(whole);
        foreach (Quantity group in Groups.Where(each => sheet.Try(each) is { Value: not null, IsEstimated: false }))
        {
            if (sheet.Try(group, Unknown).Value is { } estimated)
            {
                lightship += sheet[group] - sheet.Step($"{group.Symbol},est", estimated, "t");
                sheet.Note($"The lightship has your {group.Id} in place of an estimated {(Term)estimated} t.");
            }
            else if (group.Equals(SolidBallast))
            {
                lightship += sheet[group];
                sheet.Note("Your solid_ballast is added to the estimated lightship.");
            }
            else
            {
                sheet.Note($"The lightship does not use your {group.Id}, since its method has no such group.");
            }
        }

        sheet.Give(Lightship, lightship);
    }

    public MethodCard Card { get; } =
        new("own-groups", "An estimated lightship, corrected by the weight groups that are known")
        {
            Source = FirstPrinciples("The lightship is the sum of its groups"),
            Role = MethodRole.Estimate,
            NeedsOneOf = Groups,
            Gives = [Lightship],
            Remarks = ["Name it in 'using' ahead of the method that estimates the lightship."],
        };
}
