namespace DesignPipeline.Powering;

internal sealed partial class Traung
{
    private static Example[] Examples =>
        [
            new(
                "The Canadian trawlers",
                new Vessel()
                    .With(PropellerDiameter, 52, "in")
                    .With(PropellerPitch, 36, "in")
                    .With(BladeCount, 3)
                    .With(PropellerSpeed, 266)
                    .With(TrawlingSpeed.Quantity, 4),
                [
                    new Figure("J", 0.282m).Within(0.0015, "He rounds the speed, revolutions and diameter first."),
                    new("K_T", 0.2m),
                    new Figure("thrust at K_T 0.2, t", 1.265m, sheet => Tonnes(sheet, 0.2)).MisprintOf(
                        1.244m,
                        "His own 0.2 × 1.988 × 4.43² × 4.33⁴ is 2743 lb, not 2790."
                    ),
                ]
            ),
        ];

    // In his units and with his rounding: feet, revolutions a second, and 1.988 slugs in a cubic foot.
    private static Term Tonnes(Worksheet sheet, double kt) =>
        kt
        * 1.988
        * Math.Pow(Math.Round(sheet[PropellerSpeed].Value / 60, 2), 2)
        * Math.Pow(Math.Round(sheet[PropellerDiameter].Value / 0.3048, 2), 4)
        / 2204.62;
}
