namespace DesignPipeline.Weights;

/// <summary>The literature. Duru and the small-craft papers were read, and Watson in part. The rest is second-hand.</summary>
internal static class Sources
{
    public static Source Duru { get; } =
        new("Duru", null, "Lightship Component Masses in Preliminary Design Examplified for Fishing Vessel");

    public static Source Grubisic1988 { get; } =
        new(
            "Grubisic and Zanic",
            1988,
            "Concept Design System for Interactive Optimization of Specialized Vessels. CADMO '88"
        );

    public static Source Grubisic2008 { get; } =
        new("Grubisic", 2008, "Reliability of Weight Prediction in the Small Craft Concept Design. HIPER 2008");

    public static Source GrubisicBegovic2009 { get; } =
        new("Grubisic and Begovic", 2009, "Upgrading Weight Prediction in Small Craft Concept Design. IMAM 2009");

    public static Source Santarelli1982 { get; } =
        new(
            "Santarelli",
            1982,
            "Preliminary Determination of Main Characteristics of Fishing Vessels. Lecture notes, Madrid"
        );

    public static Source Watson1998 { get; } = new("Watson", 1998, "Practical Ship Design. Elsevier");

    public static Source Wilson1985 { get; } =
        new("Wilson", 1985, "Fishing Vessel Design Curves. Conference paper, Florida");
}
