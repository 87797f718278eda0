using static DesignPipeline.Powering.HoltropHull;

namespace DesignPipeline.Powering;

internal sealed partial class Holtrop1982
{
    private static Vessel Ship =>
        new Vessel()
            .With(LengthWaterline, 205)
            .With(Breadth, 32)
            .With(Draught, 10)
            .With(Displacement, 1.025 * 37_500)
            .With(LcbPercent, -0.75)
            .With(MidshipCoefficient, 0.98)
            .With(WaterplaneCoefficient, 0.75)
            .With(BulbArea, 20)
            .With(BulbHeight, 4)
            .With(TransomArea, 16)
            .With(Appendages, new Table(Appendages, [[50, 1.5]]))
            .With(SternShape, 10)
            .With(PropellerDiameter, 8)
            .With(BladeAreaRatio, 0.7393)
            .With(Speed, 25);

    private static Figure[] Printed =>
        [
            new("Fn", 0.2868m),
            new("L_R", 81.385m),
            new("S", 7381.45m),
            new("i_E", 12.08m),
            new("1+k_1", 1.156m),
            new("C_F", 0.001390m),
            new("c_1", 1.398m),
            new("c_2", 0.7595m),
            new("c_5", 0.9592m),
            new("m_1", -2.1274m),
            new("λ", 0.6513m),
            new("C_A", 0.000352m),
            new Figure("c_15", 1.69385m).MisprintOf(-1.69385m, "The printed value has lost its minus sign."),
            Near(new("R_F", 869.63m)),
            Near(new("R_APP", 8.83m), 0.005),
            Near(new("R_W", 557.11m)),
            new("R_B", 0.049m),
            new("R_TR", 0.00m),
            Near(new("R_A", 221.98m)),
            Near(new(Resistance, 1793.26m)),
            Near(new(EffectivePower, 23063m)),
            new("C_V", 0.001963m),
            Near(new(WakeFraction, 0.2584m), 0.00005),
            new(ThrustDeduction, 0.1747m),
            new(RotativeEfficiency, 0.9931m),
        ];

    private static Figure Near(Figure figure, double lastDigit = 0) =>
        figure.Within(
            lastDigit + (0.001 * (double)figure.Printed),
            "0.1 %: the example is known at second hand, without its density, viscosity, gravity or rounding."
        );
}
