namespace DesignPipeline.Powering;

/// <summary>Froude's scaling of a tank test.</summary>
internal sealed class ModelTest : IMethod
{
    private static readonly Quantity ModelSpeed = new("model_speed", "Model speed", "V_m", "m/s");
    private static readonly Quantity ModelResistance = new("model_resistance", "Model drag", "R_m", "N");
    private static readonly TableField Runs = new("model_test", "Runs of the model", [ModelSpeed, ModelResistance]);
    private static readonly Quantity Scale = new("model_scale", "Ship's length over the model's", "λ", "");
    private static readonly Quantity TankDensity = new("tank_density", "Density of the tank's water", "ρ_m", "t/m³");
    private static readonly Quantity TankViscosity = new(
        "tank_viscosity",
        "Kinematic viscosity of the tank's water",
        "ν_m",
        "m²/s"
    );
    private static readonly TableField Scaled = new(
        "scaled_runs",
        "Each run at full scale",
        [ModelSpeed, Speed, new Quantity("residuary_coefficient", "Residuary coefficient", "C_R", "", Domain.Any)],
        [Resistance, EffectivePower]
    );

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

    public MethodCard Card { get; } =
        new("model-test", "Resistance scaled from a tank test")
        {
            Source = Dincer1992.At("Tables 4.5 to 4.7"),
            ComparedOnlyWith = Runs,
            Needs = [Runs, Scale, LengthWaterline, WettedArea, WaterDensity, Speed],
            Parameters =
            [
                SeaViscosity(1.187e-6),
                new(TankDensity, 1, "fresh water"),
                new(TankViscosity, 1.139e-6, "fresh water at 15 °C"),
            ],
            Gives = [.. Towing.Outputs("the model as towed, with no form factor and no allowance"), Scaled],
            Ranges = [Towing.TurbulentFlow],
            Charts = [new("Power curve from the tank test", Scaled, Speed, EffectivePower)],
            Remarks =
            [
                "Between two runs the residuary coefficient is read off a straight line. Beyond the first and last there is no value.",
            ],
            Examples =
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
            ],
        };

    private static string Rounding =>
        "0.1 %: the thesis multiplies speeds by 3.5363, where the root of 12.5 is 3.5355, and rounds its Reynolds numbers.";

    public void Calculate(Worksheet sheet)
    {
        Term length = sheet[LengthWaterline],
            area = sheet[WettedArea],
            density = sheet[WaterDensity],
            viscosity = sheet[Viscosity];
        double scale = sheet[Scale].Value;
        if (scale < 1)
        {
            sheet.Fail("model_scale is the ship's length over the model's. For a model of 1 : 12.5, give 12.5.");
            return;
        }

        Term Total(Term v, Term friction, Term residuary) => 0.5 * density * area * Pow(v, 2) * (friction + residuary);

        var runs = sheet
            .Read(Runs)
            .Rows.Select(run =>
            {
                double v = run[ModelSpeed],
                    total =
                        run[ModelResistance] / (500 * sheet[TankDensity].Value * area.Value / (scale * scale) * v * v);
                double residuary = total - Towing.Friction(v * length.Value / scale / sheet[TankViscosity].Value).Value,
                    ship = v * Math.Sqrt(scale);
                double drag = Total(ship, Towing.Friction(ship * length / viscosity), residuary).Value;
                return (Model: v, Knots: ship / Knot, Residuary: residuary, Drag: drag > 0 ? drag : (double?)null);
            })
            .ToArray();
        if (Towing.Interpolate(sheet, Runs, runs.Select(run => (run.Knots, run.Residuary))) is not { } cr)
            return;

        Term speed = sheet.In(Speed, "m/s");
        Term cf = sheet.Step("C_F", Towing.Friction(sheet.Step("Rn", speed * length / viscosity)));
        Towing.Give(sheet, Total(speed, cf, cr), speed);
        sheet.Give(
            Scaled,
            new Table(
                Scaled,
                runs.Select(run =>
                    (object?[])[run.Model, run.Knots, run.Residuary, run.Drag, run.Drag * run.Knots * Knot]
                )
            )
        );
    }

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
