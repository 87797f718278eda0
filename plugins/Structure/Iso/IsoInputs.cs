namespace DesignPipeline.Structure;

/// <summary>What the requirements depend on, for the method and the rule set alike.</summary>
internal static class IsoInputs
{
    public const string Bottom = "bottom",
        Side = "side",
        Deck = "deck",
        Bulkhead = "bulkhead",
        TankBoundary = "tank";

    private const string Stress = "N/mm²";
    private const string AnnexC = "annex C for hand-laid E-glass and polyester, from one program and unconfirmed";

    public static Source Standard { get; } =
        new Source("ISO", 2008, "ISO 12215-5, Small craft: hull construction and scantlings (superseded)").QuotedBy(
            new("public programs", null, "Three open scantling programs, checked against each other")
        );

    /// <summary>k_SUP of clause 7.7. A low top is up to 800 mm above the deck.</summary>
    public static IReadOnlyDictionary<string, double> HouseFactors { get; } =
        new OrderedDictionary<string, double>
        {
            ["house-front"] = 1,
            ["house-side"] = 0.5,
            ["house-side-walked-on"] = 0.67,
            ["house-aft"] = 0.5,
            ["house-low-top"] = 0.5,
            ["house-top"] = 0.35,
        };

    public static Choice DesignCategory { get; } = new("design_category", "Design category", ["A", "B", "C", "D"]);
    public static Quantity ChineBeam { get; } =
        new("chine_beam", "Beam at the chine, 0.4 of the waterline from aft", "B_C", "m");
    public static Quantity BottomDeadrise { get; } =
        new("bottom_deadrise", "Deadrise, 0.4 of the waterline from aft", "β", "deg", Domain.NonNegative);

    public static Quantity GlassContent { get; } =
        new("glass_content", "Glass as a fraction of the laminate's weight", "k_glass", "", Domain.Fraction);
    public static Quantity FibreFactor { get; } =
        new("fibre_factor", "Factor on the least laminate for its fibre", "k_5", "", Domain.Coefficient);
    public static Quantity EvaluationFactor { get; } =
        new("evaluation_factor", "Factor on the laminate's properties", "k_EL", "", Domain.Coefficient);
    public static Quantity Flexural { get; } = new("flexural_strength", "Flexural strength", "σ_uf", Stress);
    public static Quantity Tensile { get; } = new("tensile_strength", "Tensile strength", "σ_ut", Stress);
    public static Quantity Compressive { get; } = new("compressive_strength", "Compressive strength", "σ_uc", Stress);
    public static Quantity ShearStrength { get; } = new("shear_strength", "Shear strength", "τ_u", Stress);
    public static Quantity Elasticity { get; } = new("elastic_modulus", "Modulus of elasticity", "E_lam", Stress);

    public static Choice Place { get; } =
        new("place", "Place", [Bottom, Side, Deck, Bulkhead, TankBoundary, .. HouseFactors.Keys]);
    public static Quantity PanelWidth { get; } = new("width", "Width", "b", "mm");
    public static Quantity PanelLength { get; } = new("length", "Length", "l", "mm");
    public static Quantity Spacing { get; } = new("spacing", "Spacing", "s", "mm");
    public static Quantity Span { get; } = new("span", "Span", "l_u", "mm");
    public static Quantity Crown { get; } = new("crown", "Crown", "c", "mm", Domain.NonNegative);
    public static Quantity FromAft { get; } = new("from_aft", "From the waterline's aft end", "x", "m", Domain.Any);
    public static Quantity Height { get; } = new("height", "Centre above the waterline", "h", "m", Domain.NonNegative);
    public static Quantity HullTop { get; } = new("hull_top", "Top of the hull above the waterline", "Z", "m");
    public static Quantity Head { get; } = new("head", "Head of water", "h_B", "m");
    public static Choice Floating { get; } = new("floating", "Not attached to the plating", ["yes", "no"]);
    public static Quantity Thickness { get; } = new("thickness", "Thickness", "t", "mm");
    public static Quantity WebArea { get; } = new("web_area", "Web area", "A_w", "cm²");
    public static Quantity Modulus { get; } = new("modulus", "Modulus", "SM", "cm³");
    public static Quantity Inertia { get; } = new("inertia", "Inertia", "I", "cm⁴");

    public static TableField Panels { get; } =
        new(
            "frp_panels",
            "Panels of FRP between stiffeners",
            [Name, Place, PanelWidth, PanelLength],
            [FromAft, Height, HullTop, Head, Crown, Thickness]
        );

    public static TableField Stiffeners { get; } =
        new(
            "frp_stiffeners",
            "Stiffeners of FRP",
            [Name, Place, Spacing, Span],
            [FromAft, Height, HullTop, Head, Crown, Floating, WebArea, Modulus, Inertia]
        );

    public static Field[] Particulars { get; } =
    [LengthOverall, LengthWaterline, Displacement, Speed, ChineBeam, BottomDeadrise, DesignCategory];

    public static ValidRange[] Limits { get; } = [new(LengthOverall, 2.5, 24), new(Speed, double.NegativeInfinity, 50)];

    public static Parameter[] Laminate { get; } =
    [
        new(GlassContent, 0.30, "chopped mat in a simple open mould"),
        new(FibreFactor, 1, "glass with chopped mat; 0.9 is for woven glass alone"),
        new(EvaluationFactor, 0.8, "the lowest evaluation level, EL-c; give 1 for a higher one"),
        new(Flexural, sheet => 502 * Pow(sheet[GlassContent], 2) + 107, AnnexC),
        new(Tensile, sheet => 800 * Pow(sheet[GlassContent], 2) - 80 * sheet[GlassContent] + 37, AnnexC),
        new(Compressive, sheet => 150 * sheet[GlassContent] + 72, AnnexC),
        new(ShearStrength, sheet => 80 * sheet[GlassContent] + 38, AnnexC),
        new(Elasticity, sheet => 38_000 * sheet[GlassContent] - 5000, AnnexC),
    ];

    public static string[] Omissions { get; } =
    [
        "loads from fishing gear and catch",
        "the bending of the whole hull",
        "sandwich, metal and wood",
        "sailing craft and multihulls",
        "very large panels (clause 8.4)",
        "the proportions of a stiffener's web and crown",
        "parts 6 to 9 of the standard",
        "the edition of 2019, with its clause 12 and annex J for workboats",
    ];

    public static string[] Readings { get; } =
    [
        "The displacement is that at full load, and the speed the greatest. Hull length is taken as length_overall.",
        "A member with no from_aft is taken as forward, and a side with no height as at the waterline.",
        "The programs do not say which mode's area factor holds for a deck or a house, so the greater is used. "
            + "The least pressure of 5 kN/m² is applied to every part of a house.",
        "Clause and equation numbers are those that one of the programs cites. No printed example was seen.",
    ];
}
