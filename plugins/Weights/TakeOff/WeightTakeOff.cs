namespace DesignPipeline.Weights;

/// <summary>Adds up a list of items into the weight groups, the lightship and its centre.</summary>
internal sealed partial class WeightTakeOff : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        IReadOnlyList<Row> items = sheet.Read(TakeOff).Rows;
        if (items.Count == 0)
        {
            sheet.MissingInput("take_off is empty. List the items, or leave it out.");
            return;
        }

        if (items.FirstOrDefault(IsTotal) is { } total)
        {
            sheet.Fail($"'{total.Read(Name)}' in take_off is a total, and would count its items twice. Remove it.");
            return;
        }

        Row[] In(params string[] groups) => [.. items.Where(item => groups.Contains(item.Read(Group)))];
        void GiveGroup(Quantity output, params string[] groups)
        {
            if (In(groups) is [_, ..] rows)
                sheet.Give(output, Mass(rows));
            else
                sheet.MissingInput($"take_off has no {groups[0]}. List it, as 0 t if there is none.", output);
        }

        GiveGroup(StructureWeight, "structure");
        if (sheet.CanGive(SteelWeight))
            sheet.Give(SteelWeight, sheet.Result(StructureWeight));
        GiveGroup(OutfitWeight, "outfit", "equipment", "accommodation");
        GiveGroup(MachineryWeight, "machinery");
        GiveGroup(FishingGearWeight, Gear);
        sheet.Give(SolidBallast, Mass(In("ballast")));
        sheet.Give(WeightMargin, Mass(In("margin")));
        foreach ((Quantity part, string group) in OutfitParts)
        {
            if (In("outfit").Length == 0)
                GiveGroup(part, group);
            else
                sheet.MissingInput("take_off lists outfit. Split it into equipment and accommodation.", part);
        }

        Row[] light = [.. items.Except(In(Gear))];
        IEnumerable<(string Name, Row[] Rows)> sums = Group.Options.Select(group => (group, In(group)));
        if (sheet.CanGive(Lightship))
        {
            sheet.Give(Lightship, Parts.Sum(sheet.Result));
            GiveCentre(sheet, LightshipLcg, light, Lcg);
            GiveCentre(sheet, LightshipVcg, light, Vcg);
            sums = sums.Append(("lightship", light));
            if (light.Length < items.Count)
                sums = sums.Append(("lightship and gear", [.. items]));
        }

        sheet.Give(
            Sums,
            new Table(
                Sums,
                from sum in sums
                where sum.Rows.Length > 0
                select (object?[])[sum.Name, Mass(sum.Rows), Centre(sum.Rows, Lcg), Centre(sum.Rows, Vcg)]
            )
        );
    }

    private static double Mass(Row item) => (item.Find(Count) ?? 1) * item[Weight];

    private static double Mass(Row[] items) => items.Select(Mass).Sum();

    private static double? Centre(Row[] items, Quantity axis) =>
        Mass(items) > 0 && Unplaced(items, axis).Length == 0
            ? items.Select(item => Mass(item) * (item.Find(axis) ?? 0)).Sum() / Mass(items)
            : null;

    private static Row[] Unplaced(Row[] items, Quantity axis) =>
        Array.FindAll(items, item => Mass(item) > 0 && !item.Has(axis));

    private static void GiveCentre(Worksheet sheet, Quantity output, Row[] items, Quantity axis)
    {
        if (Centre(items, axis) is { } centre)
        {
            sheet.Give(output, centre);
            return;
        }

        string[] names = [.. Unplaced(items, axis).Select(item => item.Read(Name))];
        string others = names.Length > 3 ? $" and {names.Length - 3} more" : "";
        sheet.MissingInput($"In take_off, give {axis.Id} for {string.Join(", ", names.Take(3))}{others}.", output);
    }

    private static bool IsTotal(Row item) =>
        item.Read(Name)
            .ToUpperInvariant()
            .Split([' ', ':', '-'], StringSplitOptions.RemoveEmptyEntries)
            is ["TOTAL" or "SUBTOTAL" or "SUM", ..] or [.., "TOTAL" or "SUBTOTAL"];

    public MethodCard Card { get; } =
        new("weight-take-off", "Weight groups, lightship and its centre from a list of items")
        {
            Source = Dincer1992.At("5.5.1"),
            Role = MethodRole.Derivation,
            ComparedOnlyWith = TakeOff,
            IsReference = true,
            Needs = [TakeOff],
            Gives =
            [
                Sums,
                new(StructureWeight) { Includes = Listed },
                new(SteelWeight)
                {
                    BuildsOn = [StructureWeight],
                    Materials = [Material.Steel],
                    Includes = Listed,
                },
                EquipmentWeight,
                AccommodationWeight,
                new(OutfitWeight) { Includes = "the items listed as outfit, equipment or accommodation" },
                MachineryWeight,
                SolidBallast,
                WeightMargin,
                new(Lightship) { BuildsOn = Parts, Includes = "every item but the fishing gear" },
                new(LightshipLcg) { BuildsOn = [Lightship] },
                new(LightshipVcg) { BuildsOn = [Lightship] },
                FishingGearWeight,
            ],
            Remarks =
            [
                "There is no lightship until structure, outfit and machinery are all listed. Ballast and margin are "
                    + "zero unless listed.",
                "The thesis counts fishing gear in its lightship. Here it is deadweight, as in the other methods.",
            ],
            Examples = Examples,
        };

    private const string Gear = "fishing-gear";
    private const string Listed = "the items listed as structure";

    private static readonly Choice Group = new(
        "group",
        "Weight group",
        ["structure", "outfit", "equipment", "accommodation", "machinery", "ballast", "margin", Gear]
    );
    private static readonly Quantity Count = new("count", "How many", "n", "") { Aliases = ["quantity", "qty"] };
    private static readonly TableField TakeOff = new(
        "take_off",
        "Items of the lightship",
        [new TextField("name", "Name") { Aliases = ["item", "description"] }, Group, Weight],
        [Lcg, Vcg, Count]
    );
    private static readonly TableField Sums = new("weight_groups", "Weight groups", [Name, Weight], [Lcg, Vcg]);
    private static readonly Quantity[] Parts =
    [
        StructureWeight,
        OutfitWeight,
        MachineryWeight,
        SolidBallast,
        WeightMargin,
    ];
    private static readonly (Quantity Part, string Group)[] OutfitParts =
    [
        (EquipmentWeight, "equipment"),
        (AccommodationWeight, "accommodation"),
    ];
}
