namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>The column for a loading condition's name.</summary>
    public static TextField ConditionName { get; } = new("condition", "Condition");

    /// <summary>In a table, a draught may be anything: the baseline is wherever the hull file has it.</summary>
    public static Quantity MeanDraught { get; } = Distance("draught", "Draught", "T");

    /// <summary>The height of the transverse metacentre above the baseline, m.</summary>
    public static Quantity Km { get; } = Distance("km", "Transverse metacentre above the baseline", "KM");

    /// <summary>The righting arm of a weight on the baseline, m.</summary>
    public static Quantity Kn { get; } = Distance("kn", "KN", "KN");

    /// <summary>The slope of a curve of righting arms, m/rad.</summary>
    public static Quantity GzSlope { get; } = new("slope", "Slope", "dGZ/dφ", "m/rad", Domain.Any);

    /// <summary>The trim, bow down, degrees.</summary>
    public static Quantity TrimAngle { get; } = Angle("trim", "Trim, bow down");

    /// <summary>The heel at rest, degrees.</summary>
    public static Quantity ListAngle { get; } = Angle("list", "List");

    /// <summary>The draught at the aft end of the hull, m.</summary>
    public static Quantity DraughtAft { get; } = Distance("draught_aft", "Aft", "T_a");

    /// <summary>The draught at the fore end of the hull, m.</summary>
    public static Quantity DraughtFore { get; } = Distance("draught_fore", "Fore", "T_f");

    /// <summary>The least height of the deck edge above the water, m.</summary>
    public static Quantity Freeboard { get; } = Distance("freeboard", "Freeboard", "f");

    /// <summary>
    /// The heel at which water reaches a hatch that closes quickly but must at times stand open, degrees.
    /// </summary>
    public static Quantity OpenHatchAngle { get; } =
        new("open_hatch_angle", "Open hatch", "φ_h", "deg", Domain.NonNegative);

    /// <summary>In a booklet's first row of <see cref="GzCurves"/>: the fair curve through its points.</summary>
    internal static TableField FairedPoints { get; } = new("fair_curve", "Fair curve", [Heel, Gz, GzSlope]);

    /// <summary>In the first row, if the hull is not symmetrical: the curve to the other side.</summary>
    internal static TableField OppositePoints { get; } = new("opposite_curve", "Opposite side", [Heel, Gz, GzSlope]);

    /// <summary>In the first row: <see cref="GzCurve.FrozenPeak"/>.</summary>
    internal static Quantity FrozenPeak { get; } = Angle("frozen_peak", "Peak with liquids frozen");

    /// <summary>The side of a condition's curve, if the two differ: starboard or port.</summary>
    internal static TextField HeeledTo { get; } = new("side", "Heeled to");

    /// <summary>The height of the centre of the windage above the water, m.</summary>
    public static Quantity WindageHeight { get; } = Distance("windage_height", "Windage above water", "h");

    /// <summary>The weight, centres and draughts of each condition.</summary>
    public static TableField LoadingTable { get; } =
        new(
            "loading",
            "Loading conditions, afloat",
            [ConditionName],
            [
                Displacement,
                Lcg,
                Tcg,
                Vcg,
                Distance("free_surface_correction", "Free surface", "FSC"),
                MeanDraught,
                DraughtAft,
                DraughtFore,
                TrimAngle,
                ListAngle,
                Freeboard,
                Gm,
            ]
        );

    /// <summary>The waterline and windage of each condition.</summary>
    public static TableField ConditionProfiles { get; } =
        new(
            "condition_profiles",
            "Waterline and windage of each condition",
            [ConditionName],
            [LengthWaterline, Breadth, WindageArea, WindageLever, WindageHeight]
        )
        {
            IsAuxiliary = true,
        };

    /// <summary>GM, and the angles that matter on each condition's curve, which ends where it floods.</summary>
    public static TableField StabilityTable { get; } =
        new(
            "stability",
            "Each condition's curve",
            [ConditionName],
            [
                Gm,
                Distance("max_gz", "Greatest GZ", "GZ_max"),
                Angle("angle_of_max_gz", "At heel"),
                ListAngle,
                Angle("angle_of_loll", "Loll"),
                DeckEdgeAngle,
                FloodingAngle,
                Angle("angle_of_vanishing_stability", "Range to"),
                OpenHatchAngle,
                HeeledTo,
            ]
        );

    /// <summary>
    /// The righting arms of each condition, which end where it floods. Read it with <see cref="StabilityCondition"/>.
    /// A cubic through the points and slopes is the true curve. A booklet's points have no slopes.
    /// </summary>
    public static TableField GzCurves { get; } =
        new("gz_curves", "Righting arms in full", [ConditionName, Heel, Gz], [GzSlope, FairedPoints, OppositePoints, FrozenPeak])
        {
            IsAuxiliary = true,
        };

    /// <summary>KN at level trim, with slopes, up to the flooding angle at each draught.</summary>
    public static TableField KnCurves { get; } =
        new("kn_curves", "Cross curves in full", [Displacement, MeanDraught, Km, Heel, Kn, GzSlope], [FloodingAngle])
        {
            IsAuxiliary = true,
        };

    private static Quantity Angle(string id, string name) => new(id, name, name, "deg", Domain.Any);
}
