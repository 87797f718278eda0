namespace DesignPipeline.Economics;

internal sealed partial class ItemisedCost
{
    private static Example[] Examples =>
        [
            Thesis("21 m", 55, 46, 126, 151),
            Thesis("27 m", 69, 48, 142, 167),
            Thesis("33 m", 83, 49, 157, 182),
            new(
                "Shamsuddin, Table 10",
                new Vessel()
                    .With(Profit, 0.08)
                    .With(
                        Items,
                        new Table(
                            Items,
                            [
                                ["Glass", HullKind, 17_200],
                                ["Resin", HullKind, 17_700],
                                ["Catalyst", HullKind, 1800],
                                ["Plywood", HullKind, 11_000],
                                ["Wages", HullKind, 36_000],
                                ["Engine", Machinery, 120_000],
                                ["Auxiliaries", Equipment, 40_000],
                            ]
                        )
                    ),
                [
                    new("C_items", 243_700m),
                    new Figure(Investment, 263_000m).Within(500, "The total is rounded to a thousand."),
                ]
            ),
        ];

    private static Example Thesis(string name, double hull, double rest, decimal vessel, decimal investment) =>
        new(
            $"Table 6.2, {name}",
            new Vessel().With(
                Items,
                new Table(
                    Items,
                    [
                        ["Hull", HullKind, hull],
                        ["Main engine", Machinery, 25],
                        ["The rest", Equipment, rest],
                        ["Net", Gear, 15],
                        ["Skiff", Gear, 10],
                    ]
                )
            ),
            [new(VesselCost, vessel), new(Investment, investment)]
        );
}
