namespace DesignPipeline.Weights;

/// <summary>
/// What both forms of Grubisic and Begovic's method share. Equation numbers are those of the 2009 paper.
/// </summary>
internal static class SmallCraftModel
{
    /// <summary>The structural numeral, eq. 17 to 25: the plated area, weighted by how heavy each part is.</summary>
    public static Term Numeral(Worksheet sheet)
    {
        (Term loa, Term b, Term d, Term t) = (sheet[LengthOverall], sheet[Breadth], sheet[Depth], sheet[Draught]);
        Term l = sheet.Step("L", MeanLength(sheet), "m");
        Term s1 = sheet.Step("S_1", 2.825 * Sqrt(sheet[Displacement] * l), "m²");
        Term s2 = sheet.Step("S_2", 1.09 * (2 * loa + b) * (d - t), "m²");
        Term s3 = sheet.Step("S_3", 0.823 * l * b, "m²");
        Term s4 = sheet.Step("S_4", 0.6 * sheet[BulkheadCount] * b * d, "m²");
        Term sr = sheet.Step("S_R", s1 + 0.73 * s2 + 0.69 * s3 + 0.65 * s4, "m²");
        return sheet.Step("E_S", sheet.Step("f_DIS", FDis(sheet)) * sheet.Step("C_TD", CTd(sheet)) * sr, "m²");
    }

    /// <summary>
    /// Everything but the structure, eq. 34 to 41. Eq. 42 counts the engines twice; here they count once.
    /// </summary>
    public static Term OtherGroups(Worksheet sheet)
    {
        (Term l, Term b) = (MeanLength(sheet), sheet[Breadth]);
        Term cn = sheet.Step("CN", l * b * sheet[Depth], "m³");
        sheet.Note("The engine is taken as a light, fast diesel, at 3.5 kg for each kW with its gear.", Lightship);
        return sheet.Step("W_engines", sheet[EnginePower] / 286, "t")
            + sheet.Step("W_propulsion", Pow(cn, 0.94) / 45.66, "t")
            + sheet.Step("W_electrical", Pow(cn, 1.24) / 592, "t")
            + sheet.Step("W_electronics", Pow(l, 2.254) / 1887, "t")
            + sheet.Step("W_auxiliary", Pow(l * b, 1.784) / 1295, "t")
            + sheet.Step("W_outfit", Pow(l, 2.132) / 102.5, "t")
            + sheet.Step("W_trade", Pow(cn, 1.422) / 3000, "t");
    }

    private static Term MeanLength(Worksheet sheet) => (sheet[LengthOverall] + sheet[LengthWaterline]) / 2;

    private static Term FDis(Worksheet sheet) =>
        0.7 + 2.4 * (sheet[Displacement] / sheet[WaterDensity]) / (Pow(sheet[LengthWaterline], 2) - 15.8);

    private static Term CTd(Worksheet sheet) => 1.144 * Pow(sheet[Draught] / sheet[Depth], 0.244);

    /// <summary>Whether the formulas have a meaning for the vessel. If not, the sheet says why.</summary>
    public static bool Applies(Worksheet sheet)
    {
        if (sheet[LengthWaterline] <= 4)
        {
            sheet.NotApplicable("Its displacement factor has no meaning at a length_waterline of 4 m or less.");
            return false;
        }

        if (sheet[ServiceArea].Value is not (1 or 2 or 3 or 4 or 5 or 6))
        {
            sheet.Fail($"service_area is {sheet[ServiceArea]}. Give a whole number: {Areas}.");
            return false;
        }

        sheet.Note("It is fitted to fast craft, few of them fishing vessels. The factor for a work boat is used.");
        return true;
    }

    private const string Areas = "1 is sheltered water, 2 to 4 are 20, 150 and 250 miles from refuge, "
        + "5 is farther and 6 unrestricted";

    public static Quantity ServiceArea { get; } = new("service_area", "Service area, from 1 to 6", "N", "");

    public static Quantity BulkheadCount { get; } =
        new("bulkhead_count", "Number of watertight bulkheads", "n_b", "", Domain.NonNegative);

    public static Field[] Particulars { get; } =
    [HullMaterial, LengthOverall, LengthWaterline, Breadth, Depth, Draught, Displacement, WaterDensity];

    public static Parameter[] Assumed { get; } =
    [
        new(BulkheadCount, 3, "ours, for a collision bulkhead and one at each end of the engine room"),
        new(ServiceArea, 3, $"ours; {Areas}"),
    ];

    public static ValidRange[] Data { get; } =
    [
        new(LengthOverall, double.NegativeInfinity, 60),
        new("f_DIS, the displacement for the length,", FDis, 0.906, 1.274),
        new("C_TD, the draught for the depth,", CTd, 0.828, 1.042),
    ];

    public static string[] OnReading { get; } =
    [
        "The displacement is that at full load.",
        "L is the mean of the overall and waterline lengths, as in Grubisic and Begovic (2012), eq. 41.",
        "No paper prints a worked example.",
    ];
}
