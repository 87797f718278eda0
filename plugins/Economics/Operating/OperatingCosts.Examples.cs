namespace DesignPipeline.Economics;

internal sealed partial class OperatingCosts
{
    private static Example[] Examples =>
        [
            new(
                "Table 6.4, 27 m",
                Seiner(350),
                [
                    Thousands("C_fuel", 66),
                    Thousands("C_oil", 3),
                    Thousands("C_ins", 7),
                    Thousands("C_crew", 138),
                    Thousands("R", 552),
                    Thousands("D_a", 14),
                    new Figure("C_ice", 46_000m).MisprintOf(
                        69_000m,
                        "The text prices ice at 30 a tonne, and the tables at about 20."
                    ),
                ]
            ),
            new(
                "Table 6.17, 27 m",
                Seiner(700),
                [
                    new Figure("C_fuel", 118_000m).MisprintOf(
                        131_541m,
                        "Eq. 6.5 gives twice the 66 thousand of 350 hp."
                    ),
                ]
            ),
            new(
                "Shamsuddin, Table 11",
                new Vessel()
                    .With(Catch, 40)
                    .With(FishPrice, 5000)
                    .With(IcePrice, 70)
                    .With(IceRatio, 1)
                    .With(
                        Listed,
                        new Table(
                            Listed,
                            [
                                ["Fuel", Variable, 26_500],
                                ["Oil", Variable, 2650],
                                ["Bait", Variable, 6000],
                                ["Food", Fixed, 3000],
                                ["Gear", Fixed, 40_000],
                                ["Repair", Fixed, 9000],
                                ["Wages", Fixed, 44_000],
                            ]
                        )
                    ),
                [new("C_ice", 2800m), new(Revenue, 200_000m), new(Costs, 133_950m), new(Earnings, 66_050m)]
            ),
        ];

    private static Figure Thousands(string step, decimal printed) =>
        new Figure(step, 1000 * printed).Within(500, "The table is in thousands.");

    private static Vessel Seiner(double horsepower) =>
        new Vessel()
            .With(Catch, 4600)
            .With(FishPrice, 120)
            .With(EnginePower, horsepower, "hp")
            .With(RunningHours, 1800)
            .With(FuelPrice, 0.5)
            .With(Lubricants, 0.05)
            .With(IcePrice, 30)
            .With(CrewShare, 0.25)
            .With(VesselCost, 142_000)
            .With(Insurance, 0.05)
            .With(DepreciationRate, 0.1);
}
