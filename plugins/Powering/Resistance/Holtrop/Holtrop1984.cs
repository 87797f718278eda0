namespace DesignPipeline.Powering;

/// <summary>Holtrop's re-analysis, which reaches higher speeds.</summary>
internal sealed partial class Holtrop1984()
    : HoltropMethod(
        "holtrop-1984",
        "Holtrop's re-analysis: resistance, wake and thrust deduction",
        new("Holtrop", 1984, "A Statistical Re-analysis of Resistance and Propulsion Data"),
        Examples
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
}
