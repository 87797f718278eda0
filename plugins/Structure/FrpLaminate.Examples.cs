namespace DesignPipeline.Structure;

internal sealed partial class FrpLaminate
{
    private const string KeelRow = "Table 9 has 0.14 m³ for the keel, where 18.4 mm × 11.4 m × 0.6 m is 0.126.";

    private static Example[] Examples =>
        [
            new(
                "Table 9",
                new Vessel().With(
                    Panels,
                    new Table(
                        Panels,
                        [
                            ["Keel", 18.4, 11.4, 0.6],
                            ["Stem and bulwark", 18, 2.76, 0.6],
                            ["Bottom", 12, 30, 0.8],
                            ["Side", 10, 26.22, 2.02],
                            ["Superstructure side", 10, 7.2, 5.2],
                            ["Superstructure roof", 10, 3.6, 5.2],
                            ["Bilge", 16, 26.22, 0.2],
                            ["Deck", 10, 13.11, 3.76],
                            ["Floor", 10, 13.11, 3.76],
                        ]
                    )
                ),
                [
                    new Figure("Keel", 0.14m).MisprintOf(0.126m, KeelRow),
                    new("Bottom", 0.29m),
                    new("Side", 0.53m),
                    new("Deck", 0.49m),
                    new Figure(Volume, 2.62m).MisprintOf(2.605m, KeelRow),
                    new Figure(Laminate, 5.445m).MisprintOf(5.408m, KeelRow),
                ]
            ),
            new(
                "Appendix 4, from its 3.54 m³",
                new Vessel()
                    .With(Waste, 0)
                    .With(Panels, new Table(Panels, [["All", 10, 35.4, 10]])),
                [new(Laminate, 5.445m), new(Glass, 1.906m), new(Resin, 3.539m)]
            ),
        ];
}
