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

    public void Calculate(Worksheet sheet)
    {
        IReadOnlyList<Row> loads = sheet.Read(Loads).Rows;
        if (
            new[] { LoadKinds.Lightship, LoadKinds.Consumable, LoadKinds.Catch }
                .Except(loads.Select(load => load.Read(LoadKind)))
                .FirstOrDefault() is
            { } lacking
        )
        {
            sheet.MissingInput($"Add a row of the kind '{lacking}' to loads.");
            return;
        }

        object?[] Build(string name, double consumables, double fish) =>
            [
                name,
                new Table(
                    Items,
                    loads
                        .Select(load =>
                            (
                                Load: load,
                                Share: load.Read(LoadKind) switch
                                {
                                    LoadKinds.Consumable => consumables,
                                    LoadKinds.Catch => fish,
                                    _ => 1,
                                }
                            )
                        )
                        .Where(each => each.Share > 0)
                        .Select(each =>
                            (object?[])
                                [
                                    each.Load.Read(Name),
                                    each.Share * each.Load[Weight],
                                    .. Items.Columns.Skip(2).TakeWhile(column => column is Quantity).Select(column => each.Load.Find((Quantity)column)),
                                ]
                        )
                ),
            ];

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
        sheet.Note("A part load keeps the centre and the free-surface moment of the full one.");
    }

    public MethodCard Card { get; } =
        new("standard-conditions", "The four standard loading conditions of a fishing vessel")
        {
            Source = IntactStabilityCode.At("Part B 3.4.1.6"),
            Role = MethodRole.Derivation,
            Needs = [Loads],
            Optional = [LengthOverall],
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
                "Crew, gear and ice that is kept are 'fixed'. Any worse condition, and any with icing, is for you to list under 'conditions'.",
            ],
        };
}
