namespace DesignPipeline.Structure;

/// <summary>The neutral axis, inertia and moduli of the hull girder, from its continuous members.</summary>
internal sealed partial class MidshipSection : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        IReadOnlyList<Row> rows = sheet.Read(Members).Rows;
        if (
            rows.Select((row, i) => Mistake(row) is { } mistake ? $"Row {i + 1} of midship_members {mistake}." : null)
                .OfType<string>()
                .FirstOrDefault() is
            { } first
        )
        {
            sheet.Fail(first);
            return;
        }

        (double Area, double Y, double Own)[] parts = [.. rows.Select(Part), .. Deductions(sheet)];
        Term area = sheet.Step("ΣA", parts.Sum(part => part.Area), "cm²"),
            moment = sheet.Step("ΣAy", parts.Sum(part => part.Area * part.Y), "cm³");
        Term aboutBase =
            sheet.Step("ΣAy²", parts.Sum(part => part.Area * part.Y * part.Y), "cm⁴")
            + sheet.Step("ΣI_0", parts.Sum(part => part.Own), "cm⁴");
        if (area <= 0 || moment <= 0 || (sheet.Has(DeckHeight) && moment / area >= 100 * sheet[DeckHeight]))
        {
            sheet.Fail(
                "The neutral axis is not between the baseline and the deck. Check the heights, which are in metres unless they have a unit."
            );
            return;
        }

        sheet.Give(SectionArea, area);
        Term axis = sheet.Give(NeutralAxis, moment / area / 100);
        Term inertia = sheet.Give(Inertia, aboutBase - Pow(moment, 2) / area);
        sheet.Give(ModulusAtKeel, inertia / (100 * axis));
        if (sheet.CanGive(DeckModulus))
            sheet.Give(DeckModulus, inertia / (100 * (sheet[DeckHeight] - axis)));
    }

    private static string? Mistake(Row row) =>
        (row.Has(Area), row.Has(Width), row.Has(Thickness)) switch
        {
            (true, false, false) when !row.Has(PlateSlope) => null,
            (false, true, true) when !row.Has(OwnInertia) => row[Width] > 60
                ? "is over 60 m wide. Give its width with a unit"
                : null,
            _ => "needs either width and thickness, with any slope, or area, with any inertia",
        };

    /// <summary>Area, height and own inertia, in centimetres.</summary>
    private static (double, double, double) Part(Row row)
    {
        if (row.Has(Area))
            return (row[Count] * row[Area], 100 * row[Height], row[Count] * (row.Find(OwnInertia) ?? 0));

        double b = 100 * row[Width],
            t = row[Thickness] / 10,
            area = (row.Find(Count) ?? -1) * b * t;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(row.Find(PlateSlope) ?? 0));
        return (area, 100 * row[Height], area * ((b * b * sin * sin) + (t * t * cos * cos)) / 12);
    }

    // An opening is a plate with no count, which Part takes away.
    private static IEnumerable<(double, double, double)> Deductions(Worksheet sheet)
    {
        IReadOnlyList<Row> openings = sheet.Has(DeckOpenings) ? sheet.Read(DeckOpenings).Rows : [];
        Row[] large =
        [
            .. openings.Where(opening =>
                opening[OpeningLength] > 2.5 && opening[Width] > Min(1.2, 0.04 * sheet[Breadth])
            ),
        ];
        if (openings.Count > 0)
        {
            sheet.Note(
                $"{large.Length} of {openings.Count} deck openings are deducted: those over 2.5 m long and over 1.2 m or 0.04 B wide."
            );
        }

        return large.Select(Part);
    }

    public MethodCard Card { get; } =
        new("midship-section", "Neutral axis, inertia and moduli of the midship section")
        {
            Source = Dincer1992.At("5.5.3.1 and 5.5.4"),
            Role = MethodRole.Derivation,
            Needs = [Members, Breadth],
            Optional = [DeckOpenings],
            Gives = [SectionArea, NeutralAxis, Inertia, ModulusAtKeel, new(DeckModulus) { Needs = [DeckHeight] }],
            Remarks =
            [
                "A member is a plate (width, thickness, and slope from the horizontal) or an area with its own inertia. Its height is that of "
                    + "its centre, and its count is 2 if it is on both sides.",
                "The thesis's text swaps the numbers of Tables 5.16 and 5.17. The captions are right.",
            ],
            Examples = Examples,
        };

    private static readonly Quantity Count = new("count", "Count", "n", "");
    private static readonly Quantity Height = new("height", "Height", "y", "m", Domain.Any);
    private static readonly Quantity Area = new("area", "Area", "A", "cm²");
    private static readonly Quantity OwnInertia = new("inertia", "Own inertia", "I_0", "cm⁴", Domain.NonNegative);
    private static readonly Quantity Width = new("width", "Width", "b", "m");
    private static readonly Quantity Thickness = new("thickness", "Thickness", "t", "mm");
    private static readonly Quantity PlateSlope = new("slope", "Slope", "α", "deg", Domain.Any);
    private static readonly Quantity OpeningLength = new("length", "Length", "l", "m");

    private static readonly TableField Members = new(
        "midship_members",
        "Members of the midship section",
        [Count, Height],
        [Area, OwnInertia, Width, Thickness, PlateSlope, Name]
    );

    private static readonly TableField DeckOpenings = new(
        "deck_openings",
        "Deck openings amidships",
        [OpeningLength, Width, Thickness, Height],
        [Name]
    );
    private static readonly Quantity DeckHeight = new(
        "strength_deck_height",
        "Height of the deck at side, amidships",
        "y_D",
        "m"
    );
    private static readonly Quantity SectionArea = new("section_area", "Area of the midship section", "A", "cm²");
    private static readonly Quantity NeutralAxis = new("neutral_axis", "Neutral axis above the baseline", "y_NA", "m");
    private static readonly Quantity Inertia = new("section_inertia", "Inertia of the midship section", "I_NA", "cm⁴");
}
