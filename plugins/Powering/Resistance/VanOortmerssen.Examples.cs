namespace DesignPipeline.Powering;

internal sealed partial class VanOortmerssen
{
    private static Example[] Examples =>
        [
            new(
                "Helmore's hull in FreeShip, 13 kn",
                Helmore(13),
                [new(Resistance, 93.3659m), new(EffectivePower, 624.411m)]
            ),
            new(
                "Helmore's hull, 12 kn",
                Helmore(12),
                [
                    new Figure(Resistance, 40.87m).FromMisprintedFormula(
                        50.72m,
                        "This is what the paper's -9.86873 for d3 in row 5 gives. Helmore (2008) corrects its sign."
                    ),
                ]
            ),
        ];

    // Entered as L_D / B 3.45, B / T 2.85, Cp 0.609 and LCB -2.55 %, all on L_D = 29 m.
    private static Vessel Helmore(double knots) =>
        new Vessel()
            .With(LengthWaterline, 30.5)
            .With(LengthPerpendiculars, 27.5)
            .With(Breadth, 29 / 3.45)
            .With(Draught, 29 / 3.45 / 2.85)
            .With(Displacement, 1.025 * 376)
            .With(MidshipCoefficient, 376 / (0.609 * 29 * (29 / 3.45) * (29 / 3.45 / 2.85)))
            .With(LcbPercent, ((-2.55 * 29) + (50 * 1.5)) / 30.5)
            .With(EntranceHalfAngle, 23)
            .With(WettedArea, 284)
            .With(Speed, knots);
}
