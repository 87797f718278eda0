namespace DesignPipeline.Weights;

/// <summary>What Duru's two ways of scaling a pattern vessel share.</summary>
internal static class PatternMethod
{
    // Every output needs all four, since the published range cannot be checked without them.
    private static readonly Quantity[] Dimensions = [LengthPerpendiculars, Breadth, Depth, Draught];

    public static IReadOnlyList<Field> Needs { get; } =
    [.. Dimensions, .. Dimensions.Select(dimension => dimension.OfPattern)];

    public static IReadOnlyList<Field> Optional { get; } =
    [HullMaterial.OfPattern, SolidBallast.OfPattern, Lightship.OfPattern];

    public static IReadOnlyList<ValidRange> Ranges { get; } =
    [
        .. Dimensions.Select(x => new ValidRange(
            $"{x.Id} / {x.OfPattern.Id}",
            sheet => sheet[x] / sheet[x.OfPattern],
            0.85,
            1.15
        )),
    ];

    public static IReadOnlyList<Output> Groups { get; } =
    [
        Group(ScalingLaw.Steel, "hull and superstructure, with any solid ballast that the pattern's figure holds"),
        Group(ScalingLaw.Ballast, "solid ballast, where the pattern states it apart from the steel"),
        Group(ScalingLaw.Equipment, "outfit and inventory outside the accommodation"),
        Group(ScalingLaw.Machinery, "the engine room, electrical equipment and spares"),
        Group(ScalingLaw.Accommodation, "accommodation outfit"),
        Group(ScalingLaw.Margin, null),
        new(OutfitWeight)
        {
            BuildsOn = [EquipmentWeight, AccommodationWeight],
            Includes = "equipment and accommodation",
        },
    ];

    public static IReadOnlyList<Field> LightshipGroups { get; } =
    [SteelWeight, OutfitWeight, MachineryWeight, WeightMargin];

    /// <summary>The optional inputs that bear on the lightship and not on each group.</summary>
    public static IReadOnlyList<Field> LightshipOptions { get; } = [SolidBallast.OfPattern, Lightship.OfPattern];

    /// <summary>Gives each group that it can by <paramref name="scale"/>. False if the pattern is no guide to this vessel.</summary>
    public static bool GiveGroups(Worksheet sheet, Func<ScalingLaw, Term> scale)
    {
        if (
            sheet.Has(HullMaterial.OfPattern)
            && sheet.Read(HullMaterial.OfPattern) is not Material.Steel and var material
        )
        {
            sheet.NotApplicable(
                $"The pattern's hull is {material}, and the method scales a steel hull from a steel one."
            );
            return false;
        }

        if (!sheet.Has(SolidBallast.OfPattern))
            sheet.NotApplicable("The pattern states no solid ballast apart from its steel.", SolidBallast);

        foreach (ScalingLaw law in ScalingLaw.Groups.Where(law => sheet.CanGive(law.Weight)))
            sheet.Give(law.Weight, scale(law));
        if (sheet.CanGive(OutfitWeight))
            sheet.Give(OutfitWeight, sheet.Result(EquipmentWeight) + sheet.Result(AccommodationWeight));
        return true;
    }

    /// <summary>The groups of the lightship: Duru's five, and solid ballast if the pattern states it.</summary>
    public static IEnumerable<ScalingLaw> GroupsInUse(Worksheet sheet) =>
        ScalingLaw.Groups.Where(law => sheet.Has(law.Weight.OfPattern));

    public static Term Sum<T>(this IEnumerable<T> items, Func<T, Term> term)
    {
        T[] all = [.. items];
        Term sum = term(all[0]);
        for (int i = 1; i < all.Length; i++)
            sum += term(all[i]);
        return sum;
    }

    /// <summary>Weight that the pattern's groups leave out would be missing from the new vessel too.</summary>
    public static void NoteIncompletePattern(Worksheet sheet)
    {
        if (!sheet.Has(Lightship.OfPattern))
            return;

        Term groups = GroupsInUse(sheet).Sum(law => sheet[law.Weight.OfPattern]),
            stated = sheet[Lightship.OfPattern];
        if (Abs(groups - stated) > 0.03 * stated)
            sheet.Note($"The pattern's groups add up to {groups} t, but its lightship is {stated} t.", Lightship);
    }

    private static Output Group(ScalingLaw law, string? includes) =>
        new(law.Weight) { Needs = law.Needs, Includes = includes };
}
