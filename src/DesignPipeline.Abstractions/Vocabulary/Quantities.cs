namespace DesignPipeline;

/// <summary>The vocabulary that every plugin and pipeline shares. Import it with <c>using static</c>.</summary>
public static class Quantities
{
    /// <summary>Length overall, m.</summary>
    public static Quantity LengthOverall { get; } =
        new("length_overall", "Length overall", "L_oa", "m") { Aliases = ["LOA", "overall_length"] };

    /// <summary>Length on the waterline, m.</summary>
    public static Quantity LengthWaterline { get; } =
        new("length_waterline", "Length on the waterline", "L_wl", "m") { Aliases = ["LWL", "waterline_length"] };

    /// <summary>Length between perpendiculars, m.</summary>
    public static Quantity LengthPerpendiculars { get; } =
        new("length_perpendiculars", "Length between perpendiculars", "L_pp", "m")
        {
            Aliases = ["Lpp", "LBP", "length_between_perpendiculars"],
        };

    /// <summary>Registered length, m.</summary>
    public static Quantity LengthRegistered { get; } =
        new("length_registered", "Registered length", "L_reg", "m") { Aliases = ["Lreg", "registered_length"] };

    /// <summary>A length whose kind the data does not state, m. Only <c>any-length</c> makes use of it.</summary>
    public static Quantity LengthUnspecified { get; } = new("length_unspecified", "Length of unstated kind", "L", "m");

    /// <summary>Moulded breadth, m.</summary>
    public static Quantity Breadth { get; } =
        new("breadth", "Moulded breadth", "B", "m") { Aliases = ["B", "beam", "moulded_breadth"] };

    /// <summary>Moulded depth, m.</summary>
    public static Quantity Depth { get; } =
        new("depth", "Moulded depth", "D", "m") { Aliases = ["D", "moulded_depth"] };

    /// <summary>Draught, m.</summary>
    public static Quantity Draught { get; } =
        new("draught", "Draught", "T", "m") { Aliases = ["T", "draft"], Limits = [PhysicalLimit.AtMost(Depth)] };

    /// <summary>Block coefficient.</summary>
    public static Quantity BlockCoefficient { get; } =
        new("block_coefficient", "Block coefficient", "C_b", "", Domain.Coefficient) { Aliases = ["Cb"] };

    /// <summary>Prismatic coefficient.</summary>
    public static Quantity PrismaticCoefficient { get; } =
        new("prismatic_coefficient", "Prismatic coefficient", "C_p", "", Domain.Coefficient) { Aliases = ["Cp"] };

    /// <summary>Midship coefficient.</summary>
    public static Quantity MidshipCoefficient { get; } =
        new("midship_coefficient", "Midship coefficient", "C_m", "", Domain.Coefficient) { Aliases = ["Cm"] };

    /// <summary>Waterplane coefficient.</summary>
    public static Quantity WaterplaneCoefficient { get; } =
        new("waterplane_coefficient", "Waterplane coefficient", "C_w", "", Domain.Coefficient)
        {
            Aliases = ["Cw", "Cwp"],
        };

    /// <summary>Displacement, t.</summary>
    public static Quantity Displacement { get; } =
        new("displacement", "Displacement", "Δ", "t") { Aliases = ["disp"], Limits = [PhysicalLimit.Afloat] };

    /// <summary>Deadweight, t.</summary>
    public static Quantity Deadweight { get; } =
        new("deadweight", "Deadweight", "DWT", "t", Domain.NonNegative) { Aliases = ["DWT"], Limits = PartOfDisplacement };

    /// <summary>Lightship, t.</summary>
    public static Quantity Lightship { get; } =
        new("lightship", "Lightship", "W_light", "t")
        {
            Aliases = ["lightweight", "lightship_weight"],
            Limits = PartOfDisplacement,
        };

    /// <summary>Net structure of hull and superstructure, without solid ballast, t.</summary>
    public static Quantity SteelWeight { get; } =
        new("steel_weight", "Steel weight", "W_steel", "t") { Limits = PartOfLightship };

    /// <summary>Solid ballast, t.</summary>
    public static Quantity SolidBallast { get; } =
        new("solid_ballast", "Solid ballast", "W_ballast", "t", Domain.NonNegative) { Limits = PartOfLightship };

    /// <summary>Equipment and accommodation together, t.</summary>
    public static Quantity OutfitWeight { get; } =
        new("outfit_weight", "Outfit weight", "W_outfit", "t", Domain.NonNegative) { Limits = PartOfLightship };

    /// <summary>Outfit outside the accommodation, t.</summary>
    public static Quantity EquipmentWeight { get; } =
        new("equipment_weight", "Equipment weight", "W_equip", "t", Domain.NonNegative) { Limits = PartOfLightship };

    /// <summary>Outfit of the accommodation, t.</summary>
    public static Quantity AccommodationWeight { get; } =
        new("accommodation_weight", "Accommodation weight", "W_accom", "t", Domain.NonNegative)
        {
            Limits = PartOfLightship,
        };

    /// <summary>Machinery weight, t.</summary>
    public static Quantity MachineryWeight { get; } =
        new("machinery_weight", "Machinery weight", "W_mach", "t", Domain.NonNegative) { Limits = PartOfLightship };

    /// <summary>Weight margin, t.</summary>
    public static Quantity WeightMargin { get; } =
        new("weight_margin", "Weight margin", "W_margin", "t", Domain.NonNegative) { Limits = PartOfLightship };

    /// <summary>Speed, kn.</summary>
    public static Quantity Speed { get; } = new("speed", "Speed", "V", "kn");

    /// <summary>Engine power, kW.</summary>
    public static Quantity EnginePower { get; } = new("engine_power", "Engine power", "P", "kW") { Aliases = ["MCR"] };

    /// <summary>Engine speed, rpm.</summary>
    public static Quantity EngineSpeed { get; } = new("engine_speed", "Engine speed", "n", "rpm") { Aliases = ["rpm"] };

    /// <summary>Density of the water, 1.025 unless given, t/m³.</summary>
    public static Quantity WaterDensity { get; } =
        new("water_density", "Water density", "ρ", "t/m³") { Standard = 1.025 };

    /// <summary>What the hull is built of: one of <see cref="Material"/>.</summary>
    public static Choice HullMaterial { get; } =
        new(
            "hull_material",
            "Hull material",
            [Material.Steel, Material.Wood, Material.Frp, Material.Aluminium, Material.Ferrocement]
        )
        {
            Aliases = ["material"],
            Synonyms =
            [
                ("wooden", Material.Wood),
                ("timber", Material.Wood),
                ("aluminum", Material.Aluminium),
                ("grp", Material.Frp),
                ("fibreglass", Material.Frp),
                ("fiberglass", Material.Frp),
            ],
        };

    /// <summary>The loading conditions, with the columns in <see cref="LoadingColumns"/>.</summary>
    public static TableField Conditions { get; } =
        new(
            "conditions",
            "Loading conditions",
            [LoadingColumns.Name],
            [
                LoadingColumns.Items,
                LoadingColumns.Icing,
                LoadingColumns.FloodingAngle,
                LoadingColumns.Gm,
                LoadingColumns.BookletCurve,
                Displacement,
                LoadingColumns.Vcg,
                Draught,
                LoadingColumns.DeckEdgeAngle,
                LoadingColumns.WindageArea,
                LoadingColumns.WindageLever,
            ]
        );

    /// <summary>The hull's surface.</summary>
    public static Field<HullMesh> Hull { get; } = new HullField("hull", "Hull surface");

    /// <summary>The surface of the pattern vessel's hull.</summary>
    public static Field<HullMesh> HullOfPattern { get; } =
        new HullField(Field.PatternPrefix + "hull", "Hull surface of the pattern") { OnPattern = Hull };

    /// <summary>The distance between the numbered stations of an offset table, m.</summary>
    internal static Quantity StationSpacing { get; } = new("station_spacing", "Station spacing", "s_x", "m");

    /// <summary>The distance between the numbered waterlines of an offset table, m.</summary>
    internal static Quantity WaterlineSpacing { get; } = new("waterline_spacing", "Waterline spacing", "s_z", "m");

    /// <summary>The length that 1 stands for among the half-breadths of an offset table, m.</summary>
    internal static Quantity OffsetScale { get; } = new("offset_scale", "Scale of the half-breadths", "s_y", "m");

    /// <summary>The axes of a hull file that point forward and up, such as "-z y".</summary>
    internal static TextField HullAxes { get; } = new("hull_axes", "Forward and upward axes of the hull file");

    /// <summary>The sheet of a workbook that holds the offsets.</summary>
    internal static TextField HullSheet { get; } = new("hull_sheet", "Sheet that holds the offsets");

    /// <summary>What becomes of the critical points of a GHS file.</summary>
    internal static Choice CriticalPoints { get; } =
        new("critical_points", "Use of the hull file's critical points", ["openings", "ignore"]);

    /// <summary>The unit of a hull file's bare numbers.</summary>
    internal static Choice HullUnit { get; } =
        new("hull_unit", "Unit of the hull file", ["m", "cm", "mm", "ft", "in"])
        {
            Synonyms =
            [
                ("metres", "m"),
                ("meters", "m"),
                ("millimetres", "mm"),
                ("millimeters", "mm"),
                ("feet", "ft"),
                ("inches", "in"),
            ],
        };

    internal static IReadOnlyList<Field> All { get; } =
    [
        LengthOverall,
        LengthWaterline,
        LengthPerpendiculars,
        LengthRegistered,
        LengthUnspecified,
        Breadth,
        Depth,
        Draught,
        BlockCoefficient,
        PrismaticCoefficient,
        MidshipCoefficient,
        WaterplaneCoefficient,
        Displacement,
        Deadweight,
        Lightship,
        SteelWeight,
        SolidBallast,
        OutfitWeight,
        EquipmentWeight,
        AccommodationWeight,
        MachineryWeight,
        WeightMargin,
        Speed,
        EnginePower,
        EngineSpeed,
        WaterDensity,
        HullMaterial,
        Conditions,
        Hull,
        HullUnit,
        StationSpacing,
        WaterlineSpacing,
        OffsetScale,
        HullAxes,
        HullSheet,
        CriticalPoints,
    ];

    /// <summary>The kinds of length, the overall one first.</summary>
    internal static Quantity[] Lengths { get; } =
    [LengthOverall, LengthWaterline, LengthPerpendiculars, LengthRegistered, LengthUnspecified];

    private static PhysicalLimit[] PartOfDisplacement =>
        [PhysicalLimit.AtMost(Displacement), PhysicalLimit.Displaced, PhysicalLimit.Afloat];

    private static PhysicalLimit[] PartOfLightship => [PhysicalLimit.AtMost(Lightship), .. Lightship.Limits];

    internal static bool IsLength(Field? field) => Array.Exists(Lengths, kind => kind.Equals(field));

    private sealed class HullField(string id, string name) : Field<HullMesh>(id, name)
    {
        internal override string Shape => "a hull";
    }
}
