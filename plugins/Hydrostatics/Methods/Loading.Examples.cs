namespace DesignPipeline.Hydrostatics;

internal sealed partial class Loading
{
    private static Example[] Examples =>
        [
            new(
                "Dinçer (1992), Table 5.8",
                new Vessel().With(
                    Conditions,
                    new Table(
                        Conditions,
                        [
                            [
                                "Departure",
                                new Table(
                                    Items,
                                    [
                                        ["Lightship", 111.80, -0.26, 3.58],
                                        ["Fuel", 27, -7.30, 2.00],
                                        ["Provisions", 1.5, 5, 3],
                                        ["Crew", 3, 5, 3.5],
                                        ["Fresh water", 10, -11.35, 2.10],
                                        ["Ice", 51.75, 3, 0.80],
                                    ]
                                ),
                            ],
                        ]
                    )
                ),
                [Printed(Displacement, 205.05m), Printed(Vcg, 2.59m), Printed(Lcg, -0.79m)]
            ),
            new(BoxExample.Title, BoxExample.Vessel, [Printed(MeanDraught, 2.000m), Printed(Gm, 1.167m)]),
        ];

    private static Figure Printed(Quantity column, decimal printed) =>
        new(column.Id, printed, sheet => sheet.Result(LoadingTable).Rows[0][column]);
}
