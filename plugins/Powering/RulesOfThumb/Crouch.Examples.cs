namespace DesignPipeline.Powering;

internal sealed partial class Crouch
{
    private static Example[] Examples =>
        [
            Boat(
                1.65,
                new(Slip, 0.333m),
                new("P_0", 11.1m),
                RoundedPitch(14.8m),
                new("D_in", 24.3m),
                new("D_least", 23.9m),
                new Figure("D_in", 2251m).FromMisprintedFormula(
                    24.3m,
                    "This is what eq. 7 gives as printed, without the power 0.2 on SHP."
                )
            ),
            Boat(2.06, new("P_0", 13.8m), RoundedPitch(18.4m), new("D_in", 27.7m)),
        ];

    private static Figure RoundedPitch(decimal printed) =>
        new Figure("P_in", printed).Within(
            0.05 + (0.05 * 1.333),
            "It multiplies a pitch that is already rounded to 0.1 in."
        );

    private static Example Boat(double gear, params Figure[] figures) =>
        new(
            $"Appendix 3, gear {(Term)gear}",
            new Vessel()
                .With(Speed, 12.4)
                .With(EngineSpeed, 2500)
                .With(GearedSpeed.GearRatio, gear)
                .With(EnginePower, 300, "hp")
                .With(ShaftEfficiency.Quantity, 0.96)
                .With(BreadthWaterline, 12.33, "ft")
                .With(Draught, 2.79, "ft"),
            figures
        );
}
