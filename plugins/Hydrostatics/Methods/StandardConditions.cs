namespace DesignPipeline.Hydrostatics;

/// <summary>The four conditions that the Code asks of a fishing vessel, from one list of full loads.</summary>
internal sealed class StandardConditions : IMethod
{
    private static readonly Quantity GroundsShare = new(
        "grounds_consumables",
        "Share of consumables left on leaving the grounds",
        "k_c",
        "",
        Domain.Fraction
    );

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            IReadOnlyList<Row> listed = sheet.Read(Loads).Rows;
            if (StandardTanks.Kinds(sheet, listed) is not { } tanks)
                return;

            Row[] loads = [.. listed.Where(load => !tanks.Any(each => StandardTanks.IsIn(load, each.Tank)))];
            string[] needed = [LoadKinds.Lightship, LoadKinds.Consumable, LoadKinds.Catch];
            IEnumerable<string> carried =
                loads.Select(load => load.Read(LoadKind)).Concat(tanks.Select(each => each.Kind));
            if (needed.Except(carried).FirstOrDefault() is { } lacking)
            {
                sheet.MissingInput($"Add a row of the kind '{lacking}' to loads.");
                return;
            }

            var tankItems = new TankItems(sheet);
            Compartment[] consumed = [.. tanks.Where(each => each.Kind == LoadKinds.Consumable)
                .Select(each => each.Tank)];
            object?[] Build(string name, double consumables, double fish)
            {
                double Share(string kind) =>
                    kind switch
                    {
                        LoadKinds.Consumable => consumables,
                        LoadKinds.Catch => fish,
                        _ => 1,
                    };
                object?[][] items =
                [
                    .. from load in loads
                    where Share(load.Read(LoadKind)) > 0
                    select TankItems.Copy(load, Share(load.Read(LoadKind))),
                    .. from each in tanks where Share(each.Kind) > 0 select tankItems.Cells(each.Tank, Share(each.Kind)),
                    .. StandardTanks.WorstSlack(consumed, consumables, tankItems),
                ];
                return [name, new Table(Items, items)];
            }

            sheet.Give(
                Conditions,
                new Table(
                    Conditions,
                    [
                        Build("Departure", 1, 0),
                        Build("Leaving the grounds", sheet[GroundsShare].Value, 1),
                        Build("Arrival, full catch", 0.1, 1),
                        Build("Arrival, 20 % catch", 0.1, 0.2),
                    ]
                )
            );
            if (loads.Any(load => load.Read(LoadKind) is LoadKinds.Consumable or LoadKinds.Catch))
                sheet.Note("A part load keeps the centre and the free-surface moment of the full one.");
        });

    public MethodCard Card { get; } =
        new("standard-conditions", "The four standard loading conditions of a fishing vessel")
        {
            Source = IntactStabilityCode.At("Part B 3.4.1.6"),
            Role = MethodRole.Derivation,
            Needs = [Loads],
            Optional = [LengthOverall, WaterDensity, Hull, .. Arrangement.Inputs],
            Parameters =
            [
                new(
                    GroundsShare,
                    sheet => sheet.Has(LengthOverall) && sheet[LengthOverall] < 15 ? 0.5 : 0.3,
                    "Norway's 30 %, or 50 % under 15 m"
                ),
            ],
            Gives = [Conditions],
            Remarks =
            [
                "Crew, gear and ice that is kept are 'fixed'. Any worse condition, and any with icing, is for "
                    + "you to list under 'conditions'.",
                "Tanks and holds are filled by their kind. For each consumable liquid, the worst tank or pair "
                    + "has its greatest free surface in every condition (Part B 3.1).",
            ],
        };
}
