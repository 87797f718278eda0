namespace DesignPipeline.Powering;

/// <summary>Froude's scaling of a tank test.</summary>
internal sealed partial class ModelTest : IMethod
{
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
            Examples = Examples,
        };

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
}
