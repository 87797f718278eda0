namespace DesignPipeline.Powering;

internal sealed partial class ModelTest
{
    private static Example[] Examples =>
        [
            Run(0.5, new Figure("C_R", -0.0016919m).Within(0.0000031, Rounding)),
            Run(0.75, Printed(Resistance, 2.0924m)),
            Run(1, Printed(Resistance, 3.7161m)),
            Run(1.25, Printed(Resistance, 8.8850m)),
            Run(1.5, Printed(Resistance, 24.6248m), Printed(EffectivePower, 130.62m)),
            Run(1.75, Printed(Resistance, 46.0775m)),
            Run(2, Printed(Resistance, 100.7915m)),
            Run(2.25, Printed(Resistance, 156.8188m)),
            Run(2.5, Printed(Resistance, 173.9902m), Printed(EffectivePower, 1538.18m)),
        ];

    // Table 4.5, in m/s and kgf.
    private static readonly (double Speed, double Drag)[] Measured =
    [
        (0.5, 0.0549),
        (0.75, 0.1917),
        (1, 0.3294),
        (1.25, 0.6589),
        (1.5, 1.5374),
        (1.75, 2.7173),
        (2, 5.6004),
        (2.25, 8.5601),
        (2.5, 9.5516),
    ];

    private static string Rounding =>
        "0.1 %: the thesis multiplies speeds by 3.5363, where the root of 12.5 is 3.5355, and rounds its Reynolds numbers.";

    private static Figure Printed(Quantity output, decimal value) =>
        new Figure(output, value).Within(0.001 * (double)value, Rounding);

    private static Example Run(double modelSpeed, params Figure[] figures) =>
        new(
            $"Table 4.7, model at {(Term)modelSpeed} m/s",
            new Vessel()
                .With(Scale, 12.5)
                .With(LengthWaterline, 27)
                .With(WettedArea, 220.64)
                .With(Speed, modelSpeed * Math.Sqrt(12.5), "m/s")
                .With(Runs, new Table(Runs, Measured.Select(run => (object[])[run.Speed, 9.81 * run.Drag]))),
            figures
        );
}
