namespace DesignPipeline.Powering;

internal sealed partial class Cavitation
{
    private static Example[] Examples =>
        [
            Thesis("21 m", 4399, 40, 44),
            Thesis("27 m", 5547, 42, 50),
            Thesis("33 m", 6485, 44, 53),
            new(
                "Holtrop and Mennen (1982)",
                new Vessel()
                    .With(Thrust, 1793.26 / (1 - 0.1747))
                    .With(PropellerDiameter, 8)
                    .With(BladeCount, 4)
                    .With(BladeAreaRatio, 0.74)
                    .With(Immersion, 5.8),
                [
                    new Figure("a_Keller", 0.7393m).Within(
                        0.0007,
                        "0.1 %: the example is known at second hand, without its pressure."
                    ),
                ]
            ),
        ];

    private static Example Thesis(string name, double pounds, double inches, decimal pressure) =>
        new(
            $"Dinçer, section 5.3, {name}",
            new Vessel().With(Thrust, pounds, "lbf").With(PropellerDiameter, inches, "in").With(BladeAreaRatio, 0.55),
            [new("p_blade", pressure)]
        );
}
