using static DesignPipeline.Powering.HoltropHull;

namespace DesignPipeline.Powering;

/// <summary>Holtrop's re-analysis, which reaches higher speeds.</summary>
internal sealed class Holtrop1984()
    : HoltropMethod(
        "holtrop-1984",
        "Holtrop's re-analysis: resistance, wake and thrust deduction",
        new("Holtrop", 1984, "A Statistical Re-analysis of Resistance and Propulsion Data"),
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
        ]
    )
{
    protected override Term FormFactor(Worksheet sheet, HoltropHull h) =>
        0.93
        + 0.487118
            * (1 + 0.011 * h.Cs)
            * Pow(h.B / h.L, 1.06806)
            * Pow(h.T / h.L, 0.46106)
            * Pow(h.L / h.Lr, 0.121563)
            * Pow(Pow(h.L, 3) / h.Vol, 0.36486)
            * Pow(1 - h.Cp, -0.604247);

    protected override Term Waves(Worksheet sheet, HoltropWaves waves, Term fn)
    {
        HoltropHull h = waves.Hull;
        if (h.Abt > 0 && h.Hb > 0.6 * h.Tf)
            sheet.Extrapolated("bulb_height is above 0.6 of the draught forward, which is the paper's limit.");
        Term Humps(Term froude) => sheet.Step("m_4", 0.4 * waves.C15 * Exp(-0.034 * Pow(froude, -3.29)));
        if (fn <= 0.40)
            return waves.Slow(fn, Humps(fn));

        Term c17 = sheet.Step(
            "c_17",
            6919.3 * Pow(h.Cm, -1.3346) * Pow(h.Vol / Pow(h.L, 3), 2.00977) * Pow(h.L / h.B - 2, 1.40692)
        );
        Term m3 = sheet.Step("m_3", -7.2035 * Pow(h.B / h.L, 0.326869) * Pow(h.T / h.B, 0.605375));
        if (fn >= 0.55)
            return waves.Formula(c17, m3, fn, Humps(fn));

        Term slow = sheet.Step("R_WA", waves.Slow(0.40, Humps(0.40)), "kN"),
            fast = sheet.Step("R_WB", waves.Formula(c17, m3, 0.55, Humps(0.55)), "kN");
        return slow + (10 * fn - 4) * (fast - slow) / 1.5;
    }

    protected override (Term Wake, Term Deduction) SingleScrew(
        Worksheet sheet,
        HoltropHull h,
        Term d,
        Term cv,
        Term c9,
        Term c11,
        Term cp1
    )
    {
        Term c19 = sheet.Step(
            "c_19",
            h.Cp < 0.7
                ? 0.12997 / (0.95 - h.Cb) - 0.11056 / (0.95 - h.Cp)
                : 0.18567 / (1.3571 - h.Cm) - 0.71276 + 0.38648 * h.Cp
        );
        return (
            (1 + 0.015 * h.Cs)
                * (
                    c9 * cv * (h.L / h.Ta) * (0.050776 + 0.93405 * c11 * cv / (1 - cp1))
                    + 0.27915 * Sqrt(h.B / (h.L * (1 - cp1)))
                    + c19
                ),
            0.25014
                * Pow(h.B / h.L, 0.28956)
                * Pow(Sqrt(h.B * h.T) / d, 0.2624)
                / Pow(1 - h.Cp + 0.0225 * h.Lcb, 0.01762)
                + 0.0015 * h.Cs
        );
    }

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
                .With(
                    Appendages,
                    new Table(
                        Appendages,
                        [
                            [50, 3],
                        ]
                    )
                )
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
