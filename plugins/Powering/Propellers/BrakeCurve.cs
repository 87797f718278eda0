namespace DesignPipeline.Powering;

/// <summary>Brake power at any speed, with the efficiency of the design speed held constant.</summary>
internal sealed class BrakeCurve : IMethod
{
    public void Calculate(Worksheet sheet) =>
        sheet.Give(BrakePower, sheet[EffectivePower] / sheet[PropulsiveEfficiency] * (1 + sheet[Installation.Weather]));

    public MethodCard Card { get; } =
        new("brake-curve", "Brake power at a constant efficiency, with a weather allowance")
        {
            Source = Dincer1992.At("section 5.4"),
            ComparedOnlyWith = PropulsiveEfficiency,
            Needs = [EffectivePower, PropulsiveEfficiency],
            Parameters = [new(Installation.Weather, 0.10, "10 %, as in Dinçer's section 5.4")],
            Gives = [new(BrakePower) { Includes = "shaft losses and the weather allowance" }],
            Remarks = ["A real propeller loses efficiency as its load rises. wageningen-b allows for that."],
            Examples =
            [
                new(
                    "Table 5.1, 27 m, 10 kn, by the text",
                    new Vessel().With(EffectivePower, 100).With(PropulsiveEfficiency, 0.441),
                    [
                        new Figure(BrakePower, 252m).MisprintOf(
                            249m,
                            "The text multiplies by 1.1, but the whole table is divided by 0.9."
                        ),
                    ]
                ),
                .. Curve("21 m", 0.453, [12, 24, 47, 79, 135, 228, 385], [29, 59, 115, 194, 331, 559, 944]),
                .. Curve("27 m", 0.441, [15, 30, 60, 100, 170, 290, 490], [38, 76, 151, 252, 428, 731, 1235]),
                .. Curve("33 m", 0.433, [18, 36, 72, 120, 203, 346, 585], [46, 92, 185, 308, 521, 888, 1501]),
            ],
        };

    private static IEnumerable<Example> Curve(string boat, double efficiency, int[] effective, decimal[] brake) =>
        effective.Select(
            (power, i) =>
                new Example(
                    $"Table 5.1, {boat}, {7 + i} kn, divided by 0.9",
                    new Vessel()
                        .With(EffectivePower, power)
                        .With(PropulsiveEfficiency, efficiency)
                        .With(Installation.Weather, 1 / 9.0),
                    [new(BrakePower, brake[i])]
                )
        );
}
