namespace DesignPipeline.Powering;

/// <summary>Holtrop and Mennen's regression as first published.</summary>
internal sealed partial class Holtrop1982()
    : HoltropMethod(
        "holtrop-1982",
        "Holtrop and Mennen: resistance, wake and thrust deduction",
        new("Holtrop and Mennen", 1982, "An Approximate Power Prediction Method"),
        [new("The worked example", Ship, Printed)]
    )
{
    protected override Term FormFactor(Worksheet sheet, HoltropHull h)
    {
        Term c12 = sheet.Step(
            "c_12",
            h.T / h.L > 0.05 ? Pow(h.T / h.L, 0.2228446)
                : h.T / h.L > 0.02 ? 48.20 * Pow(h.T / h.L - 0.02, 2.078) + 0.479948
                : 0.479948
        );
        return (1 + 0.003 * h.Cs)
            * (
                0.93
                + c12 * Pow(h.B / h.Lr, 0.92497) * Pow(0.95 - h.Cp, -0.521448) * Pow(1 - h.Cp + 0.0225 * h.Lcb, 0.6906)
            );
    }

    protected override Term Waves(Worksheet sheet, HoltropWaves waves, Term fn) =>
        waves.Slow(fn, sheet.Step("m_2", waves.C15 * Pow(waves.Hull.Cp, 2) * Exp(-0.1 / Pow(fn, 2))));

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
        Term c10 = sheet.Step("c_10", h.L / h.B > 5.2 ? h.B / h.L : 0.25 - 0.003328402 / (h.B / h.L - 0.134615385));
        return (
            c9 * cv * (h.L / h.Ta) * (0.0661875 + 1.21756 * c11 * cv / (1 - cp1))
                + 0.24558 * Sqrt(h.B / (h.L * (1 - cp1)))
                - 0.09726 / (0.95 - h.Cp)
                + 0.11434 / (0.95 - h.Cb)
                + 0.75 * h.Cs * cv
                + 0.002 * h.Cs,
            0.001979 * h.L / (h.B * (1 - cp1))
                + 1.0585 * c10
                - 0.00524
                - 0.1418 * Pow(d, 2) / (h.B * h.T)
                + 0.0015 * h.Cs
        );
    }
}
