namespace DesignPipeline.Rules.Lloyds;

/// <summary>What the requirements depend on, for the method and the rule set alike.</summary>
internal static class LloydsInputs
{
    public static Source Rules1984 { get; } =
        new Source("Lloyd's Register", 1984, "Rules and Regulations for the Classification of Ships").QuotedBy(
            Dincer1992.At("5.5.3 to 5.5.6")
        );

    public static Quantity SteelFactor { get; } =
        new("steel_factor", "Higher tensile steel factor", "k", "", Domain.Coefficient);

    public static Quantity FrameSpacing { get; } = new("frame_spacing", "Frame spacing", "s", "mm");

    public static Quantity FrameSpan { get; } = new("frame_span", "Vertical depth of the main frames", "H", "m");

    public static Quantity FrameDistance { get; } =
        new("frame_deck_distance", "Distance of the tank top or deck, for frames", "x", "m", Domain.NonNegative);

    public static Quantity GirderSpacing { get; } = new("girder_spacing", "Spacing of primary members", "S", "m");

    public static Quantity GirderSpan { get; } = new("girder_span", "Effective length of a girder", "l_e", "m");

    public static Quantity GirderHead { get; } =
        new("girder_head", "Head from a girder to the deck at side", "h_5", "m");

    public static Quantity TankHead { get; } =
        new("tank_head", "Tank head on a girder; 0 if there is no tank", "h_4", "m", Domain.NonNegative);

    public static IReadOnlyList<Field> Dimensions { get; } = [LengthWaterline, Breadth, Depth, Draught];

    public static IReadOnlyList<Field> ForFrames { get; } = [FrameSpan, FrameDistance];

    public static IReadOnlyList<Field> ForGirders { get; } = [GirderSpan, GirderHead, TankHead];

    public static IReadOnlyList<Field> OfHullGirder { get; } = [DeckModulus, ModulusAtKeel, StillWaterMoment];

    public static IReadOnlyList<ValidRange> Limits { get; } =
    [new(LengthWaterline, double.NegativeInfinity, 90), new(Depth, double.NegativeInfinity, 7.5)];

    public static IReadOnlyList<Parameter> Defaults { get; } =
    [
        new(SteelFactor, 1, "mild steel"),
        new(FrameSpacing, sheet => 470 + sheet[LengthWaterline] / 0.6, "the standard spacing, 470 + L / 0.6"),
        new(GirderSpacing, sheet => sheet[Breadth] / 3, "B / 3, as in the thesis"),
    ];

    public static IReadOnlyList<string> Omissions { get; } =
    [
        "longitudinal framing",
        "'tween-deck frames, brackets and other end connections",
        "keel, stem, stern frame and rudder",
        "floors, double bottoms, deck beams and pillars",
        "bulkheads, and tanks of a liquid denser than sea water",
        "the structure of the bow, stern and engine room",
        "superstructures, bulwarks, hatch covers and coamings",
        "strengthening for ice, and for fishing gear other than the deck under winches and masts",
        "deck openings, unless midship-section deducts them",
        "the wave moment for unrestricted service, and sections away from midships",
        "shear stress and buckling",
        "steel grades and welding",
        "anchors and other equipment",
        "every other part of the rules, which the thesis does not quote",
        "later editions",
    ];

    public static IReadOnlyList<string> Readings { get; } =
    [
        "The rule length is taken as the waterline length, as in the thesis. Framing is transverse, with f_2 = 1 and K_1 = 0.35.",
        "The thesis caps D_1 at '1.67'. That is taken as 1.6 T, the height that Lloyd's present rules use for side "
            + "framing. It is the safe reading at any draught above 1.04 m.",
        "Where the thesis's figures differ from its text, the larger is used: D_2 is at least 6 m, and H is at least 2.5 m in the inertia.",
        "Plating is for the actual frame spacing, but no less than the standard one, the only spacing that the thesis works with.",
        "The wave moment is for short voyages (f = 78.5).",
    ];

    /// <summary>The thesis's vessel.</summary>
    public static Vessel Example { get; } =
        new Vessel()
            .With(LengthWaterline, 27)
            .With(Breadth, 8.25)
            .With(Depth, 3)
            .With(Draught, 2)
            .With(BlockCoefficient, 0.428)
            .With(StillWaterMoment, 275)
            .With(FrameSpan, 2)
            .With(FrameDistance, 2)
            .With(GirderSpan, 6)
            .With(GirderHead, 1)
            .With(TankHead, 1);
}
