namespace DesignPipeline.Forms;

/// <summary>The fields and sources that several of this plugin's methods use.</summary>
internal static class FormFields
{
    public static Quantity LcbPercent { get; } =
        new("lcb_percent", "LCB forward of the middle of the waterline, of its length", "lcb", "%", Domain.Any);

    public static Quantity Kb { get; } = new("kb", "Centre of buoyancy above the baseline", "KB", "m", Domain.Any);

    public static Quantity BmTransverse { get; } =
        new("bm_transverse", "Transverse metacentric radius", "BM_t", "m", Domain.Any);

    public static Quantity BmLongitudinal { get; } =
        new("bm_longitudinal", "Longitudinal metacentric radius", "BM_l", "m", Domain.Any);

    public static Source GrubisicBegovic2012 { get; } =
        new(
            "Grubisic and Begovic",
            2012,
            "Reliability of attribute prediction in small craft concept design. IMAM 2011"
        );

    /// <summary>For a formula whose original was not read.</summary>
    public static Source Textbook(string author, string what) =>
        new Source(author, null, what).QuotedBy(new("a public program", null, "Ship design formulas in source code"));
}
