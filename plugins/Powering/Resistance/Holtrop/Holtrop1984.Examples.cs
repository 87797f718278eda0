using static DesignPipeline.Powering.HoltropHull;

namespace DesignPipeline.Powering;

internal sealed partial class Holtrop1984
{
    private static Example[] Examples =>
        [
            At(
                25,
                475,
                21,
                25,
                662,
                new("S", 584.9m),
                new("L_R", 14.1728m),
                new("1+k_1", 1.297m),
                new("c_17", 1.4133m),
                new("m_3", -2.0298m),
                new("c_5", 0.7329m),
                new("λ", 0.7440m),
                new("C_A", 0.00064m)
            ),
            // The transom resistance at 27 kn is printed as 16 and comes to 15.48. Too near the rounding to call either way.
            At(27, 512, 24, null, 715),
            At(29, 539, 28, 2, 756),
            At(31, 564, 31, 0, 807),
            At(33, 590, 35, 0, 864),
            At(35, 618, 39, 0, 925),
        ];

    private static Example At(
        double knots,
        decimal waves,
        decimal appendages,
        decimal? transom,
        decimal total,
        params Figure[] more
    ) =>
        new(
            $"The worked example, {(Term)knots} kn",
            new Vessel()
                .With(LengthWaterline, 50)
                .With(Breadth, 12)
                .With(Draught, 3.2)
                .With(ForeDraught, 3.1)
                .With(AftDraught, 3.3)
                .With(Displacement, 1.025 * 900)
                .With(LcbPercent, -4.5)
                .With(MidshipCoefficient, 0.78)
                .With(WaterplaneCoefficient, 0.80)
                .With(EntranceHalfAngle, 25)
                .With(TransomArea, 10)
                .With(Appendages, new Table(Appendages, [[50, 3]]))
                .With(Speed, knots),
            [
                .. more,
                Near(new("R_W", waves)),
                new("R_APP", appendages),
                Near(new(Resistance, total)),
                .. transom is { } printed ? (Figure[])[new("R_TR", printed)] : [],
            ]
        );

    private static Figure Near(Figure figure) =>
        figure.Within(
            0.5 + (0.001 * (double)figure.Printed),
            "Half a unit and 0.1 %: the example is known at second hand, without its density, viscosity or gravity."
        );
}
