namespace DesignPipeline.Rules.Lloyds;

/// <summary>A flat bar, or an angle welded by the toe of its web, with square corners. Millimetres.</summary>
/// <param name="Height">From the plating to the far face.</param>
/// <param name="Flange">The whole width of an angle's flange; 0 for a flat bar.</param>
/// <param name="Thickness">Of web and flange alike.</param>
internal sealed record FrameSection(double Height, double Flange, double Thickness)
{
    /// <summary>Common metric sizes. No web is over 17 thicknesses deep, since buckling is not checked.</summary>
    public static IReadOnlyList<FrameSection> Stock { get; } =
    [
        .. new (int Height, int Thickness)[]
        {
            (40, 5), (50, 5), (50, 6), (60, 5), (60, 6), (70, 6), (80, 6), (80, 8), (90, 8), (100, 8), (100, 10),
            (120, 8), (120, 10), (140, 10), (150, 10), (160, 12), (180, 12), (200, 12), (200, 15),
        }.Select(bar => new FrameSection(bar.Height, 0, bar.Thickness)),
        new(50, 30, 5), new(60, 30, 5), new(60, 40, 5), new(60, 40, 6), new(65, 50, 5), new(75, 50, 6),
        new(80, 40, 6), new(80, 60, 7), new(100, 50, 6), new(100, 65, 7), new(100, 75, 8), new(120, 80, 8),
        new(130, 65, 8), new(150, 75, 9), new(150, 90, 10), new(150, 100, 12), new(200, 100, 12), new(200, 100, 15),
    ];

    public string Name =>
        Flange == 0
            ? FormattableString.Invariant($"flat bar {Height} x {Thickness}")
            : FormattableString.Invariant($"angle {Height} x {Flange} x {Thickness}");

    /// <summary>In kg/m, at 7.85 t/m³.</summary>
    public double Mass => 7.85e-3 * (Height + Outstand) * Thickness;

    private double Outstand => Math.Max(Flange - Thickness, 0);

    /// <summary>The least modulus in cm³ and the inertia in cm⁴, together with a strip of plating.</summary>
    public (double Modulus, double Inertia) On(double plateWidth, double plateThickness)
    {
        double top = plateThickness + Height;
        (double Area, double Depth, double Centre)[] parts =
        [
            (plateWidth * plateThickness, plateThickness, plateThickness / 2),
            (Thickness * Height, Height, top - (Height / 2)),
            (Outstand * Thickness, Thickness, top - (Thickness / 2)),
        ];
        double axis = parts.Sum(part => part.Area * part.Centre) / parts.Sum(part => part.Area);
        double inertia = parts.Sum(part =>
            part.Area * ((part.Depth * part.Depth / 12) + Math.Pow(part.Centre - axis, 2))
        );
        return (inertia / Math.Max(axis, top - axis) / 1e3, inertia / 1e4);
    }
}
