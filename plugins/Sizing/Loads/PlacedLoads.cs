using static DesignPipeline.Sizing.Trip;

namespace DesignPipeline.Sizing;

/// <summary>
/// Puts the estimated weights where the user says that they lie, so that a new design has loading conditions.
/// </summary>
internal sealed class PlacedLoads : IMethod
{
    private static readonly (string Name, Quantity Weight, string Kind)[] Groups =
    [
        ("lightship", Lightship, LoadKinds.Lightship),
        ("gear", FishingGearWeight, LoadKinds.Fixed),
        ("crew", CrewWeight, LoadKinds.Fixed),
        ("fuel", FuelWeight, LoadKinds.Consumable),
        ("water", WaterWeight, LoadKinds.Consumable),
        ("provisions", ProvisionsWeight, LoadKinds.Consumable),
        ("ice", IceWeight, LoadKinds.Fixed),
        ("fish", FishWeight, LoadKinds.Catch),
    ];

    private static readonly Choice Load = new("load", "Load", [.. Groups.Select(group => group.Name)]);
    private static readonly Quantity Along = new("x_over_length", "x over the overall length", "x/L", "", Domain.Any);
    private static readonly Quantity Up = new("z_over_depth", "z over the depth", "z/D", "", Domain.Any);

    public static TableField Centres { get; } = new(
        "load_centres",
        "Centre of each load, in proportion to the hull",
        [Load, Along, Up],
        [LoadingColumns.FreeSurfaceMoment]
    );

    public void Calculate(Worksheet sheet)
    {
        ILookup<string, Row> centres = sheet.Read(Centres).Rows.ToLookup(row => row.Read(Load));
        var carried = Groups.Where(each => each.Weight != IceWeight || sheet[IceWeight] > 0).ToList();
        if (carried.Select(each => each.Name).Where(name => centres[name].Count() != 1).ToArray() is [_, ..] amiss)
        {
            sheet.MissingInput($"load_centres needs exactly one row for: {string.Join(", ", amiss)}.");
            return;
        }

        if (sheet.Has(HoldWaterWeight) && sheet[HoldWaterWeight] > 0)
        {
            carried.Add(("fish", HoldWaterWeight, LoadKinds.Catch));
            sheet.Note("The chilled water comes aboard with the fish, and lies at its centre.");
        }

        IEnumerable<object?[]> rows =
            from each in carried
            let centre = centres[each.Name].Single()
            select (object?[])
                [
                    each.Weight == HoldWaterWeight ? "chilled water" : each.Name,
                    each.Kind,
                    sheet[each.Weight],
                    centre[Along] * sheet[LengthOverall],
                    centre[Up] * sheet[Depth],
                    each.Weight == HoldWaterWeight ? null : centre.Find(LoadingColumns.FreeSurfaceMoment),
                ];
        if (sheet.Has(Proportions.AddedBallast) && sheet[Proportions.AddedBallast] is var ballast && ballast > 0)
        {
            Term along = centres["lightship"].Single()[Along] * sheet[LengthOverall];
            rows = rows.Append(["solid ballast", LoadKinds.Fixed, ballast, along, 0.1 * sheet[Depth]]);
        }

        sheet.Give(Loads, new Table(Loads, rows));
    }

    public MethodCard Card { get; } =
        new("placed-loads", "Loads for a stability check, from estimated weights and your centres")
        {
            Version = 2,
            Source = FirstPrinciples("Centres that keep their place in proportion to length and depth"),
            Role = MethodRole.Derivation,
            Needs = [Centres, LengthOverall, Depth, .. Groups.Select(group => group.Weight)],
            Optional = [HoldWaterWeight, Proportions.AddedBallast],
            Gives = [Loads],
            Remarks =
            [
                "Ice is kept aboard in every condition. A free-surface moment is used as given, at any size.",
                "Added ballast lies under the lightship's centre, at a tenth of the depth. That height is ours.",
            ],
        };
}
