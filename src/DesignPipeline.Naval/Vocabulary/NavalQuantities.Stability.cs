namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    public static TextField Condition { get; } = new("condition", "Condition");

    /// <summary>In a table, a draught may be anything: the baseline is wherever the hull file has it.</summary>
    public static Quantity MeanDraught { get; } = Distance("draught", "Draught", "T");

    public static Quantity Km { get; } = Distance("km", "Transverse metacentre above the baseline", "KM");

    public static Quantity Kn { get; } = Distance("kn", "KN", "KN");

    public static Quantity Slope { get; } = new("slope", "Slope", "dGZ/dφ", "m/rad", Domain.Any);

    public static Quantity Trim { get; } = Angle("trim", "Trim, bow down");

    public static Quantity List { get; } = Angle("list", "List");

    public static Quantity DraughtAft { get; } = Distance("draught_aft", "Aft", "T_a");

    public static Quantity DraughtFore { get; } = Distance("draught_fore", "Fore", "T_f");

    public static Quantity Freeboard { get; } = Distance("freeboard", "Freeboard", "f");

    public static TableField LoadingTable { get; } =
        new(
            "loading",
            "Loading conditions, afloat",
            [Condition],
            [
                Displacement,
                Lcg,
                Tcg,
                Vcg,
                Distance("free_surface_correction", "Free surface", "FSC"),
                MeanDraught,
                DraughtAft,
                DraughtFore,
                Trim,
                List,
                Freeboard,
                Gm,
            ]
        );

    public static TableField Profiles { get; } =
        new(
            "condition_profiles",
            "Waterline and windage of each condition",
            [Condition],
            [LengthWaterline, Breadth, WindageArea, WindageLever]
        )
        {
            IsAuxiliary = true,
        };

    public static TableField StabilityTable { get; } =
        new(
            "stability",
            "Each condition's curve",
            [Condition],
            [
                Gm,
                Distance("max_gz", "Greatest GZ", "GZ_max"),
                Angle("angle_of_max_gz", "At heel"),
                List,
                Angle("angle_of_loll", "Loll"),
                DeckEdgeAngle,
                FloodingAngle,
                Angle("angle_of_vanishing_stability", "Vanishing"),
            ]
        );

    /// <summary>Close enough for a cubic through the points and slopes to be the true curve. A booklet's points have no slopes.</summary>
    public static TableField Curves { get; } =
        new("gz_curves", "Righting arms in full", [Condition, Heel, Gz], [Slope]) { IsAuxiliary = true };

    public static Chart GzChart { get; } = new("Righting arms", Curves, Heel, Gz) { LineFor = Condition };

    public static TableField KnCurves { get; } =
        new("kn_curves", "Cross curves in full", [Displacement, MeanDraught, Km, Heel, Kn, Slope], [FloodingAngle])
        {
            IsAuxiliary = true,
        };

    private static Quantity Angle(string id, string name) => new(id, name, name, "deg", Domain.Any);
}
